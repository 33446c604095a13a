//! Shows the words of its input on the terminal, and prints those that are picked.

mod command;
mod escapes;
mod input;
mod pattern;

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;

use menu_runtime::Error;
use menu_runtime::for_menu_pick::{self, Ending};

use crate::command::{Plan, Request};

/// Why the command fails, as a sentence for standard error.
type Fault = String;

const INTERRUPTED: u8 = 130;
const HUNG_UP: u8 = 129;

fn main() -> ExitCode {
    let mut arguments = std::env::args_os();
    let program = arguments.next().unwrap_or_default();
    let name = Path::new(&program).file_name().map_or("menu-pick".into(), |name| name.to_string_lossy());
    let outcome = command::read(&name, arguments.collect()).and_then(|request| match request {
        Request::Print(text) => print(&text),
        Request::Pick(plan) => {
            plan.warnings.iter().for_each(|warning| complain(&name, warning));
            pick(*plan)
        }
    });
    ExitCode::from(outcome.unwrap_or_else(|fault| {
        complain(&name, &fault);
        1
    }))
}

fn complain(name: &str, message: &str) {
    let line = format!("{name}: {message}").replace(|character: char| character.is_control(), "?");
    _ = writeln!(io::stderr(), "{line}");
}

fn print(text: &str) -> Result<u8, Fault> {
    let mut out = io::stdout().lock();
    let end = if out.is_terminal() && !text.is_empty() && !text.ends_with('\n') { "\n" } else { "" };
    match write!(out, "{text}{end}").and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(format!("cannot write the output: {error}")),
        _ => Ok(0),
    }
}

fn pick(mut plan: Plan) -> Result<u8, Fault> {
    // The terminal is left alone until the input has ended, since what feeds us may be asking for a password on it.
    let list = input::load(plan.file.as_deref(), &plan.input)?;
    if list.words.is_empty() {
        return Ok(1);
    }
    if !(0..list.words.len()).any(|word| list.words.is_selectable(word)) {
        return Err("no word is selectable".into());
    }
    plan.settings.start = plan.start.as_ref().map_or(0, |start| start.find(&list));
    plan.settings.label.digits = list.digits;
    for_menu_pick::spare_standard_output();
    match for_menu_pick::pick(&list.words, &plan.settings) {
        Ok(Ending::Picked(picked)) => {
            let shown = |&word: &usize| {
                let value =
                    if plan.keeps_spaces { list.value(word) } else { list.value(word).trim_matches([' ', '\t']) };
                match list.words.number(word).zip(plan.input.numbering.separator.as_ref()) {
                    Some((number, separator)) => format!("{number}{separator}{value}"),
                    None => value.into(),
                }
            };
            print(&picked.iter().map(shown).collect::<Vec<_>>().join(&plan.delimiter))
        }
        Ok(Ending::TimedOut) => print(&plan.timeout_word),
        Ok(Ending::Quit) => Ok(0),
        Err(Error::Interrupted) => plan.interrupt_word.as_deref().map_or(Ok(INTERRUPTED), print),
        Err(Error::Disconnected) => Ok(HUNG_UP),
        Err(Error::NoTerminal(cause)) => Err(format!("there is no terminal to show the words on: {cause}")),
        Err(error) => Err(error.to_string()),
    }
}
