//! Telling escape sequences from the text that they stand in.

/// No program means a longer list of parameters.
const LONGEST_PARAMETERS: usize = 256;

#[derive(Clone, Copy, Default, PartialEq)]
enum State {
    #[default]
    Text,
    Escape,
    /// After `ESC (` and the like.
    Intermediate,
    /// After `ESC [`.
    Control,
    /// After `ESC ]` and the like, up to BEL or `ESC \`.
    Command,
}

/// What a byte turned out to be.
pub enum Piece<'a> {
    /// No part of a sequence.
    Text,
    /// The end of `ESC [`, with the parameters and this final byte.
    Control(&'a str, u8),
    /// The end of a sequence of two bytes, which is this one.
    Escape(u8),
    /// Any other part of a sequence.
    Hidden,
}

/// Takes one byte at a time, so a sequence may be split anywhere.
#[derive(Default)]
pub struct EscapeReader {
    state: State,
    parameters: String,
}

impl EscapeReader {
    /// Whether a sequence has begun and not ended.
    pub fn is_in_sequence(&self) -> bool {
        self.state != State::Text
    }

    /// Takes the next byte.
    pub fn read(&mut self, byte: u8) -> Piece<'_> {
        let before = std::mem::take(&mut self.state);
        self.state = match (before, byte) {
            (_, 0x1b) => State::Escape,
            (State::Escape, b'[') => {
                self.parameters.clear();
                State::Control
            }
            (State::Escape, b']' | b'P' | b'X' | b'^' | b'_') | (State::Command, 0x20..) => State::Command,
            (State::Escape | State::Intermediate, 0x20..0x30) => State::Intermediate,
            (State::Control, 0x20..0x40) => {
                if self.parameters.len() < LONGEST_PARAMETERS {
                    self.parameters.push(byte.into());
                }
                State::Control
            }
            (State::Control, 0x40..0x7f) => return Piece::Control(&self.parameters, byte),
            (State::Escape, 0x30..0x7f) => return Piece::Escape(byte),
            // The last two shift between character sets.
            (State::Intermediate, 0x30..0x7f) | (State::Command, 0x07) | (_, 0x0e | 0x0f) => State::Text,
            // Anything else ends a broken sequence, so that it hides one line at most.
            _ => return Piece::Text,
        };
        Piece::Hidden
    }
}

/// Splits `text` at its colour sequences. Gives each run with the parameters of the sequence behind it, if any is.
pub fn split_at_colors(text: &str) -> Vec<(&str, Option<&str>)> {
    let (mut reader, mut runs, mut start) = (EscapeReader::default(), Vec::new(), 0);
    for (index, byte) in text.bytes().enumerate() {
        if let Piece::Control(parameters, b'm') = reader.read(byte)
            && parameters.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b';'))
            && let Some((run, parameters)) = text[start..index].rsplit_once("\x1b[")
        {
            runs.push((run, Some(parameters)));
            start = index + 1;
        }
    }
    runs.push((&text[start..], None));
    runs
}
