//! Answer files: running without a person, and keeping what a person answers.

mod document;
mod faults;
mod file;
pub mod for_menuc;
mod log;
mod names;
mod overseer;
mod references;
mod results;
mod run;
mod secrets;
mod steps;

use std::collections::HashMap;
use std::fmt;
use std::io::Write;
use std::path::{Path, PathBuf};

use self::overseer::{Purpose, log_summary};
use self::results::{save, template};
use self::run::Run;
use crate::error::Error;
use crate::menu::{Outline, StaticMenu};

/// Runs a program from an answer file without a terminal, saves a run as one, or both. Needs the feature `answers`.
///
/// A file of version 2 states the value of each field, for menus with a `finish`. One of version 1 is a log of steps.
///
/// It covers the menus, fields, questions, prompts and pickers of the calling thread. During a
/// replay, all else that would be shown becomes lines on standard output.
///
/// ```
/// use menu_runtime::{Answers, Entry, Input, new_menu, process_menu};
///
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("answers.toml");
/// std::fs::write(&path, "version = 2\n[server]\nport = 22")?;
/// let mut menu = new_menu("Server").key("server");
/// menu.push(Entry::new("Port").key("port").input(Input::new(|port: &mut u16| port)).required());
/// menu.push(Entry::new("Start").finish().exit());
///
/// let mut port = 0;
/// Answers::new().replay(&path).run(|| process_menu(&mut menu, &mut port))?;
/// assert_eq!(port, 22);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Default)]
#[must_use = "call `run` to use the files"]
pub struct Answers {
    outlines: Vec<&'static Outline>,
    replayed: Option<PathBuf>,
    recorded: Option<PathBuf>,
    saved: Option<(PathBuf, save::Start)>,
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

    /// Takes the answers from this file, which may be of either version.
    pub fn replay(self, path: impl AsRef<Path>) -> Self {
        Self { replayed: Some(path.as_ref().into()), ..self }
    }

    /// Writes each step to this file as it is taken, in version 1. It may be the file of steps that is replayed.
    pub fn record(self, path: impl AsRef<Path>) -> Self {
        Self { recorded: Some(path.as_ref().into()), ..self }
    }

    /// Writes every field in reach to this file as `finish` is taken, in version 2, and again after each later question.
    ///
    /// A password is saved as the name of a variable. Warnings go to the [`log`](Self::log), or else to standard error.
    pub fn save(self, path: impl AsRef<Path>) -> Self {
        Self { saved: Some((path.as_ref().into(), save::start)), ..self }
    }

    /// Whether the person at the console takes over when a file of version 2 has faults, or when the steps run out.
    /// Unless set, those are errors.
    pub fn hand_over(self, on: bool) -> Self {
        Self { hands_over: on, ..self }
    }

    /// Gives `env = name` in the file this value, whatever the environment has.
    pub fn variable(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.variables.insert(name.into(), value.into());
        self
    }

    /// Where the lines of a replay go, in place of standard output.
    pub fn log(self, log: impl Write + 'static) -> Self {
        Self { log: Some(Box::new(log)), ..self }
    }

    /// Runs `program` with these files.
    ///
    /// A fault in the file to replay gives [`Error::Answers`], even if the program drops that error.
    pub fn run<T, E: From<Error>>(self, program: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
        if self.replayed.is_none() && self.recorded.is_none() && self.saved.is_none() {
            return program();
        }
        let run = Run::start(self, Purpose::Run)?;
        let outcome = program();
        run.check()?;
        let value = outcome.inspect_err(|_| run.close_after_error())?;
        run.check_used_up()?;
        run.log_unused("is unused")?;
        run.close()?;
        Ok(value)
    }

    /// Like [`run`](Self::run), but stops short of the action of `finish`, and logs the summary.
    ///
    /// All other actions run. `process_menu` then returns an error, so that the code after it does not; that error ends here.
    pub fn check<T, E: From<Error>>(self, program: impl FnOnce() -> Result<T, E>) -> Result<(), E> {
        let run = Run::start(self, Purpose::Check(log_summary))?;
        run.until_stopped(program())?;
        run.log_unused("is unused so far; the action of `finish` may still ask for it")?;
        Ok(run.close()?)
    }

    /// Runs `program` up to its menus, and gives a file of version 2 to start from. No action runs, and no file is written.
    ///
    /// Each key is there as a comment, with its label, description, default and choices.
    pub fn template<T, E: From<Error>>(self, program: impl FnOnce() -> Result<T, E>) -> Result<String, E> {
        let run = Run::start(Self { recorded: None, saved: None, ..self }, Purpose::Describe(template::write))?;
        run.until_stopped(program())
    }
}

impl fmt::Debug for Answers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Answers")
            .field("replay", &self.replayed)
            .field("record", &self.recorded)
            .field("save", &self.saved.as_ref().map(|(path, _)| path))
            .finish_non_exhaustive()
    }
}
