//! The back end for a real terminal, or for pipes in line mode.

use std::fs::File;
use std::io::IsTerminal;
use std::os::fd::{AsFd, BorrowedFd};
use std::sync::Arc;
use std::time::{Duration, Instant};

use rustix::process::{self, Signal};
use rustix::termios::{self, LocalModes, Termios};

use super::abilities::{line_mode_requested, variable};
use super::device::{Device, input_is_piped, wait_readable};
use super::painter::Painter;
use super::restore::{self, Undo};
use super::signals::Watch;
use super::{Abilities, Backend, Code, Decoder, Event, Grid, Pointer, Size, Surface};
use crate::{Error, text};

const ESCAPE_DELAY_MS: usize = 100;
/// A paste whose end is this late has lost it.
const PASTE_DELAY: Duration = Duration::from_secs(2);
const SIZE_REPLY_DELAY: Duration = Duration::from_millis(300);
/// Several characters' time at 9600 baud.
const TAIL_DELAY: Duration = Duration::from_millis(5);

/// Saves the cursor, sends it to the far corner, asks where that is, and returns.
const ASK_SIZE: &str = "\x1b7\x1b[999;999H\x1b[6n\x1b8";
const ENTER_SCREEN: &str = "\x1b[?1049h";
// Older Linux consoles ignore the alternate screen, hence the clearing.
const LEAVE_SCREEN: &str = "\x1b[m\x1b[?2004l\x1b[H\x1b[J\x1b[?1049l";
const LEAVE_INLINE: &str = "\x1b[m\x1b[?2004l";
const PASTE_ON: &str = "\x1b[?2004h";
const PASTE_OFF: &str = "\x1b[?2004l";
const LEAVE_VT100: &str = "\x1b[m\x1b[H\x1b[J";

/// What the terminal said about its size, when the kernel knew none.
#[derive(Clone, Copy, Default, PartialEq)]
enum Reply {
    #[default]
    NotAsked,
    Awaited,
    Given(Size),
}

/// It outlives each claim, so that a key split between two calls stays one key.
#[derive(Default)]
pub(crate) struct Tty {
    /// A terminal that the application chose, in place of the controlling one.
    chosen: Option<Arc<File>>,
    claim: Option<(Device, Watch)>,
    surface: Surface,
    /// Bytes that are known to wait, and so can be read without asking again.
    waiting: u64,
    abilities: Abilities,
    /// The modes to return to. Pipes have none.
    normal_modes: Option<Termios>,
    on_pipes: bool,
    /// On pipes it writes to standard error.
    spares_stdout: bool,
    mid_line: bool,
    wants_paste: bool,
    reading: bool,
    ring: bool,
    /// A resize was noticed during some output, and the event loop has yet to hear of it.
    owes_refresh: bool,
    decoder: Decoder,
    escape_delay: Duration,
    size_reply: Reply,
    painter: Painter,
}

fn number(name: &str) -> Option<usize> {
    variable(name)?.parse().ok()
}

impl Tty {
    pub fn on(terminal: File) -> Self {
        Self { chosen: Some(terminal.into()), ..Self::default() }
    }

    pub fn sparing_stdout() -> Self {
        Self { spares_stdout: true, ..Self::default() }
    }

    fn device(&self) -> Result<&Device, Error> {
        self.claim.as_ref().map(|(device, _)| device).ok_or(Error::Disconnected)
    }

    fn watch(&self) -> Result<&Watch, Error> {
        self.claim.as_ref().map(|(_, watch)| watch).ok_or(Error::Disconnected)
    }

    /// Sets the terminal up, if it was released or disturbed. Tells whether it was.
    fn take(&mut self) -> Result<bool, Error> {
        let (disturbed, released) = (self.watch()?.take_disturbance(), !restore::is_armed());
        if released {
            let (enter, leave) = match (self.surface, self.abilities.modern) {
                _ if self.abilities.line_mode => ("", ""),
                (Surface::Screen, true) => (ENTER_SCREEN, LEAVE_SCREEN),
                (Surface::Screen, false) => ("", LEAVE_VT100),
                (Surface::Inline, true) => ("", LEAVE_INLINE),
                (Surface::Inline, false) => ("", "\x1b[m"),
            };
            self.painter = Painter::new(self.abilities, self.surface);
            // Read afresh, so that an `stty` in an (endwin) action lasts.
            self.normal_modes = termios::tcgetattr(&self.device()?.input).ok();
            let terminal = if self.on_pipes { &self.device()?.input } else { &self.device()?.output };
            restore::arm(Undo { terminal: terminal.clone(), modes: self.normal_modes.clone(), sequence: leave });
            self.apply_modes();
            self.device()?.write(enter)?;
        } else if disturbed {
            self.apply_modes();
            // An inline frame notices a new width by itself, and must not be erased by the old one.
            if self.surface == Surface::Screen {
                self.painter.forget();
            }
        }
        self.owes_refresh |= disturbed;
        if released || disturbed {
            self.waiting = 0;
            if self.wants_paste && self.abilities.modern && !self.abilities.line_mode {
                self.painter.queue(PASTE_ON);
            }
        }
        Ok(released || disturbed)
    }

    fn apply_modes(&self) {
        if let (Ok(device), Some(normal), true) = (self.device(), &self.normal_modes, restore::is_armed()) {
            device.set_raw(normal, !self.reading);
        }
    }

    /// Feeds the decoder one byte, unless the time passes or a signal comes first.
    fn receive(&mut self, timeout: Option<Duration>) -> Result<bool, Error> {
        let (device, watch) = (self.device()?, self.watch()?);
        let started = Instant::now();
        let sources = [Some(device.input.as_fd()), watch.alarm()];
        let [readable, signalled] = if self.waiting > 0 { [true, false] } else { wait_readable(sources, timeout) };
        if signalled {
            watch.silence_alarm();
        }
        let byte = if readable { device.read_byte()? } else { None };
        self.waiting = match self.waiting {
            _ if byte.is_none() || !self.reading => 0,
            0 | 1 => device.waiting_bytes(),
            known => known - 1,
        };
        if self.decoder.is_after_return() && started.elapsed() > Duration::from_millis(ESCAPE_DELAY_MS as u64) {
            self.decoder.pause();
        }
        if let Some(byte) = byte {
            self.mid_line = !matches!(byte, b'\r' | b'\n' | 0);
            self.decoder.push(byte);
        }
        Ok(byte.is_some())
    }

    /// Takes the LF of a CR LF off the line, where a child process would read it as an empty answer.
    fn swallow_enter_tail(&mut self) {
        if let (Ok(device), true) = (self.device(), self.decoder.is_after_return() && !self.on_pipes) {
            wait_readable([Some(device.input.as_fd())], Some(TAIL_DELAY));
            if device.waiting_bytes() == 1 {
                _ = self.receive(Some(Duration::ZERO));
            }
        }
    }

    /// Adopts the terminal's report of its size, if that has come.
    fn collect_size_reply(&mut self) -> bool {
        let is_report = |code| matches!(code, Code::Position { .. });
        if self.size_reply == Reply::Awaited
            && let Some(Code::Position { row, column }) = self.decoder.extract(is_report).map(|key| key.code)
        {
            self.size_reply = Reply::Given(Size::bounded(column, row));
            return true;
        }
        false
    }

    fn ask_size(&mut self) -> Result<Size, Error> {
        if self.size_reply == Reply::NotAsked && !self.abilities.line_mode {
            self.take()?;
            self.device()?.write(ASK_SIZE)?;
            self.size_reply = Reply::Awaited;
            let deadline = Instant::now() + SIZE_REPLY_DELAY;
            while let Some(left) = deadline.checked_duration_since(Instant::now())
                && !self.collect_size_reply()
            {
                self.receive(Some(left))?;
            }
        }
        Ok(if let Reply::Given(size) = self.size_reply { size } else { Size::bounded(80, 24) })
    }

    fn send(&mut self, mut output: String) -> Result<(), Error> {
        if std::mem::take(&mut self.ring) {
            output.push('\x07');
        }
        self.device()?.write(&output)
    }
}

impl Backend for Tty {
    fn open(&mut self) -> Result<Abilities, Error> {
        self.abilities = Abilities::from_environment();
        self.escape_delay = Duration::from_millis(number("ESCDELAY").unwrap_or(ESCAPE_DELAY_MS).min(60_000) as u64);
        let terminal = self.chosen.clone().map_or_else(Device::controlling, |terminal| Ok(Device::of(terminal)));
        // Once answers have come from a pipe, its end is a hang-up and no reason to change over.
        self.on_pipes =
            self.chosen.is_none() && line_mode_requested() && (self.on_pipes || terminal.is_err() || input_is_piped());
        let device = if self.on_pipes { Device::standard_streams(self.spares_stdout) } else { terminal };
        self.claim = Some((device.map_err(Error::NoTerminal)?, Watch::start().map_err(Error::NoTerminal)?));
        Ok(self.abilities)
    }

    fn close(&mut self) {
        self.release();
        self.claim = None;
    }

    fn release(&mut self) {
        if self.claim.is_some() && restore::is_armed() {
            self.swallow_enter_tail();
            _ = self.end_inline(true);
            restore::now();
        }
    }

    fn set_surface(&mut self, surface: Surface) {
        if self.surface != surface {
            self.release();
            self.surface = surface;
        }
    }

    fn end_inline(&mut self, keep: bool) -> Result<(), Error> {
        if self.surface == Surface::Inline {
            self.painter.end_inline(keep);
        }
        let output = self.painter.take_output();
        self.send(output)
    }

    fn input_is_redirected(&self) -> bool {
        self.chosen.is_none() && !std::io::stdin().is_terminal() && !line_mode_requested()
    }

    fn control(&mut self, sequence: &str) {
        if !self.abilities.line_mode && self.take().is_ok() {
            self.painter.queue(sequence);
        }
    }

    fn set_bracketed_paste(&mut self, on: bool) {
        if std::mem::replace(&mut self.wants_paste, on) != on && self.abilities.modern && restore::is_armed() {
            self.control(if on { PASTE_ON } else { PASTE_OFF });
        }
    }

    fn size(&mut self) -> Size {
        let kernel = self.device().ok().and_then(|device| termios::tcgetwinsize(&device.output).ok());
        let known = |reported: Option<u16>, name| {
            reported.map(usize::from).filter(|&count| count > 0).or_else(|| number(name).filter(|&count| count > 0))
        };
        let columns = known(kernel.map(|size| size.ws_col), "COLUMNS");
        let rows = known(kernel.map(|size| size.ws_row), "LINES");
        if let (Some(columns), Some(rows)) = (columns, rows) {
            return Size::bounded(columns, rows);
        }
        // A terminal that fails here fails the next write too, which reports it.
        let asked = self.ask_size().unwrap_or(Size::bounded(80, 24));
        Size::bounded(columns.unwrap_or(asked.columns), rows.unwrap_or(asked.rows))
    }

    fn show(&mut self, frame: Grid) -> Result<(), Error> {
        self.take()?;
        let output = self.painter.paint(frame);
        self.send(output)
    }

    fn print(&mut self, text: &str) -> Result<(), Error> {
        self.take()?;
        let mut output = self.painter.take_output();
        for glyph in text::glyphs(text) {
            if self.abilities.unicode || glyph.source.is_ascii() {
                output.push_str(glyph.source);
            } else {
                text::push_ascii(&mut output, glyph.source, glyph.width);
            }
        }
        self.send(output)
    }

    fn bell(&mut self) {
        self.ring = true;
    }

    fn repaint(&mut self) {
        self.painter.forget();
        self.apply_modes();
        // A serial line signals no resize, so this is the user's way to tell of one.
        self.size_reply = Reply::NotAsked;
    }

    fn has_input(&mut self) -> bool {
        let tail = u64::from(self.decoder.is_after_return());
        self.decoder.has_key()
            || self.waiting > tail
            || restore::is_armed() && self.device().is_ok_and(|device| device.waiting_bytes() > tail)
    }

    fn typed_ahead(&mut self) -> Result<usize, Error> {
        self.take()?;
        Ok(self.device()?.waiting_bytes() as usize + self.decoder.waiting_bytes())
    }

    fn discard_input(&mut self) -> Result<(), Error> {
        self.take()?;
        if self.normal_modes.is_none() {
            return Ok(()); // what a pipe holds was written for this question
        }
        // The kernel holds more than it admits to at once, so read until the line is quiet.
        let started = Instant::now();
        while self.receive(Some(TAIL_DELAY))? && started.elapsed() < PASTE_DELAY {}
        if self.decoder.is_mid_key() {
            self.decoder.pause();
        }
        self.collect_size_reply();
        let interrupt = self.decoder.extract(|code| code == Code::Ctrl('c'));
        while self.decoder.next_key().is_some() {}
        interrupt.map_or(Ok(()), |_| Err(Error::Interrupted))
    }

    fn next_event(&mut self, timeout: Option<Duration>, _: Pointer) -> Result<Event, Error> {
        let started = Instant::now();
        let mut last_byte = started;
        loop {
            self.check()?;
            if self.take()? | std::mem::take(&mut self.owes_refresh) || self.collect_size_reply() {
                return Ok(Event::Refresh);
            }
            if let Some(key) = self.decoder.next_key() {
                self.watch()?.forgive_interrupt();
                return Ok(Event::Key(key));
            }
            let left = if self.decoder.is_mid_key() {
                let delay = if self.decoder.is_pasting() { PASTE_DELAY } else { self.escape_delay };
                Some(delay.saturating_sub(last_byte.elapsed()))
            } else {
                timeout.map(|timeout| timeout.saturating_sub(started.elapsed()))
            };
            let received = match self.receive(left) {
                // A file of answers may lack its last newline.
                Err(Error::Disconnected) if self.normal_modes.is_none() && self.mid_line => {
                    self.mid_line = false;
                    self.decoder.push(b'\n');
                    true
                }
                received => received?,
            };
            if received {
                last_byte = Instant::now();
            } else if left == Some(Duration::ZERO) {
                if !self.decoder.is_mid_key() {
                    return Ok(Event::Timeout);
                }
                self.decoder.pause();
            }
        }
    }

    fn needs_echo(&self) -> bool {
        self.normal_modes.as_ref().is_none_or(|modes| modes.local_modes.contains(LocalModes::ECHO))
    }

    fn set_reading(&mut self, reading: bool) {
        if std::mem::replace(&mut self.reading, reading) != reading {
            self.waiting = 0;
            self.apply_modes();
        }
    }

    fn check(&mut self) -> Result<(), Error> {
        self.watch()?.check()
    }

    fn check_work(&mut self) -> Result<(), Error> {
        if self.normal_modes.is_some() && restore::is_armed() {
            // Read only so much, since a held key must not fill the memory either.
            while self.decoder.waiting_keys() < 4096 && self.receive(Some(Duration::ZERO))? {}
            if self.decoder.extract(|code| code == Code::Ctrl('c')).is_some() {
                return Err(Error::Interrupted);
            }
        }
        self.check()
    }

    fn sleep(&mut self, timeout: Duration, source: Option<BorrowedFd>) -> Result<(), Error> {
        let watch = self.watch()?;
        if let [_, true] = wait_readable([source, watch.alarm()], Some(timeout)) {
            watch.silence_alarm();
        }
        self.check_work()
    }

    fn suspend(&mut self) {
        // The handler restores the terminal, but may run on another thread, after our parent has stopped.
        self.release();
        _ = process::kill_current_process_group(Signal::TSTP);
    }
}
