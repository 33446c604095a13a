//! Standing in for the person at whole menus, and stopping or saving a run as it comes to `finish`.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::document::Item;
use super::faults::{Fault, report_all};
use super::results::finish;
use super::results::replay::Replay;
use super::results::save::Keeper;
use super::steps::ledger::Ledger;
use super::steps::step::Step;
use crate::error::Error;
use crate::menu::node::{EntryText, Link, Moment, Node};
use crate::menu::stand_in::{Inner, Opening, StandIn, has_seen_finish};
use crate::menu::{reach, scene};
use crate::session;
use crate::session::journal::Place;

#[derive(Clone, Copy, Default)]
pub(super) enum Purpose {
    #[default]
    Run,
    /// It stops at `finish`, and tells what it has come to.
    Check(fn(&mut dyn Node) -> Result<(), Error>),
    /// It stops at the menus, and describes them.
    Describe(fn(&mut dyn Node) -> Result<String, Error>),
}

/// A file of version 2 that has not met its menus yet.
pub(super) struct Waiting {
    /// `None` if it is not TOML.
    pub top: Option<Item>,
    pub faults: Vec<Fault>,
}

#[derive(Default)]
pub(super) struct Overseer {
    pub ledger: Rc<Ledger>,
    pub purpose: Purpose,
    pub waiting: RefCell<Option<Waiting>>,
    pub keeper: Option<RefCell<Box<dyn Keeper>>>,
    running: RefCell<Vec<Inner>>,
    /// Where in `running` the call is whose menus have the `finish`. All other menus are answered as questions are.
    main_call: Cell<Option<usize>>,
    /// What was found wrong with the file. It is told again at the end, in case the program drops it.
    pub failure: RefCell<Vec<Fault>>,
    /// The run has come as far as it was meant to, with this description.
    pub stopped: RefCell<Option<String>>,
}

impl Overseer {
    pub fn new(
        ledger: Rc<Ledger>,
        purpose: Purpose,
        waiting: Option<Waiting>,
        keeper: Option<Box<dyn Keeper>>,
    ) -> Self {
        Self { ledger, purpose, waiting: waiting.into(), keeper: keeper.map(RefCell::new), ..Self::default() }
    }

    fn keep<T: Default>(&self, action: impl FnOnce(&mut dyn Keeper) -> T) -> T {
        // A block that saving runs may itself ask something.
        let keeper = self.keeper.as_ref().and_then(|keeper| keeper.try_borrow_mut().ok());
        keeper.map(|mut keeper| action(keeper.as_mut())).unwrap_or_default()
    }

    fn last_call(&self) -> Option<usize> {
        self.running.borrow().iter().rposition(|inner| matches!(inner, Inner::Call))
    }

    fn is_in_main_call(&self) -> bool {
        self.main_call.get().is_some() && self.main_call.get() == self.last_call()
    }

    /// Hears of a step that is settled, and of those inside it.
    pub fn settled(&self, steps: &[Step]) {
        for (index, step) in steps.iter().enumerate() {
            if index == 0 && step.key.is_some() && self.is_in_main_call() {
                let is_in_item = self.running.borrow().iter().any(|inner| matches!(inner, Inner::Item));
                self.keep(|keeper| keeper.chose(step, is_in_item));
            } else {
                self.keep(|keeper| keeper.answered(step));
            }
        }
    }

    fn fail(&self, faults: Vec<Fault>) -> Error {
        self.failure.replace(faults.clone());
        self.ledger.fail(0, "the file has faults, so nothing more is answered".into());
        report_all(&self.ledger.replayed_path, faults)
    }

    /// The error that ends the program early, which the caller of the program absorbs.
    fn stop(&self, description: String) -> Error {
        self.stopped.replace(Some(description));
        let message = "the run was only a trial, and has stopped short of `finish`";
        self.ledger.fail(0, message.into());
        Error::Answers { message: message.into() }
    }

    fn log(&self, line: &str) -> Result<(), Error> {
        if self.ledger.is_unattended() { session::print_line(line) } else { Ok(()) }
    }

    fn replay(&self, root: &mut dyn Node, Waiting { top, mut faults }: Waiting) -> Result<Opening, Error> {
        let Some(top) = top else { return root.act(Moment::Expand).and_then(|_| self.hand_over(faults, None)) };
        // The person is not asked single questions from the middle of menus that they do not see.
        let hands_over = self.ledger.hands_over.replace(false);
        let replay = Replay::fill_in(&top, root, &self.ledger);
        self.ledger.hands_over.set(hands_over);
        let mut replay = replay?;
        faults.append(&mut replay.faults);
        self.keep(|keeper| keeper.filled_in(std::mem::take(&mut replay.referred), !faults.is_empty()));
        if !faults.is_empty() {
            return if hands_over { self.hand_over(faults, replay.cursor) } else { Err(self.fail(faults)) };
        }
        replay.log.iter().try_for_each(|line| self.log(line))?;
        self.before_finish(root, true)?;
        if replay.finish(root)? {
            return Ok(Opening::Finished);
        }
        let line = top.get("ask").or(top.get("version")).map_or(0, |item| item.line);
        let stayed = (line, "the action of `finish` did not go through with it, and asked to stay in the menu".into());
        Err(self.fail(vec![self.ledger.take_fault().unwrap_or(stayed)]))
    }

    fn hand_over(&self, mut faults: Vec<Fault>, cursor: Option<scene::Fault>) -> Result<Opening, Error> {
        let report = report_all(&self.ledger.replayed_path, faults.clone()).to_string();
        self.log(&report)?;
        // What the file answers was meant for its own values, and not for those that the person gives.
        self.ledger.asks.take();
        if let Err(error) = self.ledger.end_replay() {
            faults.push((0, format!("nobody can take over, since there is {error}")));
            return Err(self.fail(faults));
        }
        Ok(Opening::HandedOver(cursor.unwrap_or(scene::Fault { reason: report, ..scene::Fault::default() })))
    }

    fn before_finish(&self, menu: &mut dyn Node, is_reachable: bool) -> Result<(), Error> {
        if self.is_in_main_call() || self.main_call.get().is_none() {
            let mut way = self.running.borrow().clone();
            way.drain(..self.last_call().unwrap_or(0));
            self.keep(|keeper| keeper.finishing(menu, &way, is_reachable).err()).map_or(Ok(()), Err)?;
        }
        let Purpose::Check(tell) = self.purpose else { return Ok(()) };
        if self.ledger.is_unattended() {
            menu.visit_root(&mut |root| tell(root))?;
        }
        Err(self.stop(String::new()))
    }

    /// A menu without a `finish` is answered as a question is, if the file can do that.
    fn open_other(&self, place: &Place) -> Result<Opening, Error> {
        let is_static = matches!(place, Place::Static(_));
        let is_asked = self.ledger.asks.borrow().as_ref().map(|asks| asks.has(place.name()));
        let complaint = match (self.purpose, is_asked) {
            (Purpose::Run, None) | (Purpose::Run, Some(true)) => return Ok(Opening::Untouched),
            (_, Some(true)) if !is_static => return Ok(Opening::Untouched),
            (Purpose::Run, _) if self.waiting.borrow().is_none() || !is_static && self.ledger.hands_over.get() => {
                return Ok(Opening::Untouched);
            }
            (Purpose::Run, _) if !is_static => format!("{place} has no `finish` in reach, and no answer in `[ask]`"),
            (Purpose::Run, _) => format!("{place} has no `finish` in reach, which a file of version 2 needs"),
            _ => format!("{place} has no `finish` in reach to stop short of"),
        };
        let line = self.waiting.borrow().as_ref().and_then(|it| Some(it.top.as_ref()?.get("version")?.line));
        Err(self.fail(vec![(line.unwrap_or(0), complaint)]))
    }
}

impl StandIn for Overseer {
    fn begin(&self, inner: Inner) {
        self.running.borrow_mut().push(inner);
    }

    fn end(&self) {
        let mut running = self.running.borrow_mut();
        running.pop();
        self.main_call.set(self.main_call.get().filter(|&call| call < running.len()));
    }

    fn open(&self, root: &mut dyn Node) -> Result<Opening, Error> {
        self.ledger.check()?;
        if self.main_call.get().is_some() {
            return Ok(Opening::Untouched);
        } else if !finish::lies_below(root, &[])? || !has_seen_finish() {
            return self.open_other(&root.place());
        }
        self.main_call.set(self.last_call());
        if let Purpose::Describe(describe) = self.purpose {
            return Err(self.stop(describe(root)?));
        }
        let waiting = self.waiting.take();
        match waiting {
            Some(waiting) => self.replay(root, waiting).map_err(|it| self.ledger.references.secrets.mask_error(it)),
            None if self.ledger.asks.borrow().is_none() || self.ledger.hands_over.get() => {
                self.ledger.asks.take();
                Ok(Opening::Untouched)
            }
            None => Err(self.fail(vec![(0, format!("the file is used up, and {} opens after it", root.place()))])),
        }
    }

    fn finishing(&self, menu: &mut dyn Node) -> Result<(), Error> {
        if self.ledger.asks.borrow().is_some() {
            let complaint = format!("the `finish` of {} is not in reach, and `[ask]` cannot take it", menu.place());
            return Err(self.fail(vec![(0, complaint)]));
        }
        self.before_finish(menu, self.is_in_main_call())
    }

    fn taking_action(&self, menu: &mut dyn Node, entry: usize) {
        let traits = menu.fixed_traits(entry);
        if self.is_in_main_call() && traits.field.is_none() && traits.link == Link::None {
            let label = format!("`{}` in {}", menu.text(entry, EntryText::Label).trim(), menu.place());
            self.keep(|keeper| keeper.took_action(label));
        }
    }
}

/// What a check has come to, as the summary of a wizard would show it.
pub(super) fn log_summary(root: &mut dyn Node) -> Result<(), Error> {
    session::print_line("The answers hold. They come to this:")?;
    for line in reach::summary(root)? {
        let value = line.value.map_or(String::new(), |value| format!(": {value}"));
        session::print_line(format!("{}{}{value}", "  ".repeat(line.depth), line.label).trim_end())?;
    }
    Ok(())
}
