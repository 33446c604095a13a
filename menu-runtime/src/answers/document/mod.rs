//! TOML as a tree that knows its lines.
//!
//! It stands on the `toml` crate's parser but not on its tree, which is several times the size.

mod complaint;
pub(super) mod draft;
mod read;

use std::collections::HashMap;

pub(super) use self::read::read;

pub(super) struct Item {
    /// Where it starts in the file, which also tells it from all others.
    pub offset: usize,
    pub line: usize,
    pub value: Value,
}

pub(super) enum Value {
    Text(String),
    /// In decimal digits, however it was written.
    Integer(String),
    Flag(bool),
    /// A float, a date or a time as it was written, since a version 1.10 is not 1.1.
    Other(String),
    List {
        items: Vec<Item>,
        is_from_headers: bool,
    },
    Table(Table),
}

#[derive(Default)]
pub(super) struct Table {
    entries: Vec<(String, Item)>,
    indexes: HashMap<String, usize>,
    origin: Origin,
}

/// How a table came to be, which decides what may still be added to it.
#[derive(Clone, Copy, Default, PartialEq)]
enum Origin {
    #[default]
    Header,
    /// As the start of a longer header.
    Implied,
    DottedKey,
    Inline,
}

impl Item {
    /// A string, or what a bare number, boolean or date would be in quotes.
    pub fn text(&self) -> Option<&str> {
        match &self.value {
            Value::Text(text) | Value::Integer(text) | Value::Other(text) => Some(text),
            Value::Flag(flag) => Some(if *flag { "true" } else { "false" }),
            Value::List { .. } | Value::Table(_) => None,
        }
    }

    pub fn list(&self) -> Option<&[Self]> {
        if let Value::List { items, .. } = &self.value { Some(items) } else { None }
    }

    pub fn table(&self) -> Option<&Table> {
        if let Value::Table(table) = &self.value { Some(table) } else { None }
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        let table = self.table()?;
        table.indexes.get(key).map(|&index| &table.entries[index].1)
    }

    /// The keys and values of a table, in the order of the file.
    pub fn entries(&self) -> Vec<(&str, &Self)> {
        let entries = self.table().map_or(&[][..], |table| &table.entries);
        entries.iter().map(|(key, item)| (key.as_str(), item)).collect()
    }
}

impl Table {
    /// The item under `key`, and whether that is `new` because it had none.
    fn get_or_add(&mut self, key: &str, new: Item) -> (&mut Item, bool) {
        let index = *self.indexes.entry(key.into()).or_insert(self.entries.len());
        let is_new = index == self.entries.len();
        if is_new {
            self.entries.push((key.into(), new));
        }
        (&mut self.entries[index].1, is_new)
    }
}
