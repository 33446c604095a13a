//! Taking a terminal's escape sequences and shifts out of text.

use std::borrow::Cow;

use menu_runtime::for_menu_pick::{EscapeReader, Piece};

use crate::escapes::INVALID;

/// The controls beyond ASCII that are short for Esc and this byte.
fn short_for(character: char) -> Option<u8> {
    matches!(character, '\u{9b}'..='\u{9d}').then(|| character as u8 - 0x40)
}

/// Whether `character` starts a sequence, or shifts between character sets.
pub fn starts_sequence(character: char) -> bool {
    matches!(character, '\x1b' | '\x0e' | '\x0f' | '\u{9b}' | '\u{9d}')
}

/// Holds a sequence back until it ends, since one that breaks off is text after all.
#[derive(Default)]
pub struct Sequence {
    reader: EscapeReader,
    held: String,
}

impl Sequence {
    #[inline]
    pub fn is_open(&self) -> bool {
        !self.held.is_empty()
    }

    /// Takes `character` if it is part of a sequence. If not, what was held is to be had from `abandon`.
    pub fn take(&mut self, character: char) -> bool {
        if !self.is_open() && !starts_sequence(character) {
            return false;
        }
        let byte = match short_for(character) {
            Some(byte) => {
                self.reader.read(0x1b);
                byte
            }
            None if character.is_ascii() && character != INVALID => character as u8,
            None => u8::MAX,
        };
        if matches!(self.reader.read(byte), Piece::Text) {
            return false;
        }
        if self.reader.is_in_sequence() {
            self.held.push(character)
        } else {
            self.held.clear()
        }
        true
    }

    /// What started like a sequence, and did not end as one.
    pub fn abandon(&mut self) -> String {
        std::mem::take(self).held
    }
}

pub fn without_sequences(text: &str) -> Cow<'_, str> {
    if !text.contains(starts_sequence) {
        return text.into();
    }
    let (mut sequence, mut out) = (Sequence::default(), String::with_capacity(text.len()));
    for character in text.chars() {
        if !sequence.take(character) {
            out.push_str(&sequence.abandon());
            out.push(character);
        }
    }
    (out + &sequence.abandon()).into()
}
