//! Fields that `finish` does not check and an answer file cannot set, since `next menu` is not followed.

use crate::check::model::{Menu, Model, Way};
use crate::check::reach::{in_reach_with_finish, keeps_in_reach};
use crate::check::walk::{backwards, onwards};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::excerpt;

pub fn lint_unreached_fields(model: &Model, diagnostics: &mut Diagnostics) {
    if !model.has_finish() {
        return;
    }
    let in_reach = in_reach_with_finish(model);
    let has_fields: Vec<bool> = model.menus.iter().map(Menu::has_fields).collect();
    let has_lost_fields = has_fields.iter().zip(&in_reach).map(|(&fields, &reached)| fields && !reached).collect();
    let leads_to_lost_fields = backwards(model, has_lost_fields, keeps_in_reach);
    let leads_to_fields = backwards(model, has_fields, keeps_in_reach);
    // From these, a `next menu` to what is in reach is only a way back.
    let comes_later = onwards(model, in_reach, |_| true);
    for (from, menu) in model.menus.iter().enumerate() {
        for target in menu.targets().filter(|target| target.way == Way::Next) {
            let effect = if leads_to_lost_fields[target.menu] {
                "`finish` does not check them, and a version 2 answer file cannot set them".into()
            } else if leads_to_fields[target.menu] && !comes_later[from] {
                format!("a version 2 answer file cannot set them from menu `{}`", excerpt(&menu.name))
            } else {
                continue;
            };
            let name = excerpt(&model.menus[target.menu].name);
            let warning =
                Diagnostic::warning(target.span, format!("the fields of `{name}` are behind `next menu`, so {effect}"));
            diagnostics.push(warning.with_help("use `sub menu`, or the pages of a wizard"));
        }
    }
}
