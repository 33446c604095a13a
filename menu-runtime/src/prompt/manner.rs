//! How one asking of a prompt goes, and who takes its answer.

use crate::session::exchange::Exchange;

/// `Err` is the reason to show.
pub(super) type Verdict<T> = Result<T, String>;

#[derive(Clone, Copy)]
pub(super) struct Manner<'a> {
    pub exchange: &'a Exchange,
    pub many: bool,
    pub escapes: bool,
}

/// Takes the validated answers, or says why it cannot.
pub(super) type Accept<'a> = &'a mut dyn FnMut(Vec<String>) -> Verdict<()>;
