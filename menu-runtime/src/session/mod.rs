//! The terminal as a whole: who holds it, which windows are open, and the one event loop.
//!
//! This is the only state that outlives a call, and each thread has its own.

mod claim;
mod current;
mod event_loop;
pub(crate) mod exchange;
mod interrupt;
pub(crate) mod journal;
mod legible;
mod line_mode;
pub(crate) mod screen;
pub(crate) mod shield;
mod state;

pub(crate) use claim::{Claim, Parked, claim, claim_inline, park};
pub(crate) use current::{is_line_mode, look, with, within};
pub(crate) use event_loop::run;
pub(crate) use interrupt::{InterruptScope, check, reconsider, unless_interrupted};
pub(crate) use line_mode::{LineQuestion, Reply, print_line, read_line};
pub use state::OnInterrupt;
pub(crate) use state::Session;
