//! Turns one frame after another into the few bytes that change the terminal's picture.

use std::fmt::Write;

use super::grid::Cell;
use super::{Abilities, Grid, Size, Style, Surface};
use crate::text;

const ERASE_BELOW: &str = "\x1b[J";
const ERASE_RIGHT: &str = "\x1b[K";
const WRAP_OFF: &str = "\x1b[?7l";
const WRAP_ON: &str = "\x1b[?7h";

/// A style as this terminal can show it.
#[derive(Clone, Copy, Default, PartialEq)]
struct Pen {
    colors: [Option<u8>; 2],
    attributes: u16,
}

#[derive(Default)]
pub(super) struct Painter {
    abilities: Abilities,
    surface: Surface,
    /// What the terminal shows. Of another size than the frame, it counts as unknown.
    shown: Grid,
    /// The cursor is known to be at the start of an empty row.
    starts_line: bool,
    pen: Pen,
    row: usize,
    /// Unknown after the last column, and after a symbol whose width terminals disagree on.
    column: Option<usize>,
    out: String,
}

impl Painter {
    pub fn new(abilities: Abilities, surface: Surface) -> Self {
        Self { abilities, surface, ..Self::default() }
    }

    /// Makes the next frame start from a cleared screen, or inline from cleared rows.
    pub fn forget(&mut self) {
        self.end_inline(false);
    }

    /// Queues a sequence to go before the next frame.
    pub fn queue(&mut self, sequence: &str) {
        self.out.push_str(sequence);
    }

    pub fn take_output(&mut self) -> String {
        std::mem::take(&mut self.out)
    }

    /// Moves below the inline rows, or erases them and moves to their start.
    pub fn end_inline(&mut self, keep: bool) {
        let rows = std::mem::take(&mut self.shown).size().rows;
        if self.surface == Surface::Inline && rows > 0 {
            self.column = None;
            self.move_to(0, if keep { rows } else { 0 });
            self.queue(ERASE_BELOW);
            self.starts_line = true;
        }
    }

    /// Makes the inline rows as many and as wide as the frame's.
    fn fit_inline(&mut self, size: Size) {
        if self.shown.size().columns != size.columns {
            // A terminal that wraps its rows anew on a resize has pushed the cursor down.
            if self.abilities.reflows && self.shown.size().rows > 0 {
                let rows_of = |y| text::width(&self.shown.row_text(y)).div_ceil(size.columns).max(1);
                self.row = (0..self.row).map(rows_of).sum::<usize>() + self.shown.cursor().0 / size.columns;
            }
            self.end_inline(false);
            if !self.starts_line {
                // This wraps to a new row only if the cursor was not at the start of one.
                self.out.extend(std::iter::repeat_n(' ', size.columns - usize::from(self.abilities.wraps_at_once)));
                self.out.push('\r');
                self.queue(ERASE_BELOW);
            }
            (self.pen, self.row, self.column) = (Pen::default(), 0, Some(0));
        } else if size.rows < self.shown.size().rows {
            self.move_to(0, size.rows);
            self.queue(ERASE_BELOW);
        }
        self.shown.resize(size);
    }

    pub fn paint(&mut self, frame: Grid) -> String {
        // While a window is being dragged, it may be narrower again by the time that this frame arrives.
        let is_resizing =
            self.surface == Surface::Inline && ![0, frame.size().columns].contains(&self.shown.size().columns);
        let is_cleared = self.shown.size() != frame.size();
        if self.surface == Surface::Inline {
            self.fit_inline(frame.size());
            self.out.push_str(if is_resizing { WRAP_OFF } else { "" });
        } else if is_cleared {
            // Line noise may have changed the attributes and the character set too.
            let is_plain = self.abilities.dialect.is_unlike_vt100();
            self.out.push_str(if is_plain { "\x1b[m\x1b[H" } else { "\x1b[m\x1b(B\x0f\x1b[H" });
            self.queue(ERASE_BELOW);
            (self.pen, self.row, self.column) = (Pen::default(), 0, Some(0));
            self.shown = Grid::new(frame.size());
        }
        let shown = std::mem::take(&mut self.shown);
        if self.surface == Surface::Screen && !is_cleared && shown != frame {
            // Whoever else wrote to the terminal has moved the cursor.
            self.column = None;
        }
        let rows = frame.size().rows;
        for y in (0..rows).filter(|&y| shown.row(y) != frame.row(y)) {
            let would_scroll = self.abilities.wraps_at_once && (y + 1 == rows || self.surface == Surface::Inline);
            self.paint_row(y, shown.row(y), frame.row(y), frame.size().columns - usize::from(would_scroll));
        }
        // The kernel prints with the pen that it finds, and scrolling fills new rows with its colour.
        self.set_pen(Pen::default());
        self.out.push_str(if is_resizing { WRAP_ON } else { "" });
        let (x, y) = frame.cursor();
        self.move_to(x, y);
        self.shown = frame;
        self.take_output()
    }

    /// Writes nothing from column `end` on.
    fn paint_row(&mut self, y: usize, old: &[Cell], new: &[Cell], end: usize) {
        let blank_from = new.iter().rposition(|cell| self.differs(cell, &Cell::BLANK)).map_or(0, |x| x + 1);
        for (x, cell) in new.iter().enumerate() {
            if cell.width == 0 || !self.differs(cell, &old[x]) {
                continue;
            }
            self.advance_to(x, y, new);
            self.set_pen(self.pen_for(cell.style));
            if x >= blank_from {
                return self.queue(ERASE_RIGHT);
            }
            let (symbol, width) = (cell.symbol(), usize::from(cell.width));
            if x + width > end {
                // Erasing moves no cursor, and leaves the background where the terminal can.
                return self.queue(ERASE_RIGHT);
            }
            self.abilities.charset.push(&mut self.out, symbol, width);
            let certain = symbol.chars().nth(1).is_none() && x + width < new.len();
            self.column = certain.then_some(x + width);
        }
    }

    fn differs(&self, one: &Cell, other: &Cell) -> bool {
        one != other && (one.symbol() != other.symbol() || self.pen_for(one.style) != self.pen_for(other.style))
    }

    /// Moves to a cell, over a short gap by writing it again.
    fn advance_to(&mut self, x: usize, y: usize, row: &[Cell]) {
        let gap = self.column.filter(|_| self.row == y).and_then(|from| row.get(from..x));
        let cheap = |cell: &Cell| cell.symbol().len() == 1 && self.pen_for(cell.style) == self.pen;
        match gap.filter(|gap| gap.len() < 4 && gap.iter().all(cheap)) {
            Some(gap) => self.out.extend(gap.iter().map(Cell::symbol)),
            None => self.move_to(x, y),
        }
    }

    fn move_to(&mut self, x: usize, y: usize) {
        // Inline rows have no fixed place, since the screen may scroll under them.
        if self.surface == Surface::Inline && (self.row != y || self.column.is_none()) {
            self.out.push('\r');
            if y < self.row {
                self.step(self.row - y, 'A');
            } else if y > self.row {
                self.set_pen(Pen::default());
                self.out.extend(std::iter::repeat_n('\n', y - self.row));
            }
            (self.column, self.row) = (Some(0), y);
        }
        match self.column.filter(|_| self.row == y) {
            Some(from) if from == x => {}
            Some(_) if x == 0 => self.out.push('\r'),
            Some(from) if from < x => self.step(x - from, 'C'),
            Some(from) => self.step(from - x, 'D'),
            None => _ = write!(self.out, "\x1b[{};{}H", y + 1, x + 1),
        }
        (self.column, self.row) = (Some(x), y);
    }

    fn pen_for(&self, style: Style) -> Pen {
        let colors = [style.foreground, style.background].map(|color| color.index(self.abilities.colors));
        Pen { colors, attributes: style.attributes }
    }

    fn set_pen(&mut self, pen: Pen) {
        let mut old = std::mem::replace(&mut self.pen, pen);
        if old == pen {
            return;
        }
        self.out.push_str("\x1b[");
        let dropped = old.attributes & !pen.attributes;
        if pen == Pen::default() {
            return self.out.push('m');
        } else if dropped == Style::REVERSE && self.abilities.modern {
            self.out.push_str("27;");
        } else if dropped != 0 {
            self.out.push_str("0;");
            old = Pen::default();
        }
        for code in (1..10).filter(|code| pen.attributes & !old.attributes & 1 << code != 0) {
            _ = write!(self.out, "{code};");
        }
        for (layer, (from, to)) in (3..).zip(old.colors.into_iter().zip(pen.colors)) {
            _ = match to {
                _ if from == to => Ok(()),
                None => write!(self.out, "{layer}9;"),
                Some(index @ 0..8) => write!(self.out, "{layer}{index};"),
                Some(index) => write!(self.out, "{layer}8;5;{index};"),
            };
        }
        self.out.pop();
        self.out.push('m');
    }

    fn step(&mut self, cells: usize, direction: char) {
        _ = write!(self.out, "\x1b[{cells}{direction}");
    }
}
