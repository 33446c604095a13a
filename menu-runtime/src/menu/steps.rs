//! A menu as an answer file sees it: its name, and the keys of what can be chosen.

use std::rc::Rc;

use super::Menu;
use crate::error::Error;
use crate::menu::view::{MenuView, Outcome};
use crate::session::exchange::Exchange;
use crate::session::journal::{Journal, Kind, Place, Selectable};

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
        let selectables = self.selectables(view, state);
        let (index, turn) = match journal.clone().replay_choice(&place, &selectables)? {
            Some(replayed) => replayed,
            None => {
                ask(view, state)?;
                let chosen = view.current().filter(|_| view.outcome == Outcome::Chosen);
                let index = chosen.map_or(self.len(), |row| row.entry);
                (index, journal.chose(place, &selectables, index))
            }
        };
        // Where the cursor had wandered before Esc is in no file, so the exit action must not see it.
        let escapes = index == self.len() && !self.exit_line;
        view.outcome = if escapes { Outcome::Escaped } else { Outcome::Chosen };
        view.move_to_entry(if escapes { self.cursor() } else { index });
        Ok(Exchange(Some(turn)))
    }

    /// One for each entry, hidden or not, and then the way out.
    fn selectables(&self, view: &MenuView, state: &S) -> Vec<Selectable> {
        let entries = self.entries.iter().map(|entry| Selectable {
            key: entry.key.clone().unwrap_or_else(|| entry.label.evaluate(state).into_owned()),
            kind: entry.effect.field.as_ref().map_or(Kind::Choice, |field| field.kind()),
            is_available: false,
            is_exit_line: false,
        });
        let exit = Selectable {
            key: EXIT.into(),
            kind: Kind::Choice,
            is_available: view.settings.escape,
            is_exit_line: self.exit_line,
        };
        let mut selectables: Vec<Selectable> = entries.chain([exit]).collect();
        for row in (0..view.rows.len()).map(|index| view.rows.get(index)) {
            selectables[row.entry].is_available |= row.selectable;
        }
        selectables
    }
}
