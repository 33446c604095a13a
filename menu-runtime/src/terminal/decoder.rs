//! Turns bytes into keys, however they were split. It does no I/O and keeps no time.

use std::collections::VecDeque;

use super::{Code, Key};

const ESC: u8 = 0x1b;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";
/// No terminal sends a longer sequence unasked.
const LONGEST_SEQUENCE: usize = 256;
/// More than any line can hold.
const LONGEST_PASTE: usize = 17 << 20;

#[derive(Default)]
pub(crate) struct Decoder {
    pending: Vec<u8>,
    pasting: bool,
    after_return: bool,
    keys: VecDeque<Key>,
}

/// What a run of bytes starts with, and how long that is.
enum Scan {
    Key(Code, usize),
    Invalid(usize),
    Incomplete,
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
            let (code, length) = match scan(&self.pending, ended) {
                Scan::Key(code, length) => (Some(code), length),
                Scan::Invalid(length) => (None, length),
                Scan::Incomplete if ended => (None, self.pending.len()),
                Scan::Incomplete => return,
            };
            let bytes: Vec<u8> = self.pending.drain(..length).collect();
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

fn scan(bytes: &[u8], ended: bool) -> Scan {
    let code = match bytes[0] {
        ESC => return scan_escape(bytes, ended),
        b'\r' | b'\n' => Code::Enter,
        b'\t' => Code::Tab,
        0x7f => Code::Backspace,
        control @ 0..0x20 => Code::Ctrl(char::from(control | 0x40).to_ascii_lowercase()),
        _ => return scan_character(bytes, 0, Code::Char),
    };
    Scan::Key(code, 1)
}

fn scan_character(bytes: &[u8], start: usize, code: fn(char) -> Code) -> Scan {
    let rest = &bytes[start..bytes.len().min(start + 4)];
    let first = rest.utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next());
    match (first, str::from_utf8(rest).err().and_then(|error| error.error_len())) {
        (Some(character), _) => Scan::Key(code(character), start + character.len_utf8()),
        (None, Some(length)) => Scan::Invalid(start + length),
        (None, None) => Scan::Incomplete,
    }
}

fn scan_escape(bytes: &[u8], ended: bool) -> Scan {
    match bytes[1..] {
        [] | [ESC] if ended => Scan::Key(Code::Escape, 1),
        [] | [ESC] => Scan::Incomplete,
        // rxvt puts Alt on a sequence as a second Esc.
        [ESC, b'[' | b'O', ..] => match scan_escape(&bytes[1..], ended) {
            Scan::Key(_, length) | Scan::Invalid(length) => Scan::Key(Code::Unknown, length + 1),
            Scan::Incomplete => Scan::Incomplete,
        },
        [ESC, ..] => Scan::Key(Code::Escape, 1),
        [opener @ (b'[' | b'O')] if ended => Scan::Key(Code::Alt(opener.into()), 2),
        // The function keys of the Linux console.
        [b'[', b'['] => Scan::Incomplete,
        [b'[', b'[', b'A'..=b'Z', ..] => Scan::Key(Code::Unknown, 4),
        [b'[' | b'O', ..] => scan_sequence(bytes),
        [b']' | b'P' | b'_', ..] => scan_string(bytes, ended),
        _ => scan_character(bytes, 1, Code::Alt),
    }
}

/// `ESC [` or `ESC O`, parameters, and a final byte.
fn scan_sequence(bytes: &[u8]) -> Scan {
    for (index, &byte) in bytes.iter().enumerate().skip(2) {
        let parameters = &bytes[2..index];
        match byte {
            b'$' if parameters.iter().all(u8::is_ascii_digit) => {
                return Scan::Key(Code::Unknown, index + 1); // rxvt's Shift
            }
            0x20..0x40 => {}
            0x40..0x7f => return Scan::Key(name(bytes[1], parameters, byte), index + 1),
            _ => return Scan::Invalid(index),
        }
    }
    Scan::Incomplete
}

/// A terminal's reply that runs to BEL or `ESC \`. Without that end it was Alt and typing.
fn scan_string(bytes: &[u8], ended: bool) -> Scan {
    let end = (2..bytes.len()).find(|&index| bytes[index] < 0x20);
    match end.map(|index| (index, &bytes[index..])) {
        Some((index, [0x07, ..])) => Scan::Key(Code::Unknown, index + 1),
        Some((index, [ESC, b'\\', ..])) => Scan::Key(Code::Unknown, index + 2),
        None | Some((_, [ESC])) if !ended => Scan::Incomplete,
        _ => Scan::Key(Code::Alt(bytes[1].into()), 2),
    }
}

fn name(opener: u8, parameters: &[u8], last: u8) -> Code {
    match (opener, parameters, last) {
        (_, b"", b'A') => Code::Up,
        (_, b"", b'B') => Code::Down,
        (_, b"", b'C') => Code::Right,
        (_, b"", b'D') => Code::Left,
        (_, b"", b'H') | (b'[', b"1" | b"7", b'~') | (b'O', b"", b'w') => Code::Home,
        (_, b"", b'F') | (b'[', b"4" | b"8", b'~') | (b'O', b"", b'q') => Code::End,
        (b'O', b"", b'M') => Code::Enter,
        (b'[', b"", b'Z') => Code::BackTab,
        (b'[', b"2", b'~') => Code::Insert,
        (b'[', b"3", b'~') => Code::Delete,
        (b'[', b"5", b'~') => Code::PageUp,
        (b'[', b"6", b'~') => Code::PageDown,
        (b'[', _, b'R') => position(parameters).unwrap_or(Code::Unknown),
        _ => Code::Unknown,
    }
}

fn position(parameters: &[u8]) -> Option<Code> {
    let (row, column) = str::from_utf8(parameters).ok()?.split_once(';')?;
    Some(Code::Position { row: row.parse().ok()?, column: column.parse().ok()? })
}
