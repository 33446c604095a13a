//! A window of rows with all that forms, pages and tables add: a text, columns, a note, buttons and key hints.
//!
//! The cursor, the paging and the filter are those of a plain menu.

mod draw;
mod keys;
mod layout;

use self::layout::Measures;
use super::body::Body;
use super::table::{Row, RowKind, Table};
use super::{MenuView, Rows, Settings};
use crate::terminal::{Code, Key};
use crate::window::Phrase;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum SheetKind {
    /// It has the letters and keys of a plain menu.
    Menu,
    Form,
    /// Choices, or the items of a list.
    List,
}

/// What all pages of a wizard share.
pub(crate) struct Frame {
    pub title: String,
    pub step: String,
    /// Of the inside, where the author has set them.
    pub width: usize,
    pub height: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum ButtonKind {
    Plain,
    /// Where Enter and Down lead from the last row, and what an empty line takes.
    Primary,
    /// The same, but only the person's own aim leads there.
    Finish,
    /// It shows as off, since there is nowhere to go back to.
    Dim,
}

pub(crate) struct Button {
    pub label: String,
    /// What takes it in line mode, in any language.
    pub letter: char,
    pub kind: ButtonKind,
    /// The cells kept for its label, so that another in its place moves no neighbour.
    pub reserved: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Focus {
    Row,
    Button(usize),
    /// All that can be chosen finishes.
    Nowhere,
}

#[derive(Clone)]
pub(crate) enum Outcome {
    /// The cursor's row, with the key that starts a new value in it.
    Row(Option<Key>),
    Button(usize),
    Escaped,
    Help,
    Resized,
}

/// A value is being typed in its row, by a window above the sheet.
pub(crate) struct RowTyping {
    pub hints: Vec<Phrase>,
    /// What that window says under the rows, and needs room for.
    pub remark: String,
}

pub(crate) struct Sheet {
    pub kind: SheetKind,
    pub list: MenuView,
    pub table: Table,
    pub frame: Option<Frame>,
    pub body: Option<Body>,
    pub buttons: Vec<Button>,
    pub focus: Focus,
    /// Shown in the place of the note, until the next key.
    pub fault: String,
    pub typing: Option<RowTyping>,
    pub outcome: Outcome,
    measures: Option<Measures>,
}

impl Sheet {
    /// A sheet with the cursor on `entry`, or near it.
    pub fn new(kind: SheetKind, title: String, table: Table, settings: Settings, (entry, top): (usize, usize)) -> Self {
        let mut rows = Rows::default();
        (rows.title, rows.is_table) = (title, kind == SheetKind::List);
        for (index, row) in table.rows().iter().enumerate() {
            let (entry, label) = (row.entry.unwrap_or(index), row.cells.first().map_or("", String::as_str));
            let others: String = row.cells.iter().skip(1).flat_map(|cell| ["\t", cell]).collect();
            let lettered = !row.has_no_letter && row.kind != RowKind::Disabled;
            match row.kind {
                RowKind::ExitLine => rows.push_exit_line(entry, label),
                kind => rows.push(entry, label, Some(&others), kind != RowKind::Unselectable, lettered),
            }
            if row.kind == RowKind::Toggle {
                rows.mark_as_toggle();
            }
        }
        let settings = Settings { shortcuts: settings.shortcuts && kind == SheetKind::Menu, ..settings };
        Self {
            kind,
            list: MenuView::new(settings, rows, entry, top),
            table,
            frame: None,
            body: None,
            buttons: Vec::new(),
            focus: Focus::Row,
            fault: String::new(),
            typing: None,
            outcome: Outcome::Escaped,
            measures: None,
        }
    }

    /// The row that has the cursor.
    pub fn current(&self) -> Option<&Row> {
        self.list.shown(self.list.cursor).filter(|_| self.focus == Focus::Row).map(|index| &self.table.rows()[index])
    }

    pub fn finishes(&self) -> bool {
        self.buttons.iter().any(|button| button.kind == ButtonKind::Finish)
            || self.table.rows().iter().any(|row| row.kind == RowKind::Finish)
    }

    fn kind_at(&self, position: usize) -> RowKind {
        self.list.shown(position).map_or(RowKind::Unselectable, |index| self.table.rows()[index].kind)
    }

    fn button_of(&self, kinds: &[ButtonKind]) -> Option<Focus> {
        self.buttons.iter().position(|button| kinds.contains(&button.kind)).map(Focus::Button)
    }

    fn focus_row(&mut self, position: Option<usize>) -> bool {
        if let Some(position) = position {
            (self.focus, self.list.cursor, self.list.adrift) = (Focus::Row, position, false);
        }
        position.is_some()
    }

    /// Puts the cursor on something that there is, and that does not finish.
    pub fn focus_safely(&mut self) {
        let is_safe = |position: &usize| !matches!(self.kind_at(*position), RowKind::Finish | RowKind::Unselectable);
        match self.focus {
            Focus::Button(index) if self.buttons.get(index).is_some_and(|it| it.kind != ButtonKind::Finish) => return,
            Focus::Row if is_safe(&self.list.cursor) => return,
            _ => {}
        }
        let row = (0..=self.list.cursor).rev().chain(self.list.cursor..self.list.len()).find(is_safe);
        if !self.focus_row(row) {
            let other = || self.button_of(&[ButtonKind::Plain, ButtonKind::Dim]);
            self.focus = self.button_of(&[ButtonKind::Primary]).or_else(other).unwrap_or(Focus::Nowhere);
        }
    }

    /// Moves as Enter does after a value, or as Tab, Shift-Tab, Up or Down does. Tells whether it could.
    pub fn move_by(&mut self, key: Code) -> bool {
        let (list, last_button) = (&self.list, self.buttons.len().checked_sub(1));
        let (first, last) = (list.selectable_from(0), list.selectable_up_to(list.len().saturating_sub(1)));
        let (next, previous) = (list.selectable_from(list.cursor + 1), list.cursor.checked_sub(1));
        let previous = previous.and_then(|above| list.selectable_up_to(above));
        let onward = self.button_of(&[ButtonKind::Primary, ButtonKind::Finish]);
        let (row, otherwise) = match (self.focus, key) {
            (Focus::Row, Code::Enter) => {
                let is_live =
                    |&position: &usize| !matches!(self.kind_at(position), RowKind::Disabled | RowKind::Unselectable);
                match (list.cursor + 1..list.len()).find(is_live) {
                    Some(next) => (Some(next).filter(|&next| self.kind_at(next) != RowKind::Finish), None),
                    None => (None, self.button_of(&[ButtonKind::Primary])),
                }
            }
            (Focus::Row, Code::Down) => (next, onward),
            (Focus::Row, Code::Up) => (previous, None),
            (Focus::Row, Code::Tab) => {
                (next.or(first.filter(|_| last_button.is_none())), last_button.map(|_| Focus::Button(0)))
            }
            (Focus::Row, Code::BackTab) => {
                (previous.or(last.filter(|_| last_button.is_none())), last_button.map(Focus::Button))
            }
            (Focus::Button(index), Code::Tab | Code::Right) if Some(index) < last_button => {
                (None, Some(Focus::Button(index + 1)))
            }
            (Focus::Button(index @ 1..), Code::BackTab | Code::Left) => (None, Some(Focus::Button(index - 1))),
            (Focus::Button(_), Code::Tab | Code::Home) => (first, Some(Focus::Button(0))),
            (Focus::Button(_), Code::BackTab) => (last, last_button.map(Focus::Button)),
            (Focus::Button(_), Code::Up) => (last, None),
            (Focus::Nowhere, Code::Tab | Code::BackTab | Code::Up | Code::Down | Code::Home | Code::End) => {
                (first, onward)
            }
            _ => (None, None),
        };
        if self.focus_row(row) {
            return true;
        }
        self.focus = otherwise.unwrap_or(self.focus);
        otherwise.is_some()
    }
}
