//! How one asking of a prompt goes, and who takes its answer.

use std::cell::Cell;

use crate::error::Error;
use crate::session::exchange::Exchange;
use crate::terminal::{Code, Key};

/// `Err` is the reason to show.
pub(crate) type Verdict<T> = Result<T, String>;

#[derive(Clone, Copy)]
pub(super) struct Manner<'a> {
    pub exchange: &'a Exchange,
    pub many: bool,
    pub escapes: bool,
    pub row: Option<&'a RowEdit>,
}

/// Typing in the row of a form, which the keys that leave the row end too.
pub(crate) struct RowEdit {
    /// The key that started it, unless that was Enter.
    pub first_key: Option<Key>,
    pub last_key: Cell<Code>,
    /// What F1 does.
    pub show_help: Option<Box<dyn Fn() -> Result<(), Error>>>,
    /// Has the form make room for a reason.
    pub make_room: Box<dyn Fn(&str)>,
}

/// What comes of an answer that has passed the prompt's own validations.
pub(crate) enum Ruling {
    Taken,
    Refused(String),
    /// It is to be typed once more, as this text says, and is still the same answer.
    Repeat(String),
    /// It counts as giving up.
    Dropped,
}

pub(super) type Accept<'a> = &'a mut dyn FnMut(Vec<String>) -> Result<Ruling, Error>;
