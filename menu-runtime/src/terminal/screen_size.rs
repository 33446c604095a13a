//! How large the screen is: as the kernel, the environment or the terminal itself tells.

use std::time::{Duration, Instant};

use rustix::termios;

use super::abilities::number;
use super::connection::Connection;
use super::keyboard::Keyboard;
use super::{Code, Size};
use crate::error::Error;

const REPLY_DELAY: Duration = Duration::from_millis(300);
/// Saves the cursor, sends it to the far corner, asks where that is, and returns.
const QUESTION: &str = "\x1b7\x1b[999;999H\x1b[6n\x1b8";

/// The columns and the rows, as far as they are known without asking the terminal.
pub(super) fn known(connection: Option<&Connection>) -> (Option<usize>, Option<usize>) {
    let kernel = connection.and_then(|connection| termios::tcgetwinsize(&connection.device.output).ok());
    let known = |reported: Option<u16>, name| match reported {
        Some(count @ 1..) => Some(usize::from(count)),
        _ => number(name).filter(|&count| count > 0),
    };
    (known(kernel.map(|size| size.ws_col), "COLUMNS"), known(kernel.map(|size| size.ws_row), "LINES"))
}

/// What the terminal said about its size.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Reply {
    #[default]
    NotAsked,
    Awaited,
    Given(Size),
}

impl Reply {
    /// Asks, and waits a little. A later reply still counts.
    pub fn ask(&mut self, connection: &Connection, keyboard: &mut Keyboard) -> Result<(), Error> {
        connection.device.write(QUESTION)?;
        *self = Self::Awaited;
        let deadline = Instant::now() + REPLY_DELAY;
        while let Some(left) = deadline.checked_duration_since(Instant::now())
            && !self.collect(keyboard)
        {
            keyboard.receive(connection, Some(left))?;
        }
        Ok(())
    }

    /// Adopts the terminal's report, and tells whether that has just come.
    pub fn collect(&mut self, keyboard: &mut Keyboard) -> bool {
        let is_report = |code| matches!(code, Code::Position { .. });
        if *self == Self::Awaited
            && let Some(Code::Position { row, column }) = keyboard.decoder.extract(is_report).map(|key| key.code)
        {
            *self = Self::Given(Size::bounded(column, row));
            return true;
        }
        false
    }

    pub fn size(self) -> Size {
        if let Self::Given(size) = self { size } else { Size::bounded(80, 24) }
    }
}
