//! What applications call.

pub(crate) mod dialogs;
pub mod edit;
mod files;
pub(crate) mod menu;
pub(crate) mod prompt;
pub(crate) mod screen;
mod source;
pub mod testing;
mod typing;
