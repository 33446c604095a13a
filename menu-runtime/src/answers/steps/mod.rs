//! Questions answered one by one: the steps of version 1, and `[ask]` in version 2.

pub(super) mod asks;
pub(super) mod check;
mod journal;
pub(super) mod ledger;
mod open_step;
pub(super) mod parse;
pub(super) mod recorder;
pub(super) mod step;

const VERSION: &str = "1";
