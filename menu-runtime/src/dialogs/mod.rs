//! The dialogs that an installer needs besides its menus.

mod command;
mod job;
mod notice;
mod progress;
mod pty;
mod question;
pub(crate) mod view;
mod work;

pub use command::{CommandOutput, CommandWindow};
pub(crate) use notice::print_pages;
pub use notice::{notice, show_text};
pub use progress::{Meter, Progress};
pub use question::Question;

/// Where the text of a notice or question wraps, if the screen is wide enough.
const TEXT_WIDTH: usize = 64;
