//! The commands that type, delete, cut and paste: emacs's, and those that both modes share.

use std::ops::Range;

use super::Command::{self, *};
use super::{Awaited, Effect, Engine, LONGEST_LINE, Mode, Signal, bell_unless};

/// Changes case only where one character stays one, so that the text keeps its places.
pub(super) fn in_case(character: char, upper: bool) -> char {
    let mapped: Vec<char> = if upper { character.to_uppercase().collect() } else { character.to_lowercase().collect() };
    if let [single] = mapped[..] { single } else { character }
}

/// `text` so many times, unless that would be too long for any line.
pub(super) fn repeated(text: &str, count: usize) -> String {
    text.repeat(if text.len().saturating_mul(count) > LONGEST_LINE { 0 } else { count })
}

impl Engine {
    pub(super) fn text_command(&mut self, command: Command, key: char, count: usize) -> Effect {
        let (cursor, end) = (self.buffer.cursor(), self.buffer.len());
        let acted = match command {
            EdInsert | EdDigit => return self.type_text(key.encode_utf8(&mut [0; 4]), count),
            EdNewline => return Some(Signal::Accept),
            EdEndOfFile => return Some(Signal::EndOfFile),
            EmDeleteOrList | ViListOrEof if end == 0 => return Some(Signal::EndOfFile),
            EmDeleteOrList if cursor < end => self.buffer.replace(cursor..self.buffer.ahead(count), ""),
            EmDeleteOrList | ViListOrEof => return Some(Signal::List),
            EdComplete => return Some(Signal::Complete(Some(key).filter(|_| self.mode == Mode::Vi && key == '\t'))),
            EdClearScreen => return Some(Signal::ClearScreen),
            EdRedisplay => return Some(Signal::Redisplay),
            EdQuotedInsert => self.line.awaited.replace(Awaited::Quoted).is_none(),
            EmMetaNext => !std::mem::replace(&mut self.line.meta_next, true),
            EdIgnore | EdSequenceLeadIn => true,
            EdStartOver => {
                self.start_line("");
                true
            }
            EmToggleOverwrite => {
                self.line.overwrite ^= true;
                true
            }

            // In vi, `x` and `X` cut.
            EdDeleteNextChar if self.line.vi.commanding => self.kill(cursor..self.buffer.ahead(count)),
            EdDeletePrevChar if self.line.vi.commanding => self.kill(self.buffer.behind(count)..cursor),
            EdDeleteNextChar => self.buffer.replace(cursor..self.buffer.ahead(count), ""),
            EdDeletePrevChar | EmDeletePrevChar | ViDeletePrevChar => {
                self.buffer.replace(self.buffer.behind(count)..cursor, "")
            }
            EdDeletePrevWord => self.kill(self.buffer.emacs_word_start(count)..cursor),
            EmDeleteNextWord => self.kill(cursor..self.buffer.emacs_word_end(count)),
            EdKillLine => self.kill(cursor..end),
            ViKillLinePrev => self.kill(0..cursor),
            EmKillLine => self.kill(0..end),
            EmKillRegion => self.kill(self.buffer.region()),
            EmCopyRegion => self.copy(self.buffer.region()),
            EmYank if self.cut.is_empty() => false,
            EmYank => {
                self.buffer.mark = cursor;
                self.buffer.insert(&repeated(&self.cut, count))
            }
            EmCopyPrevWord => {
                let word = self.buffer.text()[self.buffer.emacs_word_start(count)..cursor].to_owned();
                self.buffer.insert(&word)
            }
            EmSetMark => {
                self.buffer.mark = cursor;
                true
            }
            EmExchangeMark => {
                let mark = std::mem::replace(&mut self.buffer.mark, cursor);
                self.buffer.move_to(mark) || mark == cursor
            }

            EdTransposeChars if self.buffer.next(0) == Some(end) => false,
            EdTransposeChars => {
                self.buffer.move_to(self.buffer.ahead(1));
                self.transpose()
            }
            EmGosmacsTranspose => self.transpose(),
            EmUpperCase | EmLowerCase | EmCapitolCase => {
                let (range, mut is_first) = (cursor..self.buffer.emacs_word_end(count), true);
                let changed = self.buffer.text()[range.clone()].chars().map(|character| {
                    let starts = character.is_alphabetic() && std::mem::take(&mut is_first);
                    in_case(character, command == EmUpperCase || command == EmCapitolCase && starts)
                });
                let changed: String = changed.collect();
                self.buffer.replace(range, &changed)
            }
            EdUndo => (0..count).take_while(|_| self.buffer.undo()).count() > 0,
            EdRedo => (0..count).take_while(|_| self.buffer.redo()).count() > 0,
            _ => false,
        };
        bell_unless(acted)
    }

    pub(super) fn type_text(&mut self, text: &str, count: usize) -> Effect {
        let end = self.buffer.ahead(if self.line.overwrite { count } else { 0 });
        bell_unless(self.buffer.replace(self.buffer.cursor()..end, &repeated(text, count)))
    }

    /// Fills the cut buffer, unless `range` is empty.
    pub(super) fn copy(&mut self, range: Range<usize>) -> bool {
        if !range.is_empty() {
            self.cut = self.buffer.text()[range.clone()].into();
        }
        !range.is_empty()
    }

    pub(super) fn kill(&mut self, range: Range<usize>) -> bool {
        self.copy(range.clone()) && self.buffer.replace(range, "")
    }

    /// Swaps the two graphemes before the cursor.
    fn transpose(&mut self) -> bool {
        let (start, middle, end) = (self.buffer.behind(2), self.buffer.behind(1), self.buffer.cursor());
        let text = self.buffer.text();
        let swapped = [&text[middle..end], &text[start..middle]].concat();
        start < middle && self.buffer.replace(start..end, &swapped)
    }
}
