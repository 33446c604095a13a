//! A file as it was saved beside the form that the parser reads, for tools that point into it or write it back.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::Path;

use crate::syntax::encoding::{Encoding, characters, normalize, windows_1252};
use crate::syntax::load::MOST_MIB;

const BYTE_ORDER_MARK: char = '\u{feff}';
const FORM_FEED: u8 = 0x0c;

pub struct Saved {
    /// Every character, with the byte-order mark, the file's own line ends and its form feeds.
    pub raw: String,
    /// What the parser reads, and what spans count in.
    pub text: String,
    encoding: Encoding,
    /// An offset in `text` and the same place in `raw`, wherever their difference changes.
    anchors: Vec<(usize, usize)>,
}

impl Saved {
    pub fn open(path: &Path) -> io::Result<Self> {
        Self::read(File::open(path)?)
    }

    pub fn read(input: impl Read) -> io::Result<Self> {
        let mut bytes = Vec::new();
        input.take((MOST_MIB << 20) as u64 + 1).read_to_end(&mut bytes)?;
        if bytes.len() > MOST_MIB << 20 {
            return Err(io::Error::other(format!("it is larger than the limit of {MOST_MIB} MiB")));
        }
        let (raw, encoding) = characters(&bytes).map_err(io::Error::other)?;
        Ok(Self { encoding, ..Self::new(raw) })
    }

    pub fn new(raw: String) -> Self {
        let text = normalize(&raw);
        let anchors = if raw == text { vec![(0, 0)] } else { anchors(&raw, &text) };
        Self { raw, text, encoding: Encoding::Utf8, anchors }
    }

    /// Where in `raw` the character at `offset` in `text` starts.
    pub fn raw_offset(&self, offset: usize) -> usize {
        let (anchor, raw_anchor) = self.anchors[self.anchors.partition_point(|&(anchor, _)| anchor <= offset) - 1];
        (raw_anchor + offset - anchor).min(self.raw.len())
    }

    /// The reverse, for the start of a character. What `text` lacks counts as the place after it.
    pub fn text_offset(&self, raw_offset: usize) -> usize {
        let next = self.anchors.partition_point(|&(_, raw_anchor)| raw_anchor <= raw_offset);
        let (anchor, raw_anchor) = self.anchors[next.saturating_sub(1)];
        let limit = self.anchors.get(next).map_or(self.text.len(), |&(anchor, _)| anchor);
        (anchor + raw_offset.saturating_sub(raw_anchor)).min(limit)
    }

    /// The range in `raw`, without any form feeds around it.
    pub fn raw_range(&self, range: Range<usize>) -> Range<usize> {
        let end = match self.text.as_bytes().get(range.clone()) {
            None | Some([] | [.., b'\n']) => self.raw_offset(range.end),
            Some(_) => self.raw_offset(range.end - 1) + 1,
        };
        self.raw_offset(range.start)..end
    }

    pub fn raw_text(&self, range: Range<usize>) -> &str {
        &self.raw[self.raw_range(range)]
    }

    /// The line end that the newline at `offset` was saved as.
    pub fn line_end(&self, offset: usize) -> &str {
        self.raw_text(offset..offset + 1).trim_end_matches(char::from(FORM_FEED))
    }

    /// What stands before and after all text: a byte-order mark, and the Ctrl-Z of DOS.
    pub fn wrapping(&self) -> (&str, &str) {
        let start = self.raw.len() - self.raw.trim_start_matches(BYTE_ORDER_MARK).len();
        (&self.raw[..start], &self.raw[self.raw.trim_end_matches('\x1a').len()..])
    }

    /// The bytes of `raw` in this file's encoding. Beyond ASCII, it must have only characters of this file.
    pub fn encode(&self, raw: &str) -> Vec<u8> {
        match self.encoding {
            Encoding::Utf8 => raw.into(),
            Encoding::Utf16Le => raw.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Encoding::Utf16Be => raw.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Encoding::Windows1252 { .. } => {
                let unmarked = raw.trim_start_matches(BYTE_ORDER_MARK);
                let special = |character| (0x80..0xa0).find(|&byte| windows_1252(byte) == character);
                let byte = |character| u8::try_from(character).ok().or_else(|| special(character)).unwrap_or(b'?');
                raw[..raw.len() - unmarked.len()].bytes().chain(unmarked.chars().map(byte)).collect()
            }
        }
    }
}

/// Retraces what `normalize` did to make `text` of `raw`.
fn anchors(raw: &str, text: &str) -> Vec<(usize, usize)> {
    let mut rest = raw.trim_start_matches(BYTE_ORDER_MARK).as_bytes();
    let mut anchors: Vec<(usize, usize)> = Vec::new();
    for (offset, byte) in text.bytes().map(Some).chain([None]).enumerate() {
        let feeds = rest.iter().take_while(|&&byte| byte == FORM_FEED).count();
        let became_space = byte == Some(b' ') && rest.get(feeds) != Some(&b' ');
        if !became_space {
            rest = &rest[feeds..];
        }
        let raw_offset = raw.len() - rest.len();
        if anchors.last().is_none_or(|&(anchor, raw_anchor)| raw_anchor + offset - anchor != raw_offset) {
            anchors.push((offset, raw_offset));
        }
        let returns = rest.iter().take(3).take_while(|&&byte| byte == b'\r').count();
        let length = if rest.get(returns) == Some(&b'\n') { returns + 1 } else { 1 };
        rest = rest.get(length..).unwrap_or_default();
    }
    anchors
}
