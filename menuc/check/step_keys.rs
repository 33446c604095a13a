//! What the steps of an answer file can choose in a menu.

use crate::check::menu_uses::changing_uses;
use crate::check::model::{Field, Menu};
use crate::check::roles::Role;
use crate::source::Sources;

/// What a step gives. The runtime has a type with the same names.
#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Choice,
    Text,
    Flag,
    List,
}

/// Whether no action can change its entries.
pub fn is_fixed(menu: &Menu, sources: &Sources) -> bool {
    menu.is_wizard() || changing_uses(menu, sources).next().is_none()
}

/// The keys of its options, buttons and way out, in the order in which repeated ones are numbered.
pub fn step_keys(menu: &Menu, role: Role, sources: &Sources) -> Vec<(String, Kind)> {
    // A wizard's steps are those of its pages.
    if menu.is_wizard() {
        return Vec::new();
    }
    let exit = || (String::from("exit"), Kind::Choice);
    // The exit line is numbered before an option with its key, and Esc after. Esc also leaves a menu with nothing to choose.
    let may_escape = menu.settings.escape == Some(true)
        || menu.options.iter().all(|option| option.when.or(option.extras().enabled).is_some());
    let mut keys: Vec<(String, Kind)> = menu.settings.exit_line.then(exit).into_iter().collect();
    for option in &menu.options {
        let kind = match option.field {
            None => Kind::Choice,
            Some(Field::Toggle(_)) => Kind::Flag,
            Some(Field::Choose { many: true, .. }) => Kind::List,
            Some(_) => Kind::Text,
        };
        keys.push((option.key(sources), kind));
    }
    keys.extend(role.button_keys().map(|key| (key.into(), Kind::Choice)));
    keys.extend((may_escape && !menu.settings.exit_line).then(exit));
    keys
}
