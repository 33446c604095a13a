//! Options with `finish` that see only a part of the state, and so leave the rest unchecked.

use crate::check::model::{Menu, Model, Way};
use crate::check::walk::backwards;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::excerpt;

pub fn lint_partial_finish(model: &Model, diagnostics: &mut Diagnostics) {
    // A wizard answers for its own pages, wherever it is opened.
    let finishes = model.menus.iter().map(|menu| menu.has_finish() && !menu.is_wizard()).collect();
    let leads_to_finish = backwards(model, finishes, |way| matches!(way, Way::Sub | Way::Next));
    for target in model.menus.iter().flat_map(Menu::targets) {
        if matches!(target.way, Way::With(_) | Way::List(_)) && leads_to_finish[target.menu] {
            let name = excerpt(&model.menus[target.menu].name);
            let message = format!("`{name}` runs on a part of the state, so the `finish` in it checks only that part");
            let help = "move the option with `finish` to a menu that has the whole state";
            diagnostics.push(Diagnostic::warning(target.span, message).with_help(help));
        }
    }
}
