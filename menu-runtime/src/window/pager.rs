//! A long text, wrapped and scrolled.

use std::ops::Range;

use crate::terminal::{Grid, Rect, Style};
use crate::text;

pub(crate) struct Pager {
    text: String,
    width: Option<usize>,
    rows: Vec<Range<usize>>,
    pub top: usize,
}

impl Pager {
    pub fn new(text: String) -> Self {
        Self { text, width: None, rows: Vec::new(), top: 0 }
    }

    /// Wraps to `width`, keeping the same text at the top, and gives the number of rows.
    pub fn wrap(&mut self, width: usize) -> usize {
        if self.width.replace(width) != Some(width) {
            let anchor = self.rows.get(self.top).map_or(0, |row| row.start);
            self.rows = text::wrap(&self.text, width);
            self.top = self.rows.partition_point(|row| row.start <= anchor).saturating_sub(1);
        }
        self.rows.len()
    }

    /// Moves the top row, and tells whether it changed.
    pub fn scroll_to(&mut self, top: usize) -> bool {
        std::mem::replace(&mut self.top, top) != top
    }

    /// How many rows the last paragraph has.
    pub fn last_paragraph(&self) -> usize {
        let text = self.text.trim_end();
        let start = text.rfind("\n\n").or(text.rfind('\n')).map_or(0, |end| end + 1);
        self.rows.iter().rev().take_while(|row| row.start >= start).count()
    }

    pub fn draw(&self, grid: &mut Grid, area: Rect, style: Style) {
        self.draw_from(self.top, grid, area, style);
    }

    pub fn draw_end(&self, grid: &mut Grid, area: Rect, style: Style) {
        self.draw_from(self.rows.len().saturating_sub(area.height), grid, area, style);
    }

    fn draw_from(&self, top: usize, grid: &mut Grid, area: Rect, style: Style) {
        for (index, row) in self.rows.iter().skip(top).take(area.height).enumerate() {
            grid.write(area.row(index), &self.text[row.clone()], style);
        }
    }
}
