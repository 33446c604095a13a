//! A device for as long as it is claimed, with the signals that concern it.

use std::io;
use std::os::fd::{AsFd, BorrowedFd};
use std::time::Duration;

use rustix::io::Errno;
use rustix::process::{self, Signal};
use rustix::termios;

use super::device::{Device, is_in_background};
use super::signals::Watch;
use super::wait::wait_readable;
use crate::error::Error;

const FOREGROUND_INTERVAL: Duration = Duration::from_millis(50);

pub(super) struct Connection {
    pub device: Device,
    pub watch: Watch,
}

impl Connection {
    /// Waits for `source`, for input if that is `wanted`, or for a signal. Tells whether there is input.
    pub fn wait(&self, wanted: bool, source: Option<BorrowedFd>, timeout: Option<Duration>) -> bool {
        let input = wanted.then(|| self.device.input.as_fd());
        let [readable, _, signalled] = wait_readable([input, source, self.watch.alarm()], timeout);
        if signalled {
            self.watch.silence_alarm();
        }
        readable
    }

    pub fn is_in_background(&self) -> bool {
        is_in_background(self.device.input.as_fd())
    }

    /// Stops until the job is in the foreground. Before that, the modes are those of another job.
    pub fn await_foreground(&self) -> Result<(), Error> {
        while self.is_in_background() {
            self.watch.check()?;
            _ = process::kill_current_process_group(Signal::TTIN);
            self.wait(false, None, Some(FOREGROUND_INTERVAL));
            self.watch.check()?;
            // Nothing has continued it, so it was not stopped: there may be no shell left to bring it forward.
            let was_stopped = self.watch.take_disturbance();
            if !was_stopped && termios::tcdrain(&self.device.input) == Err(Errno::IO) {
                return Err(Error::NoTerminal(io::Error::other(
                    "the program is in the background, and no shell controls it",
                )));
            }
        }
        Ok(())
    }
}
