//! Keeping Ctrl-C from work that must not be cut short.

use super::current::{with, with_if_alive};
use super::state::OnInterrupt;
use crate::terminal::shield_work;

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
