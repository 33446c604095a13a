//! What keys do in a sheet.

use super::{ButtonKind, Focus, Outcome, Sheet, SheetKind};
use crate::menu::view;
use crate::menu::view::table::RowKind;
use crate::terminal::{Code, Key};
use crate::window::{Reaction, Stage, Widget};

impl Widget for Sheet {
    fn claims(&self, key: &Key) -> bool {
        key.is_f1() || key.code == Code::Garbled
    }

    fn key(&mut self, key: &Key, stage: Stage) -> Reaction {
        let layout = self.lay_out(stage);
        let (page, row_kind) = (layout.entries.height.max(1), self.current().map(|row| row.kind));
        let has_rows = self.list.rows.has_choice();
        let (is_form, is_filtering) = (self.kind == SheetKind::Form, self.list.filter.is_some());
        let leaves_rows = is_form || !self.buttons.is_empty() && self.list.rows.ticks.is_none() && !is_filtering;
        if let Some(moved) = self.scroll_body(key.code, layout.body.width, layout.body.height, has_rows) {
            return Reaction::bell_unless(moved);
        }
        self.fault.clear();
        match (key.code, self.focus) {
            _ if key.is_f1() && self.list.rows.has_help => self.end(Outcome::Help),
            (Code::Char(_) | Code::Paste | Code::Garbled | Code::Backspace | Code::Ctrl('h'), _)
                if is_form && row_kind == Some(RowKind::Typed) =>
            {
                self.list.adrift = false;
                self.end(Outcome::Row(Some(key.clone())))
            }
            (Code::Char('?'), _) if self.list.rows.has_help && !is_filtering => self.end(Outcome::Help),
            (Code::Escape, _) if !is_filtering && self.list.settings.escape => self.end(Outcome::Escaped),
            (Code::Escape, _) if is_form => {
                self.focus = self.button_of(&[ButtonKind::Primary]).unwrap_or(self.focus);
                Reaction::bell_unless(self.focus != Focus::Row)
            }
            (Code::Enter, Focus::Button(index)) => self.end(Outcome::Button(index)),
            (Code::Enter | Code::Char(' '), _)
                if row_kind == Some(RowKind::Disabled) && (!is_filtering || key.code == Code::Enter) =>
            {
                Reaction::Bell
            }
            (Code::Tab | Code::BackTab, Focus::Row) if leaves_rows => Reaction::bell_unless(self.move_by(key.code)),
            (Code::Char(_), Focus::Button(_) | Focus::Nowhere) if !is_form && has_rows => {
                let reaction = self.pass_on(key, page);
                self.focus = if reaction == Reaction::Bell { self.focus } else { Focus::Row };
                reaction
            }
            (code, Focus::Button(_) | Focus::Nowhere) => Reaction::bell_unless(self.move_by(code)),
            (Code::Char(' '), _) if row_kind == Some(RowKind::Toggle) => self.pass_on(key, page),
            (Code::Char(_) | Code::Left | Code::Right, _) if is_form => Reaction::Bell,
            (code, _) => match self.pass_on(key, page) {
                Reaction::Bell if code == Code::Down && leaves_rows => Reaction::bell_unless(self.move_by(code)),
                reaction => reaction,
            },
        }
    }

    fn resized(&mut self) -> Reaction {
        self.end(Outcome::Resized)
    }

    fn point_at(&mut self, label: &str, stage: Stage) -> bool {
        self.list.adrift = false;
        let button = self.buttons.iter().position(|button| button.label.trim() == label.trim());
        self.focus = match (self.list.point_at(label, stage), button) {
            (true, _) => Focus::Row,
            (false, Some(button)) => Focus::Button(button),
            (false, None) => return false,
        };
        true
    }
}

impl Sheet {
    fn end(&mut self, outcome: Outcome) -> Reaction {
        self.outcome = outcome;
        Reaction::Done
    }

    /// Lets the rows take `key`, as those of a plain menu would.
    fn pass_on(&mut self, key: &Key, page: usize) -> Reaction {
        match (self.list.key_on_page(key, page), self.list.outcome) {
            (Reaction::Done, view::Outcome::Chosen) => self.end(Outcome::Row(None)),
            (Reaction::Done, view::Outcome::Help) => self.end(Outcome::Help),
            (Reaction::Done, _) => self.end(Outcome::Escaped),
            (reaction, _) => reaction,
        }
    }

    /// If `key` is one for a text that scrolls, tells whether that moved.
    fn scroll_body(&mut self, key: Code, width: usize, height: usize, has_rows: bool) -> Option<bool> {
        let body = self.body.as_mut()?;
        let last_top = body.rows(width).len().checked_sub(height).filter(|&hidden| hidden > 0)?;
        let only_text = !has_rows || self.table.rows().iter().all(|row| row.kind == RowKind::ExitLine);
        let top = match key {
            Code::PageDown => body.top + height.max(1),
            Code::PageUp => body.top.saturating_sub(height.max(1)),
            _ if !only_text => return None,
            Code::Char(' ' | '>') => body.top + height.max(1),
            Code::Char('<') => body.top.saturating_sub(height.max(1)),
            Code::Down => body.top + 1,
            Code::Up => body.top.saturating_sub(1),
            Code::Home => 0,
            Code::End => last_top,
            _ => return None,
        };
        Some(std::mem::replace(&mut body.top, top.min(last_top)) != body.top)
    }
}
