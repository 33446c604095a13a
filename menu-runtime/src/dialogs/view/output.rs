//! The window that shows a command's output, by its end unless the user scrolls.

use super::transcript::Transcript;
use crate::terminal::{Code, Grid, Size};
use crate::text;
use crate::window::panel::Panel;
use crate::window::{Phrase, Stage, Window};

pub(crate) struct OutputView {
    title: String,
    pub transcript: Transcript,
    /// Shown in the frame, in place of the hint.
    pub note: Option<Phrase>,
    /// The last row in view, while that is not the end.
    scrolled_to: Option<Position>,
    /// The room that the last frame had.
    room: Size,
}

/// A line, and one of the rows that it wraps to.
type Position = (usize, usize);

fn panel(screen: Size) -> Panel {
    Panel::new(screen, 120, screen.rows.saturating_sub(6).max(8))
}

impl OutputView {
    pub fn new(title: String, transcript: Transcript) -> Self {
        Self { title, transcript, note: None, scrolled_to: None, room: Size::bounded(80, 24) }
    }

    /// The size of the part that holds the output.
    pub fn inner_size(screen: Size) -> Size {
        let inner = panel(screen).inner;
        Size { columns: inner.width, rows: inner.height }
    }

    /// The position of each row of the `count` lines before line `end`.
    fn positions(&self, end: usize, count: usize) -> Vec<Position> {
        let end = end.min(self.transcript.end());
        let lines = self.transcript.lines_before(end, count);
        let mut positions = Vec::new();
        for (number, line) in (end - lines.len()..).zip(&lines) {
            positions.extend((0..text::wrap(line, self.room.columns).len().max(1)).map(|row| (number, row)));
        }
        positions
    }

    pub fn scroll(&mut self, key: Code) {
        let (page, start, end) = (self.room.rows, self.transcript.start(), self.transcript.end());
        let now = self.scrolled_to.unwrap_or((end, 0));
        let near = self.positions(now.0 + page + 1, 2 * page + 3);
        let here = near.partition_point(|&position| position < now);
        let wanted = match key {
            Code::Up => near.get(here.saturating_sub(if self.scrolled_to.is_some() { 1 } else { 3 })),
            Code::Down => near.get(here + 1),
            Code::PageUp => near.get(here.saturating_sub(page)),
            Code::PageDown => near.get(here + page),
            Code::Home => Some(&(0, 0)),
            Code::End => None,
            _ => return,
        };
        let first_page = self.positions(start + page, page).get(page - 1).copied();
        self.scrolled_to = wanted.zip(first_page).map(|(wanted, first_page)| first_page.max(*wanted));
    }
}

impl Window for OutputView {
    fn draw(&mut self, grid: &mut Grid, stage: Stage) {
        let (style, panel, transcript) = (stage.look.theme.window, panel(stage.size), &self.transcript);
        let area = panel.inner;
        panel.draw(grid, &self.title, style);
        self.room = Size::bounded(area.width, area.height);
        let (last_line, last_row) = self.scrolled_to.unwrap_or((usize::MAX, usize::MAX));
        let end = last_line.clamp(transcript.start(), transcript.end() - 1) + 1;
        let mut lines = transcript.lines_before(end, area.height + 1);
        lines.pop_if(|last| last.is_empty() && self.scrolled_to.is_none());

        let mut rows: Vec<&str> = Vec::new();
        for (index, line) in lines.iter().enumerate() {
            let (first, most) =
                (rows.len(), if index + 1 == lines.len() { last_row.saturating_add(1) } else { usize::MAX });
            rows.extend(text::wrap(line, area.width).into_iter().take(most).map(|row| &line[row]));
            rows.resize(rows.len().max(first + 1), "");
        }
        let shown = &rows[rows.len().saturating_sub(area.height)..];
        grid.place_cursor(area.x, area.y);
        for (index, row) in shown.iter().enumerate() {
            let used = grid.write(area.row(index), row, style);
            let blank = lines.last().is_some_and(|last| last.ends_with(' '));
            grid.place_cursor(area.x + used + usize::from(blank), area.y + index);
        }
        let scrolls = self.scrolled_to.is_some() || shown.len() < rows.len();
        if let Some(note) = self.note.or(scrolls.then_some(Phrase::ScrollHint)) {
            let place = self.scrolled_to.map(|_| format!(" ({end}/{})", transcript.end())).unwrap_or_default();
            panel.footnote(grid, &[stage.look.phrases.get(note), &place].concat(), style);
        }
    }
}
