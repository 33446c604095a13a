//! Where in the file a menu or a field stands.

use std::collections::HashSet;
use std::fmt;
use std::rc::Rc;

use crate::answers::document::draft::{self, Draft};
use crate::answers::names::numbered;
use crate::error::Error;
use crate::menu::node::{EntryText, FieldKind, Identity, Link, Node};
use crate::menu::reach::{DEEPEST, too_deep};

/// The name of an option or a menu.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Key {
    pub name: String,
    /// It stands for tables inside each other, as `net.host` does.
    pub is_dotted: bool,
}

impl Key {
    pub fn new(name: &str) -> Self {
        let is_word = |part: &str| {
            !part.is_empty() && part.chars().all(|it| it.is_alphanumeric() || matches!(it, '_' | '-' | '#'))
        };
        Self { name: name.into(), is_dotted: name.contains('.') && name.split('.').all(is_word) }
    }

    /// The keys of a menu's options, of which `holds_value` tells the fields.
    pub fn all(names: &[String], holds_value: &dyn Fn(usize) -> bool) -> Vec<Self> {
        let names = numbered(names.iter().map(String::as_str));
        let values: HashSet<&str> = (0..names.len()).filter(|&at| holds_value(at)).map(|at| &*names[at]).collect();
        let key = |name: &String| {
            // What is a value cannot be a table too.
            let clashes = name.match_indices('.').any(|(dot, _)| values.contains(&name[..dot]));
            if clashes { Self { name: name.clone(), is_dotted: false } } else { Self::new(name) }
        };
        names.iter().map(key).collect()
    }

    pub fn parts(&self) -> Vec<&str> {
        if self.is_dotted { self.name.split('.').collect() } else { vec![&self.name] }
    }
}

pub(super) fn keys(node: &mut dyn Node) -> Vec<Key> {
    let names: Vec<String> = (0..node.len()).map(|entry| node.text(entry, EntryText::Key)).collect();
    Key::all(&names, &|entry| node.fixed_traits(entry).field.is_some())
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Segment {
    Key(Key),
    Item(usize),
}

/// The way from the top of the file.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(in crate::answers) struct Path(pub(super) Vec<Segment>);

impl Path {
    pub(super) fn key(&self, key: &Key) -> Self {
        self.and(Segment::Key(key.clone()))
    }

    pub fn named(&self, name: &str) -> Self {
        self.key(&Key::new(name.trim()))
    }

    pub fn item(&self, index: usize) -> Self {
        self.and(Segment::Item(index))
    }

    fn and(&self, segment: Segment) -> Self {
        Self(self.0.iter().cloned().chain([segment]).collect())
    }

    pub fn is_top(&self) -> bool {
        self.0.is_empty()
    }

    pub fn last_name(&self) -> &str {
        if let Some(Segment::Key(key)) = self.0.last() { &key.name } else { "" }
    }

    /// Its place in a file that is being written, which is added if need be.
    pub(super) fn within<'d>(&self, mut draft: &'d mut Draft) -> &'d mut Draft {
        for segment in &self.0 {
            draft = match segment {
                Segment::Key(key) => key.parts().into_iter().fold(draft, Draft::entry),
                Segment::Item(index) => {
                    draft.items.resize_with(draft.items.len().max(index + 1), Draft::default);
                    &mut draft.items[*index]
                }
            };
        }
        draft
    }
}

/// As a dotted key, with the items of a list counted from 1.
impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut dot = "";
        for segment in &self.0 {
            match segment {
                Segment::Item(index) => write!(f, "[{}]", index + 1)?,
                Segment::Key(key) => {
                    for part in key.parts() {
                        write!(f, "{}{}", std::mem::replace(&mut dot, "."), draft::key(part))?;
                    }
                }
            }
        }
        Ok(())
    }
}

/// The table of a menu, and what it takes to find those of the menus that it leads to.
#[derive(Clone, Default)]
pub(super) struct Address {
    pub table: Path,
    /// The table of the state, which has one for each sub menu on that state.
    scope: Path,
    /// The names that fields have there.
    taken: Rc<Vec<String>>,
    depth: usize,
}

impl Address {
    /// That of the first menu, or of a sub menu on the state of this one.
    pub fn of_menu(&self, name: &str) -> Self {
        let is_taken = self.taken.iter().any(|taken| taken == name);
        let table = if is_taken { self.scope.named(&format!("{name}#2")) } else { self.scope.named(name) };
        Self { table, depth: self.depth + 1, ..self.clone() }
    }

    /// That of a menu on a part of the state or on an item, whose fields and parts have the keys `own`.
    pub fn of_part<'k>(&self, table: Path, own: impl Iterator<Item = &'k Key>) -> Self {
        let taken = own.map(|key| key.parts()[0].into()).collect();
        Self { scope: table.clone(), table, taken: Rc::new(taken), depth: self.depth + 1 }
    }

    pub fn of_root(root: &dyn Node) -> Self {
        Self::default().of_menu(root.place().name())
    }

    pub fn of_part_in(&self, table: Path, node: &mut dyn Node) -> Result<Self, Error> {
        if self.depth > DEEPEST {
            return Err(too_deep());
        }
        let keys = keys(node);
        let is_own = |(entry, _): &(usize, &Key)| {
            let traits = node.fixed_traits(*entry);
            traits.field.is_some() || traits.link == Link::Part
        };
        Ok(self.of_part(table, keys.iter().enumerate().filter(is_own).map(|(_, key)| key)))
    }

    /// Visits the menu that `entry` leads to, if any. `path` is that of the entry.
    pub fn follow(&self, node: &mut dyn Node, entry: usize, path: &Path, visitor: Visitor) -> Result<(), Error> {
        match node.fixed_traits(entry).link {
            Link::None => Ok(()),
            _ if self.depth > DEEPEST => Err(too_deep()),
            Link::Sub => node.enter(entry, &mut |inner| {
                let address = self.of_menu(inner.place().name());
                visitor(inner, &address)
            }),
            Link::Part => node.enter(entry, &mut |inner| {
                let address = self.of_part_in(path.clone(), inner)?;
                visitor(inner, &address)
            }),
        }
    }

    /// Visits the menu on each item, if `entry` is a list.
    pub fn each_item(&self, node: &mut dyn Node, entry: usize, path: &Path, visitor: Visitor) -> Result<(), Error> {
        if node.fixed_traits(entry).field != Some(FieldKind::List) {
            return Ok(());
        }
        crate::menu::reach::each_item(node, entry, &mut |index, inner| {
            let address = self.of_part_in(path.item(index), inner)?;
            visitor(inner, &address)
        })
    }
}

pub(super) type Visitor<'v> = &'v mut dyn FnMut(&mut dyn Node, &Address) -> Result<(), Error>;

/// The menus that a walk has met. One counts once for each place in the state, unless the file has a second table for it.
#[derive(Default)]
pub(super) struct Seen(HashSet<(Identity, Option<usize>)>);

impl Seen {
    /// `table` is the offset of the menu's table, if the file has one.
    pub fn has(&self, menu: Identity, table: Option<usize>) -> bool {
        self.0.contains(&(menu, table))
    }

    /// Tells whether it is new.
    pub fn add(&mut self, menu: Identity, table: Option<usize>) -> bool {
        let is_new = self.0.insert((menu, table));
        self.0.insert((menu, None));
        is_new
    }
}
