//! The steps that are left to replay, and those that are being recorded.

use std::cell::RefCell;
use std::collections::{HashMap, VecDeque};
use std::path::PathBuf;
use std::rc::Rc;

use super::recorder::Recorder;
use super::step::Step;
use crate::answers::faults::{Fault, report};
use crate::answers::names::suggestion;
use crate::answers::secrets::Secrets;
use crate::error::Error;
use crate::session;
use crate::session::journal::Place;
use crate::terminal::Backend;

#[derive(Default)]
pub(in crate::answers) struct Ledger {
    pub replayed_path: PathBuf,
    pub hands_over: bool,
    pub steps: RefCell<VecDeque<Step>>,
    /// The person's back end, for as long as the log takes its place.
    pub console: RefCell<Option<Box<dyn Backend>>>,
    pub variables: RefCell<HashMap<String, String>>,
    pub secrets: Rc<Secrets>,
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

    /// The next step, which must be for `place`, or `None` if the person answers.
    pub fn next_step(&self, place: &Place) -> Result<Option<Step>, Error> {
        self.check().and_then(|()| self.check_abandoned())?;
        if self.console.borrow().is_none() {
            return Ok(None);
        }
        let Some(step) = self.steps.borrow_mut().pop_front() else {
            let ran_out = format!("the steps ran out, and {place} needs an answer");
            if !self.hands_over {
                return Err(self.fail(0, ran_out));
            }
            // Claimed first, so that a missing terminal is found here and not taken for a failed start.
            let _claim = session::claim()?;
            return self
                .end_replay()
                .map(|()| None)
                .map_err(|error| self.fail(0, format!("{ran_out}, but there is {error}")));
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
