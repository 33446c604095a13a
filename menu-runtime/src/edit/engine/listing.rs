//! Completions in columns, a page at a time.

use crate::terminal::{Code, Grid, Rect, Style};
use crate::text;

const GAP: usize = 2;

pub(crate) struct Listing {
    items: Vec<String>,
    widest: usize,
    /// The first item in view. It is no row number, so that it survives a resize.
    first: usize,
    /// The items in a row, and in a page, as last laid out.
    shape: (usize, usize),
}

/// The longest start that all of `candidates` share, in whole graphemes.
pub(crate) fn common_prefix(candidates: &[String]) -> &str {
    let Some((first, others)) = candidates.split_first() else { return "" };
    others.iter().fold(first, |shared: &str, other| {
        let same = text::glyphs(shared).zip(text::glyphs(other)).take_while(|(one, other)| one.source == other.source);
        &shared[..same.map(|(glyph, _)| glyph.source.len()).sum()]
    })
}

impl Listing {
    pub fn new(items: Vec<String>) -> Self {
        Self { widest: items.iter().map(|item| text::width(item)).max().unwrap_or(0), items, first: 0, shape: (1, 1) }
    }

    /// Lays it out within that room, and gives the rows that it takes, with one for "more" if there is more.
    pub(super) fn fit(&mut self, width: usize, height: usize) -> usize {
        let across = ((width + GAP) / (self.widest + GAP)).max(1);
        let rows = (self.items.len() - self.first).div_ceil(across);
        self.shape = (across, across * if rows > height { height.saturating_sub(1).max(1) } else { rows });
        rows.min(height)
    }

    pub fn has_more(&self) -> bool {
        self.first + self.shape.1 < self.items.len()
    }

    /// Turns the page if `key` is for that. Tells whether it was.
    pub(super) fn turn(&mut self, key: Code) -> bool {
        self.first += match key {
            _ if !self.has_more() => return false,
            Code::Char(' ') | Code::Tab | Code::PageDown => self.shape.1,
            Code::Enter | Code::Down => self.shape.0,
            _ => return false,
        };
        true
    }

    pub(super) fn draw(&self, grid: &mut Grid, area: Rect, more: &str, style: Style) {
        let (across, page) = self.shape;
        for (index, item) in self.items[self.first..].iter().take(page).enumerate() {
            grid.write(area.row(index / across).after(index % across * (self.widest + GAP)), item, style);
        }
        if self.has_more() {
            grid.write(area.row(page / across), more, style.reversed());
        }
    }
}
