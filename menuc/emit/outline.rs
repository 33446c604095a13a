//! The table that an answer file is checked against before any action runs.

use std::fmt::Write;

use proc_macro2::Literal;

use crate::check::menu_uses::changing_uses;
use crate::check::model::Field;
use crate::check::roles::roles;
use crate::emit::emitter::Emitter;

const EXIT: &str = "(\"exit\", K::Choice), ";

impl Emitter<'_> {
    /// One line for each menu, in which `K` is `generated::Kind`.
    pub(super) fn outlines(&self) -> String {
        let mut out = String::from("\n");
        for (menu, role) in self.model.menus.iter().zip(roles(self.model)) {
            // A wizard's steps are those of its pages.
            if menu.is_wizard() {
                _ = writeln!(out, "        ({}, true, &[]),", Literal::string(&menu.name));
                continue;
            }
            let is_fixed = changing_uses(menu, self.sources).next().is_none();
            _ = write!(out, "        ({}, {is_fixed}, &[", Literal::string(&menu.name));
            // The exit line is numbered before an option with its key, and Esc after. Esc also leaves a menu with nothing to choose.
            let may_escape = menu.settings.escape == Some(true)
                || menu.options.iter().all(|option| option.when.or(option.extras().enabled).is_some());
            if menu.settings.exit_line {
                out.push_str(EXIT);
            }
            for option in &menu.options {
                let kind = match option.field {
                    None => "Choice",
                    Some(Field::Toggle(_)) => "Flag",
                    Some(Field::Choose { many: true, .. }) => "List",
                    Some(_) => "Text",
                };
                _ = write!(out, "({}, K::{kind}), ", Literal::string(&option.key(self.sources)));
            }
            for key in role.button_keys() {
                _ = write!(out, "({key:?}, K::Choice), ");
            }
            if may_escape && !menu.settings.exit_line {
                out.push_str(EXIT);
            }
            out.push_str("]),\n");
        }
        out + "    "
    }
}
