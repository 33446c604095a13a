//! A line that is typed in its own row of a form. It scrolls sideways.

use super::LineView;
use crate::terminal::{Grid, Rect, Style};
use crate::text;
use crate::window::{Phrase, Slot, Stage};

impl LineView {
    pub(super) fn draw_in_row(&mut self, grid: &mut Grid, slot: Slot, stage: Stage) {
        let (base, buffer) = (stage.look.theme.window, &self.engine.buffer);
        let style = base.with(stage.abilities.slot_attribute());
        let width_of = |glyph: &text::Glyph| if self.hidden { 1 } else { glyph.width };
        let cursor: usize = text::glyphs(buffer.before_cursor()).map(|glyph| width_of(&glyph)).sum();
        // By half a row at a time, so that most keys send one character.
        let shift =
            (cursor + 1).saturating_sub(slot.line.width).next_multiple_of((slot.line.width / 2).max(1)).min(cursor);
        grid.fill(slot.line, " ", style);
        let mut x = 0;
        for glyph in text::glyphs(buffer.text()) {
            if x + width_of(&glyph) > shift + slot.line.width {
                break;
            } else if x >= shift {
                grid.write(slot.line.after(x - shift), if self.hidden { "*" } else { glyph.shown() }, style);
            }
            x += width_of(&glyph);
        }
        if let Some(listing) = &mut self.listing {
            let height = listing.fit(slot.below.width, slot.below.height).max(slot.note.height);
            let area = Rect { y: slot.note.bottom().saturating_sub(height).max(slot.below.y), height, ..slot.note };
            grid.fill(area, " ", base);
            listing.draw(grid, area, stage.look.phrases.get(Phrase::More), base);
        } else if !self.note.is_empty() {
            grid.fill(slot.note, " ", base);
            grid.write_wrapped(slot.note, &self.note, base.with(Style::BOLD));
        }
        grid.place_cursor(slot.line.x + cursor - shift, slot.line.y);
    }
}
