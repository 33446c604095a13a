//! The one text that holds all translations, which the runtime's `language/catalogue.rs` searches.
//!
//! Its records are sorted. Each has a key, and then a column for each language. The NUL at its end makes it a C string,
//! of which linkers keep one copy however many modules include it.

use std::collections::{BTreeMap, HashMap};

const RECORD: char = '\x1e';
const COLUMN: char = '\x1f';
/// Between the forms of a plural.
pub const FORM: char = '\x1d';
/// Between a context and its text, as in gettext.
pub const CONTEXT: char = '\x04';
/// The context of the phrases that come with menuc.
pub const BUILT_IN: char = '\x1c';

/// One language's translations by their keys.
pub type Column = HashMap<String, String>;

pub fn is_reserved(character: char) -> bool {
    matches!(character, '\0' | BUILT_IN | FORM | RECORD | COLUMN)
}

pub fn key(context: Option<&str>, text: &str) -> String {
    context.map_or_else(|| text.into(), |context| format!("{context}{CONTEXT}{text}"))
}

pub fn write(columns: &[Column]) -> String {
    let mut records: BTreeMap<&str, Vec<(usize, &str)>> = BTreeMap::new();
    for (index, column) in columns.iter().enumerate() {
        for (key, forms) in column {
            records.entry(key).or_default().push((index, forms));
        }
    }
    let mut table = String::new();
    for (key, cells) in records {
        table.push_str(key);
        let mut written = 0;
        for (index, forms) in cells {
            table.extend(std::iter::repeat_n(COLUMN, index + 1 - written));
            table.push_str(forms);
            written = index + 1;
        }
        table.push(RECORD);
    }
    table + "\0"
}

/// A table, for looking up many keys.
pub struct Index<'a>(HashMap<&'a str, &'a str>);

impl<'a> Index<'a> {
    pub fn new(table: &'a str) -> Self {
        Self(table.split(RECORD).filter_map(|record| record.split_once(COLUMN)).collect())
    }

    /// What each language has for `key`. It is empty, or missing at the end, where one has nothing.
    pub fn columns(&self, key: &str) -> Vec<&'a str> {
        self.0.get(key).map(|columns| columns.split(COLUMN).collect()).unwrap_or_default()
    }

    /// What one language has for a phrase of the runtime, from its own files or from menuc.
    pub fn phrase(&self, english: &str, column: usize) -> Option<&'a str> {
        let in_column = |key: &str| self.0.get(key)?.split(COLUMN).nth(column).filter(|text| !text.is_empty());
        in_column(english).or_else(|| in_column(&format!("{BUILT_IN}{CONTEXT}{english}")))
    }
}
