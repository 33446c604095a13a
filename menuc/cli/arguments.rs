//! The command line, from which the help, the completions and the manual page are made.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{CommandFactory, Parser, Subcommand, ValueEnum, ValueHint};

use crate::check::lint::size::ScreenSize;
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
        /// Check the names and kinds in this answer file against the menus; it may be given several times
        #[arg(long, value_name = "ANSWERS", value_hint = ValueHint::FilePath)]
        answers: Vec<PathBuf>,
        /// Leave the blocks unread, as for a file that still holds C
        #[arg(long)]
        syntax_only: bool,
        /// Fail on warnings too
        #[arg(long)]
        deny_warnings: bool,
        /// The screen that the menus should fit
        #[arg(long, value_name = "COLUMNSxROWS", default_value = "80x24", value_parser = screen_size)]
        size: ScreenSize,
        /// Check the PO files in this folder too, and tell how much of each language is done; a FILE may then be Rust
        #[arg(long, conflicts_with = "answers", value_name = "DIR", value_hint = ValueHint::DirPath)]
        translations: Option<PathBuf>,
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
        /// Translate the menus with the PO files in this folder
        #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
        translations: Option<PathBuf>,
        /// The language to show, such as de or pt_BR [default: the environment's]
        #[arg(long, requires = "translations", value_name = "CODE")]
        language: Option<String>,
    },
    /// Write the texts to translate as a gettext template
    Extract {
        /// The .mc and .rs files to read, or folders with such
        #[arg(required = true, value_name = "FILE", value_hint = ValueHint::AnyPath)]
        files: Vec<PathBuf>,
        /// Write to this file rather than to standard output
        #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
        output: Option<PathBuf>,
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
    /// Run Cargo, and show rustc's diagnostics at their places in the .mc files; the status is Cargo's
    Cargo {
        /// What to pass to Cargo, such as `check` or `clippy --message-format=json`
        #[arg(required = true, value_name = "ARGS", trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<OsString>,
    },
    /// Lay files out in the one standard way; what is inside blocks stays as it is
    Fmt {
        /// The files to rewrite, or - to copy standard input to standard output
        #[arg(required = true, value_name = "FILE", value_hint = ValueHint::FilePath)]
        files: Vec<PathBuf>,
        /// Write no file, but list those that would change, and fail if there is one
        #[arg(long)]
        check: bool,
    },
    /// Write a JSON Schema of the answer files for these menus, for editors and validators
    Schema {
        /// The file with the menus
        #[arg(value_hint = ValueHint::FilePath)]
        file: PathBuf,
    },
    /// Serve an editor by the Language Server Protocol, on the standard streams
    Lsp {
        /// Accepted, since some editors always pass it
        #[arg(long, hide = true)]
        stdio: bool,
        /// Draw one menu for the server's hover
        #[arg(long, hide = true)]
        draw: bool,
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
    let mut command = Arguments::command();
    let first = std::env::args_os().nth(1).unwrap_or_default();
    let names = command.get_subcommands().map(clap::Command::get_name);
    if error.use_stderr()
        && let Some(word) = first.to_str()
        && let Some(name) = closest(word, names)
        && name != word
    {
        let message = format!("there is no subcommand {first:?}; did you mean `{name}`?");
        return command.error(clap::error::ErrorKind::InvalidSubcommand, message);
    }
    error
}

fn screen_size(text: &str) -> Result<ScreenSize, &'static str> {
    let count = |digits: &str| digits.parse().ok().filter(|count| (1..=1000).contains(count));
    let size = text.split_once(['x', 'X']).and_then(|(columns, rows)| count(columns).zip(count(rows)));
    size.ok_or("write columns and rows from 1 to 1000, as in 80x24")
}
