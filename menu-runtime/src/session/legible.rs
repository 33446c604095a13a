//! Which languages this thread's terminal can show.

use super::{Session, with};
use crate::language::Language;
use crate::terminal::Abilities;

impl Language {
    /// Whether the terminal has the letters of this language's texts, and writes in their direction.
    ///
    /// While an answer file is replayed all languages count as shown, so that the file fits any console.
    pub fn can_be_shown(&self) -> bool {
        let abilities = with(Session::find_abilities);
        abilities.unattended || self.is_legible_in(abilities.charset)
    }
}

impl Session {
    fn find_abilities(&mut self) -> Abilities {
        if self.is_claimed() {
            return self.abilities;
        }
        let opened = if self.is_worker { None } else { self.backend.open().ok() };
        opened.inspect(|_| self.backend.close()).unwrap_or_else(Abilities::of_usual_terminal)
    }
}
