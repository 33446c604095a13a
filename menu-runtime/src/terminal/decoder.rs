//! Turns bytes into keys, however they were split. It does no I/O and keeps no time.

use std::collections::VecDeque;

use super::abilities::Dialect;
use super::sequences::{Scan, scan};
use super::{Code, Key};

const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";
/// No terminal sends a longer sequence unasked.
const LONGEST_SEQUENCE: usize = 256;
/// More than any line can hold.
const LONGEST_PASTE: usize = 17 << 20;

#[derive(Default)]
pub(crate) struct Decoder {
    pub dialect: Dialect,
    pending: Vec<u8>,
    pasting: bool,
    after_return: bool,
    keys: VecDeque<Key>,
}

impl Decoder {
    /// The keys in `bytes`, if they came at once and nothing followed.
    pub fn keys_of(bytes: &[u8]) -> Vec<Key> {
        let mut decoder = Self::default();
        bytes.iter().for_each(|&byte| decoder.push(byte));
        decoder.pause();
        decoder.keys.into()
    }

    pub fn push(&mut self, byte: u8) {
        self.pending.push(byte);
        if !self.pasting {
            self.decode(false);
        } else if self.pending.ends_with(PASTE_END) {
            self.pending.truncate(self.pending.len() - PASTE_END.len());
            self.end_paste();
        } else if self.pending.len() > LONGEST_PASTE {
            // The rest is dropped, but for what may be the start of the end.
            self.pending.remove(LONGEST_PASTE - PASTE_END.len());
        }
    }

    /// Tells it that the line went quiet: nothing that follows belongs to what came before.
    pub fn pause(&mut self) {
        if self.pasting {
            self.end_paste();
        }
        self.decode(true);
        self.after_return = false;
    }

    pub fn next_key(&mut self) -> Option<Key> {
        self.keys.pop_front()
    }

    /// Removes every waiting key with this code, and tells whether there was one.
    pub fn remove_all(&mut self, code: Code) -> bool {
        let before = self.keys.len();
        self.keys.retain(|key| key.code != code);
        self.keys.len() < before
    }

    /// Removes the first waiting key that `wanted` accepts.
    pub fn extract(&mut self, wanted: fn(Code) -> bool) -> Option<Key> {
        let index = self.keys.iter().position(|key| wanted(key.code))?;
        self.keys.remove(index)
    }

    pub fn waiting_keys(&self) -> usize {
        self.keys.len()
    }

    pub fn waiting_bytes(&self) -> usize {
        self.keys.iter().map(|key| key.bytes.len()).sum()
    }

    pub fn has_key(&self) -> bool {
        self.keys.iter().any(|key| !key.is_noise())
    }

    pub fn is_mid_key(&self) -> bool {
        self.pasting || !self.pending.is_empty()
    }

    pub fn is_pasting(&self) -> bool {
        self.pasting
    }

    /// Whether the last byte was a CR, which a LF or NUL may yet follow.
    pub fn is_after_return(&self) -> bool {
        self.after_return && self.pending.is_empty()
    }

    fn end_paste(&mut self) {
        self.pasting = false;
        self.keys.push_back(Key { code: Code::Paste, bytes: std::mem::take(&mut self.pending) });
    }

    fn decode(&mut self, ended: bool) {
        while !self.pending.is_empty() {
            let ended = ended || self.pending.len() >= LONGEST_SEQUENCE;
            let (code, length) = match scan(&self.pending, ended, self.dialect) {
                Scan::Key(code, length) => (Some(code), length),
                Scan::Dropped(length) => (None, length),
                Scan::Incomplete if ended => (None, self.pending.len()),
                Scan::Incomplete => return,
            };
            let mut bytes: Vec<u8> = self.pending.drain(..length).collect();
            if let (Some(Code::Char(keypad)), [0x1b, ..]) = (code, &bytes[..]) {
                bytes = vec![keypad as u8];
            }
            let is_tail = self.after_return && matches!(bytes[..], [b'\n' | 0]);
            self.after_return = bytes == b"\r";
            if bytes == PASTE_START {
                self.pasting = true;
                return;
            }
            if let Some(code) = code {
                self.keys.push_back(Key { code: if is_tail { Code::EnterTail } else { code }, bytes });
            }
        }
    }
}
