//! What a scripted run leaves to look at.

use std::fmt;

use crate::terminal::Grid;

/// A screen as text, without trailing blanks. `Display` gives a form fit for a snapshot.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Screen {
    text: String,
    highlighted: Vec<String>,
    cursor: (usize, usize),
}

impl Screen {
    pub(super) fn of_grid(grid: &Grid) -> Self {
        let rows = 0..grid.size().rows;
        let text: Vec<String> = rows.clone().map(|y| grid.row_text(y)).collect();
        let highlighted = rows.map(|y| grid.reversed_text(y).trim().to_owned()).filter(|text| !text.is_empty());
        Self { text: text.join("\n").trim_end().into(), highlighted: highlighted.collect(), cursor: grid.cursor() }
    }

    /// This, below the last `rows` lines of `printed`.
    pub(super) fn under(self, printed: &str, rows: usize) -> Self {
        let lines: Vec<&str> = printed.lines().collect();
        let above = &lines[lines.len().saturating_sub(rows)..];
        let text = above.iter().copied().chain([self.text.as_str()]).collect::<Vec<_>>().join("\n");
        Self { text, cursor: (self.cursor.0, self.cursor.1 + above.len()), ..self }
    }

    pub(super) fn of_lines(printed: &str) -> Self {
        let last = printed.rsplit('\n').next().unwrap_or_default();
        let cursor = (crate::text::width(last), printed.matches('\n').count());
        Self { text: printed.trim_end().into(), highlighted: Vec::new(), cursor }
    }

    /// All rows, joined by newlines.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Whether `text` is on it.
    pub fn contains(&self, text: &str) -> bool {
        self.text.contains(text)
    }

    /// The text in reverse video, of each row that has any.
    pub fn highlighted(&self) -> &[String] {
        &self.highlighted
    }

    /// The column and row of the terminal's cursor, from 0.
    pub fn cursor(&self) -> (usize, usize) {
        self.cursor
    }
}

impl fmt::Display for Screen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl fmt::Debug for Screen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{}\n", self.text)
    }
}

/// What a [`Script`](super::Script) saw. `Display` gives every screen, under the step taken on it.
#[derive(Debug)]
pub struct Run<T> {
    pub(super) result: T,
    pub(super) screens: Vec<Screen>,
    pub(super) captions: Vec<String>,
    pub(super) bells: usize,
}

impl<T> Run<T> {
    /// What the program returned.
    pub fn result(&self) -> &T {
        &self.result
    }

    /// What the program returned, by value.
    pub fn into_result(self) -> T {
        self.result
    }

    /// The screen before each step other than `expect`, and the last one of each progress or command window.
    pub fn screens(&self) -> &[Screen] {
        &self.screens
    }

    /// How often a key could not act.
    pub fn bells(&self) -> usize {
        self.bells
    }
}

impl<T> fmt::Display for Run<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut shown = self.screens.iter().zip(&self.captions);
        shown.try_for_each(|(screen, caption)| writeln!(f, "{screen}\n--- {caption}"))
    }
}
