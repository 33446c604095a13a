//! A pseudo-terminal for a command.

use std::ffi::CString;
use std::io;
use std::os::fd::{AsFd, OwnedFd};
use std::time::{Duration, Instant};

use rustix::fs::{self, Mode, OFlags};
use rustix::io::{FdFlags, fcntl_setfd};
use rustix::process::{Signal, kill_process_group};
use rustix::pty::{self, OpenptFlags};
use rustix::termios::{self, LocalModes, OptionalActions, SpecialCodeIndex, Winsize};

use crate::terminal::{Size, wait_readable};

/// A line editor does not read until there is a key, and so needs a Ctrl-D in the end.
const RAW_PATIENCE: Duration = Duration::from_secs(2);

pub(super) struct Pty {
    pub master: OwnedFd,
    /// Kept open, so that the terminal outlasts a command that closes and reopens it.
    pub slave: OwnedFd,
    /// When the command was last found to wait for single keys that nobody will type.
    raw_since: Option<Instant>,
}

#[cfg(not(any(target_os = "netbsd", target_os = "openbsd", target_os = "dragonfly")))]
fn slave_name(master: &OwnedFd) -> io::Result<CString> {
    Ok(pty::ptsname(master, Vec::new())?)
}

#[cfg(any(target_os = "netbsd", target_os = "openbsd", target_os = "dragonfly"))]
#[allow(unsafe_code, reason = "rustix has no `ptsname` for these systems")]
fn slave_name(master: &OwnedFd) -> io::Result<CString> {
    static STATIC_BUFFER: std::sync::Mutex<()> = std::sync::Mutex::new(());
    let _turn = STATIC_BUFFER.lock();
    // SAFETY: the result is null or a string, which is copied before our next call can replace it.
    let name = unsafe {
        libc::ptsname(std::os::fd::AsRawFd::as_raw_fd(master)).as_ref().map(|name| std::ffi::CStr::from_ptr(name))
    };
    name.map(CString::from).ok_or_else(io::Error::last_os_error)
}

impl Pty {
    pub fn open() -> io::Result<Self> {
        let open = || {
            let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY;
            #[cfg(target_os = "linux")]
            let flags = flags | OpenptFlags::CLOEXEC;
            let master = pty::openpt(flags)?;
            fcntl_setfd(&master, FdFlags::CLOEXEC)?;
            pty::grantpt(&master).and_then(|()| pty::unlockpt(&master))?;
            let slave = fs::open(slave_name(&master)?, OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC, Mode::empty())?;
            // A command that reads nothing must not hold up the window.
            rustix::io::ioctl_fionbio(&master, true)?;
            Ok(Self { master, slave, raw_since: None })
        };
        open().map_err(|error: io::Error| {
            io::Error::new(error.kind(), format!("there is no pseudo-terminal for it (is /dev/pts mounted?): {error}"))
        })
    }

    pub fn resize(&self, size: Size) {
        let (ws_col, ws_row) = (size.columns as u16, size.rows as u16);
        _ = termios::tcsetwinsize(&self.slave, Winsize { ws_col, ws_row, ws_xpixel: 0, ws_ypixel: 0 });
    }

    /// Types as much of `keys` as there is room for, and takes that out of them.
    pub fn type_keys(&self, keys: &mut Vec<u8>) {
        if !keys.is_empty() {
            keys.drain(..rustix::io::write(&self.master, keys).unwrap_or(0));
        }
    }

    /// Makes the next read find the end of the input. Each read needs that anew.
    pub fn end_input(&mut self) {
        let Ok(mut modes) = termios::tcgetattr(&self.slave) else { return };
        let is_raw = !modes.local_modes.contains(LocalModes::ICANON);
        if is_raw && modes.special_codes[SpecialCodeIndex::VMIN] > 0 {
            // Ctrl-D would be a key like any other here. Instead, a read returns nothing at once.
            (modes.special_codes[SpecialCodeIndex::VMIN], modes.special_codes[SpecialCodeIndex::VTIME]) = (0, 0);
            modes.local_modes -= LocalModes::ECHO;
            _ = termios::tcsetattr(&self.slave, OptionalActions::Now, &modes);
            // One that has begun keeps to the old modes, until it is restarted.
            if let Ok(group) = termios::tcgetpgrp(&self.master) {
                _ = kill_process_group(group, Signal::STOP).and_then(|()| kill_process_group(group, Signal::CONT));
            }
            self.raw_since = Some(Instant::now());
        }
        let [is_unread] = wait_readable([Some(self.slave.as_fd())], Some(Duration::ZERO));
        if !is_unread && (!is_raw || self.raw_since.is_some_and(|since| since.elapsed() > RAW_PATIENCE)) {
            self.type_keys(&mut vec![modes.special_codes[SpecialCodeIndex::VEOF]]);
        }
    }
}
