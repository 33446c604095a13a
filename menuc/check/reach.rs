//! The menus that a `finish` checks, and that an answer file fills in before it.

use crate::check::model::{Menu, Model, Way};
use crate::check::walk::{backwards, onwards};
use crate::diagnostic::{Diagnostic, Diagnostics};

/// The names that an answer file has for itself, beside a table for each menu.
const TAKEN_NAMES: [&str; 2] = ["ask", "version"];

pub fn keeps_in_reach(way: Way) -> bool {
    way != Way::Next
}

/// For each menu, whether it is in reach together with a `finish`. Any menu above that may be the program's root.
pub fn in_reach_with_finish(model: &Model) -> Vec<bool> {
    let roots = backwards(model, model.menus.iter().map(Menu::has_finish).collect(), keeps_in_reach);
    onwards(model, roots, keeps_in_reach)
}

pub fn check_table_names(model: &Model, diagnostics: &mut Diagnostics) {
    let below_finish = onwards(model, model.menus.iter().map(Menu::has_finish).collect(), keeps_in_reach);
    let beside_finish = in_reach_with_finish(model);
    for (index, menu) in model.menus.iter().enumerate() {
        let name = menu.name.as_str();
        if TAKEN_NAMES.contains(&name) && (below_finish[index] || beside_finish[index] && menu.has_fields()) {
            let message = format!("a {} in reach of a `finish` cannot be called `{name}`", menu.kind.word());
            let help = format!("rename it; answer files have a table for each menu, and need `{name}` for themselves");
            diagnostics.push(Diagnostic::error(menu.span, message).with_help(help));
        }
    }
}
