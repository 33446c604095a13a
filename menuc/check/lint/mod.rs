//! Warnings about menus that compile, but are probably not what the author meant.

mod exits;
pub mod keys;
mod options;
pub mod size;

use crate::check::model::Model;
use crate::diagnostic::Diagnostics;
use crate::source::Sources;

/// The lints of every build. Those of `keys` are for `menuc check` alone.
pub fn lint(model: &Model, screen: size::ScreenSize, sources: &Sources, diagnostics: &mut Diagnostics) {
    options::lint_overridden(model, diagnostics);
    exits::lint_exits(model, sources, diagnostics);
    for menu in &model.menus {
        options::lint_options(menu, sources, diagnostics);
        size::lint_size(menu, screen, diagnostics);
    }
}
