//! The dialogs that an installer needs besides its menus.

mod command;
mod job;
mod progress;
mod pty;
mod question;
mod reading;
pub(crate) mod view;
mod work;

pub use command::{CommandOutput, CommandWindow};
pub use progress::{Meter, Progress};
pub use question::Question;
pub(crate) use reading::print_pages;
pub use reading::{notice, show_text};

/// Where the text of a notice or question wraps, if the screen is wide enough.
const TEXT_WIDTH: usize = 64;
