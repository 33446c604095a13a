//! The value of a quoted string: C's escapes, and Rust's `\u{...}`.

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Span, excerpt};
use crate::syntax::encoding::windows_1252;

/// The text that `quoted`, which stands at `span` without its quotes, stands for.
pub fn unescape(quoted: &str, span: Span, diagnostics: &mut Diagnostics) -> String {
    let (mut bytes, mut rest) = (Vec::new(), quoted);
    while let Some((before, after)) = rest.split_once('\\') {
        bytes.extend(before.as_bytes());
        let (length, value) = escape(after);
        match value {
            Ok(Value::Byte(byte)) => bytes.push(byte),
            Ok(Value::Character(character)) => bytes.extend(character.encode_utf8(&mut [0; 4]).as_bytes()),
            Err(help) => {
                let place = span.part(quoted.len() - after.len() - 1, length + 1);
                let message = format!("`\\{}` is not a valid escape", excerpt(&after[..length]));
                diagnostics.push(Diagnostic::error(place, message).with_help(help));
            }
        }
        rest = &after[length..];
    }
    bytes.extend(rest.as_bytes());
    // As in C, numeric escapes give bytes. Those that make no UTF-8 are taken as old files meant them.
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().copied().map(windows_1252));
    }
    text
}

enum Value {
    Byte(u8),
    Character(char),
}

/// The length and value of the escape whose backslash came before `text`.
fn escape(text: &str) -> (usize, Result<Value, &'static str>) {
    let digits = |from: usize, most: usize, radix: u32| {
        let count = text[from..].chars().take(most).take_while(|digit| digit.is_digit(radix)).count();
        (from + count, u32::from_str_radix(&text[from..from + count], radix).ok())
    };
    let byte = |(length, number): (usize, Option<u32>), help| {
        (length, number.and_then(|number| u8::try_from(number).ok()).map(Value::Byte).ok_or(help))
    };
    let character = |length: usize, number: Option<u32>| {
        let help = "write a Unicode character in hexadecimal, as in `\\u{e9}`";
        (length, number.and_then(char::from_u32).map(Value::Character).ok_or(help))
    };
    let first = text.chars().next().unwrap_or('\\');
    let plain = match first {
        'a' => 0x07,
        'b' => 0x08,
        'e' => 0x1b,
        'f' => 0x0c,
        'n' => b'\n',
        'r' => b'\r',
        't' => b'\t',
        'v' => 0x0b,
        '\\' | '"' | '\'' | '?' => first as u8,
        '0'..='7' => return byte(digits(0, 3, 8), "an octal escape goes up to `\\377`"),
        'x' => return byte(digits(1, 2, 16), "write one or two hexadecimal digits, as in `\\x41`"),
        'u' if text.starts_with("u{") => {
            let (end, number) = digits(2, 6, 16);
            let closed = text[end..].starts_with('}');
            return character(end + usize::from(closed), number.filter(|_| closed));
        }
        'u' | 'U' => {
            let wanted = if first == 'u' { 4 } else { 8 };
            let (end, number) = digits(1, wanted, 16);
            return character(end, number.filter(|_| end == wanted + 1));
        }
        _ => return (first.len_utf8(), Err("write `\\\\` for a backslash")),
    };
    (text.len().min(1), Ok(Value::Byte(plain)))
}
