//! A window that runs a command and shows its output as it comes.

use std::fmt::{self, Display};
use std::io::{self, PipeReader, Read, Write};
use std::os::fd::AsFd;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use rustix::process::{Pid, Signal, WaitId, WaitIdOptions, kill_process_group, waitid};

use crate::terminal::{forward_signals_to, wait_readable};
use crate::widgets::log::Log;
use crate::{Error, ui};

const FRAME_INTERVAL: Duration = Duration::from_millis(200);
/// How long a command has to clean up after Ctrl-C.
const GRACE: Duration = Duration::from_secs(2);
const CHUNK: usize = 1 << 16;

/// A window that runs a command, and shows its output and errors live.
///
/// The command reads only its [`input`](Self::input), and cannot use the terminal. Ctrl-C interrupts it and its own children, kills them two
/// seconds later, and gives [`Error::Interrupted`].
///
/// ```no_run
/// use menu_runtime::{CommandWindow, show_text};
/// use std::process::Command;
///
/// let output = CommandWindow::new("Formatting").run(Command::new("newfs").arg("/dev/rsd0a"))?;
/// if !output.status().success() {
///     show_text("newfs failed", output.log())?;
/// }
/// # Ok::<(), menu_runtime::Error>(())
/// ```
#[derive(Clone)]
#[must_use = "call `run` to show it"]
pub struct CommandWindow {
    title: String,
    log_limit: usize,
    input: Vec<u8>,
}

impl fmt::Debug for CommandWindow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CommandWindow").field("title", &self.title).finish_non_exhaustive()
    }
}

/// How a command in a [`CommandWindow`] ended, and what it wrote.
#[derive(Clone, Debug)]
#[must_use = "the command may have failed"]
pub struct CommandOutput {
    status: ExitStatus,
    log: String,
    truncated: bool,
}

impl CommandOutput {
    /// Its exit status.
    pub fn status(&self) -> ExitStatus {
        self.status
    }

    /// Its output and errors, without escape sequences, and with each `\r` line in its last state.
    pub fn log(&self) -> &str {
        &self.log
    }

    /// Whether the log's first lines were dropped to stay within the limit.
    pub fn is_truncated(&self) -> bool {
        self.truncated
    }
}

impl CommandWindow {
    /// A window with this title, which keeps the last MiB of output.
    pub fn new(title: impl Display) -> Self {
        Self { title: title.to_string(), log_limit: 1 << 20, input: Vec::new() }
    }

    /// How many bytes of the output's end to keep.
    pub fn log_limit(self, bytes: usize) -> Self {
        Self { log_limit: bytes, ..self }
    }

    /// What the command gets on standard input, which is otherwise empty whatever the `Command` says.
    pub fn input(self, input: impl Into<Vec<u8>>) -> Self {
        Self { input: input.into(), ..self }
    }

    /// Runs `command` to its end. A failing status is no error, but failing to start is.
    pub fn run(&self, command: &mut Command) -> Result<CommandOutput, Error> {
        let claim = ui::claim()?;
        let name = format!("cannot run `{}`", command.get_program().display());
        let failed = |error| Error::io(&name, error);
        let mut job = Job::start(command, self.input.clone()).map_err(failed)?;
        let mut viewer =
            Viewer { log: Log::new(self.title.clone(), self.log_limit), line_mode: claim.line_mode(), drawn: None };
        if claim.line_mode() {
            ui::print_line(&format!("\n{}", self.title))?;
        }
        let mut chunk = vec![0; CHUNK];
        let started = Instant::now();
        let status = loop {
            viewer.draw(false)?;
            // Short naps at first, since a command that has closed its output is about to end.
            let nap = if job.output.is_some() { FRAME_INTERVAL } else { (started.elapsed() / 8).min(FRAME_INTERVAL) };
            ui::with(|session| session.backend.sleep(nap, job.output.as_ref().map(AsFd::as_fd)))?;
            viewer.feed(job.read(&mut chunk))?;
            if let Some(status) = job.child.try_wait().map_err(failed)? {
                break status;
            } else if job.wants_terminal() {
                ui::with(|session| session.backend.repaint());
                return Err(failed(io::Error::other("it asks for the terminal; run it after `endwin` instead")));
            }
        };
        // A daemon that it started may keep the pipe open, so take only what is there now.
        let mut left = job.output.as_ref().and_then(|pipe| rustix::io::ioctl_fionread(pipe).ok()).unwrap_or(0);
        while let (output @ [_, ..], 1..) = (job.read(&mut chunk), left) {
            left = left.saturating_sub(output.len() as u64);
            viewer.feed(output)?;
        }
        viewer.finish()?;
        super::end_work(started)?;
        Ok(CommandOutput { status, truncated: viewer.log.truncated, log: viewer.log.into_text() })
    }
}

struct Viewer {
    log: Log,
    line_mode: bool,
    drawn: Option<Instant>,
}

impl Viewer {
    /// Lets `change` add to the log, and prints the lines that it completes in line mode.
    fn update(&mut self, change: impl FnOnce(&mut Log, &mut dyn FnMut(&str))) -> Result<(), Error> {
        let (mut lines, line_mode) = (String::new(), self.line_mode);
        change(&mut self.log, &mut |line| lines.extend([line, "\n"].into_iter().filter(|_| line_mode)));
        if lines.is_empty() { Ok(()) } else { ui::print_line(&lines) }
    }

    fn feed(&mut self, output: &[u8]) -> Result<(), Error> {
        self.update(|log, finished| log.feed(output, finished))
    }

    fn draw(&mut self, now: bool) -> Result<(), Error> {
        if now || self.drawn.is_none_or(|drawn| drawn.elapsed() >= FRAME_INTERVAL) {
            ui::with(|session| session.draw(Some(&mut self.log)))?;
            self.drawn = Some(Instant::now());
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<(), Error> {
        self.update(Log::finish)?;
        self.draw(true)
    }
}

/// A command in a process group of its own, which is stopped if it is dropped unfinished.
struct Job {
    child: Child,
    output: Option<PipeReader>,
}

impl Job {
    fn start(command: &mut Command, input: Vec<u8>) -> io::Result<Self> {
        let (output, writer) = io::pipe()?;
        let child = command.stdin(Stdio::piped()).stdout(writer.try_clone()?).stderr(writer).process_group(0).spawn();
        // The command holds our copies of the pipe, which would keep it from ending.
        command.stdin(Stdio::inherit()).stdout(Stdio::inherit()).stderr(Stdio::inherit());
        let child = child?;
        forward_signals_to(Pid::from_child(&child).as_raw_nonzero().get());
        let mut job = Self { child, output: Some(output) };
        if let Some(mut pipe) = job.child.stdin.take().filter(|_| !input.is_empty()) {
            // The command need not read it all, and may write before it reads.
            std::thread::Builder::new().spawn(move || pipe.write_all(&input))?;
        }
        Ok(job)
    }

    /// Whether it was stopped for reading from the terminal, which only the foreground may.
    fn wants_terminal(&self) -> bool {
        let stop = waitid(WaitId::Pid(Pid::from_child(&self.child)), WaitIdOptions::STOPPED | WaitIdOptions::NOHANG);
        let signal = stop.ok().flatten().and_then(|status| status.stopping_signal());
        signal.is_some_and(|signal| [Signal::TTIN, Signal::TTOU].map(Signal::as_raw).contains(&signal))
    }

    /// The output that is ready.
    fn read<'a>(&mut self, chunk: &'a mut [u8]) -> &'a [u8] {
        let ready = |pipe: &&mut PipeReader| wait_readable([Some(pipe.as_fd())], Some(Duration::ZERO)) == [true];
        match self.output.as_mut().filter(ready).map(|pipe| pipe.read(chunk)) {
            Some(Ok(length @ 1..)) => return &chunk[..length],
            Some(Err(error)) if error.kind() == io::ErrorKind::Interrupted => {}
            Some(_) => self.output = None,
            None => {}
        }
        &[]
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        if matches!(self.child.try_wait(), Ok(None)) {
            let (group, asked) = (Pid::from_child(&self.child), Instant::now());
            _ = kill_process_group(group, Signal::INT).and_then(|()| kill_process_group(group, Signal::CONT));
            let mut chunk = vec![0; CHUNK];
            while matches!(self.child.try_wait(), Ok(None)) && asked.elapsed() < GRACE {
                // Reading on keeps it from blocking on a full pipe while it cleans up.
                if self.read(&mut chunk).is_empty() {
                    std::thread::sleep(Duration::from_millis(10));
                }
            }
            _ = kill_process_group(group, Signal::KILL);
            _ = self.child.wait();
        }
        forward_signals_to(0);
    }
}
