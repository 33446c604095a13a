//! Where an editor or a prompt gets its input, if not from the usual terminal.

use std::fs::File;
use std::io::{self, BufRead, Read};

use crate::edit::engine::LONGEST_LINE;
use crate::error::Error;
use crate::files::text_of;
use crate::session::exchange::Exchange;
use crate::session::screen::endwin;
use crate::session::{self, Session};
use crate::terminal::Tty;

#[derive(Default)]
pub(crate) enum Source<'a> {
    #[default]
    Usual,
    Lines(Box<dyn BufRead + 'a>),
    Terminal(Box<Session>),
}

/// Reads the next plain line, without its end.
pub(crate) type NextLine<'a> = &'a mut dyn FnMut() -> Result<Option<String>, Error>;

impl Source<'_> {
    pub fn terminal(device: File) -> Self {
        Self::Terminal(Box::new(Session::new(Box::new(Tty::on(device)), session::look())))
    }

    /// A question for answer files, unless the application has its own lines to answer it.
    pub fn exchange(&self, key: &Option<String>, text: &str) -> Result<Exchange, Error> {
        if matches!(self, Self::Lines(_)) { Ok(Exchange::default()) } else { Exchange::ask(key, text) }
    }

    /// Calls `read` with a reader of plain lines, or with `None` once the terminal to use is the current one.
    pub fn with<T>(&mut self, read: impl FnOnce(Option<NextLine>) -> T) -> T {
        match self {
            Self::Lines(lines) => read(Some(&mut || next_line(lines))),
            Self::Usual
                if session::with(|session| {
                    !session.is_claimed() && !session.is_worker && session.backend.input_is_redirected()
                }) =>
            {
                read(Some(&mut || next_line(&mut io::stdin().lock())))
            }
            Self::Usual => read(None),
            Self::Terminal(session) => {
                endwin();
                session.look = session::look();
                session::within(session, || read(None))
            }
        }
    }
}

fn next_line(reader: &mut dyn BufRead) -> Result<Option<String>, Error> {
    let mut line = Vec::new();
    let failed = |error| Error::io("cannot read a line", error);
    reader.take(LONGEST_LINE as u64 + 1).read_until(b'\n', &mut line).map_err(failed)?;
    if line.is_empty() {
        return Ok(None);
    }
    line.pop_if(|last| *last == b'\n');
    line.pop_if(|last| *last == b'\r');
    if line.len() > LONGEST_LINE {
        return Err(failed(io::Error::other(format!("it is longer than the limit of {} MiB", LONGEST_LINE >> 20))));
    }
    Ok(Some(text_of(line)))
}
