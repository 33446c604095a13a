//! A menu as an answer file sees it: its name, and the keys of what can be chosen.

use std::rc::Rc;

use super::Menu;
use crate::error::Error;
use crate::menu::view::{MenuView, Outcome};
use crate::session::exchange::Exchange;
use crate::session::journal::{Journal, Kind, Offer, Place};

/// The key of the exit line, and of Esc.
const EXIT: &str = "exit";

impl<S> Menu<'_, S> {
    /// Takes the choice from the next step, or else from `ask`, and leaves it in `view`.
    pub(super) fn choose_through(
        &self,
        journal: Rc<dyn Journal>,
        view: &mut MenuView,
        state: &mut S,
        ask: impl FnOnce(&mut MenuView, &mut S) -> Result<(), Error>,
    ) -> Result<Exchange, Error> {
        let place = match (self.name, &self.key) {
            (Some(name), _) => Place::Static(name.into()),
            (None, key) => Place::Dynamic(key.as_ref().unwrap_or(&view.rows.title).clone()),
        };
        let offers = self.offers(view, state);
        let (index, turn) = match journal.clone().replay_choice(&place, &offers)? {
            Some(replayed) => replayed,
            None => {
                ask(view, state)?;
                let chosen = view.current().filter(|_| view.outcome == Outcome::Chosen);
                let index = chosen.map_or(self.len(), |row| row.entry);
                (index, journal.chose(place, &offers, index))
            }
        };
        // Where the cursor had wandered before Esc is in no file, so the exit action must not see it.
        let escapes = index == self.len() && !self.exit_line;
        view.outcome = if escapes { Outcome::Escaped } else { Outcome::Chosen };
        view.move_to_entry(if escapes { self.cursor() } else { index });
        Ok(Exchange(Some(turn)))
    }

    /// One for each entry, hidden or not, and then the way out.
    fn offers(&self, view: &MenuView, state: &S) -> Vec<Offer> {
        let entries = self.entries.iter().map(|entry| Offer {
            key: entry.key.clone().unwrap_or_else(|| entry.label.evaluate(state).into_owned()),
            kind: entry.effect.field.as_ref().map_or(Kind::Choice, |field| field.kind()),
            is_available: false,
            is_exit_line: false,
        });
        let exit = Offer {
            key: EXIT.into(),
            kind: Kind::Choice,
            is_available: view.settings.escape,
            is_exit_line: self.exit_line,
        };
        let mut offers: Vec<Offer> = entries.chain([exit]).collect();
        for row in (0..view.rows.len()).map(|index| view.rows.get(index)) {
            offers[row.entry].is_available |= row.selectable;
        }
        offers
    }
}
