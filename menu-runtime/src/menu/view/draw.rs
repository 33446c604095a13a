//! Drawing a menu. Only the rows in view are touched.

use super::MenuView;
use super::layout::Layout;
use crate::terminal::{Grid, Rect};
use crate::text;
use crate::window::{Phrase, Stage, Window};

impl Window for MenuView {
    fn draw(&mut self, grid: &mut Grid, stage: Stage) {
        let layout = self.settle(stage);
        let (style, phrases) = (stage.look.theme.window, &stage.look.phrases);
        grid.fill(layout.window, " ", style);
        if layout.boxed {
            grid.frame(layout.window, style);
        }
        for (index, mut line) in self.rows.title.lines().take(layout.title.height).enumerate() {
            if self.filter.is_some() && line == phrases.get(Phrase::TickHint) {
                line = phrases.get(Phrase::FilterTickHint);
            }
            let row = layout.title.row(index);
            let used = grid.write(row, line, style);
            if index + 1 == layout.title.height && self.rows.title.lines().count() > layout.title.height {
                grid.write(row.after(used.min(row.width.saturating_sub(1))), "…", style);
            }
        }
        for offset in 0..layout.entries.height {
            self.draw_row(grid, layout.entries.row(offset), self.top + offset, layout.letters, stage);
        }
        if let Some(row) = layout.scroll_row.filter(|_| self.rows.len() > layout.entries.height) {
            grid.write(row, phrases.get(Phrase::PageHint), style);
        }
        if self.len() == 0 {
            grid.write(layout.entries.row(0).after(1), phrases.get(Phrase::NoMatch), style);
        }
        if let Some((filter, row)) = self.filter.as_ref().zip(query_row(&layout, stage)) {
            if layout.scroll_row.is_some() || !layout.boxed {
                grid.fill(row, " ", style);
            }
            // Its end is where the user types.
            let excess = (text::width(&filter.query) + 1).saturating_sub(row.width);
            let start = text::glyphs(&filter.query).nth(excess).map_or(0, |glyph| glyph.start);
            let used = grid.write(row, &format!("/{}", &filter.query[start..]), style);
            let hint = phrases.get(Phrase::HintTickAll);
            if let Some(x) = row.width.checked_sub(text::width(hint)).filter(|&x| x > used && self.rows.ticks.is_some())
            {
                grid.write(row.after(x), hint, style);
            }
        }
        let offset = self.cursor.saturating_sub(self.top).min(layout.entries.height - 1);
        grid.place_cursor(layout.entries.x, layout.entries.y + offset);
    }

    fn outline(&mut self, stage: Stage) -> Option<Rect> {
        Some(self.settle(stage).window)
    }

    fn message_room(&mut self, stage: Stage) -> Option<usize> {
        Some(self.settle(stage).window.y).filter(|&y| self.settings.y < 0 && y < stage.message_rows)
    }
}

impl MenuView {
    fn draw_row(&self, grid: &mut Grid, area: Rect, position: usize, letters: bool, stage: Stage) {
        let Some(index) = self.shown(position) else { return };
        let row = self.rows.get(index);
        let (plain, disabled) = (stage.look.theme.window, stage.look.theme.disabled_style(stage.abilities.colors > 0));
        let (mut rest, mut style) = (area.after(1), if row.selectable { plain } else { disabled });
        if position == self.cursor {
            grid.write(area, ">", plain);
            style = style.reversed();
        }
        if letters {
            let prefix = row.letter.map_or("   ".into(), |letter| format!("{letter}: "));
            rest = rest.after(grid.write(rest, &prefix, style));
        }
        rest = rest.after(grid.write(rest, self.rows.tick_mark(index), style));
        let Some(value) = self.rows.value(index) else {
            grid.write(rest, self.rows.label(index), style);
            return;
        };
        // In a narrow window the labels give way too, or no value would show.
        let column = match self.rows.value_column() {
            column if self.rows.widest() > rest.width => column.min(rest.width * 2 / 3),
            column => column,
        };
        grid.fill(rest.first(column), " ", style);
        grid.write(rest.first(column.saturating_sub(1)), self.rows.label(index), style);
        grid.write(rest.after(column), value, style);
    }
}

/// Where the filter's text goes, so that the window need not change size while the user types.
fn query_row(layout: &Layout, stage: Stage) -> Option<Rect> {
    let under_entries = Rect { y: layout.entries.y + layout.entries.height, height: 1, ..layout.entries.after(1) };
    let over_entries = layout.entries.y.checked_sub(1).map(|y| Rect { y, ..under_entries });
    if under_entries.y < stage.size.rows { Some(under_entries) } else { over_entries }
}
