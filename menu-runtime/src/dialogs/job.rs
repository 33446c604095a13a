//! A command in a session of its own, where it cannot reach our terminal.

use std::fs::File;
use std::io::{self, Read, Write};
use std::os::fd::{AsFd, AsRawFd, BorrowedFd, OwnedFd};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::thread;
use std::time::{Duration, Instant};

use rustix::process::{self, Pid, Signal, WaitOptions};

use super::pty::Pty;
use crate::terminal::{KeptStatuses, forward_signals_to, wait_readable};

/// How long a command and its children have to clean up after Ctrl-C.
const GRACE: Duration = Duration::from_secs(2);
pub(super) const CHUNK: usize = 1 << 16;

/// It is stopped if it is dropped unfinished.
pub(super) struct Job {
    child: Child,
    /// `None` once it has ended.
    output: Option<File>,
    pub pty: Option<Pty>,
    _statuses: KeptStatuses,
}

/// Starts `command` on these files, and leaves it as it was for whoever runs it next.
///
/// The methods of `Command` would stick, and none of them starts a session.
#[allow(unsafe_code)]
fn spawn(command: &mut Command, input: BorrowedFd, output: BorrowedFd, is_terminal: bool) -> io::Result<Child> {
    let applies = Arc::new(AtomicBool::new(true));
    let (in_child, input, output) = (applies.clone(), input.as_raw_fd(), output.as_raw_fd());
    let set_up = move || {
        if !in_child.load(SeqCst) {
            return Ok(());
        }
        // A command that leads a group already cannot start a session, and first joins its parent's.
        process::setsid().or_else(|_| {
            process::setpgid(None, Some(process::getpgid(process::getppid())?))?;
            process::setsid()
        })?;
        for (file, stream) in [(input, 0), (output, 1), (output, 2)] {
            // SAFETY: both files are borrowed for as long as `applies` is set.
            if unsafe { libc::dup2(file, stream) } < 0 {
                return Err(io::Error::last_os_error());
            }
        }
        if is_terminal {
            process::ioctl_tiocsctty(rustix::stdio::stdout())?;
            // The end of the command hangs its terminal up, on a daemon that has yet to detach too.
            // SAFETY: no handler is installed.
            unsafe { libc::signal(libc::SIGHUP, libc::SIG_IGN) };
        }
        Ok(())
    };
    // SAFETY: the closure makes only async-signal-safe calls.
    let child = unsafe { command.pre_exec(set_up) }.spawn();
    applies.store(false, SeqCst);
    child
}

impl Job {
    /// With `pty`, the command writes to that, and reads from it unless there is `input`.
    pub fn start(command: &mut Command, input: Vec<u8>, pty: Option<Pty>) -> io::Result<Self> {
        let (input_reader, mut input_writer) = io::pipe()?;
        let (output, output_writer): (OwnedFd, OwnedFd) = match &pty {
            Some(pty) => (pty.master.try_clone()?, pty.slave.try_clone()?),
            None => io::pipe().map(|(reader, writer)| (reader.into(), writer.into()))?,
        };
        let stdin = if pty.is_some() && input.is_empty() { output_writer.as_fd() } else { input_reader.as_fd() };
        let _statuses = KeptStatuses::start();
        let child = spawn(command, stdin, output_writer.as_fd(), pty.is_some())?;
        forward_signals_to(Pid::from_child(&child).as_raw_nonzero().get());
        let job = Self { child, output: Some(output.into()), pty, _statuses };
        if !input.is_empty() {
            // The command need not read it all, and may write before it reads.
            thread::Builder::new().spawn(move || input_writer.write_all(&input))?;
        }
        Ok(job)
    }

    pub fn status(&mut self) -> io::Result<Option<ExitStatus>> {
        self.child.try_wait()
    }

    pub fn output(&self) -> Option<BorrowedFd<'_>> {
        self.output.as_ref().map(File::as_fd)
    }

    /// The output that is ready.
    pub fn read<'a>(&mut self, chunk: &'a mut [u8]) -> &'a [u8] {
        let [is_ready] = wait_readable([self.output()], Some(Duration::ZERO));
        match self.output.as_mut().filter(|_| is_ready).map(|output| output.read(chunk)) {
            Some(Ok(length @ 1..)) => return &chunk[..length],
            Some(Err(error)) if matches!(error.kind(), io::ErrorKind::Interrupted | io::ErrorKind::WouldBlock) => {}
            Some(_) => self.output = None,
            None => {}
        }
        &[]
    }

    /// What an ended command has left unread. A daemon that it started may write on, so this is bounded.
    pub fn read_rest(&mut self) -> Vec<u8> {
        self.pty = None;
        let (mut rest, mut chunk) = (Vec::new(), vec![0; CHUNK]);
        while let (output @ [_, ..], true) = (self.read(&mut chunk), rest.len() < 16 * CHUNK) {
            rest.extend(output);
        }
        rest
    }

    fn stop(&mut self) {
        // A shell on the terminal has given that to a group of its own.
        let foreground = self.pty.as_ref().and_then(|pty| rustix::termios::tcgetpgrp(&pty.master).ok());
        let own = Pid::from_child(&self.child);
        let groups = || foreground.into_iter().filter(|group| *group != own).chain([own]);
        let send = |signal| groups().for_each(|group| _ = process::kill_process_group(group, signal));
        send(Signal::INT);
        send(Signal::CONT);
        let (asked, mut chunk) = (Instant::now(), vec![0; CHUNK]);
        while asked.elapsed() < GRACE {
            if !matches!(self.child.try_wait(), Ok(None)) {
                // Process 1 inherits the orphans, which count until they are waited for.
                while let Ok(Some(_)) = process::waitpgid(own, WaitOptions::NOHANG) {}
                if groups().all(|group| process::test_kill_process_group(group).is_err()) {
                    return;
                }
            }
            // Reading on keeps it from blocking on a full pipe while it cleans up.
            if self.read(&mut chunk).is_empty() {
                thread::sleep(Duration::from_millis(10));
            }
        }
        send(Signal::KILL);
        _ = self.child.wait();
    }
}

/// Reads away what a daemon still writes, which would otherwise die of a broken pipe.
fn discard_output(mut output: File) -> io::Result<()> {
    rustix::io::ioctl_fionbio(&output, false)?;
    // Unlike a thread, `cat` outlives this program.
    let mut cat = Command::new("cat");
    cat.stdin(output.try_clone()?).stdout(Stdio::null()).stderr(Stdio::null()).current_dir("/").process_group(0);
    let reader = cat.spawn();
    let discard = move || match reader {
        Ok(mut cat) => _ = cat.wait(),
        Err(_) => _ = io::copy(&mut output, &mut io::sink()),
    };
    thread::Builder::new().spawn(discard).map(drop)
}

impl Drop for Job {
    fn drop(&mut self) {
        if matches!(self.child.try_wait(), Ok(None)) {
            self.stop();
            self.read_rest();
        }
        forward_signals_to(0);
        _ = self.output.take().map(discard_output);
    }
}
