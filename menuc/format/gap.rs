//! The comments between two tokens, and which of the two each belongs to.

use std::collections::VecDeque;
use std::ops::Range;

use crate::syntax::rust_tokens::comment_length;

/// Comments with no line break between them.
pub struct CommentLine {
    pub space_before: Space,
    pub comments: Vec<Range<usize>>,
    /// It speaks of the text after it, and must stay with that.
    pub is_for_translators: bool,
}

/// A run of blanks.
pub struct Space {
    pub range: Range<usize>,
    pub breaks: usize,
}

impl Space {
    fn new(text: &str, range: Range<usize>) -> Self {
        Self { breaks: text[range.clone()].matches('\n').count(), range }
    }

    /// How far what follows is indented, if it starts a line.
    pub fn indentation(&self, text: &str) -> Option<usize> {
        text[self.range.clone()].rsplit_once('\n').map(|(_, blanks)| super::writer::width(blanks))
    }
}

pub struct Gap {
    pub lines: VecDeque<CommentLine>,
    pub space_after: Space,
}

impl Gap {
    pub fn new(text: &str, range: Range<usize>) -> Self {
        let (mut lines, mut end) = (VecDeque::<CommentLine>::new(), range.start);
        while let Some(distance) = text[end..range.end].find("/*") {
            let start = end + distance;
            let space_before = Space::new(text, end..start);
            end = start + comment_length(&text.as_bytes()[start..range.end]);
            let opening = text[start + 2..end].trim_start_matches(['*', ' ', '\t', '\n']).get(..11);
            let is_for_translators = opening.is_some_and(|word| word.eq_ignore_ascii_case("translators"));
            let comment = start..end;
            match lines.back_mut() {
                Some(line) if space_before.breaks == 0 => {
                    line.comments.push(comment);
                    line.is_for_translators |= is_for_translators;
                }
                _ => lines.push_back(CommentLine { space_before, comments: vec![comment], is_for_translators }),
            }
        }
        Self { lines, space_after: Space::new(text, end..range.end) }
    }

    pub fn comments(&self) -> impl Iterator<Item = Range<usize>> {
        self.lines.iter().flat_map(|line| line.comments.iter().cloned())
    }

    /// Takes out the comments that end the line of the token before, unless they lead to a token after.
    pub fn take_trailing(&mut self, has_token_after: bool) -> Vec<Range<usize>> {
        let breaks_after = self.lines.get(1).map_or(&self.space_after, |second| &second.space_before).breaks;
        let leads = |line: &CommentLine| breaks_after == 0 || line.is_for_translators;
        if self.lines.front().is_none_or(|line| line.space_before.breaks > 0 || has_token_after && leads(line)) {
            return Vec::new();
        }
        self.lines.pop_front().map(|line| line.comments).unwrap_or_default()
    }

    /// Takes out the comments on the line of the token after.
    pub fn take_inline(&mut self) -> Vec<Range<usize>> {
        if self.space_after.breaks > 0 {
            return Vec::new();
        }
        self.lines.pop_back().map(|line| line.comments).unwrap_or_default()
    }
}
