//! Answer files: recording a run, and replaying it without a terminal.

mod faults;
mod log;
mod names;
mod secrets;
mod steps;

use std::collections::HashMap;
use std::fmt;
use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use self::faults::report;
use self::log::Log;
use self::steps::ledger::Ledger;
use self::steps::recorder::Recorder;
use self::steps::step::Step;
use self::steps::{check, parse};
use crate::error::Error;
use crate::files::{normalize, read_limited};
use crate::menu::Outline;
use crate::menu::StaticMenu;
use crate::session;
use crate::session::journal::Journal;

const MOST_MIB: u64 = 4;

/// Records a run to an answer file, replays one without a terminal, or both. Needs the feature `answers`.
///
/// It covers the menus, fields, questions, prompts and pickers of the calling thread. During a
/// replay, all else that would be shown becomes lines on standard output.
///
/// ```
/// use menu_runtime::{Answers, Prompt};
///
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("answers.toml");
/// std::fs::write(&path, "version = 1\nsteps = [{ ask = 'port', value = 22 }]")?;
/// let port: u16 = Answers::new().replay(&path).run(|| Prompt::new("Port: ").key("port").ask_parsed())?;
/// assert_eq!(port, 22);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Default)]
#[must_use = "call `run` to use the files"]
pub struct Answers {
    outlines: Vec<&'static Outline>,
    replayed: Option<PathBuf>,
    recorded: Option<PathBuf>,
    hands_over: bool,
    variables: HashMap<String, String>,
    log: Option<Box<dyn Write>>,
}

impl Answers {
    /// Neither recording nor replaying, for a program without static menus.
    pub fn new() -> Self {
        Self::default()
    }

    /// The same, for a program with the `.mc` file that `menu` is one of the menus of.
    pub fn for_menus<S>(menu: StaticMenu<S>) -> Self {
        Self::new().and_menus(menu)
    }

    /// Adds the menus of another `.mc` file to those that steps may name.
    pub fn and_menus<S>(mut self, menu: StaticMenu<S>) -> Self {
        self.outlines.extend(menu.outlines());
        self
    }

    /// Takes the answers from this file.
    pub fn replay(self, path: impl AsRef<Path>) -> Self {
        Self { replayed: Some(path.as_ref().into()), ..self }
    }

    /// Writes each answer to this file as it is given, the replayed ones too. It may be the file that is replayed.
    pub fn record(self, path: impl AsRef<Path>) -> Self {
        Self { recorded: Some(path.as_ref().into()), ..self }
    }

    /// Whether the person at the console takes over when the steps run out. Unless set, that is an error.
    pub fn hand_over(self, on: bool) -> Self {
        Self { hands_over: on, ..self }
    }

    /// Gives steps with `env = name` this value, whatever the environment has.
    pub fn variable(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.variables.insert(name.into(), value.into());
        self
    }

    /// Where the lines of a replay go, in place of standard output.
    pub fn log(self, log: impl Write + 'static) -> Self {
        Self { log: Some(Box::new(log)), ..self }
    }

    /// Checks the whole file to replay, and then runs `program`.
    ///
    /// A fault in the file, a step that does not fit, and a step that is left over give [`Error::Answers`].
    pub fn run<T, E: From<Error>>(self, program: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
        if self.replayed.is_none() && self.recorded.is_none() {
            return program();
        }
        let installed = self.start()?;
        let (outcome, ledger) = (program(), &installed.ledger);
        ledger.check()?;
        let value = outcome?;
        ledger.check_abandoned()?;
        if let Some(step) = ledger.steps.borrow().front() {
            Err(ledger.fail(step.line, format!("the program ended before this step, for {}", step.subject())))?;
        }
        ledger.recorder.borrow_mut().as_mut().map_or(Ok(()), Recorder::flush)?;
        Ok(value)
    }

    fn start(mut self) -> Result<Installed, Error> {
        let steps = self.replayed.clone().map(|path| self.read(&path)).transpose()?;
        let recorder = self.recorded.map(|path| Recorder::new(path, self.replayed.as_deref())).transpose()?;
        let ledger = Rc::new(Ledger {
            replayed_path: self.replayed.unwrap_or_default(),
            hands_over: self.hands_over,
            variables: self.variables.into(),
            recorder: recorder.into(),
            ..Ledger::default()
        });
        ledger.variables.borrow().values().for_each(|value| ledger.secrets.add(value));
        let outer = session::with(|session| session.journal.replace(ledger.clone()));
        if let Some(steps) = steps {
            let log = Box::new(Log::new(self.log.unwrap_or(Box::new(io::stdout())), ledger.secrets.clone()));
            ledger.steps.replace(steps.into());
            ledger.console.replace(Some(session::with(|session| session.replace_backend(log).0)));
        }
        Ok(Installed { ledger, outer })
    }

    fn read(&mut self, path: &Path) -> Result<Vec<Step>, Error> {
        let bytes = File::open(path).and_then(|file| read_limited(file, MOST_MIB));
        let bytes = bytes.map_err(|error| report(path, vec![(0, format!("cannot read it: {error}"))]))?;
        let (steps, mut faults) = parse::parse(&normalize(bytes));
        faults.extend(check::check_keys(&steps, &self.outlines));
        faults.extend(check::gather_variables(&steps, &mut self.variables));
        if faults.is_empty() { Ok(steps) } else { Err(report(path, faults)) }
    }
}

/// Puts the session back as it was, after a panic too.
struct Installed {
    ledger: Rc<Ledger>,
    outer: Option<Rc<dyn Journal>>,
}

impl Drop for Installed {
    fn drop(&mut self) {
        // If something still holds a terminal that is not there, its next call says so.
        _ = self.ledger.end_replay();
        session::with(|session| session.journal = self.outer.take());
    }
}

impl fmt::Debug for Answers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Answers")
            .field("replay", &self.replayed)
            .field("record", &self.recorded)
            .finish_non_exhaustive()
    }
}
