//! The console as the controlling terminal, which the kernel does not give to init.

use std::fs::File;
use std::io::{self, Write};
use std::process::Command;

use rustix::termios::{self, OptionalActions, Termios};
use rustix::{process, stdio};

use super::signals::Signals;
use crate::terminal::Abilities;
use crate::text;

fn open() -> io::Result<File> {
    File::options().read(true).write(true).open("/dev/console")
}

pub(super) fn modes() -> Option<Termios> {
    termios::tcgetattr(open().ok()?).ok()
}

pub(super) fn set_modes(modes: Option<&Termios>) {
    if let (Ok(console), Some(modes)) = (open(), modes) {
        _ = termios::tcsetattr(console, OptionalActions::Now, modes);
    }
}

/// Without a console the program runs all the same, as an unattended one can.
pub(super) fn attach() {
    _ = process::setsid();
    let Ok(console) = open() else { return };
    _ = process::ioctl_tiocsctty(&console);
    _ = stdio::dup2_stdin(&console);
    _ = stdio::dup2_stdout(&console);
    _ = stdio::dup2_stderr(&console);
}

/// Firmware that has used a serial line leaves wrapping off, which would cut the cause of a failure short.
pub(super) fn wrap_long_lines() {
    let abilities = Abilities::of_usual_terminal();
    if !abilities.line_mode && !abilities.wraps_at_once {
        _ = io::stderr().write_all(b"\x1b[?7h");
    }
}

/// Prints lines, and waits until a slow serial line has sent them.
pub(super) fn print(lines: &str) {
    for line in lines.lines() {
        _ = writeln!(io::stderr(), "{}", text::printable(line));
    }
    drain();
}

pub(super) fn drain() {
    _ = io::stdout().flush();
    _ = termios::tcdrain(stdio::stdout());
}

/// Runs `shell`, and takes the console back in whatever state it was left.
pub(super) fn lend_to(shell: &mut Command) -> io::Result<()> {
    let before = modes();
    let outcome = shell.status();
    // A shell that was killed has left us in the background, where these calls would raise a signal.
    let stop = Signals::of(&[libc::SIGTTOU]);
    stop.set_blocked(true);
    _ = termios::tcsetpgrp(stdio::stdin(), process::getpid());
    set_modes(before.as_ref());
    stop.set_blocked(false);
    outcome.map(drop)
}
