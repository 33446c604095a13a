//! The syntax of a PO file.

use crate::catalogue::charset::Charset;
use crate::catalogue::po::strings;
use crate::diagnostic::Diagnostic;
use crate::source::{Span, excerpt};

const KEYWORDS: [&str; 4] = ["msgctxt", "msgid", "msgid_plural", "msgstr"];

pub struct Entry {
    pub context: Option<String>,
    pub id: String,
    pub id_span: Span,
    pub plural_id: Option<String>,
    /// Its `msgstr`, or those of a plural. There is at least one.
    pub forms: Vec<(String, Span)>,
    pub is_fuzzy: bool,
    /// A flag says that its braces are no placeholders.
    pub is_plain: bool,
}

/// The entries of a text that are not obsolete. After a fault it goes on at the next blank line.
pub struct Entries<'a> {
    file: usize,
    text: &'a str,
    offset: usize,
    charset: &'a Charset,
}

impl Iterator for Entries<'_> {
    type Item = Result<Entry, Diagnostic>;

    fn next(&mut self) -> Option<Self::Item> {
        let flags = self.comments();
        if self.rest().is_empty() {
            return None;
        }
        let start = self.offset;
        let entry = self.entry(&flags);
        // The next entry may have been reached already.
        if entry.is_err() && (self.offset == start || !self.text[..self.offset].ends_with("\n\n")) {
            self.offset += self.rest().find("\n\n").unwrap_or(self.rest().len());
        }
        Some(entry)
    }
}

impl<'a> Entries<'a> {
    pub fn new(file: usize, text: &'a str, charset: &'a Charset) -> Self {
        Self { file, text, offset: 0, charset }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    fn span(&self, start: usize, end: usize) -> Span {
        Span { file: self.file, start, end }
    }

    fn skip_blanks(&mut self) {
        self.offset = self.text.len() - self.rest().trim_ascii_start().len();
    }

    /// Passes the comments before an entry, and gives its flags.
    fn comments(&mut self) -> Vec<&'a str> {
        let mut flags = Vec::new();
        loop {
            self.skip_blanks();
            // It names the MO file for what follows, and all go into one table here.
            let is_domain = self.word() == "domain";
            if !is_domain && !self.rest().starts_with('#') {
                return flags;
            }
            let line = self.rest().split('\n').next().unwrap_or_default();
            self.offset += line.len();
            if let Some(listed) = line.strip_prefix("#,") {
                flags.extend(listed.split([',', ' ', '\t']));
            } else if line.starts_with("#~") {
                // They were the obsolete entry's.
                flags.clear();
            }
        }
    }

    fn word(&self) -> &'a str {
        let rest = self.rest();
        &rest[..rest.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'_').count()]
    }

    /// Passes `keyword`, if it comes next.
    fn takes(&mut self, keyword: &str) -> bool {
        self.skip_blanks();
        let is_next = self.word() == keyword;
        self.offset += if is_next { keyword.len() } else { 0 };
        is_next
    }

    fn entry(&mut self, flags: &[&str]) -> Result<Entry, Diagnostic> {
        let context = if self.takes("msgctxt") { Some(self.strings()?.0) } else { None };
        if !self.takes("msgid") {
            return Err(self.unexpected("`msgid`"));
        }
        let (id, id_span) = self.strings()?;
        let plural_id = if self.takes("msgid_plural") { Some(self.strings()?.0) } else { None };
        let mut forms = Vec::new();
        while (plural_id.is_some() || forms.is_empty()) && self.takes("msgstr") {
            self.index(plural_id.as_ref().map(|_| forms.len()))?;
            forms.push(self.strings()?);
        }
        if forms.is_empty() {
            let is_over = self.rest().is_empty() || self.rest().starts_with('#') || KEYWORDS.contains(&self.word());
            let missing = Diagnostic::error(id_span, "this `msgid` has no `msgstr`");
            return Err(if is_over { missing } else { self.unexpected("`msgstr`") });
        }
        let is_plain = flags.contains(&"no-python-brace-format") || flags.contains(&"no-rust-format");
        Ok(Entry { context, id, id_span, plural_id, forms, is_fuzzy: flags.contains(&"fuzzy"), is_plain })
    }

    /// Passes the `[0]` after `msgstr`, which only a plural has.
    fn index(&mut self, expected: Option<usize>) -> Result<(), Diagnostic> {
        let keyword = self.span(self.offset - "msgstr".len(), self.offset);
        self.skip_blanks();
        let Some(expected) = expected else {
            let error = || Diagnostic::error(keyword, "this `msgstr` has a number, but no `msgid_plural` before it");
            return if self.rest().starts_with('[') { Err(error()) } else { Ok(()) };
        };
        let inside = self.rest().strip_prefix('[').unwrap_or_default().trim_ascii_start();
        let (number, after) = inside.split_at(inside.bytes().take_while(u8::is_ascii_digit).count());
        let after = after.trim_ascii_start().strip_prefix(']').filter(|_| number.parse() == Ok(expected));
        let error = || Diagnostic::error(keyword, format!("expected `msgstr[{expected}]`, as this entry is a plural"));
        self.offset = self.text.len() - after.ok_or_else(error)?.len();
        Ok(())
    }

    /// One or more quoted strings, joined.
    fn strings(&mut self) -> Result<(String, Span), Diagnostic> {
        self.skip_blanks();
        if !self.rest().starts_with('"') {
            return Err(self.unexpected("a quoted text"));
        }
        let (mut value, mut span) = (strings::Value::default(), self.span(self.offset, self.offset));
        while self.rest().starts_with('"') {
            let place = self.span(self.offset, self.text.len());
            self.offset += value.add(self.rest(), place)?;
            span.end = self.offset;
            self.skip_blanks();
        }
        Ok((value.finish(self.charset, span)?, span))
    }

    fn unexpected(&self, expected: &str) -> Diagnostic {
        let Some(first) = self.rest().chars().next() else {
            let end = self.text.trim_ascii_end().len();
            return Diagnostic::error(self.span(end, end), format!("expected {expected}, but the file ends"));
        };
        let found = if self.word().is_empty() { &self.rest()[..first.len_utf8()] } else { self.word() };
        let place = self.span(self.offset, self.offset + found.len());
        let error = Diagnostic::error(place, format!("expected {expected}, found `{}`", excerpt(found)));
        let before = &self.text[..self.offset];
        if ["<<<<<<<", "=======", ">>>>>>>"].iter().any(|mark| self.rest().starts_with(mark)) {
            error.with_help("this is left from a merge conflict")
        } else if before.trim_end_matches(' ').ends_with('"') && !KEYWORDS.contains(&found) {
            error.with_help("inside a text, write `\\\"` for a quotation mark")
        } else if KEYWORDS.contains(&found) {
            error
        } else {
            error.with_suggestion(found, KEYWORDS)
        }
    }
}
