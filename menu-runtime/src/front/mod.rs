//! What applications call.

pub(crate) mod dialogs;
pub(crate) mod menu;
pub(crate) mod screen;
pub mod testing;
