//! Bounds how deep the parser recurses. Each recursive rule of the generated parser passes through here.

use std::cell::Cell;

pub const DEEPEST: usize = 10_000;
/// Several times what `DEEPEST` levels take, unoptimised. Only what is used gets memory.
pub const STACK: usize = 128 << 20;

thread_local! {
    static DEPTH: Cell<usize> = const { Cell::new(0) };
    static EXCEEDED: Cell<bool> = const { Cell::new(false) };
}

/// What `parse` gives, unless it went too deep. Then even a match means nothing, since a rule was kept from trying.
pub fn bounded<T>(parse: impl FnOnce() -> T) -> Option<T> {
    let outcome = parse();
    (!EXCEEDED.take()).then_some(outcome)
}

pub fn one_level_down<S>(state: S, rule: fn(S) -> Result<S, S>) -> Result<S, S> {
    let depth = DEPTH.get();
    // The innermost level tries one more before it ends.
    if depth > DEEPEST || EXCEEDED.get() {
        EXCEEDED.set(true);
        return Err(state);
    }
    DEPTH.set(depth + 1);
    let outcome = rule(state);
    DEPTH.set(depth);
    outcome
}
