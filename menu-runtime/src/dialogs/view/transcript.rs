//! A command's output as lines, each in the last state that the command drew it in.
//!
//! It follows as much of a terminal as progress displays use. Nothing in it reaches the real one.

use std::collections::VecDeque;

use unicode_width::UnicodeWidthChar;

use crate::text::{EscapeReader, Piece};

/// A longer line is broken, so that output without newlines is bounded too.
const LONGEST_LINE: usize = 4096;
/// How many of the last lines the command can still go back to.
const OPEN_LINES: usize = 100;
/// The second cell of a wide character.
const COVERED: char = '\0';

#[derive(Default)]
struct Line {
    cells: Vec<char>,
    /// Part of it was drawn more than once.
    is_redrawn: bool,
    /// It has been handed out, and has not changed since.
    is_reported: bool,
}

impl Line {
    fn text(&self) -> String {
        let mut text: String = self.cells.iter().filter(|&&cell| cell != COVERED).collect();
        if self.is_redrawn {
            // Blanks are how much of the redrawing erases.
            text.truncate(text.trim_end_matches(' ').len());
        }
        text
    }
}

#[derive(Default)]
pub(crate) struct Transcript {
    /// The lines that can no longer change, each with its newline.
    closed: VecDeque<u8>,
    closed_lines: usize,
    limit: usize,
    /// How many lines were dropped to stay within the limit.
    dropped: usize,
    /// Never empty.
    open: VecDeque<Line>,
    row: usize,
    column: usize,
    /// After a CR, more text replaces the line, as a progress display intends.
    has_returned: bool,
    /// The cursor was just sent to the top, from where erasing the rest clears the screen.
    is_at_home: bool,
    saved: Option<(usize, usize)>,
    /// The command saved the cursor and jumped away, to draw a status line that is no part of its output.
    is_aside: bool,
    /// How far up the command has gone, and so is likely to go again.
    reach: usize,
    /// The rows of the command's terminal.
    pub height: usize,
    escapes: EscapeReader,
    unfinished_character: Vec<u8>,
    /// Lines that closed before they were reported, if anyone wants to hear of them.
    unreported: Option<String>,
    /// What a terminal would say back.
    pub replies: Vec<u8>,
}

impl Transcript {
    pub fn new(limit: usize, reports_lines: bool) -> Self {
        let unreported = reports_lines.then(String::new);
        Self { limit, open: [Line::default()].into(), height: 24, unreported, ..Self::default() }
    }

    pub fn feed(&mut self, output: &[u8]) {
        for &byte in output {
            match self.escapes.read(byte) {
                Piece::Text => self.take_byte(byte),
                Piece::Control(parameters, last) if !parameters.starts_with(['?', '>', '=']) => {
                    let mut numbers = parameters.split(';').map(|number| number.parse().unwrap_or(0));
                    let (first, second) = (numbers.next().unwrap_or(0), numbers.next().unwrap_or(0));
                    self.control(last, usize::min(first, LONGEST_LINE), usize::min(second, LONGEST_LINE));
                }
                Piece::Escape(b'7') => self.control(b's', 0, 0),
                Piece::Escape(b'8') => self.control(b'u', 0, 0),
                Piece::Escape(b'M') => self.control(b'A', 0, 0),
                _ => {}
            }
        }
    }

    fn take_byte(&mut self, byte: u8) {
        if byte & 0xc0 != 0x80 {
            self.end_character();
        }
        match byte {
            _ if self.is_aside && byte != b'\n' => {}
            b'\n' => {
                self.is_aside = false;
                self.move_to(self.row + 1, 0);
            }
            b'\r' => (self.column, self.has_returned) = (0, true),
            0x08 => self.column = self.column.saturating_sub(1),
            0x00 | 0x07 => {}
            0x01..0x80 => self.write(byte.into()),
            _ => {
                self.unfinished_character.push(byte);
                if !str::from_utf8(&self.unfinished_character).is_err_and(|error| error.error_len().is_none()) {
                    self.end_character();
                }
            }
        }
    }

    fn end_character(&mut self) {
        if !self.unfinished_character.is_empty() {
            let bytes = std::mem::take(&mut self.unfinished_character);
            String::from_utf8_lossy(&bytes).chars().for_each(|character| self.write(character));
        }
    }

    fn write(&mut self, character: char) {
        if std::mem::take(&mut self.has_returned) {
            self.erase(0, usize::MAX);
        }
        if self.column >= LONGEST_LINE {
            self.move_to(self.row + 1, 0);
        }
        self.is_at_home = false;
        let line = &mut self.open[self.row];
        let is_wide = character.width() == Some(2);
        for cell in [character].into_iter().chain(is_wide.then_some(COVERED)) {
            line.is_redrawn |= self.column < line.cells.len();
            line.is_reported &= line.cells.get(self.column) == Some(&cell);
            line.cells.resize(line.cells.len().max(self.column + 1), ' ');
            line.cells[self.column] = cell;
            self.column += 1;
        }
    }

    /// Blanks these columns of the cursor's line.
    fn erase(&mut self, start: usize, end: usize) {
        let line = &mut self.open[self.row];
        if start < line.cells.len() {
            (line.is_redrawn, line.is_reported) = (true, false);
            match line.cells.get_mut(start..end) {
                Some(cells) => cells.fill(' '),
                None => line.cells.truncate(start),
            }
        }
    }

    fn move_to(&mut self, row: usize, column: usize) {
        self.reach = self.reach.max((self.open.len() - 1).saturating_sub(row));
        self.open.resize_with(self.open.len().max(row + 1), Line::default);
        (self.row, self.column) = (row, column.min(LONGEST_LINE));
        (self.has_returned, self.is_at_home) = (false, false);
        while self.open.len() > OPEN_LINES {
            self.close_first();
        }
    }

    fn control(&mut self, last: u8, first: usize, second: usize) {
        let (count, top) = (first.max(1), self.open.len().saturating_sub(self.height));
        let down = (self.row + count).min((top + self.height).saturating_sub(1).max(self.row));
        match (last, first) {
            (b'u', _) => {
                let (row, column) = self.saved.take().unwrap_or((self.row, self.column));
                self.is_aside = false;
                self.move_to(row, column);
            }
            (b's', _) => self.saved = Some((self.row, self.column)),
            (b'n', 6) => {
                let report = format!("\x1b[{};{}R", self.row.saturating_sub(top) + 1, self.column + 1);
                self.replies = report.into();
            }
            _ if self.is_aside => {}
            (b'H' | b'f', _) if self.saved.is_some() => self.is_aside = true,
            (b'H' | b'f', _) => {
                self.move_to(top + count.min(self.height.max(1)) - 1, second.max(1) - 1);
                self.is_at_home = count == 1 && second <= 1;
            }
            (b'A', _) => self.move_to(self.row.saturating_sub(count), self.column),
            (b'F', _) => self.move_to(self.row.saturating_sub(count), 0),
            (b'B', _) => self.move_to(down, self.column),
            (b'E', _) => self.move_to(down, 0),
            (b'C', _) => self.move_to(self.row, self.column + count),
            (b'D', _) => self.move_to(self.row, self.column.saturating_sub(count)),
            (b'G', _) => self.move_to(self.row, count - 1),
            (b'K', 0) => self.erase(self.column, usize::MAX),
            (b'K', 1) => self.erase(0, self.column + 1),
            (b'K', _) => self.erase(0, usize::MAX),
            (b'X', _) => self.erase(self.column, self.column + count),
            // What a cleared screen held stays in the log.
            (b'J', 2..) => self.finish(),
            (b'J', 0) if self.is_at_home => self.finish(),
            (b'J', 0) => {
                self.erase(self.column, usize::MAX);
                self.open.truncate(self.row + 1);
                self.saved.take_if(|(row, _)| *row > self.row);
            }
            _ => {}
        }
    }

    fn close_first(&mut self) {
        let Some(line) = self.open.pop_front() else { return };
        self.row = self.row.saturating_sub(1);
        self.saved = self.saved.map(|(row, column)| (row.saturating_sub(1), column));
        let text = line.text() + "\n";
        if let Some(unreported) = self.unreported.as_mut().filter(|_| !line.is_reported) {
            unreported.push_str(&text);
        }
        self.closed.extend(text.as_bytes());
        self.closed_lines += 1;
        while self.closed.len() > self.limit {
            while self.closed.pop_front().is_some_and(|byte| byte != b'\n') {}
            (self.closed_lines, self.dropped) = (self.closed_lines - 1, self.dropped + 1);
        }
    }

    /// Closes all lines, a last one without a newline too.
    pub fn finish(&mut self) {
        self.end_character();
        let has_ended = self.open.back().is_some_and(|line| line.cells.is_empty());
        let erased = self.open.iter().rev().skip(1).take_while(|line| line.is_redrawn && line.cells.is_empty()).count();
        self.open.truncate(self.open.len() - if has_ended { 1 + erased } else { 0 });
        while !self.open.is_empty() {
            self.close_first();
        }
        self.open.push_back(Line::default());
        (self.row, self.column, self.saved, self.reach) = (0, 0, None, 0);
        (self.is_aside, self.has_returned) = (false, false);
    }

    /// The lines that seem complete and have not been given before, each with its newline.
    pub fn take_new_lines(&mut self) -> String {
        let mut lines = self.unreported.as_mut().map(std::mem::take).unwrap_or_default();
        let complete = self.row.min((self.open.len() - 1).saturating_sub(self.reach));
        for line in self.open.iter_mut().take(complete).filter(|line| !line.is_reported) {
            line.is_reported = true;
            lines.extend([&line.text(), "\n"]);
        }
        lines
    }

    /// The line that is being written, unless it is a progress display. It may be a question.
    pub fn unfinished_line(&self) -> String {
        let line = &self.open[self.row];
        if line.is_redrawn || self.has_returned { String::new() } else { line.text() }
    }

    /// How many lines there have been, the unfinished one included.
    pub fn end(&self) -> usize {
        self.dropped + self.closed_lines + self.open.len()
    }

    /// The number of the first line that is still kept.
    pub fn start(&self) -> usize {
        self.dropped
    }

    /// Up to `count` lines before line `end`.
    pub fn lines_before(&self, end: usize, count: usize) -> Vec<String> {
        let mut closed = self.closed.iter().rev().copied().skip(1);
        let skipped = self.end().saturating_sub(end);
        let mut lines: Vec<String> = self.open.iter().rev().skip(skipped).take(count).map(Line::text).collect();
        for index in self.open.len()..(skipped + count).min(self.open.len() + self.closed_lines) {
            let mut bytes: Vec<u8> = closed.by_ref().take_while(|&byte| byte != b'\n').collect();
            if index >= skipped {
                bytes.reverse();
                lines.push(String::from_utf8_lossy(&bytes).into_owned());
            }
        }
        lines.reverse();
        lines
    }

    /// All that is kept of a finished transcript.
    pub fn take_text(&mut self) -> String {
        String::from_utf8_lossy(&Vec::from(std::mem::take(&mut self.closed))).into_owned()
    }
}
