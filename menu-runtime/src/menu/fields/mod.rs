//! The kinds of field: entries that show a place in the state, and edit it.

mod choose;
mod column;
mod input;
mod list;
mod toggle;

pub use choose::Choose;
pub use column::Column;
pub use input::Input;
pub use list::List;
