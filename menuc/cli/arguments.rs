//! The command line, from which the help, the completions and the manual page are made.

use std::io;
use std::path::PathBuf;

use clap::{CommandFactory, Parser, Subcommand, ValueEnum, ValueHint};
use clap_mangen::Man;

use crate::check::lint::ScreenSize;
use crate::diagnostic::closest;

/// Compile .mc menu definitions into Rust modules
#[derive(Parser)]
#[command(name = "menuc", version, args_conflicts_with_subcommands = true, subcommand_negates_reqs = true)]
#[command(disable_help_subcommand = true, arg_required_else_help = true)]
#[command(after_help = "The exit status is 0 for success, 1 for a faulty input and 2 for a wrong call.")]
pub struct Arguments {
    /// The file to compile
    #[arg(required = true, value_hint = ValueHint::FilePath)]
    pub file: Option<PathBuf>,
    /// Write the module to NAME.rs
    #[arg(short, long, value_name = "NAME", default_value = "menu_defs")]
    pub output: PathBuf,
    #[command(subcommand)]
    pub command: Option<Command>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Report errors and likely mistakes, and write nothing
    Check {
        /// The files to check
        #[arg(required = true, value_name = "FILE", value_hint = ValueHint::FilePath)]
        files: Vec<PathBuf>,
        /// Leave the blocks unread, as for a file that still holds C
        #[arg(long)]
        syntax_only: bool,
        /// Fail on warnings too
        #[arg(long)]
        deny_warnings: bool,
        /// The screen that the menus should fit
        #[arg(long, value_name = "COLUMNSxROWS", default_value = "80x24", value_parser = screen_size)]
        size: ScreenSize,
        /// How to report
        #[arg(long, value_enum, default_value_t = Format::Text)]
        format: Format,
    },
    /// Walk through the menus without building a program; no block is run
    Preview {
        /// The file to show
        #[arg(value_hint = ValueHint::FilePath)]
        file: PathBuf,
        /// The menu to start in [default: main, or else the first]
        menu: Option<String>,
        /// Write the menu's screen as text, and end
        #[arg(long)]
        print: bool,
        /// The size of that screen
        #[arg(long, requires = "print", value_name = "COLUMNSxROWS", default_value = "80x24", value_parser = screen_size)]
        size: ScreenSize,
    },
    /// Draw the menus and the ways between them
    Graph {
        /// The file to draw
        #[arg(value_hint = ValueHint::FilePath)]
        file: PathBuf,
        /// The language of the drawing
        #[arg(long, value_enum, default_value_t = GraphFormat::Dot)]
        format: GraphFormat,
    },
    /// Write the completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Write the manual page, as roff
    Man,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    /// For people, on standard error
    Text,
    /// One array of objects, on standard output
    Json,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum GraphFormat {
    /// For Graphviz
    Dot,
    /// For Markdown pages
    Mermaid,
}

/// Says so if the trouble is a misspelt subcommand, which clap takes for the file.
pub fn explain(error: clap::Error) -> clap::Error {
    let (mut command, first) = (Arguments::command(), std::env::args_os().nth(1).unwrap_or_default());
    let names = command.get_subcommands().map(clap::Command::get_name);
    match first.to_str().and_then(|first| closest(first, names).filter(|name| *name != first && error.use_stderr())) {
        Some(name) => {
            let message = format!("there is no subcommand {first:?}; did you mean `{name}`?");
            command.error(clap::error::ErrorKind::InvalidSubcommand, message)
        }
        None => error,
    }
}

fn screen_size(text: &str) -> Result<ScreenSize, &'static str> {
    let count = |digits: &str| digits.parse().ok().filter(|count| (1..=1000).contains(count));
    let size = text.split_once(['x', 'X']).and_then(|(columns, rows)| count(columns).zip(count(rows)));
    size.ok_or("write columns and rows from 1 to 1000, as in 80x24")
}

fn usage(command: &clap::Command) -> String {
    let usage = command.clone().render_usage().to_string();
    usage.trim_start_matches("Usage:").lines().map(|line| format!("\\fB{}\\fR\n.br\n", line.trim())).collect()
}

/// One page, with a section for each subcommand.
pub fn manual_page() -> io::Result<Vec<u8>> {
    let mut command = Arguments::command();
    command.build();
    let (mut page, man) = (Vec::new(), Man::new(command.clone()));
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    page.extend(format!(".SH SYNOPSIS\n{}", usage(&command)).bytes());
    man.render_options_section(&mut page)?;
    for subcommand in command.get_subcommands() {
        let (mut section, man) = (Vec::new(), Man::new(subcommand.clone()));
        man.render_description_section(&mut section)?;
        section.extend(format!(".PP\n{}", usage(subcommand)).bytes());
        man.render_options_section(&mut section)?;
        page.extend(format!(".SH \"MENUC {}\"\n", subcommand.get_name().to_uppercase()).bytes());
        for line in String::from_utf8_lossy(&section).lines() {
            page.extend(if line.starts_with(".SH") { ".PP" } else { line }.bytes().chain(*b"\n"));
        }
    }
    page.extend(format!(".SH \"EXIT STATUS\"\n{}\n", command.get_after_help().cloned().unwrap_or_default()).bytes());
    Ok(page)
}
