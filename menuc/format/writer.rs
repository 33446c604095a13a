//! Copies pieces of the saved file into new lines, and knows the column that it has reached.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use crate::syntax::saved::Saved;

pub const INDENT: usize = 4;
const WIDEST: usize = 100;

/// A token or a comment.
pub struct Piece {
    pub range: Range<usize>,
    /// No space goes before it.
    pub is_glued: bool,
}

pub fn width(line: &str) -> usize {
    line.split('\t').map(|part| part.width() + INDENT).sum::<usize>() - INDENT
}

/// The blanks that put the `/*` of `comment` in line with the `*` that starts its second line.
pub fn star_margin(comment: &str) -> Option<&str> {
    let (blanks, _) = comment.split('\n').nth(1)?.split_once(" *")?;
    blanks.trim_matches([' ', '\t']).is_empty().then_some(blanks)
}

pub struct Writer<'a> {
    pub saved: &'a Saved,
    line_end: &'a str,
    out: String,
    /// None until something stands on the line.
    column: Option<usize>,
    indentation: usize,
}

impl<'a> Writer<'a> {
    pub fn new(saved: &'a Saved, line_end: &'a str) -> Self {
        Self { saved, line_end, out: String::new(), column: None, indentation: 0 }
    }

    pub fn start_line(&mut self, indentation: usize) {
        if self.column.take().is_some() {
            self.out.push_str(self.line_end);
        }
        self.indentation = indentation;
    }

    /// An empty line in the place of `space`. It keeps a page break that was there.
    pub fn blank_line(&mut self, space: Range<usize>) {
        if self.out.is_empty() {
            return;
        }
        self.start_line(0);
        if self.saved.raw_text(space).contains('\x0c') {
            self.out.push('\x0c');
        }
        self.out.push_str(self.line_end);
    }

    pub fn write(&mut self, piece: &Piece) {
        self.out.extend(std::iter::repeat_n(' ', self.blanks_before(piece, self.column)));
        self.out.push_str(self.saved.raw_text(piece.range.clone()));
        self.column = Some(self.ends(piece, self.column).1);
    }

    pub fn write_comments(&mut self, comments: &[Range<usize>]) {
        for comment in comments {
            self.write(&Piece { range: comment.clone(), is_glued: false });
        }
    }

    /// Writes comments that start a line. The stars down the side of one cannot move, so its opening stays above them.
    pub fn write_comment_line(&mut self, comments: &[Range<usize>]) {
        if let Some(margin) = star_margin(&self.saved.text[comments[0].clone()]).filter(|_| self.indentation > 0) {
            self.out.push_str(margin);
            self.indentation = 0;
        }
        self.write_comments(comments);
    }

    /// Whether `pieces` stay within the margin from here. Lines inside a piece do not count.
    pub fn has_room<'p>(&self, pieces: impl IntoIterator<Item = &'p Piece>) -> bool {
        let mut column = self.column;
        pieces.into_iter().all(|piece| {
            let (first_end, last_end) = self.ends(piece, column);
            column = Some(last_end);
            first_end <= WIDEST
        })
    }

    fn blanks_before(&self, piece: &Piece, column: Option<usize>) -> usize {
        if column.is_some() { usize::from(!piece.is_glued) } else { self.indentation }
    }

    /// The columns at which the first and the last line of `piece` end, if it is written after `column`.
    fn ends(&self, piece: &Piece, column: Option<usize>) -> (usize, usize) {
        let mut lines = self.saved.text[piece.range.clone()].split('\n');
        let first_end = column.unwrap_or(0) + self.blanks_before(piece, column) + lines.next().map_or(0, width);
        (first_end, lines.next_back().map_or(first_end, width))
    }

    pub fn finish(mut self) -> String {
        self.start_line(0);
        let (before, after) = self.saved.wrapping();
        [before, &self.out, after].concat()
    }
}
