//! A menu as the steps of an answer file see it: its name, and the keys of what can be chosen.

use super::model::Menu;
use crate::error::Error;
use crate::session::exchange::{Exchange, journal};
use crate::session::journal::{Kind, Place, Selectable};

/// The way out of a menu: its exit line, or Esc.
pub(super) fn exit(is_available: bool, is_exit_line: bool) -> Selectable {
    Selectable { key: "exit".into(), kind: Kind::Choice, is_available, is_exit_line }
}

/// What `describe` gives, if an answer file needs that.
pub(super) fn describe(describe: impl FnOnce() -> (Place, Vec<Selectable>)) -> Option<(Place, Vec<Selectable>)> {
    journal().map(|_| describe())
}

/// The index of what the next step takes, or else of what `ask` gets from the person.
pub(super) fn choose(
    description: Option<(Place, Vec<Selectable>)>,
    ask: impl FnOnce() -> Result<usize, Error>,
) -> Result<(usize, Exchange), Error> {
    let Some((journal, (place, selectables))) = journal().zip(description) else {
        return Ok((ask()?, Exchange::default()));
    };
    let (index, turn) = match journal.clone().replay_choice(&place, &selectables)? {
        Some(replayed) => replayed,
        None => {
            let index = ask()?;
            (index, journal.chose(place, &selectables, index))
        }
    };
    Ok((index, Exchange(Some(turn))))
}

impl<S> Menu<'_, S> {
    pub(super) fn place(&self, state: &S) -> Place {
        match self.origin {
            Some(origin) => Place::Static(origin.name.into()),
            None => Place::Dynamic(self.key.clone().unwrap_or_else(|| self.title.key(state))),
        }
    }
}
