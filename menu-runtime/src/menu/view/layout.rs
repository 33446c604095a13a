//! Where a menu's window goes, and how large it is.
//!
//! With enough room this is NetBSD's arithmetic. Without, decoration gives way to entries.

use super::Rows;
use crate::terminal::Rect;
use crate::text;
use crate::window::{Phrase, Stage};

/// The cells of `a: `.
pub(super) const LETTER_WIDTH: usize = 3;
/// A shrinking menu moves up rather than keep fewer entry rows than this.
const FEWEST_ROWS: usize = 2;

#[derive(Clone, Copy)]
pub(crate) struct Settings {
    pub x: i32,
    pub y: i32,
    pub width: usize,
    pub height: usize,
    pub boxed: bool,
    pub shortcuts: bool,
    pub scrollable: bool,
    pub always_scroll: bool,
    pub continuous_title: bool,
    pub escape: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            x: -1,
            y: 0,
            width: 0,
            height: 0,
            boxed: true,
            shortcuts: true,
            scrollable: false,
            always_scroll: false,
            continuous_title: false,
            escape: true,
        }
    }
}

pub(super) struct Layout {
    pub window: Rect,
    pub boxed: bool,
    pub letters: bool,
    pub title: Rect,
    /// At least one row.
    pub entries: Rect,
    pub scroll_row: Option<Rect>,
}

/// The rows that hold no entry.
struct Decoration {
    boxed: bool,
    title_lines: usize,
    gap: bool,
    scroll_row: bool,
}

impl Decoration {
    fn rows(&self) -> usize {
        2 * usize::from(self.boxed) + self.title_lines + usize::from(self.gap) + usize::from(self.scroll_row)
    }

    /// Gives up the least useful part. Tells whether there was one.
    fn shed(&mut self) -> bool {
        if self.rows() == 0 {
            return false;
        } else if self.gap {
            self.gap = false;
        } else if self.title_lines > 1 {
            self.title_lines -= 1;
        } else if self.boxed {
            self.boxed = false;
        } else if self.title_lines > 0 {
            self.title_lines = 0;
        } else {
            self.scroll_row = false;
        }
        true
    }
}

impl Layout {
    pub fn new(settings: &Settings, rows: &Rows, stage: Stage) -> Self {
        let columns = stage.size.columns;
        let title_lines = rows.title.lines().count();
        let mut decoration = Decoration {
            boxed: settings.boxed && columns >= 12,
            title_lines,
            gap: title_lines > 0 && !settings.continuous_title,
            scroll_row: false,
        };
        let (y, entry_rows) = fit_rows(settings, rows.len(), stage, &mut decoration);
        let height = decoration.rows() + entry_rows;

        let hint = text::width(stage.look.phrases.get(Phrase::PageHint)) + 1;
        let measured =
            rows.widest().max(text::widest_line(&rows.title)).max(if decoration.scroll_row { hint } else { 0 });
        let labels = if settings.width == 0 { measured } else { settings.width };
        let (border, letters) = (usize::from(decoration.boxed), settings.shortcuts && columns >= 8);
        let width = (labels.min(columns) + 2 + 2 * border + LETTER_WIDTH * usize::from(letters)).min(columns);

        let centered = stage.size.centered(width, height);
        let x = usize::try_from(settings.x).map_or(centered.x, |x| x.min(columns - width));
        let window = Rect { x, y: if y == 0 { centered.y } else { y }, width, height };
        let inside = window.inset(border, border);
        let heading = decoration.title_lines + usize::from(decoration.gap);
        Self {
            window,
            boxed: decoration.boxed,
            letters,
            title: Rect { height: decoration.title_lines, ..inside.after(1) },
            entries: Rect { y: inside.y + heading, height: entry_rows, ..inside },
            scroll_row: decoration.scroll_row.then(|| inside.row(heading + entry_rows).after(1)),
        }
    }
}

/// The top row, where 0 centres, and the number of entry rows.
fn fit_rows(settings: &Settings, count: usize, stage: Stage, decoration: &mut Decoration) -> (usize, usize) {
    let screen = stage.size.rows;
    let wanted = if settings.height == 0 { count.max(1) } else { settings.height.min(i32::MAX as usize) };
    let mut y = settings.y.unsigned_abs() as usize;
    if settings.y < 0 {
        y = y.max(stage.message_rows);
    }
    let shrinks_in_place = wanted > 4 && (settings.scrollable || settings.always_scroll);
    if !shrinks_in_place {
        y = y.min(screen.saturating_sub(decoration.rows() + wanted));
    }
    let room = |y: usize, decoration: &Decoration| screen.saturating_sub(y + decoration.rows());
    decoration.scroll_row = wanted.min(room(y, decoration)) < count || settings.always_scroll;

    let needed = wanted.min(FEWEST_ROWS).min(screen);
    if room(y, decoration) < needed {
        while room(0, decoration) < needed && decoration.shed() {
            decoration.scroll_row &= settings.height != 0 || room(0, decoration) + 1 < count;
        }
        y = y.min(screen.saturating_sub(decoration.rows() + wanted.min(FEWEST_ROWS + 1)));
    }
    (y, wanted.min(room(y, decoration)))
}
