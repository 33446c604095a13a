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

use crate::check::facts::Facts;
use crate::check::model::Model;
use crate::emit::emitter::Emitter;
use crate::source::Sources;

pub fn emit(model: &Model, facts: &Facts, sources: &Sources) -> String {
    let mut emitter = Emitter::new(model, facts, sources);
    emitter.preamble();
    // Names derive from the first menu's, so that two modules can share a scope.
    let stem = model.menus.first().map_or("", |menu| &menu.name);
    let file = emitter.file(stem);
    for menu in &model.menus {
        emitter.menu(menu, &file);
    }
    emitter.out
}
