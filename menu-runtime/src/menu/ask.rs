//! Getting a field's new value from the person, or from the step that stands in for them.

use std::cell::RefCell;

use super::line_mode;
use super::node::{ChoiceControl, TextControl};
use super::view::{MenuView, Outcome, Rows, Settings};
use crate::dialogs::notice;
use crate::error::Error;
use crate::prompt::{Prompt, RowEdit, Ruling};
use crate::session;
use crate::session::exchange::Exchange;
use crate::window::Phrase;

#[derive(Clone, Copy)]
pub(super) enum Typing<'a> {
    /// In a box.
    Plain,
    /// In a form, and there in the row itself unless this is line mode. An empty password keeps the old one.
    Form(Option<&'a RowEdit>),
}

/// Each of these tells whether the user went through with it.
pub(super) fn flag(place: &mut bool, exchange: &Exchange) -> Result<bool, Error> {
    *place = exchange.flag(|| Ok(!*place))?;
    Ok(true)
}

pub(super) fn text(
    control: &mut dyn TextControl,
    label: &str,
    exchange: &Exchange,
    typing: Typing,
) -> Result<bool, Error> {
    let (traits, phrases) = (control.traits(), &session::look().phrases);
    let is_by_hand = exchange.replayed().is_none();
    let (is_form, row) = if let Typing::Form(row) = typing { (true, row) } else { (false, None) };
    let prompt = Prompt::for_field(label);
    let mut prompt = if traits.is_secret { prompt.hidden() } else { prompt.default(control.current()) };
    if traits.is_optional && session::is_line_mode() && !control.current().is_empty() {
        prompt = prompt.help(phrases.get(Phrase::LineBlankHint));
    }
    let control = RefCell::new(control);
    if traits.completes {
        prompt = prompt.choices_with(|start| Ok(control.borrow_mut().completions(start)?));
    }
    // The first of two entries, as it was typed and as it was validated.
    let mut first: Option<(String, String)> = None;
    let mut is_taken = false;
    let outcome = prompt.ask_for_field(exchange, row, &mut |typed| {
        let mut control = control.borrow_mut();
        let validated = match first.take() {
            Some((expected, validated)) if expected == typed => validated,
            Some(_) => return Ok(Ruling::Refused(phrases.get(Phrase::Mismatch).into())),
            None if traits.is_secret && is_form && is_by_hand && typed.is_empty() => return Ok(Ruling::Dropped),
            None => match control.validate(typed)? {
                Ok(validated) if traits.confirms && is_by_hand => {
                    first = Some((typed.into(), validated));
                    return Ok(Ruling::Repeat(phrases.get(Phrase::TypeAgain).into()));
                }
                Ok(validated) => validated,
                Err(reason) => return Ok(Ruling::Refused(reason)),
            },
        };
        let stored = control.store(&validated);
        is_taken = stored.is_ok();
        Ok(stored.map_or_else(Ruling::Refused, |()| Ruling::Taken))
    });
    drop(prompt);
    outcome.map(|()| is_taken)
}

/// Shows the choices under a title, and gives those that were chosen unless the user escaped.
pub(super) type ChoiceAsker = fn(&dyn ChoiceControl, &str) -> Result<Option<Vec<usize>>, Error>;

/// Passes on what came of listing the choices. The program may survive a failure, so the step must be told.
pub(super) fn listed<T>(choices: Result<T, Error>, exchange: &Exchange) -> Result<T, Error> {
    if let (Err(Error::Action(_)), Some(turn)) = (&choices, exchange.turn()) {
        turn.fail_to_list()?;
    }
    choices
}

pub(super) fn choice(
    control: &mut dyn ChoiceControl,
    label: &str,
    exchange: &Exchange,
    asker: ChoiceAsker,
) -> Result<bool, Error> {
    let count = if exchange.turn().is_some() { control.len() } else { 0 };
    let ids: Vec<String> = (0..count).map(|choice| control.id(choice)).collect();
    let chosen = exchange.among(ids.iter().map(|id| Some(id.as_str())), control.is_many(), || {
        let _claim = session::claim()?;
        if control.len() == 0 {
            return notice(session::look().phrases.get(Phrase::NoChoices)).map(|()| None);
        }
        asker(control, label)
    })?;
    Ok(chosen.map(|chosen| control.set(&chosen)).is_some())
}

/// The rows that are ticked at first, if several can be.
pub(super) fn ticks(control: &dyn ChoiceControl) -> Option<Vec<bool>> {
    let mut ticks = control.is_many().then(|| vec![false; control.len()])?;
    control.chosen().into_iter().for_each(|choice| ticks[choice] = true);
    Some(ticks)
}

/// The row that the list opens on.
pub(super) fn start(control: &dyn ChoiceControl) -> usize {
    if control.is_many() { 0 } else { control.chosen().first().copied().unwrap_or(0) }
}

/// What a list that was accepted has chosen.
pub(super) fn chosen_in(view: &MenuView) -> Option<Vec<usize>> {
    match &view.rows.ticks {
        Some(ticks) => Some((0..ticks.len()).filter(|&choice| ticks[choice]).collect()),
        None => view.current().map(|row| vec![row.entry]),
    }
}

pub(super) fn plain_list(control: &dyn ChoiceControl, title: &str) -> Result<Option<Vec<usize>>, Error> {
    let mut rows = Rows::default();
    (rows.title, rows.ticks) = (title.into(), ticks(control));
    if control.is_many() {
        let hint = if session::is_line_mode() { Phrase::LineTickHint } else { Phrase::TickHint };
        rows.title.extend(["\n", session::look().phrases.get(hint)]);
    }
    (0..control.len()).for_each(|choice| rows.push(choice, &control.label(choice), None, true, true));
    let mut view = MenuView::new(Settings::default(), rows, start(control), 0);
    loop {
        if session::is_line_mode() { line_mode::ask(&mut view) } else { session::run(&mut view) }?;
        match view.outcome {
            Outcome::Chosen => return Ok(chosen_in(&view)),
            Outcome::Resized => {}
            _ => return Ok(None),
        }
    }
}
