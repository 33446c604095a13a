//! The files behind a terminal: finding them, reading and writing, and their modes.

use std::fs::File;
use std::io::{self, IsTerminal};
use std::os::fd::{AsFd, AsRawFd, BorrowedFd};
use std::sync::Arc;
use std::time::Duration;

use rustix::fs::{self, OFlags};
use rustix::io::Errno;
use rustix::stdio;
use rustix::termios::{self, InputModes, LocalModes, OptionalActions, SpecialCodeIndex, Termios};

use super::wait::{wait_readable, wait_writable};
use crate::error::Error;

pub(super) struct Device {
    pub input: Arc<File>,
    pub output: Arc<File>,
    /// Its Ctrl-C and Ctrl-Z would signal this process, and not another one or none.
    pub is_controlling: bool,
}

/// The order in which they are likely to be the terminal.
const STREAMS: [BorrowedFd<'static>; 3] = [stdio::stdin(), stdio::stderr(), stdio::stdout()];

/// The process group that has `terminal`, if that is the controlling one, and ours.
///
/// Either is 0 when it was made outside our PID namespace, which rustix's calls do not allow for.
#[allow(unsafe_code)]
fn groups(terminal: BorrowedFd) -> Option<(libc::pid_t, libc::pid_t)> {
    // SAFETY: both calls only return a number.
    Some(unsafe { (libc::tcgetpgrp(terminal.as_raw_fd()), libc::getpgrp()) }).filter(|(group, _)| *group >= 0)
}

fn is_controlling(terminal: BorrowedFd) -> bool {
    groups(terminal).is_some()
}

/// Whether `terminal` is the controlling one, and another job has it. A signal handler may ask.
pub(super) fn is_in_background(terminal: BorrowedFd) -> bool {
    groups(terminal).is_some_and(|(foreground, ours)| foreground != ours && foreground != 0)
}

impl Device {
    /// The controlling terminal, or else one on a standard stream, as init has it.
    pub fn find() -> io::Result<Self> {
        match File::options().read(true).write(true).open("/dev/tty") {
            Ok(terminal) => Ok(Self::of(terminal.into())),
            Err(error) => Self::on_streams().unwrap_or(Err(error)),
        }
    }

    /// One stream may be open only for reading, and another only for writing.
    fn on_streams() -> Option<io::Result<Self>> {
        let allows = |stream: &BorrowedFd, other_way: OFlags| {
            stream.is_terminal() && fs::fcntl_getfl(stream).is_ok_and(|flags| flags & OFlags::ACCMODE != other_way)
        };
        let input = STREAMS.into_iter().find(|stream| allows(stream, OFlags::WRONLY))?;
        let outputs = || STREAMS.into_iter().filter(|stream| allows(stream, OFlags::RDONLY));
        let output = outputs().find(|output| device_number(*output) == device_number(input)).or(outputs().next())?;
        Some(Self::of_streams(input, output))
    }

    pub fn of(terminal: Arc<File>) -> Self {
        Self { is_controlling: is_controlling(terminal.as_fd()), input: terminal.clone(), output: terminal }
    }

    fn of_streams(input: BorrowedFd, output: BorrowedFd) -> io::Result<Self> {
        Ok(Self {
            is_controlling: is_controlling(input),
            input: duplicate(input)?.into(),
            output: duplicate(output)?.into(),
        })
    }

    pub fn standard_streams(spares_stdout: bool) -> io::Result<Self> {
        Self::of_streams(stdio::stdin(), if spares_stdout { stdio::stderr() } else { stdio::stdout() })
    }

    pub fn is_pseudo_terminal(&self) -> bool {
        // `/dev/tty` does not tell what it stands for, but a stream on the same terminal does.
        let same = STREAMS.into_iter().filter(|stream| self.is_controlling && is_controlling(*stream));
        same.chain([self.output.as_fd()]).any(is_pseudo_terminal)
    }

    /// Whether the kernel takes what is typed for UTF-8.
    pub fn is_utf8(&self) -> bool {
        #[cfg(target_os = "linux")]
        return termios::tcgetattr(&self.input).is_ok_and(|modes| modes.input_modes.contains(InputModes::IUTF8));
        #[cfg(not(target_os = "linux"))]
        false
    }

    /// One byte, so that whatever follows is left for a child process.
    pub fn read_byte(&self) -> Result<Option<u8>, Error> {
        let mut byte = [0];
        match rustix::io::read(&self.input, &mut byte) {
            Ok(1..) => Ok(Some(byte[0])),
            Err(Errno::INTR | Errno::AGAIN) => Ok(None),
            Ok(0) | Err(_) => Err(Error::Disconnected),
        }
    }

    pub fn waiting_bytes(&self) -> u64 {
        rustix::io::ioctl_fionread(&self.input).unwrap_or(0)
    }

    pub fn write(&self, text: &str) -> Result<(), Error> {
        let mut rest = text.as_bytes();
        while !rest.is_empty() {
            match rustix::io::write(&self.output, rest) {
                Ok(written) => rest = &rest[written..],
                Err(Errno::INTR) => {}
                Err(Errno::AGAIN) => _ = wait_writable(self.output.as_fd(), None),
                Err(_) => return Err(Error::Disconnected),
            }
        }
        Ok(())
    }

    /// Switches from the `normal` modes to reading key by key.
    ///
    /// Speed, parity and flow control stay, since a serial line depends on them.
    pub fn set_raw(&self, normal: &Termios, keys_signal: bool) {
        let mut modes = normal.clone();
        modes.input_modes -= InputModes::ICRNL | InputModes::INLCR | InputModes::IGNCR;
        modes.local_modes -= LocalModes::ICANON | LocalModes::ECHO | LocalModes::ECHONL | LocalModes::IEXTEN;
        modes.local_modes.set(LocalModes::ISIG, keys_signal && self.is_controlling);
        modes.special_codes[SpecialCodeIndex::VMIN] = 1;
        modes.special_codes[SpecialCodeIndex::VTIME] = 0;
        // A terminal that refuses is gone, which the next read or write reports.
        while termios::tcsetattr(&self.input, OptionalActions::Now, &modes) == Err(Errno::INTR) {}
    }
}

fn device_number(file: BorrowedFd) -> Option<fs::Dev> {
    fs::fstat(file).ok().map(|status| status.st_rdev as fs::Dev)
}

#[cfg(target_os = "linux")]
fn is_pseudo_terminal(file: BorrowedFd) -> bool {
    device_number(file).is_some_and(|number| matches!(fs::major(number), 3 | 136..=143))
}

#[cfg(not(target_os = "linux"))]
fn is_pseudo_terminal(file: BorrowedFd) -> bool {
    let starts = ["/dev/pts/", "/dev/ttyp", "/dev/ttyq", "/dev/ttys"];
    termios::ttyname(file, Vec::new())
        .is_ok_and(|name| starts.iter().any(|start| name.to_bytes().starts_with(start.as_bytes())))
}

fn duplicate(stream: BorrowedFd) -> io::Result<File> {
    stream.try_clone_to_owned().map(File::from)
}

/// Whether standard input is a pipe or a file that the program has not already read to its end.
pub(super) fn input_is_piped() -> bool {
    let input = stdio::stdin();
    let [readable] = wait_readable([Some(input)], Some(Duration::ZERO));
    let is_empty_file =
        duplicate(input).and_then(|file| file.metadata()).is_ok_and(|file| file.is_file() && file.len() == 0);
    !input.is_terminal()
        && (!readable || is_empty_file || rustix::io::ioctl_fionread(input).is_ok_and(|bytes| bytes > 0))
}
