//! What generated modules call. Applications have no need of it.

pub use crate::front::menu::statics::File;
use crate::{ActionResult, Menu};

/// One type for all actions, so that rustc instantiates nothing for each.
pub type Action<S> = fn(&mut Menu<'_, S>, &mut S) -> ActionResult;

/// One type for all computed texts.
pub type Text<S> = fn(&S) -> String;

/// What an action's block ends in.
pub const DONE: ActionResult = Ok(());

/// A named or computed text.
pub fn text(value: &(impl std::fmt::Display + ?Sized)) -> String {
    value.to_string()
}

/// The names that blocks can use without importing them.
pub mod prelude {
    pub use crate::{
        CommandWindow, Progress, Question, message, message_add, message_table, notice, process_menu, show_text,
    };
}

/// What `allow dynamic menus` adds to those.
pub mod dynamic {
    pub use crate::{Entry, free_menu, new_menu};
}

/// Whether this runtime can run a module from that version of menuc: its own, or a compatible earlier one.
pub const fn supports(major: u32, minor: u32, patch: u32) -> bool {
    const fn number(digits: &str) -> u32 {
        match u32::from_str_radix(digits, 10) {
            Ok(number) => number,
            Err(_) => 0,
        }
    }
    let own_minor = number(env!("CARGO_PKG_VERSION_MINOR"));
    let own_patch = number(env!("CARGO_PKG_VERSION_PATCH"));
    major == number(env!("CARGO_PKG_VERSION_MAJOR"))
        && (minor == own_minor && patch <= own_patch || major > 0 && minor < own_minor)
}
