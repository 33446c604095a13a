//! Line mode's output and input.
//!
//! Lines are put together here and not by the kernel, so that every spelling of Enter counts once
//! and a stray arrow key leaves nothing in the answer.

use super::events::{next_event, reading};
use super::{Session, with};
use crate::terminal::{Code, Event};
use crate::{Error, text};

/// Bounds the memory that input without a newline can take.
const LONGEST_ANSWER: usize = 1 << 20;

impl Session {
    /// Prints `text` and a newline, with its control characters spelt out.
    pub fn print_line(&mut self, text: &str) -> Result<(), Error> {
        let mut output = String::new();
        for line in text.lines().chain(text.is_empty().then_some("")) {
            output.extend([&text::printable(line), "\n"]);
        }
        self.backend.print(&output)?;
        if self.handed_over {
            self.backend.release();
        }
        Ok(())
    }
}

pub(crate) fn print_line(text: &str) -> Result<(), Error> {
    with(|session| session.print_line(text))
}

fn print(text: &str) -> Result<(), Error> {
    with(|session| session.backend.print(text))
}

/// Asks for one line. `answer_for` gives a test script the answer that stands for a label.
pub(crate) fn read_line(prompt: &str, answer_for: &dyn Fn(&str) -> Option<String>) -> Result<String, Error> {
    reading(|| {
        print(&(text::printable(prompt) + " "))?;
        let echoes = with(|session| session.backend.needs_echo());
        let echo = |text: &str| if echoes { print(text) } else { Ok(()) };
        let mut line = String::new();
        loop {
            let mut pointed = None;
            let event = next_event(None, &mut |label| {
                pointed = answer_for(label);
                pointed.is_some()
            });
            if let Some(answer) = pointed {
                echo(&text::printable(&answer))?;
                line = answer;
            }
            let code = match event {
                Ok(Event::Key(key)) => key.code,
                Ok(_) => continue,
                Err(error) => return Err(end_the_line(error)),
            };
            let keep = match code {
                Code::Enter => {
                    echo("\n")?;
                    with(|session| session.backend.answered());
                    return Ok(line);
                }
                Code::Ctrl('d') if line.is_empty() => return Err(end_the_line(Error::Disconnected)),
                Code::Char(character) if line.len() < LONGEST_ANSWER => {
                    line.push(character);
                    echo(&text::printable(character.encode_utf8(&mut [0; 4])))?;
                    continue;
                }
                Code::Backspace | Code::Ctrl('h') => text::last_grapheme(&line),
                Code::Ctrl('u') => 0,
                _ => continue,
            };
            echo(&"\x08 \x08".repeat(text::width(&line.split_off(keep))))?;
        }
    })
}

/// Lets whatever reports `error` start on a line of its own.
fn end_the_line(error: Error) -> Error {
    _ = print("\n");
    error
}
