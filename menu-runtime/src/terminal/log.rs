//! The back end of a run that nobody attends: lines out, and no keys in.

use std::io::{self, Write};
use std::os::fd::BorrowedFd;
use std::time::Duration;

use super::signals::Watch;
use super::{Abilities, Backend, Event, Grid, Pointer, Size, Surface, wait_readable};
use crate::Error;

pub(crate) struct Log {
    out: Box<dyn Write>,
    /// Signals end a command that runs as they would on a terminal. Only one thread can have them.
    watch: Option<Watch>,
}

impl Log {
    pub fn new(out: Box<dyn Write>) -> Self {
        Self { out, watch: None }
    }
}

impl Backend for Log {
    fn open(&mut self) -> Result<Abilities, Error> {
        self.watch = Watch::start().ok();
        Ok(Abilities { line_mode: true, unattended: true, ..Abilities::default() })
    }

    fn close(&mut self) {
        self.watch = None;
    }

    fn set_surface(&mut self, _: Surface) {}

    fn end_inline(&mut self, _: bool) -> Result<(), Error> {
        Ok(())
    }

    fn size(&mut self) -> Size {
        Size::bounded(80, 24)
    }

    fn show(&mut self, _: Grid) -> Result<(), Error> {
        Ok(())
    }

    /// A log that cannot be written is no reason to leave a machine half installed.
    fn print(&mut self, text: &str) -> Result<(), Error> {
        _ = self.out.write_all(text.as_bytes()).and_then(|()| self.out.flush());
        Ok(())
    }

    fn bell(&mut self) {}

    fn discard_input(&mut self) -> Result<(), Error> {
        Ok(())
    }

    fn next_event(&mut self, _: Option<Duration>, _: Pointer) -> Result<Event, Error> {
        Err(Error::NoTerminal(io::Error::other("single keys cannot come from an answer file")))
    }

    fn check(&mut self) -> Result<(), Error> {
        self.watch.as_ref().map_or(Ok(()), Watch::check)
    }

    fn check_work(&mut self) -> Result<(), Error> {
        self.check()
    }

    fn sleep(&mut self, timeout: Duration, source: Option<BorrowedFd>) -> Result<(), Error> {
        wait_readable([source, self.watch.as_ref().and_then(Watch::alarm)], Some(timeout));
        self.watch.iter().for_each(Watch::silence_alarm);
        self.check()
    }
}
