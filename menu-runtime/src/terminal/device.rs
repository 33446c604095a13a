//! The files behind a terminal: finding them, waiting on them, and their modes.

use std::fs::File;
use std::io::{self, IsTerminal};
use std::os::fd::{AsFd, BorrowedFd};
use std::sync::Arc;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::Errno;
use rustix::termios::{self, InputModes, LocalModes, OptionalActions, SpecialCodeIndex, Termios};
use rustix::{process, stdio};

use crate::Error;

pub(super) struct Device {
    pub input: Arc<File>,
    pub output: Arc<File>,
}

impl Device {
    /// The controlling terminal.
    pub fn controlling() -> io::Result<Self> {
        let opened = File::options().read(true).write(true).open("/dev/tty").or_else(|error| {
            // A chroot without /dev can still have it on a standard stream.
            let streams = [stdio::stdin(), stdio::stderr(), stdio::stdout()];
            let ours = |stream: &BorrowedFd| termios::tcgetsid(stream).is_ok_and(|id| Ok(id) == process::getsid(None));
            duplicate(streams.into_iter().find(ours).ok_or(error)?)
        });
        Ok(Self::of(opened?.into()))
    }

    pub fn of(terminal: Arc<File>) -> Self {
        Self { input: terminal.clone(), output: terminal }
    }

    pub fn standard_streams(spares_stdout: bool) -> io::Result<Self> {
        let output = if spares_stdout { stdio::stderr() } else { stdio::stdout() };
        Ok(Self { input: duplicate(stdio::stdin())?.into(), output: duplicate(output)?.into() })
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
        modes.local_modes.set(LocalModes::ISIG, keys_signal);
        modes.special_codes[SpecialCodeIndex::VMIN] = 1;
        modes.special_codes[SpecialCodeIndex::VTIME] = 0;
        // A terminal that refuses is gone, which the next read or write reports.
        while termios::tcsetattr(&self.input, OptionalActions::Now, &modes) == Err(Errno::INTR) {}
    }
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

/// Which of `sources` have data or have ended. A signal cuts the wait short.
pub(crate) fn wait_readable<const N: usize>(sources: [Option<BorrowedFd>; N], timeout: Option<Duration>) -> [bool; N] {
    let mut watched: Vec<_> = sources.iter().flatten().map(|source| PollFd::new(source, PollFlags::IN)).collect();
    _ = poll(&mut watched, timespec(timeout).as_ref());
    let mut results = watched.iter();
    sources.map(|source| source.is_some() && results.next().is_some_and(|result| !result.revents().is_empty()))
}

pub(super) fn wait_writable(sink: BorrowedFd, timeout: Option<Duration>) -> bool {
    poll(&mut [PollFd::new(&sink, PollFlags::OUT)], timespec(timeout).as_ref()) == Ok(1)
}

fn timespec(timeout: Option<Duration>) -> Option<Timespec> {
    timeout?.try_into().ok()
}
