//! Characters that are written with a backslash, in arguments, in the input and in the output.

use std::borrow::Cow;

use menu_runtime::for_menu_pick::{Style, split_at_colors};

use crate::sequences::without_sequences;

/// Stands for what is not a character, until it is shown as the dot.
pub const INVALID: char = '\x1a';

const NAMED: [(char, char); 8] =
    [('a', '\x07'), ('b', '\x08'), ('t', '\t'), ('n', '\n'), ('v', '\x0b'), ('f', '\x0c'), ('r', '\r'), ('\\', '\\')];

/// What a backslash and `letter` stand for.
pub fn named(letter: char) -> Option<char> {
    NAMED.iter().find(|(name, _)| *name == letter).map(|(_, character)| *character)
}

fn is_named(character: char) -> bool {
    NAMED.iter().any(|(_, named)| *named == character)
}

/// Replaces `\Uxxxxxx`, a code point, and then `\uxx…`, the bytes of one character.
pub fn interpret(text: &str) -> Cow<'_, str> {
    if !text.contains('\\') {
        return text.into();
    }
    replace(&replace(text, "\\U", code_point), "\\u", utf8_bytes).into()
}

/// `read` gets the hex digits after each `marker`, and gives the character and how many digits were meant for it.
fn replace(text: &str, marker: &str, read: fn(&str) -> (Option<char>, usize)) -> String {
    let mut parts = text.split(marker);
    let mut out = String::from(parts.next().unwrap_or_default());
    for part in parts {
        let digits = part.bytes().take(8).take_while(u8::is_ascii_hexdigit).count();
        let (character, length) = read(&part[..digits]);
        out.push(character.unwrap_or(INVALID));
        out.push_str(&part[length.min(digits)..]);
    }
    out
}

fn code_point(digits: &str) -> (Option<char>, usize) {
    (digits.get(..6).and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?)), 6)
}

fn utf8_bytes(digits: &str) -> (Option<char>, usize) {
    let byte = |index: usize| u8::from_str_radix(digits.get(2 * index..2 * index + 2)?, 16).ok();
    let length = match byte(0).map(u8::leading_ones) {
        Some(length @ 2..=4) => length as usize,
        _ => 1,
    };
    let bytes: Option<Vec<u8>> = (0..length).map(byte).collect();
    (bytes.and_then(|bytes| String::from_utf8(bytes).ok()?.pop()), 2 * length)
}

/// What takes the place of the characters that cannot be shown.
#[derive(Clone, Copy, Default)]
pub struct Spelling {
    pub dot: char,
    pub unicode: bool,
}

impl Spelling {
    /// `text` with the characters that have a name as that name.
    pub fn word(self, text: &str) -> String {
        let mut out = String::with_capacity(text.len());
        for character in text.chars() {
            match NAMED.iter().find(|(_, named)| *named == character) {
                Some((name, _)) => out.extend(['\\', *name]),
                None => out.push(self.shown(character)),
            }
        }
        out
    }

    /// `text` with the characters that have a name as they are.
    pub fn unescaped(self, text: &str) -> String {
        text.chars().map(|character| if is_named(character) { character } else { self.shown(character) }).collect()
    }

    /// Whether any character of `text` becomes the dot.
    pub fn loses_part_of(self, text: &str) -> bool {
        text.chars().any(|character| !self.can_show(character) && !is_named(character))
    }

    /// `text` without its escape sequences, and the offsets at which they change the style.
    pub fn title(self, text: &str) -> (String, Vec<(usize, Style)>) {
        let (mut out, mut styles, mut style) = (String::new(), Vec::new(), Style::default());
        for (run, parameters) in split_at_colors(text) {
            out.push_str(&self.unescaped(&without_sequences(run)));
            if let Some(parameters) = parameters {
                style.apply(parameters);
                styles.push((out.len(), style));
            }
        }
        (out, styles)
    }

    fn shown(self, character: char) -> char {
        if self.can_show(character) { character } else { self.dot }
    }

    fn can_show(self, character: char) -> bool {
        !character.is_control() && (self.unicode || character.is_ascii())
    }
}
