//! Drawing a menu. Only the rows in view are touched.

use super::MenuView;
use super::layout::Layout;
use crate::terminal::{Grid, Rect, Style};
use crate::widgets::{Phrase, Stage, Window};

impl Window for MenuView {
    fn draw(&mut self, grid: &mut Grid, stage: Stage) {
        let layout = self.settle(stage);
        let (style, phrases) = (stage.look.theme.window, &stage.look.phrases);
        grid.fill(layout.window, " ", style);
        if layout.boxed {
            grid.frame(layout.window, style);
        }
        for (index, line) in self.rows.title.lines().take(layout.title.height).enumerate() {
            grid.write(layout.title.row(index), line, style);
        }
        for offset in 0..layout.entries.height {
            self.draw_row(grid, layout.entries.row(offset), self.top + offset, layout.letters, style);
        }
        if let Some(row) = layout.scroll_row.filter(|_| self.rows.len() > layout.entries.height) {
            grid.write(row, phrases.get(Phrase::PageHint), style);
        }
        if let Some(filter) = &self.filter {
            if filter.matches.is_empty() {
                grid.write(layout.entries.row(0).after(1), phrases.get(Phrase::NoMatch), style);
            }
            if let Some(row) = query_row(&layout, stage) {
                if layout.scroll_row.is_some() || !layout.boxed {
                    grid.fill(row, " ", style);
                }
                grid.write(row, &format!("/{}", filter.query), style);
            }
        }
        grid.place_cursor(layout.entries.x, layout.entries.y + self.cursor - self.top);
    }
}

impl MenuView {
    fn draw_row(&self, grid: &mut Grid, area: Rect, position: usize, letters: bool, plain: Style) {
        let Some(index) = self.shown(position) else { return };
        let row = self.rows.get(index);
        let (mut rest, mut style) = (area.after(1), plain);
        if position == self.cursor {
            grid.write(area, ">", plain);
            style = plain.reversed();
        }
        if letters {
            let prefix = row.letter.map_or("   ".into(), |letter| format!("{letter}: "));
            rest = rest.after(grid.write(rest, &prefix, style));
        }
        grid.write(rest, self.rows.label(index), style);
    }
}

/// Where the filter's text goes, so that the window need not change size while the user types.
fn query_row(layout: &Layout, stage: Stage) -> Option<Rect> {
    let under_entries = Rect { y: layout.entries.y + layout.entries.height, height: 1, ..layout.entries.after(1) };
    let over_entries = layout.entries.y.checked_sub(1).map(|y| Rect { y, ..under_entries });
    if under_entries.y < stage.size.rows { Some(under_entries) } else { over_entries }
}
