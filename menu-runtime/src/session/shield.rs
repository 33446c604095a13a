//! Keeping Ctrl-C from work that must not be cut short.

use super::{with, with_if_alive};
use crate::terminal::shield_work;

/// What Ctrl-C does in a [`Progress`](crate::Progress) or [`CommandWindow`](crate::CommandWindow).
///
/// With `Ask` and `Refuse` the work also outlasts a hang-up, and an interrupt during a replay, where
/// nobody can be asked. That error is returned when the work has ended. Windows that such work opens keep to the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum OnInterrupt {
    /// It stops the work.
    #[default]
    Stop,
    /// It asks whether to stop. The question is no part of answer files.
    Ask,
    /// It only says that the step cannot be interrupted.
    Refuse,
}

/// While this lives, Ctrl-C does not become a signal, which the work's own children would get too.
pub(crate) struct Shield {
    pub policy: OnInterrupt,
    outer: OnInterrupt,
}

impl Shield {
    /// With `Stop`, it only passes on what the work around it wants.
    pub fn raise(wanted: OnInterrupt) -> Self {
        with(|session| {
            let outer = session.on_interrupt;
            let policy = if wanted == OnInterrupt::Stop { outer } else { wanted };
            session.on_interrupt = policy;
            session.stop_reading();
            shield_work(policy != OnInterrupt::Stop);
            Self { policy, outer }
        })
    }
}

impl Drop for Shield {
    fn drop(&mut self) {
        with_if_alive(|session| session.on_interrupt = self.outer);
        shield_work(self.outer != OnInterrupt::Stop);
    }
}
