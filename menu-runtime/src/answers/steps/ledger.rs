//! The steps that are left to replay, and those that are being recorded.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::path::PathBuf;
use std::rc::Rc;

use super::asks::Asks;
use super::recorder::Recorder;
use super::step::{Step, Value};
use crate::answers::faults::{Fault, report};
use crate::answers::names::suggestion;
use crate::answers::references::References;
use crate::error::Error;
use crate::session;
use crate::session::journal::Place;
use crate::terminal::Backend;

/// Hears of each step once it is settled, with those that were settled inside it.
pub(in crate::answers) type Listener = Box<dyn Fn(&[Step])>;

#[derive(Default)]
pub(in crate::answers) struct Ledger {
    pub replayed_path: PathBuf,
    pub hands_over: Cell<bool>,
    pub steps: RefCell<VecDeque<Step>>,
    /// The person's back end, for as long as the log takes its place.
    pub console: RefCell<Option<Box<dyn Backend>>>,
    /// What takes the place of the steps in version 2, until the menus are handed over.
    pub asks: RefCell<Option<Asks>>,
    pub references: Rc<References>,
    pub listener: RefCell<Option<Listener>>,
    pub recorder: RefCell<Option<Recorder>>,
    /// For each step that is open, those that were settled inside it. A replay meets them after it.
    pub nested: RefCell<Vec<Vec<Step>>>,
    /// It is reported again and again, in case an action drops it.
    pub fault: RefCell<Option<Fault>>,
    /// A step that an error cut short. It is a fault only if the program goes on.
    pub abandoned: RefCell<Option<Step>>,
}

impl Ledger {
    pub fn fail(&self, line: usize, message: String) -> Error {
        report(&self.replayed_path, vec![self.fault.borrow_mut().get_or_insert((line, message)).clone()])
    }

    /// Takes the fault away, for one who gathers several.
    pub fn take_fault(&self) -> Option<Fault> {
        self.fault.take().inspect(|_| _ = self.abandoned.take())
    }

    pub fn is_unattended(&self) -> bool {
        self.console.borrow().is_some()
    }

    pub fn check_abandoned(&self) -> Result<(), Error> {
        let Some(step) = self.abandoned.take() else { return Ok(()) };
        Err(self.fail(step.line, format!("{}: an error kept this step from being carried out", step.subject())))
    }

    pub fn check(&self) -> Result<(), Error> {
        let fault = self.fault.borrow().clone();
        fault.map_or(Ok(()), |(line, message)| Err(self.fail(line, message)))
    }

    /// Gives the console back, if the log still has its place.
    pub fn end_replay(&self) -> Result<(), Error> {
        let console = self.console.take();
        console.map_or(Ok(()), |console| session::with(|session| session.replace_backend(console).1))
    }

    /// Lets the person answer where the file does not, if that is allowed.
    fn hand_over(&self, line: usize, lack: String) -> Result<(), Error> {
        if !self.hands_over.get() {
            return Err(self.fail(line, lack));
        }
        // Claimed first, so that a missing terminal is found here and not taken for a failed start.
        let _claim = session::claim()?;
        self.end_replay().map_err(|error| self.fail(line, format!("{lack}, but there is {error}")))
    }

    /// Under `[ask]`, a reference may stand for the key of a menu's entry.
    fn with_resolved_key(&self, step: Step) -> Result<Step, Error> {
        let (Place::Static(_) | Place::Dynamic(_), None, Some(Value::Reference(reference))) =
            (&step.place, &step.key, &step.value)
        else {
            return Ok(step);
        };
        let key = self.references.resolve(reference, &step.subject()).map_err(|why| self.fail(step.line, why))?;
        Ok(Step { key: Some(key.trim().into()), value: None, ..step })
    }

    /// The next step, which must be for `place`, or `None` if the person answers.
    pub fn next_step(&self, place: &Place) -> Result<Option<Step>, Error> {
        self.check().and_then(|()| self.check_abandoned())?;
        let keyed = self.asks.borrow_mut().as_mut().map(|asks| asks.take(place));
        match keyed {
            Some(Ok(step)) => return self.with_resolved_key(step).map(Some),
            Some(Err((line, missing))) => return self.hand_over(line, missing).map(|()| None),
            None if !self.is_unattended() => return Ok(None),
            None => {}
        }
        let Some(step) = self.steps.borrow_mut().pop_front() else {
            return self.hand_over(0, format!("the steps ran out, and {place} needs an answer")).map(|()| None);
        };
        if step.place == *place {
            return Ok(Some(step));
        }
        let hint = match (&step.place, place) {
            (Place::Static(_), Place::Static(_)) => "; is a step missing before this one?".into(),
            (Place::Dynamic(wrong), Place::Dynamic(key)) | (Place::Ask(wrong), Place::Ask(key)) => {
                Some(suggestion(wrong, [key.as_str()])).filter(|hint| hint.ends_with('?')).unwrap_or_default()
            }
            _ => String::new(),
        };
        Err(self.fail(step.line, format!("this step is for {}, but {place} is showing{hint}", step.subject())))
    }
}
