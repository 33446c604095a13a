//! The files that were read, and places in them.

use std::path::{Path, PathBuf};

/// A range of bytes in one of the sources.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub file: usize,
    pub start: usize,
    pub end: usize,
}

impl Span {
    /// The `length` bytes from `offset` within it.
    pub fn part(self, offset: usize, length: usize) -> Self {
        let start = (self.start + offset).min(self.end);
        Self { start, end: (start + length).min(self.end), ..self }
    }

    /// What is between its braces or quotes.
    pub fn inside(self) -> Self {
        Self { start: self.start + 1, end: self.end - 1, ..self }
    }
}

pub struct Source {
    pub path: PathBuf,
    pub text: String,
    line_starts: Vec<usize>,
}

impl Source {
    /// The line that holds `offset`, from 1.
    pub fn line(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    pub fn line_start(&self, offset: usize) -> usize {
        self.line_starts[self.line(offset) - 1]
    }

    /// Where the line that holds `offset` ends, before its newline.
    pub fn line_end(&self, offset: usize) -> usize {
        self.line_starts.get(self.line(offset)).map_or(self.text.len(), |next| next - 1)
    }

    /// The column of `offset` in characters, from 1.
    pub fn column(&self, offset: usize) -> usize {
        self.text[self.line_start(offset)..offset].chars().count() + 1
    }

    /// The file's name without its folder, so that the output is the same wherever it is built.
    pub fn name(&self) -> String {
        printable(&self.path.file_name().unwrap_or_default().to_string_lossy())
    }

    pub fn shown_path(&self) -> String {
        shown_path(&self.path)
    }
}

/// Whether `character` would act on a terminal, or reorder the text around it.
pub fn is_control(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// `text` on one line, with its control characters escaped.
pub fn printable(text: &str) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        if is_control(character) { shown.extend(character.escape_default()) } else { shown.push(character) }
    }
    shown
}

pub fn shown_path(path: &Path) -> String {
    printable(&path.to_string_lossy())
}

/// The start of `text`, fit to quote in a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => printable(&text[..end]) + "...",
        None => printable(text),
    }
}

#[derive(Default)]
pub struct Sources {
    files: Vec<Source>,
}

impl Sources {
    pub fn add(&mut self, path: PathBuf, text: String) -> usize {
        let line_starts = std::iter::once(0).chain(text.match_indices('\n').map(|(index, _)| index + 1)).collect();
        self.files.push(Source { path, text, line_starts });
        self.files.len() - 1
    }

    pub fn file(&self, file: usize) -> &Source {
        &self.files[file]
    }

    pub fn files(&self) -> &[Source] {
        &self.files
    }

    pub fn text(&self, span: Span) -> &str {
        &self.files[span.file].text[span.start..span.end]
    }
}
