//! Menus as the application builds them, and running them.

mod choice_list;
mod entry;
mod fields;
mod label;
mod line_mode;
mod model;
mod process;
mod settings;
pub(crate) mod statics;
mod steps;
mod view;

pub use entry::{Entry, MenuTarget};
pub use fields::Input;
pub use model::{Menu, free_menu, new_menu};
pub use process::{MenuRef, process_menu};
pub use statics::StaticMenu;
