//! The dialogs that an installer needs besides its menus.

mod command;
mod progress;
mod question;
mod reading;

use std::time::{Duration, Instant};

use crate::{Error, ui};
pub use command::{CommandOutput, CommandWindow};
pub use progress::{Meter, Progress};
pub use question::Question;
pub(super) use reading::print_pages;
pub use reading::{notice, show_text};

/// Where the text of a notice or question wraps, if the screen is wide enough.
const TEXT_WIDTH: usize = 64;

/// Ends a window of work. Keys typed while it showed for long were not meant for what comes next.
fn end_work(started: Instant) -> Result<(), Error> {
    ui::with(|session| {
        session.backend.milestone();
        if started.elapsed() > Duration::from_secs(1) { session.backend.discard_input() } else { Ok(()) }
    })
}
