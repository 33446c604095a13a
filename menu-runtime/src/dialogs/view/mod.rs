//! The dialogs as state machines, which do no I/O.

pub(crate) mod dialog;
pub(super) mod gauge;
pub(super) mod output;
pub(super) mod transcript;
