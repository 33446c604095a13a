//! One run of a program under answer files: putting the hooks in place, and what is owed at its end.

use std::io::{self, Write};
use std::path::Path;
use std::rc::Rc;

use super::Answers;
use super::faults::{Fault, report, report_all};
use super::file::{self, File};
use super::log::{Log, Sink};
use super::overseer::{Overseer, Purpose, Waiting};
use super::references::References;
use super::steps::asks::Asks;
use super::steps::ledger::Ledger;
use super::steps::recorder::Recorder;
use super::steps::{check, parse};
use crate::error::Error;
use crate::menu::stand_in::{self, StandIn};
use crate::session;
use crate::session::journal::Journal;

/// Puts the session back as it was when it is dropped, after a panic too.
pub(super) struct Run {
    overseer: Rc<Overseer>,
    /// The log, if the program has named one.
    own_log: Option<Sink>,
    outer_journal: Option<Rc<dyn Journal>>,
    outer_stand_in: Option<Rc<dyn StandIn>>,
}

impl Run {
    pub fn start(answers: Answers, purpose: Purpose) -> Result<Self, Error> {
        let replayed_path = answers.replayed.clone().unwrap_or_default();
        let saved_path = answers.saved.as_ref().map(|(path, _)| path.as_path());
        let references = Rc::new(References::new(&replayed_path, saved_path, answers.variables.clone()));
        let hands_over = answers.hands_over && matches!(purpose, Purpose::Run);
        let ledger = Rc::new(Ledger { replayed_path, hands_over: hands_over.into(), references, ..Ledger::default() });
        let waiting = answers.replayed.as_ref().map(|path| load(path, &answers, &ledger)).transpose()?.flatten();

        let keeper = answers.saved.map(|(path, start)| start(path, ledger.references.clone())).transpose()?;
        let recorder = answers.recorded.map(|path| Recorder::new(path, answers.replayed.as_deref())).transpose()?;
        ledger.recorder.replace(recorder);
        let oversees = waiting.is_some() || keeper.is_some() || !matches!(purpose, Purpose::Run);
        let overseer = Rc::new(Overseer::new(ledger.clone(), purpose, waiting, keeper));
        let listener = Rc::downgrade(&overseer);
        ledger
            .listener
            .replace(Some(Box::new(move |steps| listener.upgrade().iter().for_each(|it| it.settled(steps)))));

        let own_log = answers.log.map(Sink::new);
        let is_description = matches!(purpose, Purpose::Describe(_));
        if answers.replayed.is_some() || is_description {
            // A description is likely to go to standard output itself.
            let usual = || Sink::new(if is_description { Box::new(io::sink()) } else { Box::new(io::stdout()) });
            let log = Box::new(Log::new(own_log.clone().unwrap_or_else(usual), ledger.references.secrets.clone()));
            ledger.console.replace(Some(session::with(|session| session.replace_backend(log).0)));
        }
        let outer_journal = session::with(|session| session.journal.replace(ledger));
        let outer_stand_in = stand_in::replace(oversees.then(|| overseer.clone() as Rc<dyn StandIn>));
        Ok(Self { overseer, own_log, outer_journal, outer_stand_in })
    }

    /// The description, if the run was stopped as it was meant to be, whatever the program made of that.
    pub fn until_stopped<T, E: From<Error>>(&self, outcome: Result<T, E>) -> Result<String, E> {
        if let Some(description) = self.overseer.stopped.take() {
            return Ok(description);
        }
        self.check()?;
        outcome?;
        Err(self.overseer.ledger.fail(0, "the program ended without coming to a `finish`".into()).into())
    }

    /// Fails if the file has a fault, whatever the program made of that.
    pub fn check(&self) -> Result<(), Error> {
        let Overseer { ledger, waiting, failure, .. } = &*self.overseer;
        let mut faults = failure.take();
        if faults.is_empty() {
            faults.extend(ledger.fault.borrow().clone());
        }
        faults.extend(waiting.borrow_mut().iter_mut().flat_map(|waiting| waiting.faults.drain(..)));
        if faults.is_empty() { Ok(()) } else { Err(report_all(&ledger.replayed_path, faults)) }
    }

    /// Fails if the program has ended well with some of the file unused.
    pub fn check_used_up(&self) -> Result<(), Error> {
        let Overseer { ledger, waiting, .. } = &*self.overseer;
        ledger.check_abandoned()?;
        if let Some(step) = ledger.steps.borrow().front() {
            return Err(ledger.fail(step.line, format!("the program ended before this step, for {}", step.subject())));
        }
        let top = waiting.take().and_then(|waiting| waiting.top);
        let Some((name, table)) = top.iter().flat_map(|top| top.entries()).find(|(name, _)| is_menu(name)) else {
            return Ok(());
        };
        Err(ledger.fail(table.line, format!("the program ended without a `finish`, so `{name}` was not used")))
    }

    /// Logs each answer in `[ask]` that is left, with `remark`.
    pub fn log_unused(&self, remark: &str) -> Result<(), Error> {
        let ledger = &self.overseer.ledger;
        for step in ledger.asks.take().iter().flat_map(Asks::unused).filter(|_| ledger.is_unattended()) {
            let _claim = session::claim()?;
            session::print_line(&format!("> ask.{} (line {}) {remark}", step.place.name(), step.line))?;
        }
        Ok(())
    }

    /// Completes the files that are written.
    pub fn close(&self) -> Result<(), Error> {
        self.close_saved()?;
        self.overseer.ledger.recorder.borrow_mut().as_mut().map_or(Ok(()), Recorder::flush)
    }

    /// The program's own error is the one to tell of.
    pub fn close_after_error(&self) {
        _ = self.close_saved();
    }

    fn close_saved(&self) -> Result<(), Error> {
        let Overseer { ledger, keeper: Some(keeper), .. } = &*self.overseer else { return Ok(()) };
        for warning in keeper.borrow_mut().end()? {
            let mut out = self.own_log.clone().unwrap_or_else(|| Sink::new(Box::new(io::stderr())));
            _ = writeln!(out, "{}", ledger.references.secrets.mask(&warning));
        }
        Ok(())
    }
}

impl Drop for Run {
    fn drop(&mut self) {
        // If something still holds a terminal that is not there, its next call says so.
        _ = self.overseer.ledger.end_replay();
        session::with(|session| session.journal = self.outer_journal.take());
        stand_in::replace(self.outer_stand_in.take());
    }
}

fn is_menu(name: &str) -> bool {
    name != "version" && name != "ask"
}

/// Gives `ledger` the answers to single questions, and keeps what a file of version 2 has for the menus.
fn load(path: &Path, answers: &Answers, ledger: &Ledger) -> Result<Option<Waiting>, Error> {
    let refuse = |fault: Fault| Err(report(path, vec![fault]));
    match file::read(path).map_err(|fault| report(path, vec![fault]))? {
        File::Steps(top) => {
            let (steps, mut faults) = parse::parse(&top);
            faults.extend(check::check_keys(&steps, &answers.outlines));
            faults.extend(check::resolve_references(&steps, &ledger.references));
            ledger.steps.replace(steps.into());
            if faults.is_empty() { Ok(None) } else { Err(report(path, faults)) }
        }
        File::BrokenResults(fault) if ledger.hands_over.get() => {
            ledger.asks.replace(Some(Asks::default()));
            Ok(Some(Waiting { top: None, faults: vec![fault] }))
        }
        File::BrokenResults(fault) => refuse(fault),
        File::Results(top) if answers.recorded.is_some() => {
            let line = top.get("version").map_or(0, |version| version.line);
            refuse((line, "a file of version 2 has no steps to record; save the run instead".into()))
        }
        File::Results(top) => {
            let mut faults = Vec::new();
            let mut asks = Asks::parse(&top, &mut faults);
            asks.resolve(&ledger.references, &mut faults);
            ledger.asks.replace(Some(asks));
            // With menus, these are told together with theirs.
            if faults.is_empty() || top.entries().iter().any(|(name, _)| is_menu(name)) {
                return Ok(Some(Waiting { top: Some(top), faults }));
            }
            Err(report_all(path, faults))
        }
    }
}
