//! What all windows share. Each is a state machine that takes keys and draws into cells, with no I/O.

pub(crate) mod message;
pub(crate) mod pager;
pub(crate) mod panel;
mod phrases;
mod theme;
mod widget;

pub use phrases::{Phrase, Phrases};
pub use theme::Theme;

pub(crate) use widget::{Look, Reaction, Slot, Stage, Widget, Window};
