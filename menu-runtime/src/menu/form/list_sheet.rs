//! The table of a `list` field, from which items are added and opened.

use std::cell::RefCell;
use std::rc::Rc;

use super::show;
use crate::error::Error;
use crate::menu::node::ListControl;
use crate::menu::steps;
use crate::menu::view::Settings;
use crate::menu::view::sheet::{Button, ButtonKind, Outcome, Sheet, SheetKind};
use crate::menu::view::table::Row;
use crate::session;
use crate::session::exchange::Exchange;
use crate::session::journal::{Answer, Kind, Place, Selectable};
use crate::window::Phrase;

/// Runs until the user leaves it, and tells whether the list changed. To answer files it is the dynamic menu `key`.
pub(in crate::menu) fn ask(
    list: &mut dyn ListControl,
    title: &str,
    key: &str,
    opening: &Exchange,
) -> Result<bool, Error> {
    opening.settle(Some(Answer::Chosen))?;
    let _claim = session::claim()?;
    let (mut position, mut has_changed) = ((0, 0), false);
    loop {
        let (count, phrases) = (list.len(), &session::look().phrases);
        let mut table = list.table();
        table.push(Row { cells: vec![phrases.get(Phrase::Add).into()], spans: true, ..Row::default() });
        let mut sheet = Sheet::new(SheetKind::List, title.into(), table, Settings::default(), position);
        sheet.buttons.push(Button {
            label: phrases.get(Phrase::Done).into(),
            letter: 'x',
            kind: ButtonKind::Primary,
            reserved: 0,
        });
        let sheet = Rc::new(RefCell::new(sheet));

        let description = steps::describe(|| (Place::Dynamic(key.into()), selectables(count)));
        let (index, exchange) = steps::choose(description, || {
            loop {
                match show::run(&sheet, &mut String::new())? {
                    Outcome::Row(_) => return Ok(sheet.borrow().list.current().map_or(count, |row| row.entry)),
                    Outcome::Resized => {}
                    _ => return Ok(count + 1),
                }
            }
        })?;
        exchange.settle(Some(Answer::Chosen))?;
        if index > count {
            return Ok(has_changed);
        }
        position = (index, sheet.borrow().list.top());
        has_changed |= list.edit(Some(index).filter(|&item| item < count))?;
        session::with(|session| session.backend.change_window());
    }
}

/// The items by their numbers, and then `add` and `exit`.
fn selectables(count: usize) -> Vec<Selectable> {
    let keys = (1..=count).map(|number| number.to_string()).chain(["add".into()]);
    let rows = keys.map(|key| Selectable { key, kind: Kind::Choice, is_available: true, is_exit_line: false });
    rows.chain([steps::exit(true, true)]).collect()
}
