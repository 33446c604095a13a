//! Line mode's output and input.
//!
//! Lines are put together here and not by the kernel, so that every spelling of Enter counts once
//! and a stray arrow key leaves nothing in the answer.

use std::time::Duration;

use super::event_loop::{intercept, reading, resume_after};
use super::{Session, with};
use crate::error::Error;
use crate::terminal::{Code, Event, Surface};
use crate::text;

/// Bounds the memory that input without a newline can take.
const LONGEST_ANSWER: usize = 1 << 20;

impl Session {
    /// Prints `text` and a newline, with its control characters spelt out.
    pub fn print_line(&mut self, text: &str) -> Result<(), Error> {
        if self.surface == Surface::Inline && !self.abilities.line_mode {
            self.backend.end_inline(false)?;
        }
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

/// A question in line mode.
pub(crate) struct LineQuestion<'a> {
    pub prompt: &'a str,
    pub hidden: bool,
    /// After the first key, it waits for as long as it takes.
    pub patience_ends_with_key: bool,
    /// The key besides Enter that ends it, without an answer. Ctrl-D does so only on an empty line.
    pub declined_by: Code,
    /// Gives a test script the answer that stands for a label.
    pub answer_for: &'a dyn Fn(&str) -> Option<String>,
}

pub(crate) enum Reply {
    Line(String),
    Declined,
    /// No key came in time.
    Silence,
}

/// Asks for one line, where the end of the input is a hang-up.
pub(crate) fn read_line(prompt: &str, answer_for: &dyn Fn(&str) -> Option<String>) -> Result<String, Error> {
    let question = LineQuestion {
        prompt: &format!("{prompt} "),
        hidden: false,
        patience_ends_with_key: false,
        declined_by: Code::Ctrl('d'),
        answer_for,
    };
    question.ask()?.ok_or(Error::Disconnected)
}

impl LineQuestion<'_> {
    pub fn ask(&self) -> Result<Option<String>, Error> {
        Ok(if let Reply::Line(line) = self.ask_within(None)? { Some(line) } else { None })
    }

    /// Asks, and waits at most `patience` for each key.
    pub fn ask_within(&self, patience: Option<Duration>) -> Result<Reply, Error> {
        reading(|| {
            self.print_prompt()?;
            let echoes = with(|session| session.backend.needs_echo());
            let answer = self.collect(patience, &|text| if echoes && !self.hidden { print(text) } else { Ok(()) });
            // Whatever comes next, an error's report too, starts on a line of its own.
            let ended = if echoes || !matches!(answer, Ok(Reply::Line(_))) { print("\n") } else { Ok(()) };
            with(|session| session.backend.answered());
            answer.and_then(|answer| ended.map(|()| answer))
        })
    }

    fn print_prompt(&self) -> Result<(), Error> {
        print(&self.prompt.split('\n').map(text::printable).collect::<Vec<_>>().join("\n"))
    }

    fn collect(
        &self,
        mut patience: Option<Duration>,
        echo: &dyn Fn(&str) -> Result<(), Error>,
    ) -> Result<Reply, Error> {
        let mut line = String::new();
        loop {
            let mut pointed = None;
            let mut point = |label: &str| {
                pointed = (self.answer_for)(label);
                pointed.is_some()
            };
            let event = with(|session| session.backend.next_event(patience, &mut point));
            if let Some(answer) = pointed {
                echo(&text::printable(&answer))?;
                line = answer;
            }
            let hides_prompt = match &event {
                Ok(Event::Key(key)) => matches!(key.code, Code::Ctrl('c' | 'z' | 'l')),
                other => other.is_err(),
            };
            let event = match event {
                Ok(Event::Key(key)) if key.code != Code::Garbled => intercept(key),
                event => event,
            };
            let key = match event.or_else(|error| resume_after(error, None))? {
                Event::Key(key) => key,
                Event::Timeout => return Ok(Reply::Silence),
                Event::Refresh if hides_prompt => {
                    print("\n").and_then(|()| self.print_prompt()).and_then(|()| echo(&text::printable(&line)))?;
                    continue;
                }
                Event::Refresh => continue,
            };
            if self.patience_ends_with_key {
                patience = None;
            }
            let keep = match key.code {
                Code::Enter => return Ok(Reply::Line(line)),
                Code::Ctrl('d') if !line.is_empty() => continue,
                code if code == self.declined_by => return Ok(Reply::Declined),
                Code::Ctrl('d') => return Err(Error::Disconnected),
                Code::Char(_) | Code::Tab | Code::Paste | Code::Garbled => {
                    // What is not UTF-8 leaves a mark, for which a prompt refuses the line.
                    let typed = key.pasted_line();
                    if line.len() + typed.len() > LONGEST_ANSWER {
                        let reason = format!("it is longer than the limit of {} MiB", LONGEST_ANSWER >> 20);
                        return Err(Error::io("cannot read a line", std::io::Error::other(reason)));
                    }
                    line.push_str(&typed);
                    echo(&text::printable(&typed))?;
                    continue;
                }
                Code::Backspace | Code::Ctrl('h') => text::last_grapheme(&line),
                Code::Ctrl('u') => 0,
                _ => continue,
            };
            echo(&"\x08 \x08".repeat(text::width(&line.split_off(keep))))?;
        }
    }
}
