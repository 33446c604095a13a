//! What progress and command windows share: what Ctrl-C does in them, and how they end.

use std::time::{Duration, Instant};

use super::Question;
use crate::error::Error;
use crate::session;
use crate::session::OnInterrupt;
use crate::window::Phrase;

/// Keys that were typed while a window showed for longer were not meant for what comes next.
const BRIEF: Duration = Duration::from_secs(1);

/// Decides which of the terminal's errors stop a piece of work.
pub(super) struct Supervisor {
    policy: OnInterrupt,
    started: Instant,
    /// What is to be reported when the work has ended.
    deferred: Option<Error>,
    has_refused: bool,
}

impl Supervisor {
    pub fn new(policy: OnInterrupt) -> Self {
        Self { policy, started: Instant::now(), deferred: None, has_refused: false }
    }

    fn shields(&self) -> bool {
        self.policy != OnInterrupt::Stop
    }

    /// Whether the terminal has failed, so that waiting on it would return at once.
    pub fn is_alone(&self) -> bool {
        self.deferred.is_some()
    }

    pub fn is_brief(&self) -> bool {
        self.started.elapsed() <= BRIEF
    }

    /// What the window should say.
    pub fn note(&self) -> Option<Phrase> {
        self.has_refused.then_some(Phrase::CannotStop)
    }

    /// Gives an error only if the work is to stop now.
    pub fn judge(&mut self, outcome: Result<(), Error>) -> Result<(), Error> {
        let Err(error) = outcome else { return Ok(()) };
        let is_attended = !session::with(|session| session.abilities.unattended || session.abilities.piped);
        let failure = match (self.policy, error) {
            (OnInterrupt::Stop, error) => return Err(error),
            (OnInterrupt::Refuse, Error::Interrupted) if is_attended => self.refuse().err(),
            (OnInterrupt::Ask, Error::Interrupted) if is_attended => match ask_whether_to_stop() {
                Ok(true) => return Err(Error::Interrupted),
                answer => answer.err(),
            },
            (_, error) => Some(error),
        };
        self.deferred = self.deferred.take().or(failure);
        Ok(())
    }

    fn refuse(&mut self) -> Result<(), Error> {
        self.has_refused = true;
        session::with(|session| session.backend.bell());
        if session::is_line_mode() {
            session::print_line(session::look().phrases.get(Phrase::CannotStop))
        } else {
            Ok(())
        }
    }

    /// Call it when the work is done. With `drops_keys`, even a brief window leaves none.
    pub fn end(&mut self, drops_keys: bool) -> Result<(), Error> {
        let outcome = session::with(|session| {
            session.backend.milestone();
            if self.shields() {
                session.backend.check_work()?;
            }
            if drops_keys || !self.is_brief() { session.backend.discard_input() } else { Ok(()) }
        });
        match (self.deferred.take(), outcome) {
            (Some(error), _) => Err(error),
            // It came too late to be asked about.
            (None, Err(Error::Interrupted)) if self.shields() => Ok(()),
            (None, outcome) => outcome,
        }
    }
}

fn ask_whether_to_stop() -> Result<bool, Error> {
    let question = Question::new(session::look().phrases.get(Phrase::StopWork)).dangerous();
    loop {
        // A held Ctrl-C is no answer.
        match question.ask_person() {
            Err(Error::Interrupted) => {}
            answer => return answer,
        }
    }
}
