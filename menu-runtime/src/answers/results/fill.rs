//! Going through the menus as a person would, with their actions, and setting what the file states.

use std::collections::{HashMap, HashSet};

use super::address::{Address, Path, Seen, keys};
use super::finish;
use super::held::Held;
use super::lookup::Lookup;
use super::setting::{Attempt, Change, Refusal, Setting, for_good};
use super::stated::Stated;
use crate::answers::faults::Fault;
use crate::answers::steps::ledger::Ledger;
use crate::error::Error;
use crate::menu::node::{Acted, Control, FieldKind, Identity, Link, Moment, Node, Status};

/// What came of a field that was in reach.
pub(super) enum Outcome {
    Set(Change),
    Refused(Refusal),
    /// It is required, and was left out of the table at this line.
    Missing(usize),
}

#[derive(Default)]
pub(super) struct Filled {
    pub fields: HashMap<Path, Outcome>,
    /// The menus whose exit action would not let them be left.
    pub kept_open: HashSet<Path>,
    /// Those of the questions that actions asked.
    pub faults: Vec<Fault>,
    /// How each value that was given by a reference is saved.
    pub spellings: HashMap<Path, String>,
    pub has_acted_idly: bool,
}

impl Filled {
    pub fn has_faults(&self) -> bool {
        !self.faults.is_empty() || self.fields.values().any(|outcome| !matches!(outcome, Outcome::Set(_)))
    }
}

pub(super) struct Fill<'f> {
    lookup: &'f Lookup<'f>,
    ledger: &'f Ledger,
    pub filled: Filled,
    /// Fields whose action is left out if they have their value already.
    quiet: HashSet<Path>,
    open: Vec<Identity>,
    opened: Seen,
    /// Counts what may have brought more into reach.
    progress: usize,
}

impl<'f> Fill<'f> {
    pub fn new(lookup: &'f Lookup<'f>, ledger: &'f Ledger, quiet: HashSet<Path>) -> Self {
        let (filled, open, opened) = Default::default();
        Self { lookup, ledger, filled, quiet, open, opened, progress: 0 }
    }

    /// Runs the actions of a menu that opens, and tells whether it then shows.
    pub fn open(&mut self, node: &mut dyn Node) -> Result<bool, Error> {
        Ok(self.act(node, Moment::Expand)? != Acted::Leave && self.act(node, Moment::Display)? != Acted::Leave)
    }

    /// Goes from top to bottom, and again for as long as that brings more into reach.
    pub fn entries(&mut self, node: &mut dyn Node, address: &Address) -> Result<(), Error> {
        self.open.push(node.identity());
        self.opened.add(node.identity(), self.lookup.table(&address.table).offset());
        loop {
            let (before, mut names, mut entry) = (self.progress, keys(node), 0);
            while let Some(key) = names.get(entry) {
                if self.entry(node, entry, address, &address.table.key(key))? {
                    names = keys(node);
                }
                entry += 1;
            }
            if self.progress == before {
                self.open.pop();
                return Ok(());
            }
        }
    }

    fn menu(&mut self, node: &mut dyn Node, address: &Address) -> Result<(), Error> {
        self.progress += usize::from(self.opened.add(node.identity(), self.lookup.table(&address.table).offset()));
        if self.open(node)? {
            self.entries(node, address)?;
        }
        // A menu on the way to `finish` is still open when that is taken.
        if finish::lies_below(node, &self.open)? {
            return Ok(());
        }
        self.filled.kept_open.remove(&address.table);
        if self.act(node, Moment::Exit)? == Acted::Stay {
            self.filled.kept_open.insert(address.table.clone());
        }
        Ok(())
    }

    /// Tells whether an action of `node` has run, which may have changed its entries.
    fn entry(&mut self, node: &mut dyn Node, entry: usize, address: &Address, path: &Path) -> Result<bool, Error> {
        let traits = node.traits(entry);
        if traits.status != Status::InReach {
            return Ok(false);
        }
        let is_set = match traits.field {
            Some(kind) => self.field(node, entry, kind, address, path)?,
            None => false,
        };
        let enters = traits.link != Link::None && self.has_work(node, entry, address, path, &mut Seen::default())?;
        if traits.finishes || !is_set && !enters {
            return Ok(false);
        }
        let acted = self.act(node, Moment::Entry(entry))?;
        // The action may have moved or removed its own entry.
        let entry = match acted {
            Acted::NoAction => Some(entry),
            _ => keys(node).iter().position(|key| key.name == path.last_name()),
        };
        if let Some(entry) = entry {
            if is_set && acted != Acted::NoAction {
                self.allow_tidying(node, entry, path)?;
            }
            let opens = matches!(acted, Acted::NoAction | Acted::Done);
            if enters {
                address.follow(node, entry, path, &mut |inner, address| {
                    if !opens {
                        self.opened.add(inner.identity(), self.lookup.table(&address.table).offset());
                    }
                    if opens { self.menu(inner, address) } else { Ok(()) }
                })?;
            }
        }
        Ok(self.act(node, Moment::Display)? != Acted::NoAction || acted != Acted::NoAction)
    }

    /// A field's own action may hash a password, or change the case of a text.
    fn allow_tidying(&mut self, node: &mut dyn Node, entry: usize, path: &Path) -> Result<(), Error> {
        let Some(Outcome::Set(change)) = self.filled.fields.get_mut(path) else { return Ok(()) };
        self.filled.has_acted_idly |= change.is_idle;
        if matches!(change.held, Held::Text(_) | Held::Secret(_)) {
            let now = Held::read(node, entry)?;
            if matches!(&now, Held::Secret(secret) if !secret.is_empty()) || now.loosely() == change.held.loosely() {
                if let Held::Secret(hash) = &now {
                    self.ledger.references.secrets.add(hash);
                }
                change.held = now;
            }
        }
        Ok(())
    }

    /// Sets it if the file has a value that is still to be set, and tells whether its action is due.
    fn field(
        &mut self,
        node: &mut dyn Node,
        entry: usize,
        kind: FieldKind,
        address: &Address,
        path: &Path,
    ) -> Result<bool, Error> {
        let spot = self.lookup.value(path);
        let Some(item) = spot.item else {
            if kind == FieldKind::Secret {
                self.ledger.references.secrets.add(&Held::read(node, entry)?.loosely());
            }
            if node.fixed_traits(entry).required {
                self.filled.fields.insert(path.clone(), Outcome::Missing(spot.line));
            }
            return Ok(false);
        };
        if self.is_settled(path) {
            return Ok(false);
        }
        let references = &self.ledger.references;
        let attempt = match Stated::parse(item, kind) {
            Ok(Stated::Items(items)) => self.list(node, entry, items.len(), address, path)?,
            Ok(stated) => {
                self.filled.spellings.extend(stated.spelling(references).map(|spelling| (path.clone(), spelling)));
                Setting { stated: &stated, line: item.line, references, is_trial: false }.apply(node, entry)?
            }
            Err(fault) => Err(for_good(fault)),
        };
        // A person can accept a text or a choice as it is, but a toggle only by leaving it alone.
        let is_left_alone = |change: &Change| change.is_idle && (kind == FieldKind::Flag || self.quiet.contains(path));
        let is_due = attempt.as_ref().is_ok_and(|change| !is_left_alone(change));
        self.progress += usize::from(attempt.is_ok());
        self.filled.fields.insert(path.clone(), attempt.map_or_else(Outcome::Refused, Outcome::Set));
        Ok(is_due)
    }

    fn is_settled(&self, path: &Path) -> bool {
        matches!(self.filled.fields.get(path), Some(Outcome::Set(_) | Outcome::Refused(Refusal { is_final: true, .. })))
    }

    fn list(
        &mut self,
        node: &mut dyn Node,
        entry: usize,
        count: usize,
        address: &Address,
        path: &Path,
    ) -> Result<Attempt, Error> {
        let outer = (std::mem::take(&mut self.open), std::mem::take(&mut self.opened));
        let mut is_idle = false;
        node.control(entry, &mut |control| {
            let Control::List(list) = control else { return Ok(()) };
            is_idle = count == 0 && list.len() == 0;
            list.clear();
            for index in 0..count {
                // Each new item is made at the same address.
                self.opened = Seen::default();
                list.add(&mut |inner| {
                    let address = address.of_part_in(path.item(index), inner)?;
                    self.menu(inner, &address)
                })?;
            }
            Ok(())
        })?;
        (self.open, self.opened) = outer;
        Ok(Ok(Change { held: Held::Items(count), is_idle }))
    }

    /// Whether `entry` leads to a menu that has not been opened, or to a value that could be set now. It runs no action.
    fn has_work(
        &self,
        node: &mut dyn Node,
        entry: usize,
        address: &Address,
        path: &Path,
        seen: &mut Seen,
    ) -> Result<bool, Error> {
        let mut has_work = false;
        address.follow(node, entry, path, &mut |node, address| {
            let (menu, table) = (node.identity(), self.lookup.table(&address.table).offset());
            if self.open.contains(&menu) || !seen.add(menu, table) {
                return Ok(());
            }
            has_work = !self.opened.has(menu, table);
            for (entry, key) in keys(node).iter().enumerate() {
                if !has_work && node.traits(entry).status == Status::InReach {
                    let path = address.table.key(key);
                    has_work =
                        self.could_set(node, entry, &path)? || self.has_work(node, entry, address, &path, seen)?;
                }
            }
            Ok(())
        })?;
        Ok(has_work)
    }

    fn could_set(&self, node: &mut dyn Node, entry: usize, path: &Path) -> Result<bool, Error> {
        let Some(kind) = node.fixed_traits(entry).field else { return Ok(false) };
        let Some(item) = self.lookup.value(path).item.filter(|_| !self.is_settled(path)) else { return Ok(false) };
        let (true, Ok(stated)) = (self.filled.fields.contains_key(path), Stated::parse(item, kind)) else {
            return Ok(true);
        };
        let trial = Setting { stated: &stated, line: item.line, references: &self.ledger.references, is_trial: true };
        Ok(trial.apply(node, entry)?.is_ok())
    }

    /// A question that the file cannot answer is one more fault, and the search for others goes on.
    fn act(&mut self, node: &mut dyn Node, moment: Moment) -> Result<Acted, Error> {
        match (node.act(moment), self.ledger.take_fault()) {
            (_, Some(fault)) => self.filled.faults.push(fault),
            // By hand, it would not have run after those faults.
            (Err(Error::Action(_)), None) if self.filled.has_faults() => {}
            (outcome, None) => return outcome,
        }
        Ok(Acted::Done)
    }
}
