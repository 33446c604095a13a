//! The manual page, made from the command line's own description.

use std::io;

use clap::CommandFactory;
use clap_mangen::Man;

use crate::cli::arguments::Arguments;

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
