//! Version 1 of answer files: a log of steps.

pub(super) mod check;
mod journal;
pub(super) mod ledger;
mod open_step;
pub(super) mod parse;
pub(super) mod recorder;
pub(super) mod step;

const VERSION: &str = "1";
