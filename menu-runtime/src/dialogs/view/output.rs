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
    /// The line after the last one in view, while that is not the end.
    scrolled_to: Option<usize>,
    /// How many lines the last frame had room for.
    page: usize,
}

fn panel(screen: Size) -> Panel {
    Panel::new(screen, 120, screen.rows.saturating_sub(6).max(8))
}

impl OutputView {
    pub fn new(title: String, transcript: Transcript) -> Self {
        Self { title, transcript, note: None, scrolled_to: None, page: 1 }
    }

    /// The size of the part that holds the output.
    pub fn inner_size(screen: Size) -> Size {
        let inner = panel(screen).inner;
        Size { columns: inner.width, rows: inner.height }
    }

    /// Tells whether `key` is one that scrolls.
    pub fn scroll(&mut self, key: Code) -> bool {
        let (end, all) = (self.scrolled_to.unwrap_or(self.transcript.end()), self.transcript.end());
        let wanted = match key {
            Code::Up => end.saturating_sub(1),
            Code::Down => end + 1,
            Code::PageUp => end.saturating_sub(self.page),
            Code::PageDown => end + self.page,
            Code::Home => 0,
            Code::End => all,
            _ => return false,
        };
        self.scrolled_to = Some(wanted.max(self.transcript.start() + self.page)).filter(|&end| end < all);
        true
    }
}

impl Window for OutputView {
    fn draw(&mut self, grid: &mut Grid, stage: Stage) {
        let (style, panel, transcript) = (stage.look.theme.window, panel(stage.size), &self.transcript);
        let area = panel.inner;
        panel.draw(grid, &self.title, style);
        let end = self.scrolled_to.map_or(transcript.end(), |end| end.max(transcript.start() + 1));
        let mut lines = transcript.lines_before(end, area.height);
        lines.pop_if(|last| last.is_empty() && self.scrolled_to.is_none());

        // Each row, and whether it starts its line.
        let mut rows: Vec<(&str, bool)> = Vec::new();
        for line in &lines {
            let first = rows.len();
            rows.extend(text::wrap(line, area.width).into_iter().map(|row| (&line[row], false)));
            rows.resize(rows.len().max(first + 1), ("", false));
            rows[first].1 = true;
        }
        let shown = &rows[rows.len().saturating_sub(area.height)..];
        self.page = (area.height - shown.iter().filter(|(_, starts_line)| !starts_line).count()).max(1);
        grid.place_cursor(area.x, area.y);
        for (index, (row, _)) in shown.iter().enumerate() {
            let used = grid.write(area.row(index), row, style);
            let blank = lines.last().is_some_and(|last| last.ends_with(' '));
            grid.place_cursor(area.x + used + usize::from(blank), area.y + index);
        }
        let scrolls = transcript.end() - transcript.start() > area.height || shown.len() < rows.len();
        if let Some(note) = self.note.or(scrolls.then_some(Phrase::ScrollHint)) {
            let place = self.scrolled_to.map(|_| format!(" ({end}/{})", transcript.end())).unwrap_or_default();
            panel.footnote(grid, &[stage.look.phrases.get(note), &place].concat(), style);
        }
    }
}
