//! The last pass: from the model to the text of a Rust module.
//!
//! Scaffolding names everything by its full path, so that nothing in the includer's scope can change it.

mod blocks;
mod calls;
mod emitter;
mod entries;
mod fields;
mod menus;
mod outline;
mod preamble;
mod template;
mod texts;
pub mod translations;

use crate::check::facts::Facts;
use crate::check::model::Model;
use crate::emit::emitter::Emitter;
use crate::emit::translations::Translations;
use crate::source::Sources;

/// The kinds of traced line: one that starts with the author's text, and one that was written for it.
pub const COPY: &str = "copy";
pub const SCAFFOLDING: &str = "scaffolding";

pub fn emit(model: &Model, facts: &Facts, sources: &Sources, translations: Option<Translations>) -> String {
    let mut emitter = Emitter::new(model, facts, sources);
    // Names derive from the first menu's, so that two modules can share a scope.
    let stem = model.menus.first().map_or("", |menu| &menu.name);
    emitter.preamble(stem, translations);
    let file = emitter.file(stem);
    for menu in &model.menus {
        emitter.menu(menu, &file);
    }
    emitter.out
}
