//! The back end of a run that nobody attends: lines out, and no keys in.

use std::cell::RefCell;
use std::io::{self, ErrorKind, Write};
use std::os::fd::BorrowedFd;
use std::rc::Rc;
use std::time::Duration;

use super::secrets::Secrets;
use crate::error::Error;
use crate::terminal::{Abilities, Backend, Event, Grid, Pointer, Size, Surface, Watch, wait_readable};

/// How long to wait for a log that is full.
const RETRY_DELAY: Duration = Duration::from_millis(10);

/// Where lines go, which outlasts the back end.
#[derive(Clone)]
pub(super) struct Sink(Rc<RefCell<Box<dyn Write>>>);

impl Sink {
    pub fn new(out: Box<dyn Write>) -> Self {
        Self(Rc::new(out.into()))
    }
}

impl Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.borrow_mut().flush()
    }
}

pub(super) struct Log {
    out: Sink,
    secrets: Rc<Secrets>,
    /// Signals end a command that runs as they would on a terminal. Only one thread can have them.
    watch: Option<Watch>,
}

impl Log {
    pub fn new(out: Sink, secrets: Rc<Secrets>) -> Self {
        Self { out, secrets, watch: None }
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
        let text = self.secrets.mask(text);
        let mut rest = text.as_bytes();
        loop {
            let written = if rest.is_empty() { self.out.flush().map(|()| 0) } else { self.out.write(rest) };
            match written.map_err(|error| error.kind()) {
                Ok(length @ 1..) => rest = &rest[length..],
                Err(ErrorKind::WouldBlock | ErrorKind::Interrupted) => self.sleep(RETRY_DELAY, None)?,
                _ => return Ok(()),
            }
        }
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
