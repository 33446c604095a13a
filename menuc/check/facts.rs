//! What the emitter must know about the author's Rust.

use std::collections::{HashMap, HashSet};

use crate::source::Span;

#[derive(Clone, Copy, PartialEq)]
pub enum Init {
    Infallible,
    Fallible,
}

/// How the error of a `validate` or `check` block gets its type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    /// From its `return Err(...)`.
    Own,
    /// It ends in `Ok(())`, which names none, so it is what `?` converts to.
    Boxed,
    /// From its last expression, while `?` converts as in an action.
    Converted,
}

#[derive(Default)]
pub struct Facts {
    /// Whether each mark is followed by its exact span. Such a module is for `menuc cargo` to read, not for rustc.
    pub wants_traces: bool,
    pub verdicts: HashMap<Span, Verdict>,
    /// The `user_menu_init` of a leading block, and where its name stands.
    pub init: Option<(Init, Span)>,
    /// The blocks that are one expression, which can be borrowed rather than moved.
    pub expressions: HashSet<Span>,
    /// The `from` and `complete` blocks that only name a field of the state, which they must not move.
    pub state_fields: HashSet<Span>,
    /// For each block, its lines (from 0) that end inside a literal or doc comment and so can take no mark.
    pub unmarkable: HashMap<Span, HashSet<usize>>,
}
