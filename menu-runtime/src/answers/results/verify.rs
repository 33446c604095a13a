//! Holding the filled menus against the file and against their own rules. No action runs.

use std::collections::{HashMap, HashSet};

use super::address::{Address, Path, Seen, Segment, keys};
use super::fill::{Filled, Outcome};
use super::held::Held;
use super::lookup::{Lookup, Spot};
use super::setting::{Change, cannot_list};
use crate::answers::document::Item;
use crate::answers::faults::Fault;
use crate::answers::secrets::Secrets;
use crate::error::Error;
use crate::menu::node::{Control, EntryText, FieldKind, Identity, Link, Node, Status};
use crate::menu::{reach, scene};

pub(super) const LEFT_OUT: &str = "it is required, and the file must state it";

/// Each menu on the way to something, with the entry that leads on.
pub(super) type Trail = Vec<(Identity, usize)>;

pub(super) struct Finding {
    pub path: Path,
    pub line: usize,
    pub reason: String,
    /// Where the cursor would go, if there is such a place.
    pub cursor: Option<scene::Fault>,
}

impl Finding {
    pub fn to_fault(&self, secrets: &Secrets) -> Fault {
        (self.line, format!("`{}`: {}", self.path, secrets.mask(self.reason.trim_start_matches("ERROR: "))))
    }
}

#[derive(Default)]
pub(super) struct Verified {
    /// In the order of the menus.
    pub findings: Vec<Finding>,
    pub has_changed_values: bool,
    /// The way to each `finish` in reach, with its label.
    pub finishes: Vec<(Trail, String)>,
    /// Why another is not in reach.
    pub finish_barred_by: Option<String>,
    /// A line for each field.
    pub log: Vec<String>,
}

pub(super) struct Verify<'v> {
    lookup: &'v Lookup<'v>,
    filled: &'v Filled,
    pub verified: Verified,
    trail: Trail,
    seen: Seen,
    /// The menus and fields that were met, in reach or not.
    met: HashSet<Path>,
    /// The offsets of the values whose fields are in reach.
    reached: HashSet<usize>,
    /// What the file has for things that are not, with the reason.
    barred: Vec<(&'v Item, Finding)>,
    barred_menus: Seen,
    /// The required fields that are stated, and those that are not. A menu may have two tables.
    stated: HashSet<(Identity, usize)>,
    left_out: HashMap<Path, (Identity, usize)>,
}

impl<'v> Verify<'v> {
    pub fn new(lookup: &'v Lookup<'v>, filled: &'v Filled) -> Self {
        let (verified, trail, seen, met, reached, barred, barred_menus, stated, left_out) = Default::default();
        Self { lookup, filled, verified, trail, seen, met, reached, barred, barred_menus, stated, left_out }
    }

    pub fn root(&mut self, root: &mut dyn Node, address: &Address) -> Result<(), Error> {
        self.menu(root, address)?;
        let is_stated_elsewhere = |path: &Path| self.left_out.get(path).is_some_and(|it| self.stated.contains(it));
        self.verified.findings.retain(|finding| !is_stated_elsewhere(&finding.path));
        for (item, finding) in std::mem::take(&mut self.barred) {
            let line = self.first_unreached(item);
            self.verified.findings.extend(line.map(|line| Finding { line, ..finding }));
        }
        // These were added by an action, and are not in a menu that is built anew.
        for (path, outcome) in self.filled.fields.iter().filter(|(path, _)| !self.met.contains(path)) {
            if self.met.contains(&Path(path.0[..path.0.len() - 1].into())) {
                self.verified.findings.extend(findings_of(path, outcome));
            }
        }
        Ok(())
    }

    fn first_unreached(&self, item: &Item) -> Option<usize> {
        match item.table() {
            _ if self.reached.contains(&item.offset) => None,
            Some(_) => item.entries().into_iter().find_map(|(_, inner)| self.first_unreached(inner)),
            None => Some(item.line),
        }
    }

    fn menu(&mut self, node: &mut dyn Node, address: &Address) -> Result<(), Error> {
        let table = self.lookup.table(&address.table);
        if !self.seen.add(node.identity(), table.offset()) {
            return Ok(());
        }
        self.met.insert(address.table.clone());
        let mut lacks_required = false;
        for (entry, key) in keys(node).iter().enumerate() {
            self.trail.push((node.identity(), entry));
            let (traits, path) = (node.traits(entry), address.table.key(key));
            if traits.status == Status::InReach {
                lacks_required |= traits.required && node.is_unset(entry) && is_void(node, entry)?;
                self.entry(node, entry, address, &path)?;
            } else {
                let why = why_out_of_reach(node, entry, traits.status);
                self.bar(node, entry, address, &path, &why)?;
            }
            self.trail.pop();
        }
        // The rule may unwrap a required field, as it can by hand.
        let mut verdict = if lacks_required { Ok(()) } else { node.check()? };
        if verdict.is_ok() && self.filled.kept_open.contains(&address.table) {
            verdict = Err("the exit action of this menu refused to leave it".into());
        }
        if let Err(reason) = verdict {
            self.trail.push((node.identity(), node.len()));
            self.find(node, &address.table, table.line, reason);
            self.trail.pop();
        }
        Ok(())
    }

    fn entry(&mut self, node: &mut dyn Node, entry: usize, address: &Address, path: &Path) -> Result<(), Error> {
        let traits = node.fixed_traits(entry);
        if traits.finishes && self.verified.finishes.iter().all(|(trail, _)| trail.last() != self.trail.last()) {
            self.verified.finishes.push((self.trail.clone(), node.text(entry, EntryText::Label)));
        }
        if traits.field.is_some() {
            let spot = self.lookup.value(path);
            self.met.insert(path.clone());
            self.reached.extend(spot.offset());
            self.stated.extend(spot.item.map(|_| (node.identity(), entry)));
            if let Some(Outcome::Refused(refusal)) = self.filled.fields.get(path) {
                refusal.faults.iter().for_each(|(line, reason)| self.find(node, path, *line, reason.clone()));
            } else {
                let complaint = match self.field(node, entry, path, spot) {
                    Err(error @ (Error::Action(_) | Error::Io(_))) => Some(cannot_list(&error)),
                    complaint => complaint?,
                };
                complaint.into_iter().for_each(|reason| self.find(node, path, spot.line, reason));
                address.each_item(node, entry, path, &mut |inner, address| self.menu(inner, address))?;
            }
        }
        address.follow(node, entry, path, &mut |inner, address| self.menu(inner, address))
    }

    /// What is wrong with a field that did not refuse a value.
    fn field(&mut self, node: &mut dyn Node, entry: usize, path: &Path, spot: Spot) -> Result<Option<String>, Error> {
        if spot.item.is_none() {
            // An item that the program supplied is not the file's to state.
            let is_required = node.fixed_traits(entry).required && !self.is_in_default_item(path);
            if is_required {
                self.left_out.insert(path.clone(), (node.identity(), entry));
                return Ok(Some(LEFT_OUT.into()));
            } else if let Err(reason) = reach::check_field(node, entry)? {
                let reason = reason.trim_start_matches("ERROR: ");
                return Ok(Some(format!("it is left out, and its default will not do: {reason}")));
            }
            self.verified.log.push(format!("> {path} keeps its default, {}", Held::read(node, entry)?.spell()));
            return Ok(None);
        }
        let Some(Outcome::Set(Change { held: set, .. })) = self.filled.fields.get(path) else {
            return Ok(Some("it could not be set, since an action kept its menu from showing".into()));
        };
        let (held, verdict) = (Held::read(node, entry)?, reach::check_field(node, entry)?);
        // A choice that is no longer on offer has no name, and a better reason.
        let is_withdrawn = verdict.is_err() && matches!(held, Held::One(_)) && !node.is_unset(entry);
        if held != *set && !is_withdrawn {
            self.verified.has_changed_values = true;
            let (set, held) = (set.spell(), held.spell());
            return Ok(Some(format!("it was set to {set}, but an action then changed it to {held}")));
        }
        if node.fixed_traits(entry).required && node.is_unset(entry) {
            let lack = if matches!(held, Held::Flag(_)) { "it must be true" } else { "it cannot be empty" };
            return Ok(Some(format!("it is required, so {lack}")));
        }
        let spelling = self.filled.spellings.get(path).cloned();
        self.verified.log.push(format!("> {path} = {}", spelling.unwrap_or_else(|| held.spell())));
        Ok(verdict.err())
    }

    fn is_in_default_item(&self, path: &Path) -> bool {
        let last_item = path.0.iter().rposition(|segment| matches!(segment, Segment::Item(_)));
        last_item.is_some_and(|at| self.lookup.table(&Path(path.0[..=at].into())).item.is_none())
    }

    /// Notes what the file states for an entry that is out of reach, or below it. It asks nothing of the state there.
    fn bar(
        &mut self,
        node: &mut dyn Node,
        entry: usize,
        address: &Address,
        path: &Path,
        why: &str,
    ) -> Result<(), Error> {
        let traits = node.fixed_traits(entry);
        if traits.finishes {
            self.verified.finish_barred_by.get_or_insert(why.into());
        }
        if traits.field.is_some() || traits.link == Link::Part {
            self.met.insert(path.clone());
            let finding = Finding { path: path.clone(), line: 0, reason: why.into(), cursor: None };
            self.barred.extend(self.lookup.value(path).item.map(|item| (item, finding)));
        }
        if traits.link != Link::Sub {
            return Ok(());
        }
        address.follow(node, entry, path, &mut |inner, address| {
            if self.barred_menus.add(inner.identity(), self.lookup.table(&address.table).offset()) {
                let why = why.replacen("it is", &format!("the way to `{}` is", address.table), 1);
                for (entry, key) in keys(inner).iter().enumerate() {
                    self.bar(inner, entry, address, &address.table.key(key), &why)?;
                }
            }
            Ok(())
        })
    }

    fn find(&mut self, node: &mut dyn Node, path: &Path, line: usize, reason: String) {
        let number = |segment: &Segment| if let Segment::Item(index) = segment { Some(index + 1) } else { None };
        let item = path.0.iter().rev().find_map(number).map_or(String::new(), |number| format!(" {number}"));
        let cursor = Some(scene::Fault::new(node, self.trail.clone(), &item, String::new()));
        self.verified.findings.push(Finding { path: path.clone(), line, reason, cursor });
    }
}

pub(super) fn findings_of(path: &Path, outcome: &Outcome) -> Vec<Finding> {
    let finding = |line: usize, reason: &str| Finding { path: path.clone(), line, reason: reason.into(), cursor: None };
    match outcome {
        Outcome::Set(_) => Vec::new(),
        Outcome::Refused(refusal) => refusal.faults.iter().map(|(line, reason)| finding(*line, reason)).collect(),
        Outcome::Missing(line) => vec![finding(*line, LEFT_OUT)],
    }
}

/// Whether a field that is not set leaves a `None` or an empty list behind, and not just an empty text or a no.
fn is_void(node: &mut dyn Node, entry: usize) -> Result<bool, Error> {
    let kind = node.fixed_traits(entry).field;
    let mut is_void = kind != Some(FieldKind::Flag);
    if matches!(kind, Some(FieldKind::Text | FieldKind::Secret)) {
        node.control(entry, &mut |control| {
            is_void = matches!(control, Control::Text(text) if text.traits().is_optional);
            Ok(())
        })?;
    }
    Ok(is_void)
}

fn why_out_of_reach(node: &mut dyn Node, entry: usize, status: Status) -> String {
    let condition = match node.condition(entry, status) {
        "" => "its condition",
        quoted => quoted,
    };
    match status {
        Status::Hidden => format!("it is hidden, since {condition} is false"),
        Status::Disabled => match node.text(entry, EntryText::DisabledReason).as_str() {
            "" => format!("it is disabled, since {condition} is false"),
            reason => format!("it is disabled, since {condition} is false: {reason}"),
        },
        _ => "it is in a row that cannot be chosen".into(),
    }
}
