//! The table `[ask]`, whose answers are found by their keys and not by their order.

use std::collections::HashMap;

use super::step::{Step, Value};
use crate::answers::document::Item;
use crate::answers::faults::Fault;
use crate::answers::names::{suggestion, unknown_among};
use crate::answers::references::{Reference, References};
use crate::session::journal::Place;

#[derive(Clone, Default)]
pub(in crate::answers) struct Asks {
    /// Those that have not been used, in the order of the file.
    unused: Vec<Option<Step>>,
    indexes: HashMap<String, usize>,
    /// How often each key has been asked for.
    counts: HashMap<String, usize>,
    /// Where a missing one belongs.
    line: usize,
}

impl Asks {
    pub fn parse(top: &Item, faults: &mut Vec<Fault>) -> Self {
        let table = top.get("ask");
        let mut asks = Self { line: table.or(top.get("version")).unwrap_or(top).line, ..Self::default() };
        match table {
            Some(table) if table.table().is_some() => asks.add(table, "", faults),
            Some(other) => faults.push((other.line, "`ask` must be a table: write `[ask]`".into())),
            None => {}
        }
        asks
    }

    fn add(&mut self, table: &Item, prefix: &str, faults: &mut Vec<Fault>) {
        for (key, item) in table.entries() {
            let name = format!("{prefix}{}", key.trim());
            let is_answer = item.table().is_none() || WORDS.iter().any(|word| item.get(word).is_some());
            if !is_answer && !item.entries().is_empty() {
                // A key with a dot needs no quotes.
                self.add(item, &format!("{name}."), faults);
                continue;
            }
            match step(&name, item) {
                Ok(step) if self.indexes.insert(name.clone(), self.unused.len()).is_none() => {
                    self.unused.push(Some(step));
                }
                Ok(_) => faults.push((item.line, format!("`ask.{name}` is answered twice"))),
                Err((line, complaint)) => faults.push((line, format!("`ask.{name}`: {complaint}"))),
            }
        }
    }

    /// Looks up each value that is named, and drops those that cannot be had.
    pub fn resolve(&mut self, references: &References, faults: &mut Vec<Fault>) {
        for answer in &mut self.unused {
            if let Some(step @ Step { value: Some(Value::Reference(reference)), .. }) = &*answer
                && let Err(complaint) = references.resolve(reference, &step.subject())
            {
                faults.push((step.line, complaint));
                *answer = None;
            }
        }
    }

    pub fn has(&self, key: &str) -> bool {
        self.indexes.contains_key(key.trim())
    }

    pub fn unused(&self) -> impl Iterator<Item = &Step> {
        self.unused.iter().flatten()
    }

    /// The answer for this asking of `place`.
    pub fn take(&mut self, place: &Place) -> Result<Step, Fault> {
        let count = self.counts.entry(place.name().into()).or_insert(0);
        *count += 1;
        let key = if *count == 1 { place.name().into() } else { format!("{}#{count}", place.name()) };
        let again = if *count == 1 { "" } else { " once more" };
        let Some(step) = self.indexes.get(&key).and_then(|&index| self.unused[index].take()) else {
            let hint = suggestion(&key, self.unused().map(|step| step.place.name()));
            let hint = hint.strip_prefix("; did you mean ").and_then(|name| name.strip_suffix('?'));
            let hint = hint.map_or(String::new(), |name| format!("; is {name} meant for it?"));
            return Err((self.line, format!("{place} needs an answer{again}, and `[ask]` has no key `{key}`{hint}")));
        };
        match (place, step.key, step.value) {
            (Place::Ask(_), Some(_), _) => Err((step.line, format!("{place} is no menu, and takes a plain value"))),
            (Place::Ask(_), key, value) | (_, key @ Some(_), value) => {
                Ok(Step { place: place.clone(), key, value, line: step.line })
            }
            (_, None, Some(Value::Text(key))) => {
                Ok(Step { place: place.clone(), key: Some(key.trim().into()), value: None, line: step.line })
            }
            // It is resolved by the one who has the references.
            (_, None, value @ Some(Value::Reference(_))) => {
                Ok(Step { place: place.clone(), key: None, value, line: step.line })
            }
            _ => Err((step.line, format!("{place} takes the key of one of its entries"))),
        }
    }
}

/// What makes a table an answer.
const WORDS: [&str; 4] = ["env", "file", "cancel", "set"];

fn step(name: &str, item: &Item) -> Result<Step, Fault> {
    let (mut key, mut given) = (None, item);
    if let Some(field) = item.get("set") {
        unknown_among(item, &["set", "value"])?;
        key = Some(text(field)?.trim().into());
        given = item.get("value").ok_or((item.line, "`set` needs a `value`".into()))?;
    }
    Ok(Step { place: Place::Ask(name.into()), key, value: Some(value(given)?), line: item.line })
}

fn text(item: &Item) -> Result<String, Fault> {
    item.text().map(String::from).ok_or((item.line, "a single value belongs here".into()))
}

fn value(item: &Item) -> Result<Value, Fault> {
    if let Some(items) = item.list() {
        if let Some(table) = items.iter().find(|item| item.table().is_some()) {
            return Err((table.line, "`env` or `file` can stand for this whole list, but not for one item".into()));
        }
        return items.iter().map(text).collect::<Result<_, _>>().map(Value::List);
    }
    match item.entries()[..] {
        [("cancel", flag)] if flag.text() == Some("true") => Ok(Value::Cancelled),
        [("env", name)] => Ok(Value::Reference(Reference::Variable(text(name)?))),
        [("file", path)] => Ok(Value::Reference(Reference::File(text(path)?))),
        _ if item.table().is_some() => {
            Err((item.line, "a table here has just one of `env = NAME`, `file = PATH` and `cancel = true`".into()))
        }
        _ => text(item).map(Value::Text),
    }
}
