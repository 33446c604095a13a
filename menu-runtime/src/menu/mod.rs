//! Menus as the application builds them, and running them.

mod action;
mod ask;
mod bound;
mod editing;
mod elements;
mod entry;
pub(crate) mod fact;
mod field;
mod fields;
mod form;
mod label;
mod line_mode;
mod model;
pub(crate) mod node;
mod plain;
mod process;
pub(crate) mod reach;
pub(crate) mod scene;
mod settings;
pub(crate) mod stand_in;
mod statics;
mod steps;
pub(crate) mod view;
mod visit;
mod wizard;

pub use editing::{free_menu, new_menu};
pub use entry::MenuTarget;
pub use fact::Fact;
pub use fields::{Choose, Column, Input, List};
pub use label::Label;
#[cfg(feature = "answers")]
pub(crate) use model::Outline;
pub use model::{Entry, File, Menu, StaticMenu};
pub use process::{MenuRef, process_menu};
