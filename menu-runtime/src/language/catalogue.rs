//! Looking a text up in the table that `menuc` wrote.
//!
//! The table is one text, so that it needs no relocation and the linker keeps one copy of it. Its records are sorted.
//! Each has a key, and then a column for each language, in which a plural has several forms.

use std::cmp::Ordering;

use super::current::{self, Translator};
use super::{Language, codes, placeholders, recent};

const RECORD: u8 = 0x1e;
const COLUMN: char = '\x1f';
const FORM: char = '\x1d';
/// The context of the translations that come with menuc, which serve the runtime's phrases alone.
const BUILT_IN: &str = "\x1c\x04";

/// A program's translations.
#[derive(Debug)]
pub struct Catalogue {
    languages: &'static [Language],
    table: &'static str,
}

impl Catalogue {
    /// English is among the `languages`, and `table` has a column for each.
    pub const fn new(languages: &'static [Language], table: &'static str) -> Self {
        Self { languages, table }
    }

    /// Has the runtime's own phrases come from it.
    pub fn adopt(&'static self) {
        current::adopt(self);
    }

    /// The best that it has for what this thread asks for.
    pub fn current(&'static self) -> Language {
        self.columns().first().map(|&column| self.languages[column]).unwrap_or_default()
    }

    /// Those that the console can show.
    pub fn shown(&'static self, can_be_shown: fn(&Language) -> bool) -> Vec<Language> {
        current::adopt(self);
        self.languages.iter().copied().filter(can_be_shown).collect()
    }

    /// What `tr!` and `tr_n!` give. `key` is the singular, after its context if it has one.
    pub fn format(&'static self, key: &str, source: &str, count: Option<u64>, values: &[(&str, String)]) -> String {
        let Some(translation) = self.translation(&[key], count) else { return placeholders::fill(source, values) };
        let shown = placeholders::fill(translation, values);
        if cfg!(feature = "answers") {
            let in_source = |(name, value): &(_, String)| (*name, current::untranslated(value.clone(), 0));
            let values: Vec<(&str, String)> = values.iter().map(in_source).collect();
            recent::remember(&shown, placeholders::fill(source, &values));
        }
        shown
    }

    /// The columns to look in, best first.
    fn columns(&'static self) -> Vec<usize> {
        current::adopt(self);
        let mut columns = Vec::new();
        if current::is_suspended() {
            return columns;
        }
        for key in current::wanted().split(':').flat_map(codes::fallbacks) {
            columns.extend(self.languages.iter().position(|language| language.key == key));
            // The source has every text.
            if key == "en" || key == codes::UNTRANSLATED {
                break;
            }
        }
        columns
    }

    /// From the best language that has any of `keys`.
    pub fn translation(&'static self, keys: &[&str], count: Option<u64>) -> Option<&'static str> {
        for column in self.columns() {
            for key in keys {
                let Some(forms) = self.record(key).and_then(|record| record.split(COLUMN).nth(column)) else {
                    continue;
                };
                let wanted = count.map_or(0, self.languages[column].plural);
                let form = usize::try_from(wanted).ok().and_then(|wanted| forms.split(FORM).nth(wanted));
                // As in GNU gettext, the first form stands in for one that the entry does not have.
                if let Some(form) = form.or(forms.split(FORM).next()).filter(|form| !form.is_empty()) {
                    return Some(form);
                }
            }
        }
        None
    }

    /// The columns of the record with this key.
    fn record(&self, key: &str) -> Option<&'static str> {
        let mut rest = self.table;
        loop {
            let start = memchr::memrchr(RECORD, &rest.as_bytes()[..rest.len() / 2]).map_or(0, |end| end + 1);
            let end = start + memchr::memchr(RECORD, &rest.as_bytes()[start..])?;
            let (found, columns) = rest[start..end].split_once(COLUMN)?;
            rest = match key.cmp(found) {
                Ordering::Equal => return Some(columns),
                Ordering::Less => &rest[..start],
                Ordering::Greater => &rest[end + 1..],
            };
        }
    }
}

impl Translator for Catalogue {
    fn text(&'static self, source: &'static str) -> &'static str {
        self.translation(&[source], None).unwrap_or(source)
    }

    fn phrase(&'static self, english: &'static str) -> &'static str {
        self.translation(&[english, &[BUILT_IN, english].concat()], None).unwrap_or(english)
    }

    fn source_of(&self, shown: &str, since: u64) -> Option<String> {
        if cfg!(feature = "answers") { recent::source_of(shown, since) } else { None }
    }
}
