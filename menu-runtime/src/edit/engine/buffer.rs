//! The text being edited, with its cursor, mark and undo log. Offsets are bytes, on grapheme boundaries.

use std::collections::VecDeque;
use std::ops::Range;

use unicode_segmentation::GraphemeCursor;

/// Bounds what a huge count or an endless paste can do.
pub(crate) const LONGEST_LINE: usize = 16 << 20;
const UNDO_BYTES: usize = 2 * LONGEST_LINE;

/// What to put back where, to take one change back.
struct Edit {
    range: Range<usize>,
    text: String,
    cursor: usize,
    /// Undoing stops after this one.
    starts_group: bool,
}

impl Edit {
    fn cost(&self) -> usize {
        self.text.len() + size_of::<Self>()
    }
}

#[derive(Default)]
pub(crate) struct Buffer {
    text: String,
    cursor: usize,
    pub(super) mark: usize,
    undo: VecDeque<Edit>,
    redo: Vec<Edit>,
    undo_cost: usize,
    /// Where the cursor was when a new group was asked for.
    group_cursor: Option<usize>,
}

impl Buffer {
    /// A buffer that starts with `text`, and the cursor after it.
    pub fn holding(text: &str) -> Self {
        Self { text: text.into(), cursor: text.len(), ..Self::default() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn len(&self) -> usize {
        self.text.len()
    }

    pub fn cursor(&self) -> usize {
        self.cursor
    }

    pub fn before_cursor(&self) -> &str {
        &self.text[..self.cursor]
    }

    /// The boundary at or before `offset`.
    fn snap(&self, offset: usize) -> usize {
        let offset = (0..=offset.min(self.len())).rfind(|&at| self.text.is_char_boundary(at)).unwrap_or(0);
        let is_boundary = GraphemeCursor::new(offset, self.len(), true).is_boundary(&self.text, 0);
        if is_boundary == Ok(false) { self.previous(offset).unwrap_or(0) } else { offset }
    }

    /// Moves the cursor, and tells whether that changed it.
    pub fn move_to(&mut self, offset: usize) -> bool {
        let offset = self.snap(offset);
        std::mem::replace(&mut self.cursor, offset) != offset
    }

    pub fn next(&self, offset: usize) -> Option<usize> {
        GraphemeCursor::new(offset, self.len(), true).next_boundary(&self.text, 0).ok()?
    }

    pub fn previous(&self, offset: usize) -> Option<usize> {
        GraphemeCursor::new(offset, self.len(), true).prev_boundary(&self.text, 0).ok()?
    }

    /// The offset `count` graphemes after the cursor, or the end.
    pub fn ahead(&self, count: usize) -> usize {
        repeat(self.cursor, count, |at| self.next(at))
    }

    pub fn behind(&self, count: usize) -> usize {
        repeat(self.cursor, count, |at| self.previous(at))
    }

    /// The first character of the grapheme at `offset`.
    pub fn char_at(&self, offset: usize) -> Option<char> {
        self.text[offset..].chars().next()
    }

    /// From the cursor to the mark, whichever comes first.
    pub fn region(&self) -> Range<usize> {
        self.cursor.min(self.mark)..self.cursor.max(self.mark)
    }

    /// Replaces `range`, and leaves the cursor after the new text. Tells whether anything was done.
    pub fn replace(&mut self, range: Range<usize>, text: &str) -> bool {
        if range.is_empty() && text.is_empty()
            || text.len() > range.len() && self.len() - range.len() + text.len() > LONGEST_LINE
        {
            return false;
        }
        let group_cursor = self.group_cursor.take();
        let edit = Edit {
            range,
            text: text.into(),
            cursor: group_cursor.unwrap_or(self.cursor),
            starts_group: group_cursor.is_some(),
        };
        let inverse = self.apply(edit);
        self.redo.clear();
        match self.undo.back_mut() {
            Some(last) if !inverse.starts_group && inverse.text.is_empty() && last.range.end == inverse.range.start => {
                last.range.end = inverse.range.end;
            }
            _ => self.log(inverse),
        }
        true
    }

    pub fn insert(&mut self, text: &str) -> bool {
        self.replace(self.cursor..self.cursor, text)
    }

    pub fn set_text(&mut self, text: &str) -> bool {
        self.replace(0..self.len(), text)
    }

    /// Makes the next change the first that an undo takes back together.
    pub fn start_group(&mut self) {
        self.group_cursor = Some(self.cursor);
    }

    pub fn forget_changes(&mut self) {
        (self.undo, self.redo, self.undo_cost) = Default::default();
    }

    pub fn undo(&mut self) -> bool {
        let could = !self.undo.is_empty();
        while let Some(edit) = self.undo.pop_back() {
            self.undo_cost -= edit.cost();
            let (cursor, is_last) = (edit.cursor, edit.starts_group);
            let inverse = self.apply(Edit { cursor: self.cursor, ..edit });
            self.redo.push(inverse);
            self.move_to(cursor);
            if is_last {
                break;
            }
        }
        could
    }

    pub fn redo(&mut self) -> bool {
        let could = !self.redo.is_empty();
        while let Some(edit) = self.redo.pop() {
            let cursor = edit.cursor;
            let inverse = self.apply(Edit { cursor: self.cursor, ..edit });
            self.log(inverse);
            self.move_to(cursor);
            if self.redo.last().is_some_and(|next| next.starts_group) {
                break;
            }
        }
        could
    }

    fn log(&mut self, edit: Edit) {
        self.undo_cost += edit.cost();
        self.undo.push_back(edit);
        while self.undo_cost > UNDO_BYTES {
            self.undo_cost -= self.undo.pop_front().map_or(self.undo_cost, |oldest| oldest.cost());
        }
    }

    /// Carries `edit` out, and gives the one that takes it back.
    fn apply(&mut self, edit: Edit) -> Edit {
        let Range { start, end } = edit.range;
        let (removed, new_end) = (self.text[start..end].to_owned(), start + edit.text.len());
        self.text.replace_range(start..end, &edit.text);
        if self.mark > start {
            self.mark = if self.mark >= end { self.mark - end + new_end } else { start };
        }
        self.mark = self.snap(self.mark);
        // The new text may have joined what follows it into one grapheme.
        self.cursor = self.snap(new_end);
        if self.cursor < new_end && new_end > start {
            self.cursor = self.next(self.cursor).unwrap_or(self.len());
        }
        Edit { range: start..new_end, text: removed, ..edit }
    }
}

/// Takes `step` from `offset` up to `count` times, for as long as it gets anywhere.
pub(super) fn repeat(mut offset: usize, count: usize, step: impl Fn(usize) -> Option<usize>) -> usize {
    for _ in 0..count {
        match step(offset) {
            Some(next) if next != offset => offset = next,
            _ => break,
        }
    }
    offset
}
