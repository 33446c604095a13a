//! A line being edited, on the screen: inline, or in a box over the menus.

use super::search::Purpose;
use super::{Engine, Listing, StyledText};
use crate::terminal::{Code, Grid, Rect, Style};
use crate::text::{self, Glyph};
use crate::window::panel::Panel;
use crate::window::{Phrase, Stage, Window};

const BOX_WIDTH: usize = 56;

/// The editing core with all that is shown around its line.
pub(crate) struct LineView {
    pub engine: Engine,
    pub title: String,
    pub help: String,
    pub prompt: StyledText,
    pub right_prompt: StyledText,
    pub hidden: bool,
    /// It is typed in the slot of the window under it, rather than in a box.
    pub in_row: bool,
    /// Shown under the line: why an answer was refused.
    pub note: String,
    pub listing: Option<Listing>,
    /// The first row in view, of a line that is taller than its room.
    top: usize,
}

/// Where each part goes.
struct Places {
    panel: Option<Panel>,
    /// The windows that must make way, since the panel fits neither under nor over them.
    hidden: Option<Rect>,
    help: Rect,
    line: Rect,
    note: Rect,
    listing: Rect,
    cursor: (usize, usize),
    line_rows: usize,
}

/// Puts glyphs one after another into rows.
struct Flow {
    width: usize,
    x: usize,
    y: usize,
}

impl Flow {
    /// The column and row at which `glyph` goes.
    fn place(&mut self, glyph: &Glyph) -> (usize, usize) {
        let is_newline = glyph.source == "\n";
        if !is_newline && self.x > 0 && self.x + glyph.width > self.width {
            (self.x, self.y) = (0, self.y + 1);
        }
        let place = (self.x, self.y);
        self.x += glyph.width;
        if is_newline || self.x >= self.width {
            (self.x, self.y) = (0, self.y + 1);
        }
        place
    }
}

impl LineView {
    pub fn new() -> Self {
        let (title, help, prompt, right_prompt, note) = Default::default();
        Self {
            engine: Engine::new(),
            title,
            help,
            prompt,
            right_prompt,
            hidden: false,
            in_row: false,
            note,
            listing: None,
            top: 0,
        }
    }

    /// Gives a key to the listing. Tells whether that used it up.
    pub fn page_listing(&mut self, key: Code, quits: bool, stage: Stage) -> bool {
        if self.listing.is_none() {
            return false;
        }
        if !self.in_row {
            self.lay_out(stage);
        }
        self.listing.as_mut().is_some_and(|listing| listing.turn(key))
            || self.listing.take().is_some_and(|listing| listing.has_more() && quits)
    }

    /// Drops all that is only there while the user types.
    pub fn settle(&mut self) {
        (self.note, self.listing, self.engine.line.search) = Default::default();
    }

    /// Whether the line and its prompt take one row.
    pub fn fits_one_row(&mut self, stage: Stage) -> bool {
        self.lay_out(stage).line_rows == 1
    }

    /// Visits the glyphs of the prompt and the line with their places. Gives the cursor's place and the end's.
    fn flow(
        &self,
        width: usize,
        inline: bool,
        mut visit: impl FnMut((usize, usize), &Glyph, Style),
    ) -> [(usize, usize); 2] {
        let mut flow = Flow { width: width.max(1), x: 0, y: 0 };
        for (run, style) in &self.prompt.runs {
            text::glyphs(run).for_each(|glyph| visit(flow.place(&glyph), &glyph, *style));
        }
        let (buffer, mut cursor) = (&self.engine.buffer, None);
        for glyph in text::glyphs(if self.hidden && inline { "" } else { buffer.text() }) {
            let glyph = if self.hidden { Glyph { source: "*", stand_in: None, width: 1, ..glyph } } else { glyph };
            let place = flow.place(&glyph);
            cursor = cursor.or((glyph.start >= buffer.cursor()).then_some(place));
            visit(place, &glyph, Style::PLAIN);
        }
        [cursor.unwrap_or((flow.x, flow.y)), (flow.x, flow.y)]
    }

    /// What stands under the line.
    fn note(&self, stage: Stage) -> String {
        let Some(search) = &self.engine.line.search else { return self.note.clone() };
        let lead = match search.purpose {
            Purpose::Incremental if search.has_failed() => stage.look.phrases.get(Phrase::SearchFailed),
            Purpose::Incremental => stage.look.phrases.get(Phrase::Search),
            Purpose::History if search.older => "/",
            Purpose::History => "?",
            Purpose::Editrc => ":",
        };
        format!("{lead}{}", search.query)
    }

    fn lay_out(&mut self, stage: Stage) -> Places {
        let wanted = BOX_WIDTH.max(Panel::width_for_title(&self.title));
        let room = if stage.inline { stage.size.whole() } else { Panel::new(stage.size, wanted, usize::MAX).inner };
        let [cursor, end] = self.flow(room.width, stage.inline, |_, _, _| {});
        let rows_of = |text: &str| text::wrap(text, room.width).len();

        // The line keeps a row whatever else needs room.
        let mut spare = room.height - 1;
        let mut take = |rows: usize| {
            let taken = rows.min(spare);
            spare -= taken;
            taken
        };
        let note = take(rows_of(&self.note(stage)));
        let line = 1 + take(end.1);
        let help = take(rows_of(&self.help));
        let listing = self.listing.as_mut().map_or(0, |listing| listing.fit(room.width, spare));

        self.top = self.top.min(end.1 + 1 - line).clamp((cursor.1 + 1).saturating_sub(line), cursor.1);
        let height = help + line + note + listing;
        let beside = stage.beneath.and_then(|windows| Panel::clear_of(windows, stage.size, wanted, height));
        let hidden = stage.beneath.filter(|_| beside.is_none() && !stage.inline);
        let panel = (!stage.inline).then(|| beside.unwrap_or_else(|| Panel::new(stage.size, wanted, height)));
        let mut y = panel.as_ref().map_or(0, |panel| panel.inner.y);
        let [help, line, note, listing] = [help, line, note, listing].map(|height| {
            y += height;
            Rect { y: y - height, height, ..room }
        });
        Places { panel, hidden, help, line, note, listing, cursor, line_rows: end.1 + 1 }
    }
}

impl Window for LineView {
    fn inline_rows(&mut self, stage: Stage) -> usize {
        let last = self.lay_out(stage).listing;
        last.y + last.height
    }

    fn draw(&mut self, grid: &mut Grid, stage: Stage) {
        if let Some(slot) = stage.slot.filter(|_| self.in_row) {
            return self.draw_in_row(grid, slot, stage);
        }
        let (places, note) = (self.lay_out(stage), self.note(stage));
        let base = if stage.inline { Style::PLAIN } else { stage.look.theme.window };
        if let Some(windows) = places.hidden {
            grid.fill(windows, " ", stage.look.theme.backdrop);
        }
        if let Some(panel) = &places.panel {
            panel.draw(grid, &self.title, base);
        }
        let [_, end] = self.flow(places.line.width, stage.inline, |(x, y), glyph, style| {
            if (self.top..self.top + places.line.height).contains(&y) && glyph.source != "\n" {
                grid.write(places.line.row(y - self.top).after(x), glyph.shown(), base.overlaid(style));
            }
        });
        grid.place_cursor(places.line.x + places.cursor.0, places.line.y + places.cursor.1 - self.top);

        let right_width = text::width(&self.right_prompt.visible());
        if end.1 == 0 && end.0 + right_width + 2 < places.line.width {
            let mut rest = places.line.row(0).after(places.line.width - right_width - 1);
            for (run, style) in &self.right_prompt.runs {
                rest = rest.after(grid.write(rest, run, base.overlaid(*style)));
            }
        }
        let types_in_note =
            self.engine.line.search.as_ref().is_some_and(|search| search.purpose != Purpose::Incremental);
        grid.write_wrapped(places.help, &self.help, base);
        grid.write_wrapped(places.note, &note, base);
        let mut rows = text::wrap(&note, places.note.width).into_iter().take(places.note.height).enumerate();
        if let Some((index, row)) = rows.next_back().filter(|_| types_in_note) {
            let blanks = note.len() - note.trim_end_matches(' ').len();
            grid.place_cursor(places.note.x + text::width(&note[row]) + blanks, places.note.y + index);
        }
        if let Some(listing) = &self.listing {
            listing.draw(grid, places.listing, stage.look.phrases.get(Phrase::More), base);
        }
    }
}
