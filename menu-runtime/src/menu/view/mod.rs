//! A menu on the screen. It holds texts that are already evaluated, and runs no action.

pub(crate) mod body;
mod draw;
pub(super) mod help;
mod keys;
mod layout;
mod rows;
pub(super) mod sheet;
pub(crate) mod table;

pub(crate) use layout::Settings;
pub(crate) use rows::{Row, Rows};

use self::layout::Layout;
use crate::window::Stage;

/// Why a menu stopped taking keys.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Outcome {
    /// Enter, on the cursor's row.
    Chosen,
    Escaped,
    Help,
    /// The texts are to be evaluated again.
    Resized,
}

/// The rows that match what was typed after `/`.
struct Filter {
    query: String,
    matches: Vec<usize>,
}

pub(crate) struct MenuView {
    pub settings: Settings,
    pub rows: Rows,
    pub outcome: Outcome,
    filter: Option<Filter>,
    /// The cursor and the first row in view, counted among the rows that the filter leaves.
    cursor: usize,
    top: usize,
    /// The view was scrolled past the cursor, to read rows that cannot be chosen.
    adrift: bool,
}

impl MenuView {
    /// A view with the cursor on `entry`, or on the nearest row that can be chosen.
    pub fn new(settings: Settings, rows: Rows, entry: usize, top: usize) -> Self {
        let mut view = Self { settings, rows, outcome: Outcome::Chosen, filter: None, cursor: 0, top, adrift: false };
        view.move_to_entry(entry);
        view
    }

    /// Swaps in freshly evaluated rows, keeping cursor and filter.
    pub fn replace_rows(&mut self, rows: Rows) {
        let entry = self.current().map_or(0, |row| row.entry);
        self.rows = rows;
        if let Some(filter) = &mut self.filter {
            filter.matches = self.rows.matching(&filter.query);
        }
        self.move_to_entry(entry);
    }

    /// The row under the cursor.
    pub fn current(&self) -> Option<&Row> {
        self.shown(self.cursor).map(|index| self.rows.get(index))
    }

    pub fn top(&self) -> usize {
        self.top
    }

    pub fn move_to_entry(&mut self, entry: usize) {
        let index = self.rows.index_of_entry(entry);
        let position = self.filter.as_ref().map_or(index, |filter| filter.matches.partition_point(|&at| at < index));
        let position = position.min(self.len().saturating_sub(1));
        self.cursor = self.selectable_from(position).or(self.selectable_up_to(position)).unwrap_or(position);
    }

    fn len(&self) -> usize {
        self.filter.as_ref().map_or(self.rows.len(), |filter| filter.matches.len())
    }

    /// The index in `rows` of what is shown at `position`.
    fn shown(&self, position: usize) -> Option<usize> {
        match &self.filter {
            Some(filter) => filter.matches.get(position).copied(),
            None => Some(position).filter(|&index| index < self.rows.len()),
        }
    }

    fn is_selectable(&self, position: usize) -> bool {
        self.shown(position).is_some_and(|index| self.rows.get(index).selectable)
    }

    fn selectable_from(&self, position: usize) -> Option<usize> {
        (position..self.len()).find(|&at| self.is_selectable(at))
    }

    fn selectable_up_to(&self, position: usize) -> Option<usize> {
        (0..=position).rfind(|&at| self.is_selectable(at))
    }

    /// Lays the window out, and brings the cursor into view by whole pages.
    fn settle(&mut self, stage: Stage) -> Layout {
        let layout = Layout::new(&self.settings, &self.rows, stage);
        self.scroll_to_cursor(layout.entries.height);
        layout
    }

    fn scroll_to_cursor(&mut self, page: usize) {
        let last_top = self.len().saturating_sub(page);
        self.top = self.top.min(last_top);
        if self.adrift {
            return;
        }
        if self.cursor >= self.top + page {
            self.top = (self.top + (self.cursor - self.top) / page * page).min(last_top);
        } else if self.cursor < self.top {
            self.top = self.top.saturating_sub((self.top - self.cursor).next_multiple_of(page));
        }
    }
}
