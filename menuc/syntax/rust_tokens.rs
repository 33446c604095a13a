//! A rough split of Rust into tokens, which takes no memory.
//!
//! proc-macro2 needs a hundred bytes for each token, which is too much before the limits are checked.
//! Text that is not Rust splits somehow, and is then refused by the real lexer.

use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub enum Token<'a> {
    Word(&'a str),
    Lifetime,
    Literal,
    /// `///` or `/**`, whose text the compiler keeps.
    Doc,
    Open(u8),
    Close,
    Mark(u8),
}

#[derive(Clone)]
pub struct Tokens<'a> {
    code: &'a str,
    offset: usize,
}

pub fn tokens(code: &str) -> Tokens<'_> {
    Tokens { code, offset: 0 }
}

fn word_length(text: &str) -> usize {
    let ends = |character: char| {
        if character.is_ascii() { !character.is_ascii_alphanumeric() && character != '_' } else { is_blank(character) }
    };
    text.find(ends).unwrap_or(text.len())
}

fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200e}' | '\u{200f}' | '\u{feff}')
}

/// The length of what starts with a quote and ends with the same, or with the text.
fn quoted_length(text: &[u8]) -> usize {
    let mut index = 1;
    while index < text.len() && text[index] != text[0] {
        index += 1 + usize::from(text[index] == b'\\');
    }
    text.len().min(index + 1)
}

/// The length of the comment that `text` starts with, or of all `text` if it is never closed.
pub fn comment_length(text: &[u8]) -> usize {
    let (mut index, mut depth) = (2, 1);
    while index < text.len() && depth > 0 {
        (index, depth) = match text[index..] {
            [b'/', b'*', ..] => (index + 2, depth + 1),
            [b'*', b'/', ..] => (index + 2, depth - 1),
            _ => (index + 1, depth),
        };
    }
    index
}

/// The length of a raw string after its prefix, if `text` is one.
fn raw_length(text: &str) -> Option<usize> {
    let hashes = text.len() - text.trim_start_matches('#').len();
    let inside = text[hashes..].strip_prefix('"')?;
    let end = format!("\"{}", &text[..hashes]);
    Some(inside.find(&end).map_or(text.len(), |at| hashes + 1 + at + end.len()))
}

impl<'a> Iterator for Tokens<'a> {
    type Item = (Token<'a>, Range<usize>);

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let rest = self.code[self.offset..].trim_start_matches(is_blank);
            let (bytes, start) = (rest.as_bytes(), self.code.len() - rest.len());
            let is_doc = matches!(bytes, [b'/', b'/', b'/' | b'!', ..] | [b'/', b'*', b'*' | b'!', ..]);
            let (token, length) = match *bytes {
                [] => return None,
                [b'/', b'/', ..] => (is_doc.then_some(Token::Doc), rest.find('\n').map_or(rest.len(), |at| at + 1)),
                [b'/', b'*', ..] => (is_doc.then_some(Token::Doc), comment_length(bytes)),
                [b'"', ..] | [b'\'', b'\\', ..] => (Some(Token::Literal), quoted_length(bytes)),
                [b'\'', ..] => match rest[1..].char_indices().nth(1) {
                    Some((at, '\'')) => (Some(Token::Literal), at + 2),
                    _ => (Some(Token::Lifetime), 1 + word_length(&rest[1..])),
                },
                [opener @ (b'(' | b'[' | b'{'), ..] => (Some(Token::Open(opener)), 1),
                [b')' | b']' | b'}', ..] => (Some(Token::Close), 1),
                [first, ..] => match rest.split_at(word_length(rest)) {
                    ("", _) => (Some(Token::Mark(first)), 1),
                    (prefix @ ("r" | "br" | "cr"), after) if raw_length(after).is_some() => {
                        (Some(Token::Literal), prefix.len() + raw_length(after)?)
                    }
                    (number, _) if first.is_ascii_digit() => (Some(Token::Literal), number.len()),
                    (word, _) => (Some(Token::Word(word)), word.len()),
                },
            };
            self.offset = start + length;
            if let Some(token) = token {
                return Some((token, start..self.offset));
            }
        }
    }
}
