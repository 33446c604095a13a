//! From a device's bytes to keys, with the waits that tell where one ends.

use std::time::{Duration, Instant};

use super::abilities::{Dialect, number};
use super::connection::Connection;
use super::{Code, Decoder};
use crate::error::Error;

const ESCAPE_DELAY_MS: usize = 100;
/// A paste whose end is this late has lost it.
const PASTE_DELAY: Duration = Duration::from_secs(2);
/// Several characters' time at 9600 baud.
const TAIL_DELAY: Duration = Duration::from_millis(5);
/// A held key must not fill the memory while nothing takes keys.
const MOST_WAITING_KEYS: usize = 4096;

/// It outlives each claim, so that a key split between two calls stays one key.
#[derive(Default)]
pub(super) struct Keyboard {
    pub decoder: Decoder,
    /// Something waits for keys, and takes Ctrl-C and Ctrl-Z as such.
    is_read: bool,
    /// Bytes that are known to wait, and so can be read without asking again.
    waiting: u64,
    is_mid_line: bool,
    last_byte: Option<Instant>,
    escape_delay: Duration,
}

impl Keyboard {
    pub fn prepare(&mut self, dialect: Dialect) {
        self.decoder.dialect = dialect;
        self.escape_delay = Duration::from_millis(number("ESCDELAY").unwrap_or(ESCAPE_DELAY_MS).min(60_000) as u64);
    }

    pub fn is_read(&self) -> bool {
        self.is_read
    }

    pub fn set_read(&mut self, is_read: bool) {
        (self.is_read, self.waiting) = (is_read, 0);
    }

    /// Something else may have read from the device.
    pub fn forget_waiting_bytes(&mut self) {
        self.waiting = 0;
    }

    /// Feeds the decoder one byte, unless the time passes or a signal comes first.
    pub fn receive(&mut self, connection: &Connection, timeout: Option<Duration>) -> Result<bool, Error> {
        let started = Instant::now();
        let readable = self.waiting > 0 || connection.wait(true, None, timeout);
        let byte = if readable { connection.device.read_byte()? } else { None };
        self.waiting = match self.waiting {
            _ if byte.is_none() || !self.is_read => 0,
            0 | 1 => connection.device.waiting_bytes(),
            known => known - 1,
        };
        if self.decoder.is_after_return() && started.elapsed() > Duration::from_millis(ESCAPE_DELAY_MS as u64) {
            self.decoder.pause();
        }
        match byte {
            Some(byte) => {
                (self.is_mid_line, self.last_byte) = (!matches!(byte, b'\r' | b'\n' | 0), Some(Instant::now()));
                self.decoder.push(byte);
            }
            None if self.time_for_rest_of_key() == Some(Duration::ZERO) => self.decoder.pause(),
            None => {}
        }
        Ok(byte.is_some())
    }

    /// If a key has begun, how much longer the rest of it may take.
    pub fn time_for_rest_of_key(&self) -> Option<Duration> {
        let delay = if self.decoder.is_pasting() { PASTE_DELAY } else { self.escape_delay };
        Some(delay.saturating_sub(self.last_byte.filter(|_| self.decoder.is_mid_key())?.elapsed()))
    }

    /// Ends a last line that has no newline, and tells whether there was one.
    pub fn end_line(&mut self) -> bool {
        let is_mid_line = std::mem::take(&mut self.is_mid_line);
        if is_mid_line {
            self.decoder.push(b'\n');
        }
        is_mid_line
    }

    pub fn has_room(&self) -> bool {
        self.decoder.waiting_keys() < MOST_WAITING_KEYS
    }

    /// Decodes what has come, without waiting.
    pub fn collect(&mut self, connection: &Connection) -> Result<(), Error> {
        while self.has_room() && self.receive(connection, Some(Duration::ZERO))? {}
        Ok(())
    }

    /// Whether a key waits here, or on `connection`.
    pub fn has_input(&self, connection: Option<&Connection>) -> bool {
        let tail = u64::from(self.decoder.is_after_return());
        self.decoder.has_key() || self.waiting > tail || connection.is_some_and(|it| it.device.waiting_bytes() > tail)
    }

    /// Takes the LF of a CR LF off the line, where a child process would read it as an empty answer.
    pub fn swallow_enter_tail(&mut self, connection: &Connection) {
        if self.decoder.is_after_return() {
            connection.wait(true, None, Some(TAIL_DELAY));
            if connection.device.waiting_bytes() == 1 {
                _ = self.receive(connection, Some(Duration::ZERO));
            }
        }
    }

    /// Decodes until the line is quiet, since the kernel holds more than it admits to at once.
    pub fn drain(&mut self, connection: &Connection) -> Result<(), Error> {
        let started = Instant::now();
        while self.receive(connection, Some(TAIL_DELAY))? && started.elapsed() < PASTE_DELAY {}
        // The rest of a paste that is still coming must stay a paste.
        if self.decoder.is_mid_key() && !self.decoder.is_pasting() {
            self.decoder.pause();
        }
        Ok(())
    }

    /// Fails if a Ctrl-C is among the keys that wait.
    pub fn take_interrupt(&mut self) -> Result<(), Error> {
        if self.decoder.remove_all(Code::Ctrl('c')) { Err(Error::Interrupted) } else { Ok(()) }
    }
}
