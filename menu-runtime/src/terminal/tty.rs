//! The back end for a real terminal, or for pipes in line mode.

use std::fs::File;
use std::io::IsTerminal;
use std::os::fd::BorrowedFd;
use std::rc::Rc;
use std::sync::Arc;
use std::time::{Duration, Instant};

use rustix::process::{self, Signal};
use rustix::termios::{self, LocalModes, Termios};

use super::abilities::line_mode_requested;
use super::connection::Connection;
use super::device::{Device, input_is_piped};
use super::keyboard::Keyboard;
use super::painter::Painter;
use super::restore::{self, Undo};
use super::screen_size::{self, Reply};
use super::signals::Watch;
use super::{Abilities, Backend, Code, Event, Grid, Key, Pointer, Size, Surface};
use crate::error::Error;
use crate::text;

/// How often to look for a Ctrl-C that sends no signal.
const INTERRUPT_INTERVAL: Duration = Duration::from_millis(10);

#[derive(Default)]
pub(crate) struct Tty {
    /// A terminal that the application chose, in place of the usual one.
    chosen: Option<Arc<File>>,
    /// On pipes it writes to standard error.
    spares_stdout: bool,
    connection: Option<Rc<Connection>>,
    abilities: Abilities,
    surface: Surface,
    /// The modes to return to. Pipes have none.
    normal_modes: Option<Termios>,
    ring: bool,
    /// A resize was noticed during some output, and the event loop has yet to hear of it.
    owes_refresh: bool,
    looked_for_interrupt: Option<Instant>,
    size_reply: Reply,
    keyboard: Keyboard,
    painter: Painter,
}

/// What to send on taking the terminal and on leaving it. Mode 2004 marks pastes, and 1049 is the alternate screen.
fn sequences(abilities: Abilities, surface: Surface) -> (&'static str, &'static str) {
    match (surface, abilities.dialect.is_unlike_vt100()) {
        _ if abilities.line_mode => ("", ""),
        (Surface::Inline, true) => ("", "\x1b[m"),
        (Surface::Screen, true) => ("", "\x1b[m\x1b[H\x1b[J"),
        (Surface::Inline, false) => ("\x1b[?2004h", "\x1b[m\x1b[?2004l"),
        (Surface::Screen, false) if !abilities.modern => ("\x1b[?2004h", "\x1b[m\x1b[?2004l\x1b[H\x1b[J"),
        // Older Linux consoles ignore the alternate screen, hence the clearing.
        (Surface::Screen, false) => ("\x1b[?1049h\x1b[?2004h", "\x1b[m\x1b[?2004l\x1b[H\x1b[J\x1b[?1049l"),
    }
}

impl Tty {
    pub fn on(terminal: File) -> Self {
        Self { chosen: Some(terminal.into()), ..Self::default() }
    }

    pub fn sparing_stdout() -> Self {
        Self { spares_stdout: true, ..Self::default() }
    }

    fn connection(&self) -> Result<Rc<Connection>, Error> {
        self.connection.clone().ok_or(Error::Disconnected)
    }

    /// Whether a person types here, and the terminal is set up for that.
    fn takes_keys(&self) -> bool {
        self.normal_modes.is_some() && restore::is_armed()
    }

    /// Sets the terminal up, if it was released or disturbed. Tells whether it was.
    fn take(&mut self) -> Result<bool, Error> {
        let connection = self.connection()?;
        let Connection { device, watch } = &*connection;
        let (disturbed, released) = (watch.take_disturbance(), !restore::is_armed());
        if !released && !disturbed {
            return Ok(false);
        }
        connection.await_foreground()?;
        self.owes_refresh |= disturbed;
        self.keyboard.forget_waiting_bytes();
        let (enter, leave) = sequences(self.abilities, self.surface);
        if released {
            self.painter = Painter::new(self.abilities, self.surface);
            // Read afresh, so that an `stty` in an (endwin) action lasts.
            self.normal_modes = termios::tcgetattr(&device.input).ok();
            let terminal = if self.abilities.piped { &device.input } else { &device.output };
            restore::arm(Undo { terminal: terminal.clone(), modes: self.normal_modes.clone(), sequence: leave });
            self.apply_modes();
            device.write(enter)?;
        } else {
            self.apply_modes();
            // A shell that ran meanwhile has switched the marking of pastes off.
            self.painter.queue(sequences(self.abilities, Surface::Inline).0);
            // An inline frame notices a new width by itself, and must not be erased by the old one.
            if self.surface == Surface::Screen {
                self.painter.forget();
            }
        }
        Ok(true)
    }

    fn apply_modes(&self) {
        if let (Some(connection), Some(normal)) = (&self.connection, &self.normal_modes)
            && restore::is_armed()
            && !connection.is_in_background()
        {
            connection.device.set_raw(normal, !self.keyboard.is_read());
        }
    }

    fn ask_size(&mut self) -> Result<(), Error> {
        self.take()?;
        self.size_reply.ask(&*self.connection()?, &mut self.keyboard)
    }

    fn send(&mut self, mut output: String) -> Result<(), Error> {
        if std::mem::take(&mut self.ring) {
            output.push('\x07');
        }
        self.connection()?.device.write(&output)
    }
}

impl Backend for Tty {
    fn open(&mut self) -> Result<Abilities, Error> {
        let terminal = self.chosen.clone().map_or_else(Device::find, |terminal| Ok(Device::of(terminal)));
        // Once answers have come from a pipe, its end is a hang-up and no reason to change over.
        let piped = self.chosen.is_none()
            && line_mode_requested()
            && (self.abilities.piped || terminal.is_err() || input_is_piped());
        let device = if piped { Device::standard_streams(self.spares_stdout) } else { terminal };
        let device = device.map_err(Error::NoTerminal)?;
        let connection = Connection { device, watch: Watch::start().map_err(Error::NoTerminal)? };
        connection.await_foreground()?;
        self.abilities = Abilities { piped, ..Abilities::of(Some(&connection.device)) };
        self.keyboard.prepare(self.abilities.dialect);
        self.connection = Some(connection.into());
        Ok(self.abilities)
    }

    fn close(&mut self) {
        self.release();
        self.connection = None;
    }

    fn release(&mut self) {
        let Some(connection) = self.connection.clone().filter(|_| restore::is_armed()) else { return };
        if !self.abilities.piped {
            self.keyboard.swallow_enter_tail(&connection);
        }
        _ = self.end_inline(true);
        restore::now();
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
        self.chosen.is_none() && !rustix::stdio::stdin().is_terminal() && !line_mode_requested()
    }

    fn control(&mut self, sequence: &str) {
        if !self.abilities.line_mode && self.take().is_ok() {
            self.painter.queue(sequence);
        }
    }

    fn size(&mut self) -> Size {
        let (columns, rows) = screen_size::known(self.connection.as_deref());
        if columns.and(rows).is_none() && self.size_reply == Reply::NotAsked && !self.abilities.line_mode {
            // A terminal that fails here fails the next write too, which reports it.
            _ = self.ask_size();
        }
        let asked = self.size_reply.size();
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
            self.abilities.charset.push(&mut output, glyph.source, glyph.width);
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

    fn change_window(&mut self) {
        if self.abilities.is_console && self.surface == Surface::Screen {
            self.painter.forget();
        }
    }

    fn has_input(&mut self) -> bool {
        self.keyboard.has_input(self.connection.as_deref().filter(|_| restore::is_armed()))
    }

    fn typed_ahead(&mut self) -> Result<usize, Error> {
        self.take()?;
        Ok(self.connection()?.device.waiting_bytes() as usize + self.keyboard.decoder.waiting_bytes())
    }

    fn discard_input(&mut self) -> Result<(), Error> {
        self.take()?;
        if !self.takes_keys() {
            return Ok(()); // what a pipe holds was written for this question
        }
        self.keyboard.drain(&*self.connection()?)?;
        self.size_reply.collect(&mut self.keyboard);
        let interrupt = self.keyboard.take_interrupt();
        while self.keyboard.decoder.next_key().is_some() {}
        interrupt
    }

    fn discard_burst(&mut self) -> Result<(), Error> {
        self.discard_input()
    }

    fn take_key(&mut self, _: bool) -> Option<Key> {
        self.size_reply.collect(&mut self.keyboard);
        if self.takes_keys() { self.keyboard.decoder.next_key() } else { None }
    }

    fn next_event(&mut self, timeout: Option<Duration>, _: Pointer) -> Result<Event, Error> {
        let (connection, started) = (self.connection()?, Instant::now());
        let mut has_looked = false;
        loop {
            connection.watch.check()?;
            if self.take()? | std::mem::take(&mut self.owes_refresh) || self.size_reply.collect(&mut self.keyboard) {
                return Ok(Event::Refresh);
            }
            if let Some(key) = self.keyboard.decoder.next_key() {
                connection.watch.forgive_interrupt();
                return Ok(Event::Key(key));
            }
            let left = timeout.map(|timeout| timeout.saturating_sub(started.elapsed()));
            let rest_of_key = self.keyboard.time_for_rest_of_key();
            if has_looked && rest_of_key.is_none() && left == Some(Duration::ZERO) {
                return Ok(Event::Timeout);
            }
            has_looked = match self.keyboard.receive(&connection, rest_of_key.or(left)) {
                // A file of answers may lack its last newline.
                Err(Error::Disconnected) if self.normal_modes.is_none() && self.keyboard.end_line() => false,
                received => !received?,
            };
        }
    }

    fn needs_echo(&self) -> bool {
        self.normal_modes.as_ref().is_none_or(|modes| modes.local_modes.contains(LocalModes::ECHO))
    }

    fn set_reading(&mut self, reading: bool) {
        if self.keyboard.is_read() != reading {
            self.keyboard.set_read(reading);
            self.apply_modes();
        }
    }

    fn check(&mut self) -> Result<(), Error> {
        let connection = self.connection()?;
        // Only the controlling terminal turns Ctrl-C into a signal.
        if !connection.device.is_controlling
            && self.takes_keys()
            && !self.keyboard.is_read()
            && self.looked_for_interrupt.is_none_or(|last| last.elapsed() >= INTERRUPT_INTERVAL)
        {
            self.looked_for_interrupt = Some(Instant::now());
            self.keyboard.collect(&connection)?;
            self.keyboard.take_interrupt()?;
        }
        connection.watch.check()
    }

    fn check_work(&mut self) -> Result<(), Error> {
        let connection = self.connection()?;
        if self.takes_keys() {
            self.keyboard.collect(&connection)?;
            if self.keyboard.decoder.remove_all(Code::Ctrl('l')) {
                self.repaint();
            }
            if self.keyboard.decoder.remove_all(Code::Ctrl('z')) {
                self.suspend();
            }
            self.keyboard.take_interrupt()?;
        }
        connection.watch.check()
    }

    fn sleep(&mut self, timeout: Duration, source: Option<BorrowedFd>) -> Result<(), Error> {
        self.connection()?.wait(self.takes_keys() && self.keyboard.has_room(), source, Some(timeout));
        self.check_work()
    }

    fn suspend(&mut self) {
        // Without a controlling terminal, there is no shell to continue it.
        if self.connection.as_ref().is_some_and(|connection| connection.device.is_controlling) {
            // The handler restores the terminal, but may run on another thread, after our parent has stopped.
            self.release();
            _ = process::kill_current_process_group(Signal::TSTP);
        }
    }
}
