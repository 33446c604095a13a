//! A command's output: made into lines, kept within a limit, and shown by its end.

use std::collections::VecDeque;

use super::panel::Panel;
use super::{Stage, Window};
use crate::terminal::Grid;
use crate::text;

/// A longer line is broken, so that output without newlines is bounded too.
const LONGEST_LINE: usize = 4096;

#[derive(Clone, Copy, PartialEq)]
enum Reading {
    Text,
    Escape,
    /// After `ESC [`.
    Sequence,
    /// After `ESC ]` and the like, up to BEL or `ESC \`.
    Command,
}

pub(crate) struct Log {
    title: String,
    /// Whole lines, each with its newline.
    kept: VecDeque<u8>,
    limit: usize,
    pub truncated: bool,
    line: Vec<u8>,
    /// After a CR, more text replaces the line, as a progress display intends.
    returned: bool,
    reading: Reading,
}

impl Log {
    pub fn new(title: String, limit: usize) -> Self {
        let (kept, line) = Default::default();
        Self { title, kept, limit, truncated: false, line, returned: false, reading: Reading::Text }
    }

    /// Takes more output, and calls `finished` with each line that it completes.
    pub fn feed(&mut self, output: &[u8], finished: &mut dyn FnMut(&str)) {
        for &byte in output {
            self.reading = match (self.reading, byte) {
                (_, 0x1b) => Reading::Escape,
                (Reading::Escape, b'[') => Reading::Sequence,
                (Reading::Escape, b']' | b'P' | b'X' | b'^' | b'_') => Reading::Command,
                (Reading::Escape, 0x20..0x30) | (Reading::Sequence, 0x20..0x40) | (Reading::Command, 0x20..) => {
                    self.reading
                }
                (Reading::Escape | Reading::Sequence, 0x30..0x7f) | (Reading::Command, 0x07) => Reading::Text,
                // Anything else ends a broken sequence, so that it hides one line at most.
                _ => {
                    self.take(byte, finished);
                    Reading::Text
                }
            };
        }
    }

    /// Completes a last line that has no newline.
    pub fn finish(&mut self, finished: &mut dyn FnMut(&str)) {
        if !self.line.is_empty() {
            self.end_line(finished);
        }
    }

    pub fn into_text(self) -> String {
        String::from_utf8_lossy(&Vec::from(self.kept)).into_owned()
    }

    fn take(&mut self, byte: u8, finished: &mut dyn FnMut(&str)) {
        let continues = |byte: u8| byte & 0xc0 == 0x80;
        match byte {
            b'\n' => self.end_line(finished),
            b'\r' => self.returned = true,
            0x08 => while self.line.pop().is_some_and(continues) {},
            _ => {
                if std::mem::take(&mut self.returned) {
                    self.line.clear();
                }
                if self.line.len() >= LONGEST_LINE + 3 * usize::from(continues(byte)) {
                    self.end_line(finished);
                }
                self.line.push(byte);
            }
        }
    }

    fn end_line(&mut self, finished: &mut dyn FnMut(&str)) {
        let line = String::from_utf8_lossy(&self.line);
        finished(&line);
        self.kept.extend(line.as_bytes());
        self.kept.push_back(b'\n');
        self.line.clear();
        self.returned = false;
        while self.kept.len() > self.limit {
            self.truncated = true;
            while self.kept.pop_front().is_some_and(|byte| byte != b'\n') {}
        }
    }

    /// The last `count` lines, the unfinished one included.
    fn tail(&self, count: usize) -> String {
        let mut ends = self.kept.iter().enumerate().rev().filter(|(_, byte)| **byte == b'\n');
        let start = ends.nth(count).map_or(0, |(index, _)| index + 1);
        String::from_utf8_lossy(&self.kept.range(start..).chain(&self.line).copied().collect::<Vec<_>>()).into_owned()
    }
}

impl Window for Log {
    fn draw(&mut self, grid: &mut Grid, stage: Stage) {
        let style = stage.look.theme.window;
        let panel = Panel::new(stage.size, 120, stage.size.rows.saturating_sub(6).max(8));
        panel.draw(grid, &self.title, style);
        let tail = self.tail(panel.inner.height);
        let rows = text::wrap(&tail, panel.inner.width);
        let hidden = rows.len().saturating_sub(panel.inner.height);
        grid.place_cursor(panel.inner.x, panel.inner.y);
        for (index, row) in rows.into_iter().skip(hidden).enumerate() {
            let used = grid.write(panel.inner.row(index), &tail[row], style);
            grid.place_cursor(panel.inner.x + used, panel.inner.y + index);
        }
    }
}
