//! The lists that `choose` fields open.

use super::lines;
use crate::widgets::menu::{MenuView, Outcome, Rows, Settings};
use crate::{Error, Phrase, ui};

/// The index of the choice, unless the user escaped.
pub(super) fn one(title: &str, labels: &[String], current: Option<usize>) -> Result<Option<usize>, Error> {
    let claim = ui::claim()?;
    let view = ask(title.into(), labels, current.unwrap_or(0), None, &claim)?;
    Ok(view.and_then(|view| view.current().map(|row| row.entry)))
}

/// Which choices are ticked, unless the user escaped.
pub(super) fn many(title: &str, labels: &[String], ticks: Vec<bool>) -> Result<Option<Vec<bool>>, Error> {
    let claim = ui::claim()?;
    let hint = if claim.line_mode { Phrase::LineTickHint } else { Phrase::TickHint };
    let title = format!("{title}\n{}", ui::look().phrases.get(hint));
    Ok(ask(title, labels, 0, Some(ticks), &claim)?.and_then(|view| view.rows.ticks))
}

fn ask(
    title: String,
    labels: &[String],
    start: usize,
    ticks: Option<Vec<bool>>,
    claim: &ui::Claim,
) -> Result<Option<MenuView>, Error> {
    let mut rows = Rows::default();
    (rows.title, rows.ticks) = (title, ticks);
    labels.iter().enumerate().for_each(|(index, label)| rows.push(index, label, None, true, true));
    let mut view = MenuView::new(Settings::default(), rows, start, 0);
    loop {
        if claim.line_mode { lines::ask(&mut view) } else { ui::run(&mut view) }?;
        if view.outcome != Outcome::Resized {
            return Ok((view.outcome == Outcome::Chosen).then_some(view));
        }
    }
}
