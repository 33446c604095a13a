//! A file to start from: every key, switched off, with what a person would be told of its field.

use std::panic::{self, AssertUnwindSafe};

use super::VERSION;
use super::address::{Address, Path, Seen, keys};
use super::choices::Choices;
use super::held::Held;
use super::variables::Variables;
use crate::answers::document::draft::Draft;
use crate::error::Error;
use crate::menu::node::{Control, EntryText, FieldKind, Link, Node, Status};

/// So many choices are listed one to a line, with their facts. Of more, only the names are.
const DESCRIBED: usize = 20;
const WIDTH: usize = 100;

const INTRODUCTION: &str = "\
# To give a field a value, remove the `#` before its key. A field that is left out keeps its default.
# Any value may be written { env = \"NAME\" } or { file = \"PATH\" }.
";
const ASK: &str = "
# What the program asks outside these menus is answered here, by the key of each question.
# [ask]
";

pub(in crate::answers) fn write(root: &mut dyn Node) -> Result<String, Error> {
    let (mut template, address) = (Template::default(), Address::of_root(root));
    template.menu(root, &address, &[])?;
    let mut text = format!("{INTRODUCTION}version = {VERSION}\n");
    template.draft.write(&mut text);
    Ok(text + ASK)
}

#[derive(Default)]
struct Template {
    draft: Draft,
    seen: Seen,
    variables: Variables,
    /// The menus on parts and items that are being described, since one may hold its like.
    nested: Vec<usize>,
}

/// What `look` gives, unless it fails. Out of reach, a block may find the state other than it counts on.
fn attempt<T>(look: impl FnOnce() -> Result<T, Error>) -> Option<T> {
    panic::catch_unwind(AssertUnwindSafe(look)).ok()?.ok()
}

fn text(node: &mut dyn Node, entry: usize, which: EntryText) -> Option<String> {
    attempt(|| Ok(node.text(entry, which))).filter(|text| !text.trim().is_empty())
}

/// When the entry is in reach, if that is not always.
fn conditions(node: &mut dyn Node, entry: usize) -> Vec<String> {
    let quotes = [Status::Hidden, Status::Disabled].map(|status| node.condition(entry, status));
    let mut lines: Vec<String> = quotes.iter().filter(|it| !it.is_empty()).map(|it| format!("Only if {it}.")).collect();
    if lines.is_empty() && attempt(|| Ok(node.traits(entry).status)) != Some(Status::InReach) {
        lines.push("Only with certain values of other fields.".into());
    }
    lines
}

impl Template {
    /// `notes` are about the way to it.
    fn menu(&mut self, node: &mut dyn Node, address: &Address, notes: &[String]) -> Result<(), Error> {
        if !self.seen.add(node.identity(), None) {
            return Ok(());
        }
        for (entry, key) in keys(node).iter().enumerate() {
            let (traits, path) = (node.fixed_traits(entry), address.table.key(key));
            if traits.field.is_some() {
                let table = address.table.within(&mut self.draft);
                if !std::mem::replace(&mut table.has_header, true) {
                    table.comments = attempt(|| Ok(node.title())).into_iter().chain(notes.iter().cloned()).collect();
                    table.comments.retain(|comment| !comment.trim().is_empty());
                }
                self.field(node, entry, address, &path);
            }
            let notes: Vec<String> =
                text(node, entry, EntryText::Description).into_iter().chain(conditions(node, entry)).collect();
            match traits.link {
                Link::None => {}
                Link::Sub => address.follow(node, entry, &path, &mut |inner, it| self.menu(inner, it, &notes))?,
                Link::Part => {
                    attempt(|| address.follow(node, entry, &path, &mut |inner, it| self.nested(inner, it, &notes)));
                }
            }
        }
        Ok(())
    }

    fn nested(&mut self, node: &mut dyn Node, address: &Address, notes: &[String]) -> Result<(), Error> {
        let menu = node.identity().0;
        if self.nested.contains(&menu) {
            return Ok(());
        }
        self.nested.push(menu);
        let outcome = self.menu(node, address, notes);
        self.nested.pop();
        outcome
    }

    fn field(&mut self, node: &mut dyn Node, entry: usize, address: &Address, path: &Path) {
        let traits = node.fixed_traits(entry);
        let label = text(node, entry, EntryText::Label).unwrap_or_else(|| path.last_name().into());
        let mut comments = vec![if traits.required { format!("{label} (required)") } else { label }];
        comments.extend(text(node, entry, EntryText::Description).into_iter().chain(conditions(node, entry)));
        let held = attempt(|| Held::read(node, entry));
        if let Some(held) = held.as_ref().filter(|_| !traits.required) {
            let is_blank = matches!(held, Held::Text(text) | Held::One(text) if text.is_empty());
            let blank = text(node, entry, EntryText::Value).filter(|_| is_blank);
            comments.push(format!("Default: {}{}", held.spell(), blank.map_or(String::new(), |it| format!(" ({it})"))));
        }
        let mut value = held.as_ref().map(Held::spell);
        match traits.field {
            Some(FieldKind::Secret) => value = Some(self.variables.reference_for(path)),
            Some(FieldKind::One | FieldKind::Many) => {
                comments.extend(attempt(|| choices(node, entry)).unwrap_or(vec![UNLISTED.into()]));
            }
            Some(FieldKind::List) => {
                comments.push("Repeat this table for each item.".into());
                attempt(|| self.item(node, entry, address, path));
            }
            _ => {}
        }
        let place = path.within(&mut self.draft);
        let nothing = if matches!(traits.field, Some(FieldKind::Many | FieldKind::List)) { "[]" } else { "\"\"" };
        let value = value.filter(|_| traits.field != Some(FieldKind::List));
        place.value = place.items.is_empty().then(|| value.unwrap_or(nothing.into()));
        (place.comments, place.is_disabled) = (comments, true);
    }

    /// Describes a new item of a list.
    fn item(&mut self, node: &mut dyn Node, entry: usize, address: &Address, path: &Path) -> Result<(), Error> {
        let outer = std::mem::take(&mut self.seen);
        let outcome = node.control(entry, &mut |control| {
            let Control::List(list) = control else { return Ok(()) };
            list.add(&mut |inner| {
                let address = address.of_part_in(path.item(0), inner)?;
                // The error keeps the item out of the list.
                self.nested(inner, &address, &[]).and(Err(Error::Aborted))
            })
        });
        self.seen = outer;
        outcome
    }
}

const UNLISTED: &str = "Its choices cannot be listed with the defaults of the other fields, or on this machine.";

fn choices(node: &mut dyn Node, entry: usize) -> Result<Vec<String>, Error> {
    let mut lines = Vec::new();
    node.control(entry, &mut |control| {
        let Control::Choice(control) = control else { return Ok(()) };
        let choices = Choices::new(control);
        let offered = choices.offered();
        let has_facts = offered.first().is_some_and(|&first| !control.facts(first).is_empty());
        let rule = if has_facts { ", by name or by a rule such as { where = { FACT = \"TEST\" } }" } else { "" };
        lines.push(format!("Choices{rule}:{}", if offered.is_empty() { " none on this machine" } else { "" }));
        if offered.len() > DESCRIBED {
            let names: Vec<&str> = offered.iter().map(|&choice| choices.names[choice].as_str()).collect();
            lines.extend(in_lines(&names));
            return Ok(());
        }
        for choice in (0..control.len()).filter(|choice| offered.contains(choice) || choices.ids[*choice].is_empty()) {
            let label = control.label(choice);
            let label = if label == choices.ids[choice] { String::new() } else { format!(": {label}") };
            lines.push(format!("  {}{label}", choices.describe(choice)));
        }
        Ok(())
    })?;
    Ok(lines)
}

/// `names` with commas between, indented and wrapped.
fn in_lines(names: &[&str]) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for name in names {
        match lines.last_mut().filter(|line| line.len() + name.len() < WIDTH) {
            Some(line) => line.extend([", ", name]),
            None => lines.push(format!("  {name}")),
        }
    }
    lines
}
