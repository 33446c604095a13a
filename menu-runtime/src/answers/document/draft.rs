//! A TOML file that is being put together, with comments.

use std::collections::HashMap;
use std::fmt::Write;

use toml_writer::{ToTomlKey, ToTomlValue, TomlStringBuilder};

use crate::text;

/// A string on one line.
pub(in crate::answers) fn quoted(text: &str) -> String {
    let builder = TomlStringBuilder::new(text);
    builder.as_basic_pretty().or_else(|| builder.as_literal()).unwrap_or_else(|| builder.as_basic()).to_toml_value()
}

pub(in crate::answers) fn key(name: &str) -> String {
    name.to_toml_key()
}

#[derive(Default)]
pub(in crate::answers) struct Draft {
    pub comments: Vec<String>,
    /// It is written with `#` in front, for the reader to take away.
    pub is_disabled: bool,
    /// A table that has a header, and is not just the start of dotted keys.
    pub has_header: bool,
    /// As TOML.
    pub value: Option<String>,
    /// The tables of a list.
    pub items: Vec<Draft>,
    entries: Vec<(String, Draft)>,
    indexes: HashMap<String, usize>,
}

impl Draft {
    /// What it has under `name`, which is added if need be.
    pub fn entry(&mut self, name: &str) -> &mut Self {
        let index = *self.indexes.entry(name.into()).or_insert(self.entries.len());
        if index == self.entries.len() {
            self.entries.push((name.into(), Self::default()));
        }
        &mut self.entries[index].1
    }

    pub fn is_table(&self) -> bool {
        !self.entries.is_empty()
    }

    /// Writes what is in it as the top table of a file.
    pub fn write(&self, out: &mut String) {
        self.write_values("", false, out);
        self.write_tables("", false, out);
    }

    fn write_comments(&self, out: &mut String) {
        for line in self.comments.iter().flat_map(|comment| comment.lines()) {
            _ = writeln!(out, "{}", format!("# {}", text::printable(line)).trim_end());
        }
    }

    fn write_values(&self, prefix: &str, is_disabled: bool, out: &mut String) {
        for (name, entry) in &self.entries {
            let is_disabled = is_disabled || entry.is_disabled;
            if let Some(value) = &entry.value {
                // What is switched off looks like a comment, and needs a gap to be told from the next one.
                out.push_str(if is_disabled { "\n" } else { "" });
                entry.write_comments(out);
                _ = writeln!(out, "{}{prefix}{} = {value}", if is_disabled { "# " } else { "" }, key(name));
            } else if !entry.has_header {
                entry.write_values(&format!("{prefix}{}.", key(name)), is_disabled, out);
            }
        }
    }

    fn write_tables(&self, prefix: &str, is_disabled: bool, out: &mut String) {
        for (name, entry) in self.entries.iter().filter(|(_, entry)| entry.value.is_none()) {
            let (path, is_disabled) = (format!("{prefix}{}", key(name)), is_disabled || entry.is_disabled);
            let (mark, inner) = (if is_disabled { "# " } else { "" }, format!("{path}."));
            if !entry.items.is_empty() || entry.has_header && entry.is_table() {
                out.push('\n');
                entry.write_comments(out);
            }
            if entry.has_header && entry.is_table() {
                _ = writeln!(out, "{mark}[{path}]");
                entry.write_values("", is_disabled, out);
            }
            entry.write_tables(&inner, is_disabled, out);
            for (index, item) in entry.items.iter().enumerate() {
                _ = writeln!(out, "{}{mark}[[{path}]]", if index == 0 { "" } else { "\n" });
                item.write_values("", is_disabled, out);
                item.write_tables(&inner, is_disabled, out);
            }
        }
    }
}
