//! How menus and questions get their steps.

use std::rc::Rc;

use super::check::unknown_key;
use super::ledger::Ledger;
use super::open_step::OpenStep;
use super::step::Step;
use crate::answers::names::numbered;
use crate::error::Error;
use crate::session::journal::{Journal, Place, Selectable, Taken, Turn};

fn keys_of(selectables: &[Selectable]) -> Vec<String> {
    let (entries, exit_line) =
        selectables.split_at(selectables.len() - usize::from(selectables.last().is_some_and(|last| last.is_exit_line)));
    let mut keys = numbered(exit_line.iter().chain(entries).map(|selectable| selectable.key.as_str()));
    keys.rotate_left(exit_line.len());
    keys
}

impl Journal for Ledger {
    fn replay_choice(self: Rc<Self>, menu: &Place, selectables: &[Selectable]) -> Result<Option<Taken>, Error> {
        let Some(step) = self.next_step(&menu.trimmed())? else { return Ok(None) };
        let keys = keys_of(selectables);
        let Some(index) = keys.iter().position(|key| step.key.as_ref() == Some(key)) else {
            let available = keys.iter().zip(selectables).filter(|(_, selectable)| selectable.is_available);
            let complaint = unknown_key(&step, available.map(|(key, _)| key.as_str()));
            // Under `[ask]`, the key may have come from a variable.
            let is_keyed = self.asks.borrow().is_some();
            return Err(
                self.fail(step.line, if is_keyed { self.references.secrets.mask(&complaint) } else { complaint })
            );
        };
        let unavailable =
            (!selectables[index].is_available).then_some("it is hidden or cannot be chosen at this point");
        if let Some(reason) = unavailable.or(step.misfit(selectables[index].kind)) {
            return Err(self.fail(step.line, format!("{}: {reason}", step.subject())));
        }
        Ok(Some((index, OpenStep::open(self, step, true))))
    }

    fn chose(self: Rc<Self>, menu: Place, selectables: &[Selectable], index: usize) -> Box<dyn Turn> {
        let step =
            Step { place: menu.trimmed(), key: keys_of(selectables).into_iter().nth(index), value: None, line: 0 };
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
