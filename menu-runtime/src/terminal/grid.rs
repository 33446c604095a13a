//! A screenful of cells to draw into. Whatever falls outside it is clipped.

use super::Style;
use crate::text;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Size {
    pub columns: usize,
    pub rows: usize,
}

impl Size {
    /// A size that is not empty, and small enough to keep in memory whatever a terminal claims.
    pub fn bounded(columns: usize, rows: usize) -> Self {
        Self { columns: columns.clamp(1, 2000), rows: rows.clamp(1, 1000) }
    }

    /// A rectangle in the middle, shrunk to fit.
    pub fn centered(self, width: usize, height: usize) -> Rect {
        let (width, height) = (width.min(self.columns), height.min(self.rows));
        Rect { x: (self.columns - width) / 2, y: (self.rows - height) / 2, width, height }
    }

    pub fn whole(self) -> Rect {
        self.centered(self.columns, self.rows)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Rect {
    pub x: usize,
    pub y: usize,
    pub width: usize,
    pub height: usize,
}

impl Rect {
    pub fn inset(self, columns: usize, rows: usize) -> Self {
        Self {
            x: self.x + columns,
            y: self.y + rows,
            width: self.width.saturating_sub(2 * columns),
            height: self.height.saturating_sub(2 * rows),
        }
    }

    /// Row `index` of it, which is empty if there is no such row.
    pub fn row(self, index: usize) -> Self {
        let width = if index < self.height { self.width } else { 0 };
        Self { y: self.y + index, height: 1, width, ..self }
    }

    /// The row under it.
    pub fn bottom(self) -> usize {
        self.y + self.height
    }

    /// The smallest rectangle around both.
    pub fn with(self, other: Self) -> Self {
        let (x, y) = (self.x.min(other.x), self.y.min(other.y));
        let right = (self.x + self.width).max(other.x + other.width);
        Self { x, y, width: right - x, height: self.bottom().max(other.bottom()) - y }
    }

    /// What remains to the right of the first `columns`.
    pub fn after(self, columns: usize) -> Self {
        Self { x: self.x + columns, width: self.width.saturating_sub(columns), ..self }
    }

    /// At most the first `columns` of it.
    pub fn first(self, columns: usize) -> Self {
        Self { width: self.width.min(columns), ..self }
    }
}

/// Enough for the longest emoji sequences in common use.
const SYMBOL_BYTES: usize = 28;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Cell {
    bytes: [u8; SYMBOL_BYTES],
    length: u8,
    /// 0 in the cells that a wide symbol to the left covers.
    pub width: u8,
    pub style: Style,
}

impl Cell {
    pub const BLANK: Self = {
        let mut bytes = [0; SYMBOL_BYTES];
        bytes[0] = b' ';
        Self { bytes, length: 1, width: 1, style: Style::PLAIN }
    };

    fn new(symbol: &str, width: u8, style: Style) -> Self {
        let mut length = symbol.len().min(SYMBOL_BYTES);
        while !symbol.is_char_boundary(length) {
            length -= 1;
        }
        let mut bytes = [0; SYMBOL_BYTES];
        bytes[..length].copy_from_slice(&symbol.as_bytes()[..length]);
        Self { bytes, length: length as u8, width, style }
    }

    pub fn symbol(&self) -> &str {
        str::from_utf8(&self.bytes[..usize::from(self.length)]).unwrap_or_default()
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Grid {
    size: Size,
    cells: Vec<Cell>,
    /// Where the terminal's own cursor rests: column and row.
    cursor: (usize, usize),
}

impl Grid {
    pub fn new(size: Size) -> Self {
        Self { size, cells: vec![Cell::BLANK; size.columns * size.rows], cursor: (0, 0) }
    }

    pub fn size(&self) -> Size {
        self.size
    }

    /// Adds or drops rows at the bottom. Another width starts afresh.
    pub(super) fn resize(&mut self, size: Size) {
        if self.size.columns != size.columns {
            self.cells.clear();
        }
        self.cells.resize(size.columns * size.rows, Cell::BLANK);
        self.size = size;
    }

    pub fn cursor(&self) -> (usize, usize) {
        self.cursor
    }

    pub fn place_cursor(&mut self, x: usize, y: usize) {
        let Size { columns, rows } = self.size;
        self.cursor = (x.min(columns.saturating_sub(1)), y.min(rows.saturating_sub(1)));
    }

    pub(super) fn row(&self, y: usize) -> &[Cell] {
        let columns = self.size.columns;
        self.cells.get(y * columns..(y + 1) * columns).unwrap_or_default()
    }

    /// Row `y` as text, without trailing blanks.
    pub fn row_text(&self, y: usize) -> String {
        let mut row: String = self.row(y).iter().map(Cell::symbol).collect();
        row.truncate(row.trim_end_matches(' ').len());
        row
    }

    /// The part of row `y` that is in reverse video.
    pub fn reversed_text(&self, y: usize) -> String {
        let cells = self.row(y).iter();
        cells.filter(|cell| cell.style.attributes & Style::REVERSE != 0).map(Cell::symbol).collect()
    }

    /// Fills `area` with a symbol that is one cell wide.
    pub fn fill(&mut self, area: Rect, symbol: &str, style: Style) {
        let cell = Cell::new(symbol, 1, style);
        for y in area.y..area.y + area.height {
            for x in area.x..area.x + area.width {
                self.put(x, y, cell);
            }
        }
    }

    /// Draws a single-line frame along the edge of `area`.
    pub fn frame(&mut self, area: Rect, style: Style) {
        self.frame_from(0, area, style);
    }

    /// The same, from one of its rows down.
    pub fn frame_from(&mut self, first_row: usize, area: Rect, style: Style) {
        let (right, bottom) = (area.width.saturating_sub(1), area.height.saturating_sub(1));
        for index in first_row..area.height {
            let row = area.row(index);
            let (first, last) = match index {
                0 => ("┌", "┐"),
                _ if index == bottom => ("└", "┘"),
                _ => ("│", "│"),
            };
            if index == 0 || index == bottom {
                self.fill(row, "─", style);
            }
            self.fill(row.first(1), first, style);
            self.fill(row.after(right), last, style);
        }
    }

    /// Writes `text` at the start of `row`, cut with a mark if it is too long. Gives the cells used.
    pub fn write(&mut self, row: Rect, text: &str, style: Style) -> usize {
        let mut used = 0;
        for glyph in text::glyphs(text) {
            if used + glyph.width > row.width {
                let mark = row.width.saturating_sub(1);
                self.fill(row.after(used.min(mark)), " ", style);
                self.fill(row.after(mark), "…", style);
                return row.width;
            }
            let x = row.x + used;
            match (&glyph.stand_in, u8::try_from(glyph.width)) {
                (Some(ascii), _) => {
                    for index in 0..ascii.len() {
                        self.put(x + index, row.y, Cell::new(&ascii[index..=index], 1, style));
                    }
                }
                (None, Ok(width @ 1..)) => self.put(x, row.y, Cell::new(glyph.source, width, style)),
                (None, _) => {}
            }
            used += glyph.width;
        }
        used
    }

    /// Writes `text` into `area` row by row, with a mark if not all of it fits.
    pub fn write_wrapped(&mut self, area: Rect, text: &str, style: Style) {
        let rows = text::wrap(text, area.width);
        for (index, row) in rows.iter().take(area.height).enumerate() {
            let used = self.write(area.row(index), &text[row.clone()], style);
            if index + 1 == area.height && rows.len() > area.height {
                self.write(area.row(index).after(used.min(area.width.saturating_sub(1))), "…", style);
            }
        }
    }

    fn put(&mut self, x: usize, y: usize, cell: Cell) {
        let Size { columns, rows } = self.size;
        let end = x + usize::from(cell.width);
        if end > columns || y >= rows {
            return;
        }
        let row = &mut self.cells[y * columns..(y + 1) * columns];
        // A wide symbol that is partly covered goes altogether.
        let from = (0..=x).rfind(|&at| row[at].width > 0).unwrap_or(x);
        let to = (end..columns).find(|&at| row[at].width > 0).unwrap_or(columns);
        for old in &mut row[from..to] {
            *old = Cell { style: old.style, ..Cell::BLANK };
        }
        row[x] = cell;
        row[x + 1..end].fill(Cell::new("", 0, cell.style));
    }
}
