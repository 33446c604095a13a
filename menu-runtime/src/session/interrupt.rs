//! Asking before Ctrl-C ends a wizard.

use super::current::{with, with_if_alive};
use super::state::SecondThoughts;
use crate::error::Error;
use crate::window::Window;

/// While this lives, it says who is asked about a Ctrl-C.
pub(crate) struct InterruptScope {
    outer: Option<SecondThoughts>,
}

impl InterruptScope {
    pub fn asking(ask: SecondThoughts) -> Self {
        Self { outer: with(|session| session.second_thoughts.replace(ask)) }
    }

    /// For the application's code, in which Ctrl-C is always an error.
    pub fn plain() -> Self {
        Self { outer: with(|session| session.second_thoughts.take()) }
    }

    /// Reports a Ctrl-C that came meanwhile, before the outer scope could take it for its own.
    pub fn end(self) -> Result<(), Error> {
        if self.outer.is_some() { with(|session| session.backend.check()) } else { Ok(()) }
    }
}

impl Drop for InterruptScope {
    fn drop(&mut self) {
        with_if_alive(|session| session.second_thoughts = self.outer);
    }
}

/// Gives `Ok` if `error` is a Ctrl-C that the person then takes back.
pub(crate) fn reconsider(error: Error, top: Option<&mut dyn Window>) -> Result<(), Error> {
    let ask =
        with(|session| session.second_thoughts.filter(|_| !session.abilities.unattended && !session.abilities.piped));
    let (Error::Interrupted, Some(ask)) = (&error, ask) else { return Err(error) };
    let _plain = InterruptScope::plain();
    ask(top)
}

/// Reports what has come since the last look: a Ctrl-C, or a hang-up.
pub(crate) fn check() -> Result<(), Error> {
    with(|session| session.backend.check()).or_else(|error| reconsider(error, None))
}

/// Runs a check whose failure is only a text, and tells if that failure was a Ctrl-C at a question that it asked.
pub(crate) fn unless_interrupted(check: impl FnOnce() -> Result<(), String>) -> Result<Result<(), String>, Error> {
    let (before, _plain) = (with(|session| session.interrupts), InterruptScope::plain());
    let verdict = check();
    if verdict.is_err() && with(|session| session.interrupts) > before { Err(Error::Interrupted) } else { Ok(verdict) }
}
