//! Rules that never run, since nobody goes on from their menu.

use crate::check::model::{Model, Way};
use crate::check::reach::{in_reach_with_finish, keeps_in_reach};
use crate::check::walk::{onwards, opened_by};
use crate::diagnostic::{Diagnostic, Diagnostics};

pub fn lint_idle_checks(model: &Model, diagnostics: &mut Diagnostics) {
    let with_buttons = opened_by(model, |way| matches!(way, Way::Page | Way::List(_)));
    let (by_button, by_finish) = (onwards(model, with_buttons, keeps_in_reach), in_reach_with_finish(model));
    for (index, menu) in model.menus.iter().enumerate() {
        if let Some(&rule) = menu.checks.first().filter(|_| !by_button[index] && !by_finish[index]) {
            let message = "this `check` never runs, because no Next, Save or `finish` has its menu in reach";
            let help = "an exit line is never held up; give the menu an option with `finish`, or make it a page";
            diagnostics.push(Diagnostic::warning(rule, message).with_help(help));
        }
    }
}
