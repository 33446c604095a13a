//! What the layers above need from a terminal, real or simulated.

use std::os::fd::BorrowedFd;
use std::time::Duration;

use super::{Abilities, Grid, Key, Size};
use crate::error::Error;

pub(crate) enum Event {
    Key(Key),
    /// The size or the picture may have changed behind our back.
    Refresh,
    Timeout,
}

/// Points the open widget at a label, and tells whether it has one. Only test scripts use it.
pub(crate) type Pointer<'a> = &'a mut dyn FnMut(&str) -> bool;

/// Where frames go.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Surface {
    /// The whole screen.
    #[default]
    Screen,
    /// As many rows as a frame has, from the cursor's row down.
    Inline,
}

/// The provided methods are those that mean nothing to one of the two.
pub(crate) trait Backend {
    /// Claims the terminal, and leaves it in its normal modes until something is shown.
    fn open(&mut self) -> Result<Abilities, Error>;

    fn close(&mut self) {}

    /// Returns to the normal modes and screen until something is shown again.
    fn release(&mut self) {}

    fn set_surface(&mut self, surface: Surface);

    /// Leaves the last inline frame on the screen or erases it. Output goes on from there.
    fn end_inline(&mut self, keep: bool) -> Result<(), Error>;

    /// Whether standard input is no terminal, and meant for the program rather than for line mode.
    fn input_is_redirected(&self) -> bool {
        false
    }

    /// Sends an escape sequence that changes no cell, or clears the screen, if the terminal takes such.
    fn control(&mut self, _sequence: &str) {}

    fn size(&mut self) -> Size;

    fn show(&mut self, frame: Grid) -> Result<(), Error>;

    /// Writes printable text and newlines, in line mode or between inline frames.
    fn print(&mut self, text: &str) -> Result<(), Error>;

    /// Rings with the next output.
    fn bell(&mut self);

    /// Draws the next frame from scratch.
    fn repaint(&mut self) {}

    /// Tells that another window comes next. On a console, that clears away what the kernel printed.
    fn change_window(&mut self) {}

    /// Whether a key is waiting, which makes a frame pointless.
    fn has_input(&mut self) -> bool {
        false
    }

    /// Takes the terminal, and tells how many bytes came while it was still in its normal modes.
    fn typed_ahead(&mut self) -> Result<usize, Error> {
        Ok(0)
    }

    /// Drops what was typed ahead.
    fn discard_input(&mut self) -> Result<(), Error>;

    /// Drops what came in one burst with the last key, as the rest of a paste without brackets does.
    fn discard_burst(&mut self) -> Result<(), Error> {
        Ok(())
    }

    /// A key that came while a window showed work. `is_typed_into` tells that the work itself takes keys.
    fn take_key(&mut self, _is_typed_into: bool) -> Option<Key> {
        None
    }

    fn next_event(&mut self, timeout: Option<Duration>, pointer: Pointer) -> Result<Event, Error>;

    /// Whether typed text must be written back for the user to see it.
    fn needs_echo(&self) -> bool {
        true
    }

    /// While keys are not read, Ctrl-C and Ctrl-Z must act as signals.
    fn set_reading(&mut self, _reading: bool) {}

    /// Reports an interrupt or a hang-up that came while the application's code ran.
    fn check(&mut self) -> Result<(), Error>;

    /// As `check`, while a window shows work. It also acts on a Ctrl-C or Ctrl-L among the keys that wait.
    fn check_work(&mut self) -> Result<(), Error>;

    /// Waits for `source`, a key, a signal or the time to pass, and then does as `check_work`.
    fn sleep(&mut self, timeout: Duration, source: Option<BorrowedFd>) -> Result<(), Error>;

    /// Stops the process as Ctrl-Z does, and returns when it is continued.
    fn suspend(&mut self) {}

    /// Marks the end of an answer in line mode, where a recording starts a new screen.
    fn answered(&mut self) {}

    /// Marks the last frame as worth recording, although it waits for no key.
    fn milestone(&mut self) {}
}
