//! A key press: what it is called, and the bytes it came as.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Code {
    Char(char),
    /// A control key, by its character: Ctrl-N is `Ctrl('n')`.
    Ctrl(char),
    /// Esc and a character at once.
    Alt(char),
    /// CR, LF or keypad Enter.
    Enter,
    /// The LF or NUL that some terminals send behind a CR.
    EnterTail,
    Tab,
    BackTab,
    /// DEL. Ctrl-H stays a control key.
    Backspace,
    Escape,
    Up,
    Down,
    Left,
    Right,
    Home,
    End,
    PageUp,
    PageDown,
    Insert,
    Delete,
    /// Bytes that are not UTF-8, as a terminal in another character set sends for a letter.
    Garbled,
    /// A bracketed paste, whose text is in the bytes.
    Paste,
    /// The terminal's report of its cursor, counted from 1.
    Position {
        row: usize,
        column: usize,
    },
    /// A complete sequence that has no name here.
    Unknown,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Key {
    pub code: Code,
    pub bytes: Vec<u8>,
}

impl Key {
    /// Its bytes as an xterm sends them, for a key that terminals spell in several ways.
    pub fn usual_bytes(&self) -> &[u8] {
        match self.code {
            _ if !matches!(self.bytes[..], [0x1b, b'[' | b'O', ..]) => &self.bytes,
            Code::Enter => b"\r",
            Code::Up => b"\x1b[A",
            Code::Down => b"\x1b[B",
            Code::Right => b"\x1b[C",
            Code::Left => b"\x1b[D",
            Code::Home => b"\x1b[H",
            Code::End => b"\x1b[F",
            Code::Insert => b"\x1b[2~",
            Code::Delete => b"\x1b[3~",
            Code::PageUp => b"\x1b[5~",
            Code::PageDown => b"\x1b[6~",
            _ => &self.bytes,
        }
    }

    /// F1, as xterm, rxvt, Linux, Sun and SCO spell it. Elsewhere than on the last, that is a mouse report.
    pub fn is_f1(&self) -> bool {
        self.code == Code::Unknown && matches!(&self.bytes[1..], b"OP" | b"[11~" | b"[[A" | b"[224z" | b"[M")
    }

    /// What a paste means where one line is typed: its text, without the line end that came with it.
    pub fn pasted_line(&self) -> String {
        String::from_utf8_lossy(&self.bytes).trim_end_matches(['\r', '\n']).into()
    }

    /// Whether the user did not mean it as a key, so that it deserves no bell either.
    pub fn is_noise(&self) -> bool {
        matches!(self.code, Code::EnterTail | Code::Position { .. } | Code::Unknown | Code::Garbled)
    }
}
