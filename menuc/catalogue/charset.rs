//! From the bytes of a PO file to text, by the charset that its header names.

use std::fs::File;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::source::excerpt;

const SINGLE_BYTE: &str = include_str!("charsets.txt");
/// Their tables would slow every user's build, so the system's `iconv` reads them, by the second name.
const MULTI_BYTE: [(&str, &str); 11] = [
    ("eucjp", "EUC-JP"),
    ("euckr", "EUC-KR"),
    ("euctw", "EUC-TW"),
    ("gb2312", "GB2312"),
    ("gbk", "GBK"),
    ("gb18030", "GB18030"),
    ("big5", "BIG5"),
    ("big5hkscs", "BIG5-HKSCS"),
    ("shiftjis", "CP932"),
    ("cp932", "CP932"),
    ("cp949", "CP949"),
];

pub enum Charset {
    Utf8,
    /// The character of each byte.
    SingleByte(Vec<char>),
    MultiByte(&'static str),
}

/// A text, and the offset in it of the first character that could not be read.
pub type Decoded = (String, Option<usize>);

impl Charset {
    pub fn named(name: &str) -> Result<Self, String> {
        let plain = name.to_ascii_lowercase().replace(['-', '_'], "").replace("windows", "cp");
        let plain = match plain.as_str() {
            // The last is a template's.
            "utf8" | "ascii" | "usascii" | "ansix3.41968" | "" | "charset" => return Ok(Self::Utf8),
            "latin1" => "iso88591",
            "latin2" => "iso88592",
            "latin9" => "iso885915",
            "tis620" => "iso885911",
            other => other,
        };
        if let Some((_, name)) = MULTI_BYTE.iter().find(|(known, _)| *known == plain) {
            return Ok(Self::MultiByte(name));
        }
        let row = SINGLE_BYTE.lines().find_map(|row| row.strip_prefix(plain)?.strip_prefix(' ')?.split_once(' '));
        match row.and_then(|(first, rest)| Some((first.parse::<u8>().ok()?, rest))) {
            Some((first, rest)) => Ok(Self::SingleByte((0..first).map(char::from).chain(rest.chars()).collect())),
            None => Err(format!("the charset `{}` is not known", excerpt(name))),
        }
    }

    /// `bytes` are those of the file at `path`.
    pub fn decode_file(&self, path: &Path, bytes: &[u8]) -> Result<Decoded, String> {
        let Self::MultiByte(name) = self else { return Ok(self.decode(bytes)) };
        let convert = |file| Command::new("iconv").args(["-f", name, "-t", "UTF-8"]).stdin(Stdio::from(file)).output();
        let output = File::open(path).and_then(convert);
        let output = output.map_err(|cause| format!("reading {name} needs the command `iconv`: {cause}"))?;
        if !output.status.success() && output.stdout.is_empty() {
            return Err(format!("`iconv` cannot read {name}"));
        }
        // It stops at the first fault.
        let text = String::from_utf8_lossy(&output.stdout).into_owned();
        let end = text.len();
        Ok(if output.status.success() { (text, None) } else { (text + "\u{fffd}", Some(end)) })
    }

    pub fn decode(&self, bytes: &[u8]) -> Decoded {
        if let Self::SingleByte(characters) = self {
            let text: String = bytes.iter().map(|&byte| characters[usize::from(byte)]).collect();
            let fault = text.find(char::REPLACEMENT_CHARACTER);
            return (text, fault);
        }
        match str::from_utf8(bytes) {
            Ok(text) => (text.into(), None),
            Err(error) => (String::from_utf8_lossy(bytes).into_owned(), Some(error.valid_up_to())),
        }
    }
}
