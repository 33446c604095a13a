//! The list of a `choose` field, with its columns, details and key hints.

use std::cell::RefCell;
use std::rc::Rc;

use super::show;
use crate::error::Error;
use crate::menu::ask;
use crate::menu::node::ChoiceControl;
use crate::menu::view::Settings;
use crate::menu::view::sheet::{Outcome, Sheet, SheetKind};
use crate::menu::view::table::{Row, Table};

pub(in crate::menu) fn ask(control: &dyn ChoiceControl, title: &str) -> Result<Option<Vec<usize>>, Error> {
    let table = control.table().unwrap_or_else(|| {
        let mut table = Table::default();
        (0..control.len()).for_each(|choice| table.push(Row { cells: vec![control.label(choice)], ..Row::default() }));
        table
    });
    ask_in(table, control, title)
}

/// Outside forms, a list without columns or details stays a plain one.
pub(super) fn ask_as_needed(control: &dyn ChoiceControl, title: &str) -> Result<Option<Vec<usize>>, Error> {
    match control.table() {
        Some(table) => ask_in(table, control, title),
        None => ask::plain_list(control, title),
    }
}

fn ask_in(table: Table, control: &dyn ChoiceControl, title: &str) -> Result<Option<Vec<usize>>, Error> {
    let mut sheet = Sheet::new(SheetKind::List, title.into(), table, Settings::default(), (ask::start(control), 0));
    sheet.list.rows.ticks = ask::ticks(control);
    let sheet = Rc::new(RefCell::new(sheet));
    loop {
        match show::run(&sheet, &mut String::new())? {
            Outcome::Row(_) => return Ok(ask::chosen_in(&sheet.borrow().list)),
            Outcome::Resized => {}
            _ => return Ok(None),
        }
    }
}
