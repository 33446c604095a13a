//! Checking a file against what the compiler knows of the menus, without a program.

use std::collections::HashSet;

use super::address::{Address, Key, Path};
use super::lookup::Lookup;
use super::rule::unknown_facts;
use super::stated::Stated;
use super::verify::LEFT_OUT;
use crate::answers::document::Item;
use crate::answers::faults::Fault;
use crate::menu::node::FieldKind;

/// What an option is to an answer file. Each number is the index of a menu.
#[derive(Clone, Debug)]
pub enum Role {
    /// An option that is never taken.
    Other,
    /// `input`.
    Text,
    /// `password`.
    Secret,
    /// `toggle`.
    Flag,
    /// `choose`.
    Choice {
        /// It is `choose many`.
        many: bool,
        /// The names of its facts.
        facts: Vec<String>,
    },
    /// `list`.
    List(usize),
}

/// An option or a page.
#[derive(Clone, Debug)]
pub struct OptionShape {
    /// Before repeated ones are numbered.
    pub key: String,
    /// Its field.
    pub role: Role,
    /// The menu that it opens on the same state.
    pub sub_menu: Option<usize>,
    /// The menu that it opens on a part of the state.
    pub part: Option<usize>,
    /// It has `required`.
    pub is_required: bool,
    /// It has `when` or `enabled`.
    pub is_conditional: bool,
}

/// A menu or a wizard.
#[derive(Clone, Debug)]
pub struct MenuShape {
    /// Its name in the `.mc` file.
    pub name: String,
    /// No action can add to its options.
    pub is_fixed: bool,
    /// In their order.
    pub options: Vec<OptionShape>,
}

impl MenuShape {
    fn keys(&self) -> Vec<Key> {
        let names: Vec<String> = self.options.iter().map(|option| option.key.clone()).collect();
        Key::all(&names, &|index| !matches!(self.options[index].role, Role::Other))
    }

    /// The key of each option, as the names of the tables that it stands for and then its own.
    pub fn dotted_keys(&self) -> Vec<Vec<String>> {
        self.keys().iter().map(|key| key.parts().into_iter().map(String::from).collect()).collect()
    }
}

/// `starts` and their sub menus on the same state, each once and with whether it is sure to be in reach.
///
/// Those that are sure come first.
pub fn menus_on_state(menus: &[MenuShape], starts: &[(usize, bool)]) -> Vec<(usize, bool)> {
    let (mut sure, mut unsure): (Vec<_>, Vec<_>) = starts.iter().partition(|(_, is_sure)| *is_sure);
    let (mut found, mut seen) = (Vec::new(), HashSet::new());
    while let Some((menu, is_sure)) = sure.pop().or_else(|| unsure.pop()) {
        if !seen.insert(menu) {
            continue;
        }
        found.push((menu, is_sure));
        for option in &menus[menu].options {
            let is_sure = is_sure && !option.is_conditional;
            (if is_sure { &mut sure } else { &mut unsure }).extend(option.sub_menu.map(|inner| (inner, is_sure)));
        }
    }
    found
}

/// The errors, and then the warnings. `roots` may each be the first menu, and `certain` is run in any case.
pub(in crate::answers) fn check(
    top: &Item,
    menus: &[MenuShape],
    roots: &[usize],
    certain: Option<usize>,
) -> [Vec<Fault>; 2] {
    let mut check = Check { lookup: Lookup::new(top), menus, errors: Vec::new(), warnings: Vec::new() };
    let starts: Vec<_> = roots.iter().map(|&root| (root, false)).chain(certain.map(|menu| (menu, true))).collect();
    for (menu, is_sure) in menus_on_state(menus, &starts) {
        check.menu(menu, &Address::default().of_menu(&menus[menu].name), is_sure);
    }
    check.errors.extend(check.lookup.unknown_keys());
    [check.errors, check.warnings]
}

struct Check<'c> {
    lookup: Lookup<'c>,
    menus: &'c [MenuShape],
    errors: Vec<Fault>,
    warnings: Vec<Fault>,
}

impl Check<'_> {
    fn menu(&mut self, index: usize, address: &Address, is_sure: bool) {
        let (menu, table) = (&self.menus[index], self.lookup.table(&address.table).item);
        for (option, key) in menu.options.iter().zip(menu.keys()) {
            self.option(option, address, &address.table.key(&key), is_sure && !option.is_conditional);
        }
        for (name, _) in table.filter(|_| !menu.is_fixed).map(Item::entries).unwrap_or_default() {
            self.lookup.value(&address.table.key(&Key { name: name.into(), is_dotted: false }));
        }
    }

    fn option(&mut self, option: &OptionShape, address: &Address, path: &Path, is_sure: bool) {
        // Only as deep as the file goes, since a menu may hold its like.
        if let Some(part) = option.part.filter(|_| self.lookup.table(path).item.is_some()) {
            self.part(part, address, path.clone(), is_sure);
        }
        let kind = match option.role {
            Role::Other => return,
            Role::Text => FieldKind::Text,
            Role::Secret => FieldKind::Secret,
            Role::Flag => FieldKind::Flag,
            Role::Choice { many: false, .. } => FieldKind::One,
            Role::Choice { many: true, .. } => FieldKind::Many,
            Role::List(_) => FieldKind::List,
        };
        let (spot, about) = (self.lookup.value(path), |(line, reason)| (line, format!("`{path}`: {reason}")));
        let Some(item) = spot.item else {
            return self.warnings.extend((is_sure && option.is_required).then(|| about((spot.line, LEFT_OUT.into()))));
        };
        match (Stated::parse(item, kind), &option.role) {
            (Err(fault), _) => self.errors.push(about(fault)),
            (Ok(Stated::Rule(rule)), Role::Choice { facts, .. }) => {
                let facts: Vec<&str> = facts.iter().map(String::as_str).collect();
                self.errors.extend(unknown_facts(&rule, &facts).into_iter().map(about));
            }
            (Ok(Stated::Items(items)), Role::List(menu)) => {
                (0..items.len()).for_each(|index| self.part(*menu, address, path.item(index), true));
            }
            _ => {}
        }
    }

    fn part(&mut self, index: usize, outer: &Address, table: Path, is_sure: bool) {
        let (menu, keys) = (&self.menus[index], self.menus[index].keys());
        let own = menu.options.iter().zip(&keys).filter(|(it, _)| it.part.is_some() || !matches!(it.role, Role::Other));
        let first = outer.of_part(table, own.map(|(_, key)| key));
        for (menu, is_sure) in menus_on_state(self.menus, &[(index, is_sure)]) {
            let address = if menu == index { first.clone() } else { first.of_menu(&self.menus[menu].name) };
            self.menu(menu, &address, is_sure);
        }
    }
}
