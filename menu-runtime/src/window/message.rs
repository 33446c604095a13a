//! The message area: the text behind the menus.

use std::collections::VecDeque;

use super::{Phrase, Stage};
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
    /// How many lines have had to make room.
    dropped: usize,
    /// The rows, for the size that they were laid out for.
    rows: Option<(Size, Vec<String>)>,
}

impl MessageArea {
    /// Adds `text` from a new line. Lines that do not wrap are cut.
    pub fn append(&mut self, text: &str, wraps: bool) {
        for line in text.lines() {
            if self.lines.len() == LINES_KEPT {
                self.lines.pop_front();
                self.dropped += 1;
            }
            self.lines.push_back(Line { text: line.into(), wraps });
        }
        self.rows = None;
    }

    pub fn lines(&self) -> impl Iterator<Item = &str> {
        self.lines.iter().map(|line| line.text.as_str())
    }

    /// The rows of as many of the last lines as the screen could show.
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
            (size, rows)
        });
        rows
    }

    /// Draws the last rows that fit in `room`, under one that tells of the others.
    pub fn draw(&mut self, grid: &mut Grid, room: usize, stage: Stage) {
        let (screen, style) = (stage.size.whole(), stage.look.theme.backdrop);
        if style != Style::PLAIN {
            grid.fill(screen, " ", style);
        }
        let unwrapped = self.dropped + self.lines.len().saturating_sub(screen.height);
        let (mut rows, mut y) = (self.rows(stage.size), 0);
        if unwrapped + rows.len() > room {
            let cut = (rows.len() + 1).saturating_sub(room).min(rows.len());
            grid.write(
                screen.row(0),
                &stage.look.phrases.fill(Phrase::LinesCut, &[&(unwrapped + cut).to_string()]),
                style,
            );
            (rows, y) = (&rows[cut..], 1);
        }
        for (index, row) in rows.iter().enumerate() {
            grid.write(screen.row(y + index), row, style);
        }
        grid.place_cursor(0, y + rows.len());
    }
}
