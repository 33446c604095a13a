//! Shows the words of its input on the terminal, and prints those that are picked.

mod command;
mod escapes;
mod input;
mod munch;
mod pattern;
mod sequences;

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;

use menu_runtime::Error;
use menu_runtime::for_menu_pick::{self, Ending};

use crate::command::{Plan, Request};
use crate::input::List;

/// Why the command fails, as a sentence for standard error.
type Fault = String;

const INTERRUPTED: u8 = 130;
const HUNG_UP: u8 = 129;

fn main() -> ExitCode {
    let mut arguments = std::env::args_os();
    let program = arguments.next().unwrap_or_default();
    let name = Path::new(&program).file_name().map_or("menu-pick".into(), |name| name.to_string_lossy());
    let outcome = command::read(&name, arguments.collect()).and_then(|request| match request {
        Request::Print(text) => print(text),
        Request::Pick(plan) => {
            plan.warnings.iter().for_each(|warning| complain(&name, warning));
            pick(&name, *plan)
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

fn print(text: impl AsRef<[u8]>) -> Result<u8, Fault> {
    let (text, mut out) = (text.as_ref(), io::stdout().lock());
    let end = if out.is_terminal() && !text.is_empty() && !text.ends_with(b"\n") { "\n" } else { "" };
    match out.write_all(&[text, end.as_bytes()].concat()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(format!("cannot write the output: {error}")),
        _ => Ok(0),
    }
}

/// What is printed for `word`.
fn output(word: usize, list: &List, plan: &Plan) -> Vec<u8> {
    let number = list.words.number(word).zip(plan.input.numbering.separator.as_ref());
    let number = number.map(|(number, separator)| format!("{number}{separator}")).unwrap_or_default();
    if plan.keeps_spaces || plan.input.verbatim.is_some() {
        return [number.as_bytes(), list.value(word)].concat();
    }
    (number + list.text(word).trim_matches([' ', '\t'])).into()
}

fn pick(name: &str, mut plan: Plan) -> Result<u8, Fault> {
    // The terminal is left alone until the input has ended, since what feeds us may be asking for a password on it.
    let list = input::load(plan.file.as_deref(), &plan.input)?;
    if !(0..list.words.len()).any(|word| list.words.is_selectable(word)) {
        return Err("no word is selectable".into());
    }
    plan.settings.start = plan.start.as_ref().map_or(0, |start| start.find(&list));
    plan.settings.label.digits = list.digits;
    for_menu_pick::spare_standard_output();
    match for_menu_pick::pick(&list.words, &plan.settings) {
        Ok(Ending::Picked(picked)) => {
            if let Some(&word) = picked.iter().find(|&&word| list.is_damaged(word)) {
                let (text, dot) = (list.text(word), plan.input.spelling.dot);
                complain(
                    name,
                    &format!(
                        "warning: in `{text}`, bytes that cannot be shown were replaced by `{dot}`; --verbatim keeps them"
                    ),
                );
            }
            let words: Vec<Vec<u8>> = picked.iter().map(|&word| output(word, &list, &plan)).collect();
            print(words.join(plan.delimiter.as_bytes()))
        }
        Ok(Ending::TimedOut) => print(&plan.timeout_word),
        Ok(Ending::Quit) => Ok(0),
        Err(Error::Interrupted) => plan.interrupt_word.as_deref().map_or(Ok(INTERRUPTED), print),
        Err(Error::Disconnected) => Ok(HUNG_UP),
        Err(Error::NoTerminal(cause)) => Err(format!("there is no terminal to show the words on: {cause}")),
        Err(error) => Err(error.to_string()),
    }
}
