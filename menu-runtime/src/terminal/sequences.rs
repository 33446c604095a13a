//! Which key a run of bytes starts with.

use super::Code;
use super::abilities::Dialect;

const ESC: u8 = 0x1b;

/// What the bytes start with, and how long that is.
pub(super) enum Scan {
    Key(Code, usize),
    /// A mouse report, or a sequence that broke off.
    Dropped(usize),
    Incomplete,
}

/// `ended` tells that no more bytes belong to these.
pub(super) fn scan(bytes: &[u8], ended: bool, dialect: Dialect) -> Scan {
    let code = match bytes[0] {
        ESC => return scan_escape(bytes, ended, dialect),
        b'\r' | b'\n' => Code::Enter,
        b'\t' => Code::Tab,
        0x7f => Code::Backspace,
        control @ 0..0x20 => Code::Ctrl(char::from(control | 0x40).to_ascii_lowercase()),
        _ => return scan_character(bytes, 0, ended, Code::Char),
    };
    Scan::Key(code, 1)
}

fn scan_character(bytes: &[u8], start: usize, ended: bool, code: fn(char) -> Code) -> Scan {
    let rest = &bytes[start..bytes.len().min(start + 4)];
    let first = rest.utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next());
    match (first, str::from_utf8(rest).err().and_then(|error| error.error_len())) {
        (Some(character), _) => Scan::Key(code(character), start + character.len_utf8()),
        (None, Some(length)) => Scan::Key(Code::Garbled, start + length),
        (None, None) if ended => Scan::Key(Code::Garbled, start + rest.len()),
        (None, None) => Scan::Incomplete,
    }
}

fn scan_escape(bytes: &[u8], ended: bool, dialect: Dialect) -> Scan {
    match bytes[1..] {
        [] | [ESC] if ended => Scan::Key(Code::Escape, 1),
        [] | [ESC] => Scan::Incomplete,
        [ESC, b'[', b'2', b'0', b'0', b'~', ..] => Scan::Key(Code::Escape, 1),
        // rxvt puts Alt on a sequence as a second Esc.
        [ESC, b'[' | b'O', ..] => match scan_escape(&bytes[1..], ended, dialect) {
            Scan::Key(_, length) => Scan::Key(Code::Unknown, length + 1),
            Scan::Dropped(length) => Scan::Dropped(length + 1),
            Scan::Incomplete => Scan::Incomplete,
        },
        [ESC, ..] => Scan::Key(Code::Escape, 1),
        [opener @ (b'[' | b'O')] if ended => Scan::Key(Code::Alt(opener.into()), 2),
        // SCO's function keys end after one character, whichever that is.
        [b'[', b'[', ..] if dialect == Dialect::Sco => Scan::Key(Code::Unknown, 3),
        [b'[', b'M', ..] if dialect != Dialect::Sco => scan_mouse(bytes, ended),
        // The function keys of the Linux console.
        [b'[', b'['] => Scan::Incomplete,
        [b'[', b'[', b'A'..=b'Z', ..] => Scan::Key(Code::Unknown, 4),
        [b'[' | b'O', ..] => scan_sequence(bytes, dialect),
        [b']' | b'P' | b'_', ..] => scan_string(bytes, ended),
        _ => scan_character(bytes, 1, ended, Code::Alt),
    }
}

/// `ESC [ M`, a button, a column and a row. Those are single bytes, or in one of xterm's modes UTF-8.
fn scan_mouse(bytes: &[u8], ended: bool) -> Scan {
    let mut length = 3;
    for _ in 0..3 {
        length += match bytes[length..] {
            [0xc2..0xe0, 0x80..0xc0, ..] => 2,
            [] => return Scan::Incomplete,
            [0xc2..0xe0] if !ended => return Scan::Incomplete,
            _ => 1,
        };
    }
    Scan::Dropped(length)
}

/// `ESC [` or `ESC O`, parameters, and a final byte.
fn scan_sequence(bytes: &[u8], dialect: Dialect) -> Scan {
    for (index, &byte) in bytes.iter().enumerate().skip(2) {
        let parameters = &bytes[2..index];
        match byte {
            b'$' if parameters.iter().all(u8::is_ascii_digit) => {
                return Scan::Key(Code::Unknown, index + 1); // rxvt's Shift
            }
            0x20..0x40 => {}
            // The mouse reports of later xterms, and of rxvt.
            b'M' | b'm' if parameters.contains(&b';') => return Scan::Dropped(index + 1),
            0x40..0x7f => return Scan::Key(name(bytes[1], parameters, byte, dialect), index + 1),
            _ => return Scan::Dropped(index),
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

fn name(opener: u8, parameters: &[u8], last: u8, dialect: Dialect) -> Code {
    match (opener, parameters, last) {
        (_, b"", b'A') => Code::Up,
        (_, b"", b'B') => Code::Down,
        (_, b"", b'C') => Code::Right,
        (_, b"", b'D') => Code::Left,
        (_, b"", b'H') | (b'[', b"1" | b"7", b'~') | (b'[', b"214", b'z') => Code::Home,
        (_, b"", b'F') | (b'[', b"4" | b"8", b'~') | (b'[', b"220", b'z') => Code::End,
        (b'[', b"", b'Z') => Code::BackTab,
        (b'[', b"2", b'~') | (b'[', b"247", b'z') => Code::Insert,
        (b'[', b"3", b'~') => Code::Delete,
        (b'[', b"5", b'~') | (b'[', b"216", b'z') => Code::PageUp,
        (b'[', b"6", b'~') | (b'[', b"222", b'z') => Code::PageDown,
        (b'[', b"", b'L') if dialect == Dialect::Sco => Code::Insert,
        (b'[', b"", b'I') if dialect == Dialect::Sco => Code::PageUp,
        (b'[', b"", b'G') if dialect == Dialect::Sco => Code::PageDown,
        // What st sends until its keypad is put into application mode.
        (b'[', b"4", b'h') if dialect == Dialect::St => Code::Insert,
        (b'[', b"", b'P') if dialect == Dialect::St => Code::Delete,
        // The keypad, in the application mode that an earlier program may have left on.
        (b'O', b"", b'M') => Code::Enter,
        (b'O', b"", b'X') => Code::Char('='),
        (b'O', b"", b'j'..=b'y') => Code::Char((last - 0x40).into()),
        (b'[', _, b'R') => position(parameters).unwrap_or(Code::Unknown),
        _ => Code::Unknown,
    }
}

fn position(parameters: &[u8]) -> Option<Code> {
    let (row, column) = str::from_utf8(parameters).ok()?.split_once(';')?;
    Some(Code::Position { row: row.parse().ok()?, column: column.parse().ok()? })
}
