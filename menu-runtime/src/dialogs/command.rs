//! A window that runs a command and shows its output as it comes.

use std::cell::RefCell;
use std::fmt::{self, Display};
use std::io;
use std::process::{Command, ExitStatus};
use std::rc::Rc;
use std::time::{Duration, Instant};

use super::job::{CHUNK, Job};
use super::pty::Pty;
use super::work::Supervisor;
use crate::dialogs::view::output::OutputView;
use crate::dialogs::view::transcript::Transcript;
use crate::error::Error;
use crate::session::OnInterrupt;
use crate::session::shield::Shield;
use crate::terminal::{Code, wait_readable};
use crate::{session, text};

const FRAME_INTERVAL: Duration = Duration::from_millis(200);
/// For this long after a key, every change is drawn at once, as it may be the key's echo.
const ECHO_TIME: Duration = Duration::from_millis(100);

/// A window that runs a command, and shows its output and errors live. PgUp and PgDn scroll it.
///
/// The command reads only its [`input`](Self::input), and has no terminal unless it is given
/// [one of its own](Self::terminal). Ctrl-C interrupts it and its children, kills them two seconds
/// later, and gives [`Error::Interrupted`].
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
    terminal: bool,
    on_interrupt: OnInterrupt,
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

    /// Its output and errors, without escape sequences, and with each line that was redrawn in its last state.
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
        Self {
            title: title.to_string(),
            log_limit: 1 << 20,
            input: Vec::new(),
            terminal: false,
            on_interrupt: OnInterrupt::Stop,
        }
    }

    /// How many bytes of the output's end to keep.
    pub fn log_limit(self, bytes: usize) -> Self {
        Self { log_limit: bytes, ..self }
    }

    /// What the command gets on standard input, which is otherwise empty whatever the `Command` says.
    pub fn input(self, input: impl Into<Vec<u8>>) -> Self {
        Self { input: input.into(), ..self }
    }

    /// Gives the command a pseudo-terminal, so that it writes each line at once and can ask for a passphrase.
    ///
    /// Keys then go to it, but for Ctrl-C, Ctrl-L, Ctrl-Z, PgUp and PgDn. In a replay, and where a
    /// pipe supplies the answers, it finds the end of its input.
    pub fn terminal(self, on: bool) -> Self {
        Self { terminal: on, ..self }
    }

    /// What Ctrl-C does. Unless set, it stops the command.
    pub fn on_interrupt(self, then: OnInterrupt) -> Self {
        Self { on_interrupt: then, ..self }
    }

    /// Runs `command` to its end, and leaves it fit to run again. A failing status is no error, but failing to start is.
    pub fn run(&self, command: &mut Command) -> Result<CommandOutput, Error> {
        let claim = session::claim()?;
        let name = format!("cannot run `{}`", command.get_program().display());
        let failed = |error| Error::io(&name, error);
        let transcript = Transcript::new(self.log_limit, claim.line_mode());
        let view = Rc::new(RefCell::new(OutputView::new(self.title.clone(), transcript)));
        let _window = session::park(Box::new(view.clone()));
        if claim.line_mode() {
            session::print_line(&format!("\n{}", self.title))?;
        }
        let shield = Shield::raise(self.on_interrupt);
        // From here on Ctrl-C is a key. As a signal, it would also drop output that waits to be sent.
        session::with(|session| session.backend.set_reading(true));
        let pty = self.terminal.then(Pty::open).transpose().map_err(failed)?;
        if let Some(pty) = &pty {
            fit(pty, &view);
            // What was typed ahead is no passphrase.
            session::with(|session| session.backend.discard_input())?;
        }
        let mut running = Running {
            job: Job::start(command, self.input.clone(), pty).map_err(failed)?,
            view,
            supervisor: Supervisor::new(shield.policy),
            drawn: None,
            last_key: None,
            untyped: Vec::new(),
            printed_start: String::new(),
        };
        let status = running.until_end(&failed)?;
        running.supervisor.end(running.last_key.is_some())?;
        let transcript = &mut running.view.borrow_mut().transcript;
        let output = CommandOutput { status, truncated: transcript.start() > 0, log: transcript.take_text() };
        if let Some(complaint) = output.complaint_about_terminal().filter(|_| !self.terminal) {
            let advice = "give it one with `terminal(true)`, or run it after `endwin`";
            return Err(failed(io::Error::other(format!("it asks for the terminal ({complaint:?}); {advice}"))));
        }
        Ok(output)
    }
}

impl CommandOutput {
    /// Its last line, if it failed and that says that there was no `/dev/tty` to open.
    fn complaint_about_terminal(&self) -> Option<&str> {
        let line = self.log.lines().next_back().filter(|_| !self.status.success())?;
        let names_it = line.split([' ', ':', '\'', '"', '`']).any(|word| word == "/dev/tty");
        let is_missing =
            ["No such device or address", "Device not configured"].iter().any(|cause| line.contains(cause));
        (names_it && is_missing).then_some(line)
    }
}

/// Makes the command's terminal as large as its window.
fn fit(pty: &Pty, view: &RefCell<OutputView>) {
    let screen = session::with(|session| session.backend.size());
    let size = if session::is_line_mode() { screen } else { OutputView::inner_size(screen) };
    view.borrow_mut().transcript.height = size.rows;
    pty.resize(size);
}

struct Running {
    job: Job,
    view: Rc<RefCell<OutputView>>,
    supervisor: Supervisor,
    drawn: Option<Instant>,
    last_key: Option<Instant>,
    /// Keys that the command's terminal has had no room for.
    untyped: Vec<u8>,
    /// In line mode, what was printed of a line that has not ended.
    printed_start: String,
}

impl Running {
    fn until_end(&mut self, failed: &dyn Fn(io::Error) -> Error) -> Result<ExitStatus, Error> {
        let (started, mut chunk) = (Instant::now(), vec![0; CHUNK]);
        let mut is_quiet = false;
        let status = loop {
            let shown = self.show(is_quiet);
            self.supervisor.judge(shown)?;
            // Nothing wakes us when it ends, and most commands end soon.
            self.wait((started.elapsed() / 8).clamp(Duration::from_millis(1), FRAME_INTERVAL / 4))?;
            self.take_keys();
            let output = self.job.read(&mut chunk);
            self.view.borrow_mut().transcript.feed(output);
            is_quiet = output.is_empty();
            if let Some(status) = self.job.status().map_err(failed)? {
                break status;
            }
        };
        let mut view = self.view.borrow_mut();
        view.transcript.feed(&self.job.read_rest());
        view.transcript.finish();
        drop(view);
        self.drawn = None;
        // A signal that ended the command may have been meant for us too.
        let shown = self.show(false).and_then(|()| session::with(|session| session.backend.check()));
        self.supervisor.judge(shown).map(|()| status)
    }

    fn wait(&mut self, nap: Duration) -> Result<(), Error> {
        if self.supervisor.is_alone() {
            wait_readable([self.job.output()], Some(nap));
            return Ok(());
        }
        let slept = session::with(|session| {
            session.backend.set_reading(true);
            session.backend.sleep(nap, self.job.output())
        });
        self.supervisor.judge(slept)
    }

    fn take_keys(&mut self) {
        let (mut view, is_typed_into) = (self.view.borrow_mut(), self.job.pty.is_some());
        // Until then, keys may have been typed ahead for the next window.
        while let Some(key) = session::with(|session| {
            if is_typed_into || !self.supervisor.is_brief() { session.backend.take_key(is_typed_into) } else { None }
        }) {
            self.last_key = Some(Instant::now());
            match key.code {
                Code::PageUp | Code::PageDown => view.scroll(key.code),
                _ if !is_typed_into => view.scroll(key.code),
                Code::EnterTail | Code::Position { .. } => {}
                _ => {
                    view.scroll(Code::End);
                    self.untyped.extend(key.usual_bytes());
                }
            }
        }
        let Some(pty) = &mut self.job.pty else { return };
        self.untyped.append(&mut view.transcript.replies);
        pty.type_keys(&mut self.untyped);
        if self.supervisor.is_alone()
            || session::with(|session| session.abilities.unattended || session.abilities.piped)
        {
            pty.end_input();
        }
    }

    fn show(&mut self, is_quiet: bool) -> Result<(), Error> {
        let is_due = self.drawn.is_none_or(|drawn| drawn.elapsed() >= FRAME_INTERVAL)
            || self.last_key.is_some_and(|key| key.elapsed() < ECHO_TIME);
        if !is_due {
            return Ok(());
        }
        self.drawn = Some(Instant::now());
        if session::is_line_mode() {
            return self.print(is_quiet);
        }
        self.view.borrow_mut().note = self.supervisor.note();
        self.job.pty.iter().for_each(|pty| fit(pty, &self.view));
        session::with(|session| session.draw(None))
    }

    /// Prints the new lines, and an unfinished one that may be a question.
    fn print(&mut self, is_quiet: bool) -> Result<(), Error> {
        let transcript = &mut self.view.borrow_mut().transcript;
        let lines = transcript.take_new_lines();
        if !lines.is_empty() {
            let start = std::mem::take(&mut self.printed_start);
            session::print_line(&lines.strip_prefix(&start).map_or(format!("\n{lines}"), String::from))?;
        }
        let line = transcript.unfinished_line();
        let may_ask = is_quiet && self.job.pty.is_some() && !session::with(|session| session.abilities.unattended);
        if let Some(rest) = line.strip_prefix(&self.printed_start).filter(|_| may_ask) {
            session::with(|session| session.backend.print(&text::printable(rest)))?;
            self.printed_start = line;
        }
        Ok(())
    }
}
