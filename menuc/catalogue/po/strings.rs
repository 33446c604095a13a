//! The quoted strings of a PO file, with C's escapes.

use crate::catalogue::charset::Charset;
use crate::diagnostic::Diagnostic;
use crate::source::{Span, excerpt};

/// The value of adjacent strings.
#[derive(Default)]
pub struct Value {
    text: String,
    /// Numeric escapes give bytes of the file's charset: each run of them, and its offset in the text.
    runs: Vec<(usize, Vec<u8>)>,
}

impl Value {
    /// Adds the string that `source` starts with, and gives its length. `place` is that of `source`.
    pub fn add(&mut self, source: &str, place: Span) -> Result<usize, Diagnostic> {
        let (bytes, mut offset) = (source.as_bytes(), 1);
        loop {
            let start = offset;
            while offset < bytes.len() && !matches!(bytes[offset], b'"' | b'\\' | b'\n') {
                offset += 1;
            }
            self.text.push_str(&source[start..offset]);
            match bytes[offset..] {
                [b'"', ..] => return Ok(offset + 1),
                [b'\\', b'\n', ..] => offset += 2,
                [b'\\', _, ..] => {
                    let (length, byte) = escape(&source[offset + 1..]);
                    let Some(byte) = byte else {
                        let message = format!("`{}` is not a valid escape", excerpt(&source[offset..][..=length]));
                        let error = Diagnostic::error(place.part(offset, length + 1), message);
                        return Err(error.with_help("write `\\\\` for a backslash, and any other character as it is"));
                    };
                    self.push(byte);
                    offset += length + 1;
                }
                _ => {
                    let error = Diagnostic::error(place.part(0, offset), "this text has no closing quote");
                    return Err(error.with_help("each line of a text stands in quotes of its own"));
                }
            }
        }
    }

    fn push(&mut self, byte: u8) {
        match self.runs.last_mut() {
            _ if byte.is_ascii() => self.text.push(byte.into()),
            Some((offset, run)) if *offset == self.text.len() => run.push(byte),
            _ => self.runs.push((self.text.len(), vec![byte])),
        }
    }

    pub fn finish(self, charset: &Charset, span: Span) -> Result<String, Diagnostic> {
        if self.runs.is_empty() {
            return Ok(self.text);
        }
        let (mut whole, mut start) = (String::new(), 0);
        for (offset, run) in self.runs {
            let (decoded, fault) = charset.decode(&run);
            if fault.is_some() || matches!(charset, Charset::MultiByte(_)) {
                let error = Diagnostic::error(span, "the numeric escapes in this text make no character");
                return Err(error.with_help("write the character as it is"));
            }
            whole.extend([&self.text[start..offset], &decoded]);
            start = offset;
        }
        Ok(whole + &self.text[start..])
    }
}

/// The length and value of the escape whose backslash came before `text`.
fn escape(text: &str) -> (usize, Option<u8>) {
    let number = |from: usize, most: usize, radix: u32| {
        let end = from + text[from..].chars().take(most).take_while(|digit| digit.is_digit(radix)).count();
        (end, u8::from_str_radix(&text[from..end], radix).ok())
    };
    let byte = match text.chars().next().unwrap_or('\\') {
        'a' => 0x07,
        'b' => 0x08,
        'f' => 0x0c,
        'n' => b'\n',
        'r' => b'\r',
        't' => b'\t',
        'v' => 0x0b,
        '\\' => b'\\',
        '"' => b'"',
        '0'..='7' => return number(0, 3, 8),
        'x' => return number(1, usize::MAX, 16),
        other => return (other.len_utf8(), None),
    };
    (1, Some(byte))
}
