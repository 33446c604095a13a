//! The message area: the text behind the menus.

use std::collections::VecDeque;

use crate::terminal::{Grid, Size, Style};
use crate::text;

/// As many as the tallest screen shows.
const LINES_KEPT: usize = 1000;

struct Line {
    text: String,
    wraps: bool,
}

#[derive(Default)]
pub(crate) struct MessageArea {
    lines: VecDeque<Line>,
    /// The rows in view, for the size that they were laid out for.
    rows: Option<(Size, Vec<String>)>,
}

impl MessageArea {
    /// Adds `text` from a new line. Lines that do not wrap are cut.
    pub fn append(&mut self, text: &str, wraps: bool) {
        for line in text.lines() {
            if self.lines.len() == LINES_KEPT {
                self.lines.pop_front();
            }
            self.lines.push_back(Line { text: line.into(), wraps });
        }
        self.rows = None;
    }

    pub fn lines(&self) -> impl Iterator<Item = &str> {
        self.lines.iter().map(|line| line.text.as_str())
    }

    /// The rows that show: the last ones, if there are too many.
    pub fn rows(&mut self, size: Size) -> &[String] {
        self.rows.take_if(|(laid_out_for, _)| *laid_out_for != size);
        let (_, rows) = self.rows.get_or_insert_with(|| {
            let mut rows = Vec::new();
            for line in self.lines.range(self.lines.len().saturating_sub(size.rows)..) {
                if line.wraps && !line.text.is_empty() {
                    rows.extend(text::wrap(&line.text, size.columns).into_iter().map(|row| line.text[row].into()));
                } else {
                    rows.push(line.text.clone());
                }
            }
            rows.drain(..rows.len().saturating_sub(size.rows));
            (size, rows)
        });
        rows
    }

    pub fn draw(&mut self, grid: &mut Grid, style: Style) {
        let screen = grid.size().whole();
        if style != Style::PLAIN {
            grid.fill(screen, " ", style);
        }
        let rows = self.rows(grid.size());
        for (index, row) in rows.iter().enumerate() {
            grid.write(screen.row(index), row, style);
        }
        grid.place_cursor(0, rows.len());
    }
}
