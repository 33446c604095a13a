//! Showing a menu as NetBSD does: one window of rows, and a box or a list for a field.

use super::model::Menu;
use super::node::FieldKind;
use super::scene::{Closing, Pick, Scene};
use super::view::help::Help;
use super::view::{MenuView, Outcome, Rows, Settings};
use super::{line_mode, stand_in, steps};
use crate::dialogs::print_pages;
use crate::error::Error;
use crate::session;
use crate::session::exchange::journal;
use crate::session::journal::{Answer, Selectable};
use crate::window::Phrase;

/// Shows the menu once, and edits the field that is chosen.
pub(super) fn present<S>(menu: &mut Menu<'_, S>, state: &mut S, scene: &mut Scene) -> Result<Pick, Error> {
    // Only a hand-over brings a fault here, where there is no room for it under the entries.
    let fault = scene.fault.take_if(|_| stand_in::has_been_used());
    if let Some(fault) = &fault {
        if let Some((_, entry)) = fault.path.first() {
            menu.move_to(menu.len().min(*entry), 0);
        }
        session::screen::message(fault.text())?;
    }
    let rows = menu.rows(state);
    // A menu in which nothing can be chosen must not be a trap.
    let settings = menu.view_settings();
    let settings = Settings { escape: settings.escape || !rows.has_choice(), ..settings };
    let mut view = MenuView::new(settings, rows, menu.cursor(), menu.top);
    let description = steps::describe(|| (menu.place(state), menu.selectables(&view, state)));
    let (index, exchange) = steps::choose(description, || {
        ask(menu, &mut view, state)?;
        Ok(view.current().filter(|_| view.outcome == Outcome::Chosen).map_or(menu.len(), |row| row.entry))
    })?;
    if fault.is_some() {
        session::screen::message("")?;
    }
    if journal().is_some() {
        // Where the cursor had wandered before Esc is in no file, so the exit action must not see it.
        view.move_to_entry(if index == menu.len() && !menu.exit_line { menu.cursor() } else { index });
    }
    menu.move_to(view.current().map_or(0, |row| row.entry), view.top());

    let Some(entry) = menu.entries.get(index) else {
        return exchange.settle(Some(Answer::Chosen)).map(|()| Pick::Close(Closing::Exit));
    };
    scene.parked = Some(session::park(Box::new(view)));
    let is_done = match &entry.effect.field {
        Some(field) => field.ask(&entry.label.evaluate(state), state, &exchange)?,
        None => exchange.settle(Some(Answer::Chosen)).map(|()| true)?,
    };
    Ok(if is_done { Pick::Entry } else { Pick::Nothing })
}

/// Lets the user choose or escape, showing the help on the way.
fn ask<S>(menu: &Menu<'_, S>, view: &mut MenuView, state: &mut S) -> Result<(), Error> {
    loop {
        if session::is_line_mode() { line_mode::ask(view) } else { session::run(view) }?;
        match (view.outcome, &menu.help) {
            (Outcome::Help, Some(help)) => show_help(help.evaluate(state).into_owned())?,
            (Outcome::Resized, _) => view.replace_rows(menu.rows(state)),
            _ => return Ok(()),
        }
    }
}

pub(super) fn show_help(help: String) -> Result<(), Error> {
    let claim = session::claim()?;
    if claim.line_mode() { print_pages("", &help) } else { session::run(&mut Help::new(help)) }
}

impl<S> Menu<'_, S> {
    pub(super) fn view_settings(&self) -> Settings {
        Settings { escape: self.escape.unwrap_or(self.exit_line && self.exit_label.is_none()), ..self.settings }
    }

    pub(super) fn exit_text(&self, state: &S) -> Option<String> {
        match &self.exit_label {
            _ if !self.exit_line => None,
            Some(label) => Some(label.evaluate(state).into()),
            None => Some(session::look().phrases.get(Phrase::Exit).into()),
        }
    }

    /// Evaluates every text.
    fn rows(&self, state: &mut S) -> Rows {
        let mut rows = Rows::default();
        rows.title = self.title.evaluate(state).into_owned();
        rows.has_help = self.help.is_some();
        for (index, entry) in self.entries.iter().enumerate() {
            if entry.is_visible(state) {
                let value = entry.effect.field.as_ref().map(|field| field.shown(state));
                rows.push(index, &entry.label.evaluate(state), value.as_deref(), entry.selectable, entry.lettered);
                if entry.effect.field.as_ref().is_some_and(|field| field.kind() == FieldKind::Flag) {
                    rows.mark_as_toggle();
                }
            }
        }
        if let Some(label) = self.exit_text(state) {
            rows.push_exit_line(self.len(), &label);
        }
        rows
    }

    /// One for each entry, hidden or not, and then the way out.
    fn selectables(&self, view: &MenuView, state: &S) -> Vec<Selectable> {
        let entries = self.entries.iter().map(|entry| Selectable {
            key: entry.key_or_label(state),
            kind: FieldKind::in_steps(entry.effect.field.as_ref().map(|field| field.kind())),
            is_available: false,
            is_exit_line: false,
        });
        let mut selectables: Vec<Selectable> =
            entries.chain([steps::exit(view.settings.escape, self.exit_line)]).collect();
        for row in (0..view.rows.len()).map(|index| view.rows.get(index)) {
            selectables[row.entry].is_available |= row.selectable;
        }
        selectables
    }
}
