//! Reads what Cargo writes.
//!
//! On Unix that is both of its streams, since "could not compile" would otherwise overtake the errors.

use std::env;
use std::io::{self, Read};
use std::process::{Command, ExitStatus, Stdio};

use crate::cli::cargo::relay::Relay;

const CHUNK: usize = 1 << 16;

pub fn terminal_width() -> Option<u16> {
    #[cfg(unix)]
    return rustix::termios::tcgetwinsize(io::stderr()).ok().map(|size| size.ws_col).filter(|&width| width > 0);
    #[cfg(not(unix))]
    None
}

/// The width of the terminal, if Cargo would draw its progress there but cannot see it.
pub fn width_for_progress() -> Option<u16> {
    terminal_width().filter(|_| env::var("TERM").is_ok_and(|term| term != "dumb") && env::var_os("CI").is_none())
}

#[cfg(unix)]
pub fn pump(cargo: &mut Command, relay: &mut Relay) -> io::Result<ExitStatus> {
    use std::fs::File;
    use std::os::fd::OwnedFd;

    use rustix::event::{PollFd, PollFlags, Timespec, poll};

    /// How often to see whether Cargo has ended, while something that it started keeps the pipes open.
    const PATIENCE: Timespec = Timespec { tv_sec: 0, tv_nsec: 200_000_000 };

    let mut child = cargo.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let ends = [child.stdout.take().map(OwnedFd::from), child.stderr.take().map(OwnedFd::from)];
    let mut pipes: Vec<(File, bool)> = ends.into_iter().flatten().map(File::from).zip([true, false]).collect();
    let (mut chunk, mut has_ended) = (vec![0; CHUNK], false);
    while !pipes.is_empty() {
        // A diagnostic comes before Cargo's words on it, and those before the output of the tests.
        pipes.sort_by_key(|&(_, is_stdout)| is_stdout != relay.is_building());
        let mut watched: Vec<_> = pipes.iter().map(|(pipe, _)| PollFd::new(pipe, PollFlags::IN)).collect();
        rustix::io::retry_on_intr(|| poll(&mut watched, Some(&PATIENCE)))?;
        let Some(ready) = watched.iter().position(|pipe| !pipe.revents().is_empty()) else {
            if has_ended {
                break;
            }
            has_ended = child.try_wait()?.is_some();
            continue;
        };
        let (pipe, is_stdout) = &mut pipes[ready];
        let length = pipe.read(&mut chunk)?;
        let passed = if *is_stdout { relay.stdout(&chunk[..length]) } else { relay.stderr(&chunk[..length]) };
        // If our reader has gone, Cargo learns it as it would have without us.
        if length == 0 || passed.is_err() {
            pipes.remove(ready);
        }
    }
    child.wait()
}

#[cfg(not(unix))]
pub fn pump(cargo: &mut Command, relay: &mut Relay) -> io::Result<ExitStatus> {
    let mut child = cargo.stdout(Stdio::piped()).spawn()?;
    let mut chunk = vec![0; CHUNK];
    if let Some(mut pipe) = child.stdout.take() {
        while let length @ 1.. = pipe.read(&mut chunk)?
            && relay.stdout(&chunk[..length]).is_ok()
        {}
    }
    child.wait()
}
