//! Finding out early that an input is too large.

use std::io::{self, Cursor, Read};
use std::time::{Duration, Instant};

/// Few inputs take this long to load, and only those pay for being read ahead.
const PATIENCE: Duration = Duration::from_secs(1);

/// An input that is read to its end at once when working through it proves slow.
///
/// An endless one would otherwise meet its limit only after minutes of substitutions.
pub struct Source<R> {
    input: R,
    started: Instant,
    /// How many more bytes the limit allows.
    allowance: u64,
    ahead: Option<Cursor<Vec<u8>>>,
}

impl<R: Read> Source<R> {
    pub fn new(input: R, allowance: u64) -> Self {
        Self { input, started: Instant::now(), allowance, ahead: None }
    }

    fn count(&mut self, bytes: usize) -> io::Result<usize> {
        self.allowance = self.allowance.checked_sub(bytes as u64).ok_or(io::ErrorKind::FileTooLarge)?;
        Ok(bytes)
    }
}

impl<R: Read> Read for Source<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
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
}
