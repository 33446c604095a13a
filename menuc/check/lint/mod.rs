//! Warnings about menus that compile, but are probably not what the author meant.

mod exits;
mod idle_checks;
mod keys;
mod options;
mod partial_finish;
pub mod size;
mod unreached;

use crate::check::model::Model;
use crate::check::roles::roles;
use crate::diagnostic::Diagnostics;
use crate::source::Sources;

/// The lints of every build.
pub fn lint(model: &Model, screen: size::ScreenSize, sources: &Sources, diagnostics: &mut Diagnostics) {
    let roles = roles(model);
    options::lint_overridden(model, diagnostics);
    exits::lint_exits(model, &roles, sources, diagnostics);
    for (menu, &role) in model.menus.iter().zip(&roles) {
        options::lint_options(menu, role, sources, diagnostics);
        size::lint_size(menu, role, screen, diagnostics);
    }
}

/// What is for `menuc check` alone, since it depends on how the program uses the menus: on its answer files, above all.
pub fn lint_usage(model: &Model, sources: &Sources, diagnostics: &mut Diagnostics) {
    for (menu, role) in model.menus.iter().zip(roles(model)).filter(|(menu, _)| !menu.is_wizard()) {
        keys::lint_unchecked_keys(menu, sources, diagnostics);
        keys::lint_brittle_keys(menu, role, sources, diagnostics);
    }
    unreached::lint_unreached_fields(model, diagnostics);
    idle_checks::lint_idle_checks(model, diagnostics);
    partial_finish::lint_partial_finish(model, diagnostics);
}
