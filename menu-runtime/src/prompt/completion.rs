//! What the keys for completing and erasing do to a prompt's text.

use super::manner::Manner;
use super::{Prompt, PromptKey};
use crate::edit::engine::{Buffer, LineView, Listing, common_prefix};
use crate::error::Error;

/// What the last completion key left, which holds while the text stays as it is.
#[derive(Default)]
pub(super) struct Completion {
    text: String,
    tab_added_nothing: bool,
    cycle: Option<(Vec<String>, usize)>,
}

impl Completion {
    /// Whether `text` is one of several choices that the arrows go through.
    pub fn is_cycling(&self, text: &str) -> bool {
        self.text == text && self.cycle.as_ref().is_some_and(|(choices, _)| choices.len() > 1)
    }
}

impl Prompt<'_> {
    /// The part of `text` that is being completed.
    pub(super) fn last_part<'t>(&self, text: &'t str, manner: Manner) -> &'t str {
        match self.delimiter_for(manner).filter(|_| manner.many) {
            Some(delimiter) => text.rsplit(delimiter).next().unwrap_or(text).trim_start(),
            None => text,
        }
    }

    /// Carries out any action but accepting, and tells whether it could.
    pub(super) fn act(
        &self,
        action: PromptKey,
        view: &mut LineView,
        state: &mut Completion,
        manner: Manner,
    ) -> Result<bool, Error> {
        let buffer = &mut view.engine.buffer;
        if state.text != buffer.before_cursor() {
            *state = Completion::default();
        }
        let lists =
            std::mem::take(&mut state.tab_added_nothing) && action == PromptKey::Complete || action == PromptKey::List;
        let part = self.last_part(buffer.before_cursor(), manner).to_owned();
        let typed = buffer.cursor() - part.len()..buffer.cursor();
        let acted = match action {
            PromptKey::Kill => buffer.set_text(""),
            PromptKey::Erase => buffer.replace(buffer.behind(1)..buffer.cursor(), ""),
            PromptKey::Wipe => self.wipe(buffer, manner),
            _ if self.hidden => false,
            _ if lists => {
                let found = self.choices.starting_with(&part)?;
                view.listing = Some(Listing::new(found.iter().map(|choice| self.choices.shorten(choice)).collect()));
                state.tab_added_nothing = action == PromptKey::Complete;
                !found.is_empty()
            }
            PromptKey::Complete => {
                let found = self.choices.starting_with(&part)?;
                let is_whole = found.len() == 1 && !(found[0].ends_with('/') && self.separators.contains('/'));
                let completed = String::from_iter(
                    common_prefix(&found).chars().chain(self.delimiter_for(manner).filter(|_| is_whole)),
                );
                state.tab_added_nothing = completed.len() <= part.len();
                if !state.tab_added_nothing {
                    state.cycle = None;
                    buffer.replace(typed, &completed);
                }
                found.len() == 1
            }
            _ => {
                let (found, shown) = match state.cycle.take() {
                    Some((found, index)) => (found, Some(index)),
                    None => (self.choices.starting_with(&part)?, None),
                };
                let Some(last) = found.len().checked_sub(1) else { return Ok(false) };
                let index = match (action, shown) {
                    (PromptKey::Next, Some(index)) if index < last => index + 1,
                    (PromptKey::Next, _) => 0,
                    (_, Some(index @ 1..)) => index - 1,
                    _ => last,
                };
                buffer.replace(typed, &found[index]);
                state.cycle = Some((found, index));
                true
            }
        };
        if matches!(action, PromptKey::Kill | PromptKey::Erase | PromptKey::Wipe) && acted {
            state.cycle = None;
        }
        state.text = buffer.before_cursor().into();
        Ok(acted)
    }

    /// Deletes the last part before the cursor, with the separators on both sides of it.
    fn wipe(&self, buffer: &mut Buffer, manner: Manner) -> bool {
        let delimiter = self.delimiter_for(manner);
        let separates = |character: char| self.separators.contains(character) || Some(character) == delimiter;
        let kept = buffer
            .before_cursor()
            .trim_end_matches(separates)
            .trim_end_matches(|other| !separates(other))
            .trim_end_matches(separates);
        (!self.separators.is_empty() || delimiter.is_some()) && buffer.replace(kept.len()..buffer.cursor(), "")
    }
}
