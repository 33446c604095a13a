//! Finding values in the file, and afterwards the keys that nothing asked for.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};

use super::address::{Key, Path, Segment};
use crate::answers::document::{Item, draft};
use crate::answers::faults::Fault;
use crate::answers::names::suggestion;

/// What the file has at a path, and the line of that or else of the nearest table above.
#[derive(Clone, Copy)]
pub(super) struct Spot<'d> {
    pub item: Option<&'d Item>,
    pub line: usize,
}

impl Spot<'_> {
    pub fn offset(&self) -> Option<usize> {
        self.item.map(|item| item.offset)
    }
}

/// Each with its rank, which is that in the menu.
type Names = HashMap<String, usize>;

pub(super) struct Lookup<'d> {
    top: &'d Item,
    /// The names that were looked for in each table, by its offset.
    known: RefCell<HashMap<usize, Names>>,
    /// The items that are some field's value, and so need not be tables of known names.
    claimed: RefCell<HashSet<usize>>,
    /// Where each name was first looked for.
    homes: RefCell<HashMap<String, String>>,
}

impl<'d> Lookup<'d> {
    pub fn new(top: &'d Item) -> Self {
        let known = HashMap::from([(top.offset, Names::from([("version".into(), 0), ("ask".into(), 1)]))]);
        let claimed = ["version", "ask"].iter().filter_map(|name| top.get(name)).map(|item| item.offset).collect();
        Self { top, known: known.into(), claimed: RefCell::new(claimed), homes: RefCell::default() }
    }

    /// For faults of the file as a whole.
    pub fn first_line(&self) -> usize {
        self.top.get("version").unwrap_or(self.top).line
    }

    pub fn value(&self, path: &Path) -> Spot<'d> {
        let spot = self.find(path);
        self.claimed.borrow_mut().extend(spot.offset());
        spot
    }

    pub fn table(&self, path: &Path) -> Spot<'d> {
        let spot = self.find(path);
        if let Some(table) = spot.item {
            self.known.borrow_mut().entry(table.offset).or_default();
        }
        spot
    }

    fn find(&self, path: &Path) -> Spot<'d> {
        if !self.homes.borrow().contains_key(path.last_name()) {
            self.homes.borrow_mut().insert(path.last_name().into(), path.to_string());
        }
        let mut spot = Spot { item: Some(self.top), line: self.first_line() };
        for segment in &path.0 {
            spot.item = spot.item.and_then(|item| match segment {
                Segment::Key(key) => self.child(item, key),
                Segment::Item(index) => item.list()?.get(*index),
            });
            spot.line = spot.item.map_or(spot.line, |item| item.line);
        }
        spot
    }

    /// A dotted key may also stand whole in quotes.
    fn child(&self, table: &'d Item, key: &Key) -> Option<&'d Item> {
        let whole = self.get(table, &key.name);
        if whole.is_some() || !key.is_dotted {
            return whole;
        }
        key.parts().into_iter().try_fold(table, |table, part| self.get(table, part))
    }

    fn get(&self, table: &'d Item, name: &str) -> Option<&'d Item> {
        let mut known = self.known.borrow_mut();
        let names = known.entry(table.offset).or_default();
        if !names.contains_key(name) {
            names.insert(name.into(), names.len());
        }
        table.get(name)
    }

    /// A fault for each key that no menu has.
    pub fn unknown_keys(&self) -> Vec<Fault> {
        let mut faults = Vec::new();
        self.sweep(self.top, "", &mut faults);
        faults
    }

    fn sweep(&self, table: &Item, path: &str, faults: &mut Vec<Fault>) {
        let known = self.known.borrow();
        let Some(names) = known.get(&table.offset) else { return };
        for (name, item) in table.entries() {
            let inner = format!("{path}{}{}", if path.is_empty() { "" } else { "." }, draft::key(name));
            if !names.contains_key(name) {
                // More would never be shown, and each costs a search for the closest name.
                if faults.len() < 1000 {
                    faults.push((item.line, self.unknown(name, path, names)));
                }
            } else if item.table().is_none() && !self.claimed.borrow().contains(&item.offset) {
                faults.push((item.line, format!("`{inner}` must be a table, as in `[{inner}]`")));
            } else {
                self.sweep(item, &inner, faults);
                for (index, item) in item.list().unwrap_or_default().iter().enumerate() {
                    self.sweep(item, &format!("{inner}[{}]", index + 1), faults);
                }
            }
        }
    }

    fn unknown(&self, name: &str, path: &str, known: &Names) -> String {
        let mut names = vec![""; known.len()];
        known.iter().for_each(|(name, &rank)| names[rank] = name);
        names.retain(|name| !path.is_empty() || *name != "version");
        let hint = match self.homes.borrow().get(name) {
            Some(home) if home == name => format!("; that menu has a table of its own, `[{home}]`"),
            Some(home) => format!("; did you mean `{home}`?"),
            None if path.is_empty() && name == "steps" => "; a file of steps has `version = 1`".into(),
            None => suggestion(name, names),
        };
        match path {
            "" => format!("there is no menu `{name}` in reach{hint}"),
            _ => format!("`{path}` has no field `{name}`{hint}"),
        }
    }
}
