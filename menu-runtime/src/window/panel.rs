//! The box in the middle of the screen that dialogs draw in.

use crate::terminal::{Grid, Rect, Size, Style};
use crate::text;

pub(crate) struct Panel {
    outer: Rect,
    framed: bool,
    /// Where the content goes.
    pub inner: Rect,
}

impl Panel {
    /// Room for content of this size, or as much as there is. A tiny screen gets no frame.
    pub fn new(screen: Size, width: usize, height: usize) -> Self {
        let framed = screen.columns >= 12 && screen.rows >= 4;
        let (margin, border) = if framed { (2, 1) } else { (0, 0) };
        let outer = screen.centered(width.saturating_add(2 * margin), height.saturating_add(2 * border));
        Self { outer, framed, inner: outer.inset(margin, border) }
    }

    /// The same, but under or over `other`, if there is room for that.
    pub fn clear_of(other: Rect, screen: Size, width: usize, height: usize) -> Option<Self> {
        let Self { outer, framed, inner } = Self::new(screen, width, height);
        let under = Some(other.bottom()).filter(|y| y + outer.height <= screen.rows);
        let y = under.or(other.y.checked_sub(outer.height))?;
        Some(Self { outer: Rect { y, ..outer }, framed, inner: Rect { y: y + inner.y - outer.y, ..inner } })
    }

    /// The content width at which `title` fits in the frame.
    pub fn width_for_title(title: &str) -> usize {
        text::width(title) + 2
    }

    pub fn is_framed(&self) -> bool {
        self.framed
    }

    pub fn draw(&self, grid: &mut Grid, title: &str, style: Style) {
        grid.fill(self.outer, " ", style);
        if self.framed {
            grid.frame(self.outer, style);
            self.caption(grid, 0, title, style);
        }
    }

    /// Writes into the bottom edge of the frame.
    pub fn footnote(&self, grid: &mut Grid, note: &str, style: Style) {
        if self.framed {
            self.caption(grid, self.outer.height - 1, note, style);
        }
    }

    fn caption(&self, grid: &mut Grid, row: usize, caption: &str, style: Style) {
        if !caption.is_empty() {
            grid.write(self.outer.row(row).inset(2, 0), &format!(" {caption} "), style);
        }
    }
}
