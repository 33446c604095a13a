//! What applications call.

pub(crate) mod dialogs;
pub mod edit;
pub(crate) mod files;
pub(crate) mod menu;
pub(crate) mod picker;
pub(crate) mod prompt;
pub(crate) mod screen;
mod source;
pub mod testing;
mod typing;
