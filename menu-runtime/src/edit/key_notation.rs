//! How editrc writes keys: `^X`, `M-x`, and backslash escapes.

use crate::text;

pub(crate) fn parse(written: &str) -> Result<String, String> {
    let (mut keys, mut rest) = (String::new(), written);
    if let Some(meta) = written.strip_prefix("M-").filter(|key| !key.is_empty()) {
        (keys, rest) = ("\x1b".into(), meta);
    }
    let mut characters = rest.chars().peekable();
    while let Some(character) = characters.next() {
        let escaped = if matches!(character, '\\' | '^') { characters.next() } else { None };
        keys.push(match (character, escaped) {
            (_, None) => character,
            ('^', Some('?')) => '\x7f',
            ('^', Some(letter @ '@'..='~')) => char::from(letter as u8 & 0x1f),
            ('^', Some(other)) => return Err(format!("`^{other}` is no control key; write `\\^` for a caret")),
            (_, Some(first @ '0'..='7')) => {
                let more = std::iter::from_fn(|| characters.next_if(|digit| digit.is_digit(8))).take(2);
                let value =
                    [first].into_iter().chain(more).fold(0, |value, digit| value * 8 + digit.to_digit(8).unwrap_or(0));
                u8::try_from(value).map_err(|_| "an octal escape goes up to `\\377`")?.into()
            }
            (_, Some(letter)) => {
                "abefnrtv".find(letter).map_or(letter, |index| b"\x07\x08\x1b\x0c\n\r\t\x0b"[index].into())
            }
        });
    }
    Ok(keys)
}

/// The inverse, for listings.
pub(super) fn show(keys: &[u8]) -> String {
    let escaped = String::from_utf8_lossy(keys).replace('\\', "\\\\").replace('^', "\\^").replace('\t', "\\t");
    format!("\"{}\"", text::printable(&escaped))
}
