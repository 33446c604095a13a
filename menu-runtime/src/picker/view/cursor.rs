//! The cursor, and the part of the rows that is in view.

use std::ops::Range;

use super::Words;
use super::rows::{Place, Rows};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Move {
    Left,
    Right,
    Up,
    Down,
    PageUp,
    PageDown,
    RowStart,
    RowEnd,
    WindowStart,
    WindowEnd,
    First,
    Last,
}

pub(super) struct Cursor<'a> {
    words: &'a Words,
    pub rows: Rows<'a>,
    pub word: usize,
    pub top: usize,
    pub height: usize,
    /// How many cells of each row are out of sight on the left.
    pub shift: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(words: &'a Words, rows: Rows<'a>, height: usize, word: usize) -> Self {
        let mut cursor = Self { words, height: height.clamp(1, rows.len().max(1)), rows, word, top: 0, shift: 0 };
        cursor.center();
        cursor
    }

    pub fn resize(&mut self, columns: usize, height: usize) {
        self.rows.set_columns(columns);
        self.height = height.clamp(1, self.rows.len().max(1));
        self.shift = 0;
        self.center();
    }

    pub fn row(&self) -> usize {
        self.rows.row_of(self.word)
    }

    pub fn window(&self) -> Range<usize> {
        self.top..self.top + self.height
    }

    fn last_top(&self) -> usize {
        self.rows.len().saturating_sub(self.height)
    }

    fn center(&mut self) {
        self.top = self.row().saturating_sub((self.height - 1) / 2).min(self.last_top());
        self.reveal();
    }

    /// Goes to `word`, which comes to the middle of the window if it was outside.
    pub fn jump(&mut self, word: usize) {
        self.word = word;
        if self.window().contains(&self.row()) { self.reveal() } else { self.center() }
    }

    /// Scrolls and shifts as little as shows the cursor.
    fn reveal(&mut self) {
        let (row, here) = (self.row(), self.rows.place_of(self.word));
        self.top = self.top.clamp((row + 1).saturating_sub(self.height), row);
        let fits = |shift| here.end() <= shift + self.rows.room();
        if here.start < self.shift {
            self.shift = here.start;
        } else if !fits(self.shift) {
            self.shift = self.rows.places(row).map(|place| place.start).find(|&start| fits(start)).unwrap_or(0);
        }
    }

    fn selectable(&self, words: Range<usize>) -> impl DoubleEndedIterator<Item = usize> {
        words.filter(|&word| self.words.is_selectable(word))
    }

    pub fn apply(&mut self, step: Move) {
        let (row, all) = (self.row(), 0..self.words.len());
        let (in_row, in_window) = (self.rows.words_of(row..row + 1), self.rows.words_of(self.window()));
        let target = match step {
            Move::Up => return self.climb(1, false),
            Move::Down => return self.climb(1, true),
            Move::PageUp => return self.climb(self.height, false),
            Move::PageDown => return self.climb(self.height, true),
            Move::Left => self.selectable(0..self.word).next_back(),
            Move::Right => self.selectable(self.word + 1..all.end).next(),
            Move::RowStart => self.selectable(in_row).next(),
            Move::RowEnd => self.selectable(in_row).next_back(),
            Move::WindowStart => self.selectable(in_window).next(),
            Move::WindowEnd => self.selectable(in_window).next_back(),
            Move::First => self.selectable(all).next(),
            Move::Last => self.selectable(all).next_back(),
        };
        let Some(target) = target else { return };
        if matches!(step, Move::First | Move::Last) {
            self.shift = 0;
            return self.jump(target);
        }
        self.word = target;
        if step == Move::RowStart || self.row() != row && matches!(step, Move::Left | Move::Right) {
            self.shift = 0;
        }
        self.reveal();
        if step == Move::RowEnd && self.rows.shifts() {
            self.show_row_end();
        }
    }

    /// Shifts on towards the end of the longest row, while the cursor stays in view.
    fn show_row_end(&mut self) {
        let is_enough = |place: &Place| place.word == self.word || self.rows.widest <= place.start + self.rows.room();
        let shift = self.rows.places(self.row()).find(is_enough).map_or(0, |place| place.start);
        self.shift = shift.max(self.shift);
    }

    /// Moves up or down by `count` rows, or on to the next that has a selectable word.
    fn climb(&mut self, count: usize, down: bool) {
        let (row, here, last) = (self.row(), self.rows.place_of(self.word), self.rows.len() - 1);
        let aim = if down { (row + count).min(last) } else { row.saturating_sub(count) };
        let nearest = |row| self.nearest(row, here);
        let target = match down {
            true => (aim..=last).chain((row..aim).rev()).find_map(nearest),
            false => (0..=aim).rev().chain(aim..=row).find_map(nearest),
        };
        self.word = target.unwrap_or(self.word);
        let scroll = match self.row() {
            // With no row left to move to, the window still shows what lies beyond, as far as smenu's does.
            same if same == row => count.max(if down { 1 } else { 2 }),
            new if self.window().contains(&new) => 0,
            new => new.abs_diff(row).max(count),
        };
        self.top = if down { (self.top + scroll).min(self.last_top()) } else { self.top.saturating_sub(scroll) };
        self.reveal();
    }

    /// The selectable word of `row` that is most in line with `from`.
    fn nearest(&self, row: usize, from: Place) -> Option<usize> {
        let places = self.rows.places(row);
        let left = places.clone().take_while(|place| place.start <= from.start).last()?;
        // The middle of `from` is past the middle of the gap between the two.
        let reaches_further = |right: &Place| from.end() + from.start > left.end() + right.start;
        let best = { places }.find(|place| place.word > left.word).filter(reaches_further);
        let (best, words) = (best.unwrap_or(left).word, self.rows.words_of(row..row + 1));
        self.selectable(words.start..best + 1).next_back().or_else(|| self.selectable(best..words.end).next())
    }
}
