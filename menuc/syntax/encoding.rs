//! From bytes as an editor saved them to the one form that the rest reads: UTF-8 with LF.

pub struct Decoded {
    pub text: String,
    /// If the file was read as Windows-1252: the offset in `text` of the first byte that forced that.
    pub legacy_at: Option<usize>,
}

#[derive(Clone, Copy)]
pub enum Encoding {
    Utf8,
    Utf16Le,
    Utf16Be,
    /// With the offset of the first byte that is not UTF-8.
    Windows1252 {
        culprit: usize,
    },
}

pub fn windows_1252(byte: u8) -> char {
    const SPECIAL: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    match byte {
        0x80..0xa0 => SPECIAL.chars().nth(usize::from(byte - 0x80)).unwrap_or(char::REPLACEMENT_CHARACTER),
        _ => byte.into(),
    }
}

/// The text of a file, or why it has none.
pub fn decode(bytes: &[u8]) -> Result<Decoded, &'static str> {
    let (text, encoding) = characters(bytes)?;
    let mut legacy_at = None;
    if let Encoding::Windows1252 { culprit } = encoding {
        let through_culprit = normalize(&legacy(&bytes[..=culprit]));
        legacy_at = Some(through_culprit.char_indices().next_back().map_or(0, |(offset, _)| offset));
    }
    Ok(Decoded { text: normalize(&text), legacy_at })
}

/// Every character of a file, with its byte-order mark and its own line ends.
pub fn characters(bytes: &[u8]) -> Result<(String, Encoding), &'static str> {
    let (text, encoding) = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return Err("it is UTF-32; save it as UTF-8"),
        // Without a byte-order mark, the first character tells: it is always ASCII.
        [0xff, 0xfe, ..] | [1..0x80, 0, ..] => (utf_16(bytes, u16::from_le_bytes)?, Encoding::Utf16Le),
        [0xfe, 0xff, ..] | [0, 1..0x80, ..] => (utf_16(bytes, u16::from_be_bytes)?, Encoding::Utf16Be),
        _ => match str::from_utf8(bytes) {
            Ok(text) => (text.to_owned(), Encoding::Utf8),
            Err(error) => (legacy(bytes), Encoding::Windows1252 { culprit: error.valid_up_to() }),
        },
    };
    if text.contains('\0') {
        return Err("it holds NUL bytes, so it is not a text file");
    }
    Ok((text, encoding))
}

fn legacy(bytes: &[u8]) -> String {
    let mark = if bytes.starts_with("\u{feff}".as_bytes()) { "\u{feff}" } else { "" };
    mark.chars().chain(bytes[mark.len()..].iter().copied().map(windows_1252)).collect()
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, &'static str> {
    let (pairs, rest) = bytes.as_chunks();
    let text: Result<String, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
    text.ok().filter(|_| rest.is_empty()).ok_or("it starts as UTF-16, but is damaged or not a text file")
}

pub fn normalize(text: &str) -> String {
    // DOS ends a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\x1a');
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    let mut joined = String::with_capacity(text.len());
    for page in text.split('\x0c') {
        // A form feed vanishes, unless it is all that separates two words.
        let in_word = |character: char| character.is_alphanumeric() || character == '_';
        if joined.ends_with(in_word) && page.starts_with(in_word) {
            joined.push(' ');
        }
        joined.push_str(page);
    }
    joined
}
