//! One text, and its places as the protocol counts them: lines that end in LF, CRLF or CR, and units of UTF-16.

use std::cell::OnceCell;
use std::ops::Range;
use std::path::PathBuf;

use serde_json::{Value, json};

use crate::diagnostic::Diagnostics;
use crate::lsp::paths;
use crate::lsp::statements::{self, Statement};
use crate::output::folder_of;
use crate::source::Span;
use crate::syntax::escapes::unescape;
use crate::syntax::grammar::Rule;
use crate::syntax::saved::Saved;

pub struct Document {
    pub uri: String,
    pub path: PathBuf,
    pub identity: PathBuf,
    pub version: Option<i64>,
    pub saved: Saved,
    /// Offsets in the raw text.
    line_starts: Vec<usize>,
    statements: OnceCell<Vec<Statement>>,
    includes: OnceCell<Vec<Include>>,
}

pub struct Include {
    /// The string that names it.
    pub range: Range<usize>,
    pub path: PathBuf,
}

impl Document {
    pub fn new(uri: String, version: Option<i64>, raw: String) -> Self {
        let (path, bytes) = (paths::from_uri(&uri), raw.as_bytes());
        let starts_line = |&offset: &usize| match bytes[offset - 1..] {
            [b'\r', b'\n', ..] => false,
            [last, ..] => last == b'\r' || last == b'\n',
            [] => false,
        };
        Self {
            identity: paths::identity(&path),
            line_starts: std::iter::once(0).chain((1..=raw.len()).filter(starts_line)).collect(),
            saved: Saved::new(raw),
            statements: OnceCell::new(),
            includes: OnceCell::new(),
            uri,
            path,
            version,
        }
    }

    /// The text after one of the editor's changes.
    pub fn changed(&self, change: &Value, version: Option<i64>) -> Option<Self> {
        let mut raw = self.saved.raw.clone();
        let range = match &change["range"] {
            Value::Null => 0..raw.len(),
            range => self.raw_offset(&range["start"])?..self.raw_offset(&range["end"])?,
        };
        raw.replace_range(range.start.min(range.end)..range.end.max(range.start), change["text"].as_str()?);
        Some(Self::new(self.uri.clone(), version, raw))
    }

    /// What the parser reads. Every offset outside this file is one in here.
    pub fn text(&self) -> &str {
        &self.saved.text
    }

    pub fn statements(&self) -> &[Statement] {
        self.statements.get_or_init(|| statements::split(self.text()))
    }

    pub fn includes(&self) -> &[Include] {
        self.includes.get_or_init(|| {
            let statements = if self.text().contains("include") { self.statements() } else { &[] };
            statements.iter().filter_map(|statement| self.include(statement)).collect()
        })
    }

    fn include(&self, statement: &Statement) -> Option<Include> {
        let is_include = statement.head(self.text()) == "include";
        let string = statement.lexemes.get(1).filter(|string| is_include && string.rule == Rule::string)?;
        let quoted = self.text()[string.range.clone()].strip_prefix('"')?.strip_suffix('"')?;
        let name = unescape(quoted, Span { file: 0, start: 0, end: 0 }, &mut Diagnostics::default());
        Some(Include { range: string.range.clone(), path: folder_of(&self.path).join(name) })
    }

    /// A position beyond its line or the text is taken for the end of that.
    pub fn offset(&self, position: &Value) -> Option<usize> {
        Some(self.saved.text_offset(self.raw_offset(position)?))
    }

    pub fn range(&self, range: Range<usize>) -> Value {
        self.raw_range(self.saved.raw_range(range))
    }

    pub fn location(&self, range: Range<usize>) -> Value {
        json!({"uri": self.uri, "range": self.range(range)})
    }

    /// The edits that give `new`. The lines around what differs are left, so that the cursor stays.
    pub fn edits_to(&self, new: &str) -> Value {
        let old = &self.saved.raw;
        let length_alike = |pairs: &mut dyn Iterator<Item = (&str, &str)>| -> usize {
            pairs.take_while(|(old, new)| old == new).map(|(line, _)| line.len()).sum()
        };
        let start = length_alike(&mut old.split_inclusive('\n').zip(new.split_inclusive('\n')));
        let (old_rest, new_rest) = (old[start..].split_inclusive('\n'), new[start..].split_inclusive('\n'));
        let tail = length_alike(&mut old_rest.rev().zip(new_rest.rev()));
        let edit = json!({"range": self.raw_range(start..old.len() - tail), "newText": new[start..new.len() - tail]});
        if old == new { json!([]) } else { json!([edit]) }
    }

    fn raw_offset(&self, position: &Value) -> Option<usize> {
        let (line, character) = (position["line"].as_u64()?, position["character"].as_u64()?);
        let start = usize::try_from(line).ok().and_then(|line| self.line_starts.get(line));
        let Some(&start) = start else { return Some(self.saved.raw.len()) };
        let (mut offset, mut units) = (start, 0);
        for next in self.saved.raw[start..].chars() {
            units += next.len_utf16() as u64;
            if units > character || next == '\r' || next == '\n' {
                break;
            }
            offset += next.len_utf8();
        }
        Some(offset)
    }

    fn raw_range(&self, range: Range<usize>) -> Value {
        let position = |offset: usize| {
            let line = self.line_starts.partition_point(|&start| start <= offset) - 1;
            // A file on disk may have changed since it was checked, so the offset need not be a character's.
            let before = self.saved.raw.get(self.line_starts[line]..offset).unwrap_or_default();
            let character = if before.is_ascii() { before.len() } else { before.encode_utf16().count() };
            json!({"line": line, "character": character})
        };
        json!({"start": position(range.start), "end": position(range.end)})
    }
}
