//! Moving through the history. Only the new line's draft is kept; edits to a recalled entry are not.

use super::Command::{self, *};
use super::search::Purpose;
use super::{Buffer, Effect, Engine, Pattern, bell_unless};

#[derive(Default)]
pub(super) struct State {
    /// How many entries back the line is from. 0 is the draft.
    pub age: usize,
    draft: String,
    prefix: String,
}

impl Engine {
    /// Handles `command` if it is about the history.
    pub(super) fn history_command(&mut self, command: Command, given: Option<usize>) -> Option<Effect> {
        let (age, oldest, count) = (self.line.recall.age, self.history.len(), given.unwrap_or(1).max(1));
        Some(bell_unless(match command {
            EdPrevHistory if age + count > oldest && self.line.vi.commanding || oldest == 0 => false,
            EdPrevHistory => self.recall((age + count).min(oldest)) && age + count <= oldest,
            EdNextHistory => age > 0 && self.recall(age.saturating_sub(count)) && count <= age,
            ViToHistoryLine => {
                let index = given.map_or(Some(0), |number| number.checked_sub(self.history.first_number()));
                index.is_some_and(|index| index < oldest && self.recall(oldest - index))
            }
            EdSearchPrevHistory | EdSearchNextHistory => {
                if !matches!(self.line.last_command, Some(EdSearchPrevHistory | EdSearchNextHistory)) {
                    let end = self.buffer.ahead(usize::from(self.line.vi.commanding));
                    self.line.recall.prefix = self.buffer.text()[..end].into();
                }
                let fits = |entry: &str| entry.starts_with(&self.line.recall.prefix) && entry != self.buffer.text();
                self.find_entry(command == EdSearchPrevHistory, fits).is_some_and(|age| self.recall(age))
            }
            ViRepeatSearchNext | ViRepeatSearchPrev => self.repeat_search(command == ViRepeatSearchPrev),
            EmIncSearchPrev | EmIncSearchNext => self.start_search(Purpose::Incremental, command == EmIncSearchPrev),
            ViSearchPrev | ViSearchNext => self.start_search(Purpose::History, command == ViSearchPrev),
            EdCommand => self.start_search(Purpose::Editrc, false),
            _ => return None,
        }))
    }

    fn entry(&self, age: usize) -> &str {
        let stored = self.history.len().checked_sub(age).and_then(|index| self.history.get(index));
        stored.unwrap_or(&self.line.recall.draft)
    }

    /// The age of the nearest older or newer entry that `fits`.
    pub(super) fn find_entry(&self, older: bool, fits: impl Fn(&str) -> bool) -> Option<usize> {
        let (age, fits) = (self.line.recall.age, |age: &usize| fits(self.entry(*age)));
        if older { (age + 1..=self.history.len()).find(fits) } else { (0..age).rfind(fits) }
    }

    /// Makes an entry the line. It is always done, and says so to fit into conditions.
    pub(super) fn recall(&mut self, age: usize) -> bool {
        if self.line.recall.age == 0 {
            self.line.recall.draft = self.buffer.text().into();
        }
        self.line.recall.age = age;
        self.buffer = Buffer::holding(self.entry(age));
        if self.line.vi.commanding {
            self.buffer.move_to(0);
        }
        true
    }

    /// Makes the line what it was when it was recalled.
    pub(super) fn restore_entry(&mut self) {
        let entry = self.entry(self.line.recall.age).to_owned();
        self.buffer.set_text(&entry);
        self.buffer.move_to(0);
    }

    pub(super) fn repeat_search(&mut self, reversed: bool) -> bool {
        let Some((pattern, older)) = &self.last_search else { return false };
        let pattern = Pattern::new(pattern);
        self.find_entry(*older != reversed, |entry| pattern.matches(entry)).is_some_and(|age| self.recall(age))
    }
}
