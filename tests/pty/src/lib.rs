//! A program on a pseudo-terminal, seen through an emulator. Whatever goes wrong is a panic.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{Read, Write};
use std::num::NonZero;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, poll};
use rustix::fs::{Mode, OFlags};
pub use rustix::process::Signal;
use rustix::process::{self, Pid};
use rustix::pty::{self, OpenptFlags};
use rustix::termios::{self, Winsize};

/// Only a failing test waits this long. `PTY_PATIENCE` sets other seconds.
fn patience() -> Duration {
    Duration::from_secs(std::env::var("PTY_PATIENCE").map_or(60, |seconds| seconds.parse().unwrap()))
}

/// A command for an xterm in a UTF-8 locale, with nothing else of this environment but `PATH`.
pub fn command(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    command
        .env_clear()
        .envs([("TERM", "xterm"), ("LANG", "C.UTF-8")])
        .envs(std::env::var_os("PATH").map(|path| ("PATH", path)));
    command
}

/// Makes the command start a session, which has `terminal` as its controlling one, or none.
#[allow(unsafe_code, reason = "the standard library has no safe way to start a session")]
pub fn in_new_session(command: &mut Command, terminal: Option<File>) -> &mut Command {
    let start = move || {
        process::setsid()?;
        Ok(terminal.as_ref().map_or(Ok(()), process::ioctl_tiocsctty)?)
    };
    // SAFETY: the closure makes two system calls and allocates nothing.
    unsafe { command.pre_exec(start) }
}

/// A running program and its terminal. Dropping it kills the program.
pub struct Terminal {
    master: Option<File>,
    slave: File,
    child: Child,
    emulator: vt100::Parser,
    initial_modes: String,
    /// Everything that the program wrote.
    pub output: Vec<u8>,
    /// Turn it off to measure without the emulator's cost.
    pub emulates: bool,
    /// Turn it on for a program that waits to be told where the cursor is.
    pub reports_cursor: bool,
}

fn count(cells: u16, otherwise: u16) -> NonZero<u16> {
    NonZero::new(cells).or(NonZero::new(otherwise)).unwrap()
}

impl Terminal {
    /// Starts `command` on 80 by 24 cells.
    pub fn start(command: &mut Command) -> Self {
        Self::start_with(command, (80, 24), None, None)
    }

    /// Starts `command` with its input or output elsewhere. A size of 0 by 0 is a serial line.
    pub fn start_with(command: &mut Command, size: (u16, u16), input: Option<Stdio>, output: Option<Stdio>) -> Self {
        let master = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
        pty::grantpt(&master).and_then(|()| pty::unlockpt(&master)).unwrap();
        rustix::io::ioctl_fionbio(&master, true).unwrap();
        let name = pty::ptsname(&master, Vec::new()).unwrap();
        let slave =
            File::from(rustix::fs::open(name, OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC, Mode::empty()).unwrap());
        termios::tcsetwinsize(&master, Winsize { ws_col: size.0, ws_row: size.1, ws_xpixel: 0, ws_ypixel: 0 }).unwrap();
        let initial_modes = format!("{:?}", termios::tcgetattr(&slave));
        let end = || slave.try_clone().unwrap();
        command.stdin(input.unwrap_or(end().into())).stdout(output.unwrap_or(end().into())).stderr(end());
        let child = in_new_session(command, Some(end())).spawn().unwrap();
        let emulator = vt100::Parser::new(count(size.1, 24), count(size.0, 80), 0);
        Self {
            master: Some(master.into()),
            slave,
            child,
            emulator,
            initial_modes,
            output: Vec::new(),
            emulates: true,
            reports_cursor: false,
        }
    }

    /// Types `keys`, reading the output meanwhile.
    pub fn send(&mut self, keys: impl AsRef<[u8]>) -> &mut Self {
        let (mut rest, started) = (keys.as_ref(), Instant::now());
        while !rest.is_empty() {
            match self.master.as_ref().unwrap().write(rest) {
                Ok(written) => rest = &rest[written..],
                Err(_) => _ = self.pump(PollFlags::IN | PollFlags::OUT, Duration::from_millis(5)),
            }
            assert!(started.elapsed() < patience(), "the program reads no more\n{}", self.text());
        }
        self
    }

    fn pump(&mut self, events: PollFlags, timeout: Duration) -> bool {
        let Some(master) = &mut self.master else {
            std::thread::sleep(timeout);
            return false;
        };
        _ = poll(&mut [PollFd::new(master, events)], Some(&timeout.try_into().unwrap()));
        let mut buffer = [0; 16384];
        let length = master.read(&mut buffer).unwrap_or(0);
        self.output.extend(&buffer[..length]);
        if self.emulates {
            self.emulator.process(&buffer[..length]);
        }
        for _ in buffer[..length].windows(4).filter(|bytes| self.reports_cursor && bytes == b"\x1b[6n") {
            let (row, column) = self.emulator.screen().cursor_position();
            _ = master.write(format!("\x1b[{};{}R", row + 1, column + 1).as_bytes());
        }
        length > 0
    }

    /// Reads until `holds`, which `what` describes.
    #[track_caller]
    pub fn until(&mut self, what: &str, mut holds: impl FnMut(&mut Self) -> bool) -> &mut Self {
        let started = Instant::now();
        while !holds(self) {
            assert!(started.elapsed() < patience(), "waited in vain for {what}\n{}", self.text());
            self.pump(PollFlags::IN, Duration::from_millis(2));
        }
        self
    }

    /// Reads until `text` is on the screen.
    #[track_caller]
    pub fn shows(&mut self, text: &str) -> &mut Self {
        self.until(text, |terminal| terminal.text().contains(text))
    }

    /// Reads until `text` is in reverse video.
    #[track_caller]
    pub fn highlights(&mut self, text: &str) -> &mut Self {
        self.until(text, |terminal| terminal.highlighted().contains(text))
    }

    /// Reads until nothing has come for `quiet`.
    pub fn settle(&mut self, quiet: Duration) -> &mut Self {
        while self.pump(PollFlags::IN, quiet) {}
        self
    }

    /// Waits for the program to end.
    #[track_caller]
    pub fn wait(&mut self) -> ExitStatus {
        self.until("the end", |terminal| terminal.child.try_wait().unwrap().is_some()).settle(Duration::ZERO);
        self.child.wait().unwrap()
    }

    /// The emulator's screen.
    pub fn screen(&self) -> &vt100::Screen {
        self.emulator.screen()
    }

    /// The rows of the screen, without trailing blanks.
    pub fn text(&self) -> String {
        let rows: Vec<String> = self.screen().rows(0, u16::MAX).map(|row| row.trim_end().into()).collect();
        rows.join("\n").trim_end().into()
    }

    /// All that is in reverse video.
    pub fn highlighted(&self) -> String {
        let rows = (0..).take_while(|&row| self.screen().cell(row, 0).is_some());
        let cells = rows.flat_map(|row| (0..).map_while(move |column| self.screen().cell(row, column)));
        cells.filter(|cell| cell.inverse()).map(|cell| cell.contents()).collect()
    }

    /// Whether modes, cursor and screen are as the program found them.
    pub fn is_restored(&self) -> bool {
        let screen = self.screen();
        let is_plain =
            !screen.alternate_screen() && !screen.hide_cursor() && !screen.inverse() && !screen.bracketed_paste();
        is_plain && format!("{:?}", termios::tcgetattr(&self.slave)) == self.initial_modes
    }

    /// Changes the size, which signals the program.
    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.emulator.screen_mut().set_size(count(rows, 24), count(columns, 80));
        termios::tcsetwinsize(&self.slave, Winsize { ws_col: columns, ws_row: rows, ws_xpixel: 0, ws_ypixel: 0 })
            .unwrap();
        self
    }

    /// Writes to the screen from outside the program, as the kernel does.
    pub fn scribble(&mut self, text: &str) -> &mut Self {
        self.slave.write_all(text.as_bytes()).unwrap();
        self
    }

    /// Drops the connection.
    pub fn hang_up(&mut self) -> &mut Self {
        self.master = None;
        self
    }

    /// Signals the program.
    pub fn signal(&mut self, signal: Signal) -> &mut Self {
        process::kill_process(Pid::from_child(&self.child), signal).unwrap();
        self
    }

    /// The program's process number.
    pub fn pid(&self) -> u32 {
        self.child.id()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        if matches!(self.child.try_wait(), Ok(None)) {
            _ = process::kill_process_group(Pid::from_child(&self.child), Signal::KILL);
            _ = self.child.wait();
        }
    }
}
