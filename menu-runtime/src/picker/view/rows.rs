//! Which words share a row, and where each one stands in it.
//!
//! Only the start of each row is kept. Places within a row are worked out when it is looked at.

use std::ops::Range;

use super::{Layout, Settings, Words};
use crate::text;

/// The cells at the end of a row that are kept for the shift mark and the scroll bar.
const MARGIN: usize = 3;

/// A word's place in its row, with its number and padding.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub word: usize,
    pub start: usize,
    pub width: usize,
}

impl Place {
    pub fn end(self) -> usize {
        self.start + self.width
    }
}

pub(super) struct Rows<'a> {
    words: &'a Words,
    layout: Layout,
    per_row: usize,
    /// The width of a number with what surrounds it.
    pub label_width: usize,
    /// The least width of every word.
    cell: usize,
    column_widths: Vec<usize>,
    starts: Vec<u32>,
    /// The screen's width.
    pub columns: usize,
    pub widest: usize,
    pub has_cut_word: bool,
}

impl<'a> Rows<'a> {
    pub fn new(words: &'a Words, settings: &Settings, columns: usize) -> Self {
        let (label, layout) = (&settings.label, settings.layout);
        let table_columns = settings.table_columns.filter(|_| layout == Layout::Table).map(|count| count.max(1));
        let mut rows = Self {
            words,
            layout,
            per_row: table_columns.unwrap_or(usize::MAX),
            label_width: text::width(&label.left) + label.digits + text::width(&label.right) + 1,
            cell: 0,
            column_widths: Vec::new(),
            starts: Vec::new(),
            columns,
            widest: 0,
            has_cut_word: false,
        };
        if layout == Layout::Table || layout == Layout::Columns && settings.wide {
            let stretched = table_columns.filter(|_| settings.wide).map(|count| columns.saturating_sub(2) / count);
            let widest = (0..words.len()).map(|word| rows.own_width(word)).max();
            rows.cell = widest.max(stretched.map(|width| width.saturating_sub(1))).unwrap_or(0);
        } else if layout == Layout::Columns {
            rows.measure_columns();
        }
        rows.break_rows();
        rows
    }

    fn measure_columns(&mut self) {
        let mut column = 0;
        for word in 0..self.words.len() {
            let width = self.own_width(word);
            match self.column_widths.get_mut(column) {
                Some(widest) => *widest = width.max(*widest),
                None => self.column_widths.push(width),
            }
            column = if self.words.ends_line(word) { 0 } else { column + 1 };
        }
    }

    fn break_rows(&mut self) {
        self.starts.clear();
        (self.widest, self.has_cut_word) = (0, false);
        let (wraps, room) = (!self.shifts(), self.room());
        let (mut column, mut used) = (0, 0);
        for word in 0..self.words.len() {
            let width = self.padded_width(word, column);
            if wraps && (used + 1 + width > room || column == self.per_row) {
                column = 0;
            }
            self.has_cut_word |= width > room;
            let width = self.cut(width);
            if column == 0 {
                self.starts.push(word as u32);
            }
            used = if column == 0 { width } else { used + 1 + width };
            self.widest = self.widest.max(used);
            column = if self.layout != Layout::Flow && self.words.ends_line(word) { 0 } else { column + 1 };
        }
    }

    pub fn set_columns(&mut self, columns: usize) {
        self.columns = columns;
        self.break_rows();
    }

    /// Whether long rows move sideways, rather than wrap.
    pub fn shifts(&self) -> bool {
        matches!(self.layout, Layout::Lines | Layout::Columns)
    }

    /// The cells of a row that words may take.
    pub fn room(&self) -> usize {
        self.columns.saturating_sub(MARGIN).max(1)
    }

    pub fn len(&self) -> usize {
        self.starts.len()
    }

    pub fn row_of(&self, word: usize) -> usize {
        self.starts.partition_point(|&start| start as usize <= word).saturating_sub(1)
    }

    /// The words of a run of rows.
    pub fn words_of(&self, rows: Range<usize>) -> Range<usize> {
        let start_of = |row| self.starts.get(row).map_or(self.words.len(), |&start| start as usize);
        start_of(rows.start)..start_of(rows.end)
    }

    pub fn places(&self, row: usize) -> impl Iterator<Item = Place> + Clone {
        self.words_of(row..row + 1).enumerate().scan(0, |start, (column, word)| {
            let place = Place { word, start: *start, width: self.cut(self.padded_width(word, column)) };
            *start = place.end() + 1;
            Some(place)
        })
    }

    pub fn place_of(&self, word: usize) -> Place {
        self.places(self.row_of(word)).find(|place| place.word == word).unwrap_or(Place { word, start: 0, width: 0 })
    }

    #[inline(always)]
    fn own_width(&self, word: usize) -> usize {
        self.words.width(word) + if self.words.has_label(word) { self.label_width } else { 0 }
    }

    #[inline(always)]
    fn padded_width(&self, word: usize, column: usize) -> usize {
        match self.column_widths.get(column) {
            Some(&width) => width,
            None if self.cell > 0 => self.cell,
            None => self.own_width(word),
        }
    }

    fn cut(&self, width: usize) -> usize {
        if width > self.room() { self.room().saturating_sub(1).max(1) } else { width }
    }
}
