//! The lists that `choose` fields open.

use super::line_mode;
use crate::dialogs::notice;
use crate::error::Error;
use crate::menu::view::{MenuView, Outcome, Rows, Settings};
use crate::session;
use crate::session::exchange::Exchange;
use crate::window::Phrase;

/// The index of the choice, unless the user escaped.
pub(super) fn one(
    exchange: &Exchange,
    title: &str,
    labels: &[String],
    current: Option<usize>,
) -> Result<Option<usize>, Error> {
    let chosen = exchange.among(labels.iter().map(|label| Some(label.as_str())), false, || {
        let view = ask(title.into(), labels, current.unwrap_or(0), None, &session::claim()?)?;
        Ok(view.and_then(|view| view.current().map(|row| vec![row.entry])))
    })?;
    Ok(chosen.and_then(|mut chosen| chosen.pop()))
}

/// Which choices are ticked, unless the user escaped.
pub(super) fn many(
    exchange: &Exchange,
    title: &str,
    labels: &[String],
    ticks: Vec<bool>,
) -> Result<Option<Vec<bool>>, Error> {
    let chosen = exchange.among(labels.iter().map(|label| Some(label.as_str())), true, || {
        let claim = session::claim()?;
        let hint = if claim.line_mode() { Phrase::LineTickHint } else { Phrase::TickHint };
        let title = format!("{title}\n{}", session::look().phrases.get(hint));
        let ticks = ask(title, labels, 0, Some(ticks), &claim)?.and_then(|view| view.rows.ticks);
        Ok(ticks.map(|ticks| (0..ticks.len()).filter(|&index| ticks[index]).collect()))
    })?;
    Ok(chosen.map(|chosen| {
        let mut ticks = vec![false; labels.len()];
        chosen.into_iter().for_each(|index| ticks[index] = true);
        ticks
    }))
}

fn ask(
    title: String,
    labels: &[String],
    start: usize,
    ticks: Option<Vec<bool>>,
    claim: &session::Claim,
) -> Result<Option<MenuView>, Error> {
    if labels.is_empty() {
        return notice(session::look().phrases.get(Phrase::NoChoices)).map(|()| None);
    }
    let mut rows = Rows::default();
    (rows.title, rows.ticks) = (title, ticks);
    labels.iter().enumerate().for_each(|(index, label)| rows.push(index, label, None, true, true));
    let mut view = MenuView::new(Settings::default(), rows, start, 0);
    loop {
        if claim.line_mode() { line_mode::ask(&mut view) } else { session::run(&mut view) }?;
        if view.outcome != Outcome::Resized {
            return Ok((view.outcome == Outcome::Chosen).then_some(view));
        }
    }
}
