//! Showing a sheet, on the screen or as lines.

use std::cell::RefCell;
use std::rc::Rc;

use super::line_mode;
use crate::error::Error;
use crate::menu::view::sheet::{Outcome, Sheet};
use crate::session::{self, Parked};

pub(super) type Shared = Rc<RefCell<Sheet>>;

/// Gives it keys until something is chosen. `printed` is the text that line mode need not print again.
pub(super) fn run(sheet: &Shared, printed: &mut String) -> Result<Outcome, Error> {
    let sheet = &mut *sheet.borrow_mut();
    if session::is_line_mode() {
        line_mode::ask(sheet, printed)
    } else {
        session::run(sheet).map(|()| sheet.outcome.clone())
    }
}

pub(super) fn park(sheet: &Shared) -> Parked {
    session::park(Box::new(sheet.clone()))
}
