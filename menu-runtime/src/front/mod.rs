//! What applications call.

#[cfg(feature = "answers")]
pub(crate) mod answers;
pub(crate) mod dialogs;
pub mod edit;
mod exchange;
pub(crate) mod files;
pub(crate) mod menu;
pub(crate) mod picker;
pub(crate) mod prompt;
pub(crate) mod screen;
mod source;
pub mod testing;
mod typing;
