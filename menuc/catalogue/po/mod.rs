//! Reading one PO file: its bytes, its header and its entries.

mod entries;
mod strings;

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;

pub use self::entries::{Entries, Entry};
use crate::catalogue::charset::{Charset, Decoded};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span, shown_path};
use crate::syntax::encoding;

const MOST_MIB: usize = 16;
const CONVERT: &str = "convert the file with `msgconv -t UTF-8`";

pub struct PoFile {
    pub header: Option<Header>,
    pub entries: Vec<Entry>,
}

pub struct Header {
    text: String,
    span: Span,
}

impl Header {
    fn of(entry: &Entry) -> Option<Self> {
        let (text, span) = entry.forms.first().filter(|_| entry.id.is_empty() && entry.context.is_none())?;
        Some(Self { text: text.clone(), span: *span })
    }

    pub fn field(&self, name: &str) -> Option<&str> {
        let mut fields = self.text.lines().filter_map(|line| line.split_once(':'));
        fields.find(|(found, _)| found.trim().eq_ignore_ascii_case(name)).map(|(_, value)| value.trim())
    }

    /// The rest of the line after `start`. Like gettext, it does not mind which field that is in.
    pub fn after(&self, start: &str) -> Option<&str> {
        self.text.split_once(start)?.1.lines().next()
    }

    /// Where `word` stands in it, as far as that can be told.
    pub fn place_of(&self, word: &str, sources: &Sources) -> Span {
        sources.text(self.span).find(word).map_or(self.span, |offset| self.span.part(offset, word.len()))
    }
}

/// Gives nothing for a file that is no text.
pub fn read(path: &Path, sources: &mut Sources, diagnostics: &mut Diagnostics) -> Option<PoFile> {
    let unreadable = |cause: String| Diagnostic::error(None, format!("cannot read `{}`: {cause}", shown_path(path)));
    let bytes = read_bytes(path).map_err(|cause| diagnostics.push(unreadable(cause.to_string()))).ok()?;
    let (charset, (text, fault)) = match decode(path, &bytes) {
        Ok(decoded) => decoded,
        Err(cause) => {
            diagnostics.push(unreadable(cause).with_help(CONVERT));
            return None;
        }
    };
    let is_misnamed = matches!(charset, Charset::SingleByte(_)) && !bytes.is_ascii() && str::from_utf8(&bytes).is_ok();
    let fault = fault.map(|offset| with_plain_line_ends(&text[..offset]).len());
    let file = sources.add(path.into(), with_plain_line_ends(&text));
    let text = &sources.file(file).text;
    if let Some(start) = fault {
        let place = Span { file, start, end: start + char::REPLACEMENT_CHARACTER.len_utf8() };
        let error = Diagnostic::error(place, "this character is not in the file's charset");
        let help = "save the file as UTF-8, or name its charset in the header: `Content-Type: text/plain; charset=...`";
        diagnostics.push(error.with_help(help));
        return None;
    }
    let mut entries = Vec::new();
    for entry in Entries::new(file, text, &charset) {
        match entry {
            Ok(entry) => entries.push(entry),
            Err(_) if diagnostics.is_full() => break,
            Err(error) => diagnostics.push(error),
        }
    }
    let header = entries.iter().find_map(Header::of);
    if let Some(header) = header.as_ref().filter(|_| is_misnamed) {
        let message = "the file looks like UTF-8, but is read in the charset that this names";
        let warning = Diagnostic::warning(header.place_of("charset", sources), message);
        diagnostics.push(warning.with_help("write `charset=UTF-8`"));
    }
    entries.retain(|entry| !entry.id.is_empty());
    Some(PoFile { header, entries })
}

fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    // Opening a pipe would wait for ever.
    if !fs::metadata(path)?.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    let mut bytes = Vec::new();
    File::open(path)?.take((MOST_MIB << 20) as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MOST_MIB << 20 {
        return Err(io::Error::other(format!("it is larger than the limit of {MOST_MIB} MiB")));
    }
    Ok(bytes)
}

/// A byte-order mark tells more than the header, which an editor does not change as it saves.
fn decode(path: &Path, bytes: &[u8]) -> Result<(Charset, Decoded), String> {
    let charset = match bytes {
        [0xde, 0x12, 0x04, 0x95, ..] | [0x95, 0x04, 0x12, 0xde, ..] => return Err("it is a compiled MO file".into()),
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, _, ..] | [_, 0, ..] => {
            return Ok((Charset::Utf8, (encoding::decode(bytes)?.text, None)));
        }
        [0xef, 0xbb, 0xbf, ..] => Charset::Utf8,
        _ => Charset::named(&declared_charset(bytes).unwrap_or_default())?,
    };
    let decoded = charset.decode_file(path, bytes)?;
    Ok((charset, decoded))
}

fn declared_charset(bytes: &[u8]) -> Option<String> {
    let text = with_plain_line_ends(&String::from_utf8_lossy(bytes));
    let header = Entries::new(0, &text, &Charset::Utf8).find_map(|entry| Header::of(&entry.ok()?))?;
    Some(header.after("charset=")?.trim_start().split([' ', '\t', ';']).next()?.trim_matches('"').into())
}

fn with_plain_line_ends(text: &str) -> String {
    // DOS ends a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\x1a');
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.into() }
}
