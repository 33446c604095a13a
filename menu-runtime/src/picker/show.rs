//! Showing a picker until it ends.

use super::line_mode;
use crate::error::Error;
use crate::picker::view::{Ending, PickerView, Settings, Words};
use crate::session;

/// Lets the user pick from `words`. If none is selectable, it ends at once.
pub fn pick(words: &Words, settings: &Settings) -> Result<Ending, Error> {
    let aim = settings.start.min(words.len().saturating_sub(1));
    let mut back_and_then_on = (0..words.len().min(aim + 1)).rev().chain(aim..words.len());
    let Some(start) = back_and_then_on.find(|&word| words.is_selectable(word)) else { return Ok(Ending::Quit) };
    let claim = session::claim_inline()?;
    if claim.line_mode() {
        return line_mode::ask(words, settings, start);
    }
    let look = session::look();
    let stage = session::with(|session| session.current_stage(&look));
    let mut view = PickerView::new(words, settings, start, stage);
    if claim.inline {
        view.typed_ahead = session::with(|session| session.backend.typed_ahead())?;
    }
    let outcome = session::run(&mut view);
    let left = session::with(|session| match claim.inline {
        true if settings.erases => session.backend.end_inline(false),
        true => session.draw(Some(&mut view)).and_then(|()| session.backend.end_inline(true)),
        false => Ok(()),
    });
    outcome.and(left).map(|()| view.ending)
}
