//! All that is in reach of a menu: whether it holds, and its summary.

use std::collections::HashSet;

use super::node::{Control, EntryText, FieldKind, Identity, Link, Node, Status, Traits};
use super::scene::Fault;
use super::view::body::Line;
use crate::error::Error;
use crate::prompt::Verdict;
use crate::session;
use crate::window::Phrase;

/// Sub menus can lead on without end, over a state that makes its parts as they are asked for.
pub(crate) const DEEPEST: usize = 200;

pub(crate) fn too_deep() -> Error {
    Error::Action(format!("the menus in reach lie more than {DEEPEST} deep").into())
}

/// Whether the field of `entry` may stay as it is.
pub(crate) fn check_field(node: &mut dyn Node, entry: usize) -> Result<Verdict<()>, Error> {
    let phrases = &session::look().phrases;
    let (traits, is_unset) = (node.traits(entry), node.is_unset(entry));
    if traits.required && is_unset {
        return Ok(Err(phrases.get(Phrase::Required).into()));
    }
    let mut verdict = Ok(());
    node.control(entry, &mut |control| {
        verdict = match control {
            Control::Text(text) => text.check()?,
            Control::Choice(choices) => match choices.stale() {
                Some(label) if label.is_empty() => Err(phrases.get(Phrase::Required).into()),
                Some(label) => Err(phrases.fill(Phrase::NotOnOffer, &[&label])),
                None => Ok(()),
            },
            _ => Ok(()),
        };
        Ok(())
    })?;
    Ok(verdict)
}

/// Visits the menu on each item, if `entry` is a list.
pub(crate) fn each_item(
    node: &mut dyn Node,
    entry: usize,
    visitor: &mut dyn FnMut(usize, &mut dyn Node) -> Result<(), Error>,
) -> Result<(), Error> {
    if node.traits(entry).field != Some(FieldKind::List) {
        return Ok(());
    }
    node.control(entry, &mut |control| {
        let Control::List(list) = control else { return Ok(()) };
        (0..list.len()).try_for_each(|item| list.visit(item, &mut |inner| visitor(item, inner)))
    })
}

/// Whether the first menu, or the wizard, leads to `node` by sub menus and pages.
pub(crate) fn is_in_reach_of_root(node: &mut dyn Node) -> Result<bool, Error> {
    fn gather(node: &mut dyn Node, seen: &mut HashSet<Identity>, depth: usize) -> Result<(), Error> {
        if depth > DEEPEST {
            return Err(too_deep());
        } else if !seen.insert(node.identity()) {
            return Ok(());
        }
        for entry in 0..node.len() {
            if node.fixed_traits(entry).link == Link::Sub && node.traits(entry).status == Status::InReach {
                node.enter(entry, &mut |inner| gather(inner, seen, depth + 1))?;
            }
        }
        Ok(())
    }
    let mut seen = HashSet::new();
    node.visit_root(&mut |root| gather(root, &mut seen, 0))?;
    Ok(seen.contains(&node.identity()))
}

/// The first reason against going on from `node`.
pub(super) fn first_fault(node: &mut dyn Node) -> Result<Option<Fault>, Error> {
    let mut search = Search::default();
    search.menu(node, "")?;
    Ok(search.fault)
}

#[derive(Default)]
struct Search {
    seen: HashSet<Identity>,
    path: Vec<(Identity, usize)>,
    fault: Option<Fault>,
}

impl Search {
    /// `item` tells which of a list's it is.
    fn menu(&mut self, node: &mut dyn Node, item: &str) -> Result<(), Error> {
        if self.fault.is_some() || !self.seen.insert(node.identity()) {
            return Ok(());
        } else if self.path.len() > DEEPEST {
            return Err(too_deep());
        }
        for entry in 0..=node.len() {
            self.path.push((node.identity(), entry));
            let verdict = if entry < node.len() { self.entry(node, entry)? } else { node.check()? };
            if let Err(reason) = verdict {
                self.fault = Some(Fault::new(node, self.path.clone(), item, reason));
            }
            self.path.pop();
            if self.fault.is_some() {
                break;
            }
        }
        Ok(())
    }

    fn entry(&mut self, node: &mut dyn Node, entry: usize) -> Result<Verdict<()>, Error> {
        let traits = node.traits(entry);
        if traits.status != Status::InReach {
            return Ok(Ok(()));
        }
        if let refused @ Err(_) = check_field(node, entry)? {
            return Ok(refused);
        }
        each_item(node, entry, &mut |item, inner| self.menu(inner, &format!(" {}", item + 1)))?;
        if traits.link != Link::None {
            node.enter(entry, &mut |inner| self.menu(inner, ""))?;
        }
        Ok(Ok(()))
    }
}

impl Fault {
    /// A fault of the last entry on `path`, which is one of `node`.
    pub fn new(node: &mut dyn Node, path: Vec<(Identity, usize)>, item: &str, reason: String) -> Self {
        let title = first_line(&node.title());
        let menu = if title.is_empty() { node.place().name().into() } else { title } + item;
        let field =
            path.last().filter(|(_, entry)| *entry < node.len()).map(|(_, entry)| node.text(*entry, EntryText::Label));
        let parts: Vec<String> = [menu].into_iter().chain(field).filter(|part| !part.is_empty()).collect();
        Self { path, place: parts.join(": "), reason, opens_menus: false }
    }
}

fn first_line(title: &str) -> String {
    title.lines().find(|line| !line.trim().is_empty()).unwrap_or_default().trim().into()
}

/// A field's value in a sheet, where a choice that is not made must not look like a text to type.
pub(super) fn shown_value(node: &mut dyn Node, entry: usize) -> String {
    let value = node.text(entry, EntryText::Value);
    let is_choice = matches!(node.fixed_traits(entry).field, Some(FieldKind::One | FieldKind::Many));
    if is_choice && value.is_empty() { session::look().phrases.get(Phrase::NoValue).into() } else { value }
}

/// Every field in reach with its value, under the titles of the pages and the labels of the sub menus.
pub(crate) fn summary(root: &mut dyn Node) -> Result<Vec<Line>, Error> {
    let mut summary = Summary::default();
    summary.menu(root, 0)?;
    Ok(summary.lines)
}

#[derive(Default)]
struct Summary {
    seen: HashSet<Identity>,
    lines: Vec<Line>,
}

impl Summary {
    fn menu(&mut self, node: &mut dyn Node, depth: usize) -> Result<(), Error> {
        if !self.seen.insert(node.identity()) {
            return Ok(());
        } else if depth > DEEPEST {
            return Err(too_deep());
        }
        for entry in 0..node.len() {
            let traits = node.traits(entry);
            if traits.status != Status::InReach {
                continue;
            }
            let label = node.text(entry, EntryText::Label);
            if traits.field == Some(FieldKind::List) && !node.is_unset(entry) {
                each_item(node, entry, &mut |item, inner| self.section(inner, format!("{label} {}", item + 1), depth))?;
            } else if traits.field.is_some() {
                let value = Some(shown_value(node, entry));
                self.lines.push(Line { depth, label: label.clone(), value });
            }
            if traits.link != Link::None {
                node.enter(entry, &mut |inner| {
                    let heading = if label.is_empty() { first_line(&inner.title()) } else { label.clone() };
                    self.section(inner, heading, depth)
                })?;
            }
        }
        Ok(())
    }

    /// A menu without fields gets no heading.
    fn section(&mut self, node: &mut dyn Node, heading: String, depth: usize) -> Result<(), Error> {
        let start = self.lines.len();
        self.lines.push(Line { depth, label: heading, value: None });
        self.menu(node, depth + 1)?;
        if self.lines.len() == start + 1 || self.lines[start].label.is_empty() {
            self.lines.remove(start);
        }
        Ok(())
    }
}

/// The values of a menu's own fields, less the passwords: what an item of a list is known by.
pub(super) fn values(node: &mut dyn Node) -> Vec<String> {
    let shows =
        |traits: Traits| traits.status == Status::InReach && traits.field.is_some_and(|kind| kind != FieldKind::Secret);
    let entries: Vec<usize> = (0..node.len()).filter(|&entry| shows(node.traits(entry))).collect();
    entries.into_iter().map(|entry| node.text(entry, EntryText::Value)).collect()
}
