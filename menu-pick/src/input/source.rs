//! The bytes of the input: within the limit on their number, and with one kind of line end.

use std::io::{self, Cursor, ErrorKind, Read};
use std::time::{Duration, Instant};

use super::{Limit, Limits};
use crate::Fault;

/// Small enough to stay in the processor's cache between reading and splitting.
pub const CHUNK: usize = 64 << 10;
/// Few inputs take this long to load, and only those pay for being read ahead.
const PATIENCE: Duration = Duration::from_secs(1);

/// An input that is read to its end at once when working through it proves slow.
///
/// An endless one would otherwise meet its limit only after minutes of substitutions.
pub struct Source<'a, R> {
    input: R,
    limits: &'a Limits,
    started: Instant,
    /// How many more bytes the limit allows.
    allowance: u64,
    ahead: Option<Cursor<Vec<u8>>>,
    translates_returns: bool,
    after_return: bool,
}

impl<'a, R: Read> Source<'a, R> {
    pub fn new(input: R, limits: &'a Limits, translates_returns: bool) -> Self {
        let (started, allowance) = (Instant::now(), limits.bytes());
        Self { input, limits, started, allowance, ahead: None, translates_returns, after_return: false }
    }

    /// Reads some bytes into `buffer`, and gives their number. That is 0 only at the end.
    pub fn read(&mut self, buffer: &mut [u8]) -> Result<usize, Fault> {
        loop {
            match self.read_as_it_is(buffer) {
                Ok(count) if count == 0 || !self.translates_returns => return Ok(count),
                Ok(count) => match self.translate_returns(&mut buffer[..count]) {
                    0 => {}
                    left => return Ok(left),
                },
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) if error.kind() == ErrorKind::FileTooLarge => return Err(self.limits.refusal(Limit::Size)),
                Err(error) => return Err(format!("cannot read it: {error}")),
            }
        }
    }

    fn read_as_it_is(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.ahead.is_none() && self.started.elapsed() > PATIENCE {
            let mut rest = Vec::new();
            (&mut self.input).take(self.allowance.saturating_add(1)).read_to_end(&mut rest)?;
            self.count(rest.len())?;
            self.ahead = Some(Cursor::new(rest));
        }
        match &mut self.ahead {
            Some(rest) => rest.read(buffer),
            None => self.input.read(buffer).and_then(|bytes| self.count(bytes)),
        }
    }

    fn count(&mut self, bytes: usize) -> io::Result<usize> {
        self.allowance = self.allowance.checked_sub(bytes as u64).ok_or(ErrorKind::FileTooLarge)?;
        Ok(bytes)
    }

    /// Turns CRLF and CR into LF, and gives the number of bytes that are left.
    fn translate_returns(&mut self, bytes: &mut [u8]) -> usize {
        let (mut from, mut to) = (0, 0);
        while from < bytes.len() {
            from += usize::from(self.after_return && bytes[from] == b'\n');
            let found = memchr::memchr(b'\r', &bytes[from..]);
            let end = found.map_or(bytes.len(), |offset| from + offset + 1);
            self.after_return = found.is_some();
            if self.after_return {
                bytes[end - 1] = b'\n';
            }
            if to < from {
                bytes.copy_within(from..end, to);
            }
            (from, to) = (end, to + end - from);
        }
        to
    }
}

pub fn without_byte_order_mark(start: &[u8]) -> Result<&[u8], Fault> {
    match start {
        [0xff, 0xfe, _, 0, ..] | [0xfe, 0xff, 0, ..] => Err("it is UTF-16; convert it with `iconv -f UTF-16`".into()),
        [0xef, 0xbb, 0xbf, rest @ ..] => Ok(rest),
        _ => Ok(start),
    }
}
