//! A run with answer files: who answers next, and what becomes of each answer.

use std::cell::RefCell;
use std::collections::{HashMap, VecDeque};
use std::path::PathBuf;
use std::rc::Rc;

use super::checking::unknown_key;
use super::names::{numbered, suggestion};
use super::recorder::Recorder;
use super::secrets::Secrets;
use super::step::Step;
use super::turn::OpenStep;
use super::{Fault, report};
use crate::error::Error;
use crate::session;
use crate::session::journal::{Journal, Offer, Place, Taken, Turn};
use crate::terminal::Backend;

#[derive(Default)]
pub(super) struct Director {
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

fn keys_of(offers: &[Offer]) -> Vec<String> {
    let (entries, exit_line) =
        offers.split_at(offers.len() - usize::from(offers.last().is_some_and(|last| last.is_exit_line)));
    let mut keys = numbered(exit_line.iter().chain(entries).map(|offer| offer.key.as_str()));
    keys.rotate_left(exit_line.len());
    keys
}

impl Director {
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
    fn next_step(&self, place: &Place) -> Result<Option<Step>, Error> {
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

impl Journal for Director {
    fn replay_choice(self: Rc<Self>, menu: &Place, offers: &[Offer]) -> Result<Option<Taken>, Error> {
        let Some(step) = self.next_step(&menu.trimmed())? else { return Ok(None) };
        let keys = keys_of(offers);
        let Some(index) = keys.iter().position(|key| step.key.as_ref() == Some(key)) else {
            let available = keys.iter().zip(offers).filter(|(_, offer)| offer.is_available);
            return Err(self.fail(step.line, unknown_key(&step, available.map(|(key, _)| key.as_str()))));
        };
        let unavailable = (!offers[index].is_available).then_some("it is hidden or cannot be chosen at this point");
        if let Some(reason) = unavailable.or(step.misfit(offers[index].kind)) {
            return Err(self.fail(step.line, format!("{}: {reason}", step.subject())));
        }
        Ok(Some((index, OpenStep::open(self, step, true))))
    }

    fn chose(self: Rc<Self>, menu: Place, offers: &[Offer], index: usize) -> Box<dyn Turn> {
        let step = Step { place: menu.trimmed(), key: keys_of(offers).into_iter().nth(index), value: None, line: 0 };
        OpenStep::open(self, step, false)
    }

    fn ask(self: Rc<Self>, key: &str) -> Result<Box<dyn Turn>, Error> {
        let place = Place::Ask(key.into()).trimmed();
        Ok(match self.next_step(&place)? {
            Some(step) => OpenStep::open(self, step, true),
            None => OpenStep::open(self, Step { place, key: None, value: None, line: 0 }, false),
        })
    }
}
