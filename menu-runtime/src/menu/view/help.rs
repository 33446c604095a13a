//! A menu's help: a full screen of text, a page at a time.

use crate::terminal::{Code, Grid, Key, Rect};
use crate::window::pager::Pager;
use crate::window::{Phrase, Reaction, Stage, Widget, Window};

pub(crate) struct Help {
    pager: Pager,
}

impl Help {
    pub fn new(text: String) -> Self {
        Self { pager: Pager::new(text) }
    }
}

/// The text goes under the hint and a blank row, as far as the screen has rows for them.
fn text_area(stage: Stage) -> Rect {
    let heading = (stage.size.rows - 1).min(2);
    Rect { y: heading, height: stage.size.rows - heading, ..stage.size.whole() }
}

impl Window for Help {
    fn draw(&mut self, grid: &mut Grid, stage: Stage) {
        let (style, area) = (stage.look.theme.window, text_area(stage));
        grid.fill(stage.size.whole(), " ", style);
        if area.y > 0 {
            grid.write(stage.size.whole().row(0), stage.look.phrases.get(Phrase::HelpHint), style);
        }
        self.pager.wrap(area.width);
        self.pager.draw(grid, area, style);
        grid.place_cursor(0, area.y);
    }
}

impl Widget for Help {
    fn key(&mut self, key: &Key, stage: Stage) -> Reaction {
        let Rect { width, height: page, .. } = text_area(stage);
        let rows = self.pager.wrap(width);
        let top = self.pager.top;
        let target = match key.code {
            Code::Char('x' | 'X' | 'q' | 'Q') | Code::Escape => return Reaction::Done,
            Code::Char('d' | 'D' | '>') | Code::Down | Code::Right | Code::PageDown if top + page < rows => top + page,
            Code::Char('u' | 'U' | '<') | Code::Up | Code::Left | Code::PageUp => top.saturating_sub(page),
            Code::Home => 0,
            Code::End => rows.saturating_sub(1) / page * page,
            _ => top,
        };
        Reaction::bell_unless(self.pager.scroll_to(target))
    }
}
