//! Where words, characters and brackets are, seen from the cursor.

use super::buffer::{Buffer, repeat};

#[derive(Clone, Copy, PartialEq)]
enum Class {
    Blank,
    Word,
    Punctuation,
}

/// What counts as a word in vi.
#[derive(Clone, Copy)]
pub(super) enum Words {
    Small,
    /// Anything between blanks.
    Big,
}

impl Words {
    fn class(self, character: char) -> Class {
        match self {
            _ if character.is_whitespace() => Class::Blank,
            Self::Small if !character.is_alphanumeric() && character != '_' => Class::Punctuation,
            _ => Class::Word,
        }
    }
}

fn in_emacs_word(character: char) -> bool {
    character.is_alphanumeric() || "*?_-.[]~=".contains(character)
}

/// A search for a character with `f`, `F`, `t` or `T`.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Find {
    pub forward: bool,
    pub stops_short: bool,
}

impl Buffer {
    fn skip(&self, from: usize, over: impl Fn(char) -> bool) -> usize {
        repeat(from, usize::MAX, |at| self.next(at).filter(|_| self.char_at(at).is_some_and(&over)))
    }

    fn skip_back(&self, from: usize, over: impl Fn(char) -> bool) -> usize {
        repeat(from, usize::MAX, |at| self.previous(at).filter(|&before| self.char_at(before).is_some_and(&over)))
    }

    /// The end of the run of one class that starts at `from`.
    fn skip_run(&self, from: usize, words: Words) -> usize {
        let class = self.char_at(from).map(|first| words.class(first));
        self.skip(from, |character| Some(words.class(character)) == class)
    }

    pub(super) fn emacs_word_end(&self, count: usize) -> usize {
        repeat(self.cursor(), count, |at| Some(self.skip(self.skip(at, |other| !in_emacs_word(other)), in_emacs_word)))
    }

    pub(super) fn emacs_word_start(&self, count: usize) -> usize {
        repeat(self.cursor(), count, |at| {
            Some(self.skip_back(self.skip_back(at, |other| !in_emacs_word(other)), in_emacs_word))
        })
    }

    /// The start of a later word. `cw` leaves the blanks before it.
    pub(super) fn vi_next_word(&self, count: usize, words: Words, keeps_blanks: bool) -> usize {
        let whole = count - usize::from(keeps_blanks);
        let start = repeat(self.cursor(), whole, |at| Some(self.skip(self.skip_run(at, words), char::is_whitespace)));
        if keeps_blanks { self.skip_run(start, words) } else { start }
    }

    pub(super) fn vi_previous_word(&self, count: usize, words: Words) -> usize {
        repeat(self.cursor(), count, |at| {
            let end = self.skip_back(at, char::is_whitespace);
            let class = self.previous(end).and_then(|last| self.char_at(last)).map(|last| words.class(last));
            Some(self.skip_back(end, |character| Some(words.class(character)) == class))
        })
    }

    /// The last grapheme of this word or a later one.
    pub(super) fn vi_word_end(&self, count: usize, words: Words) -> usize {
        repeat(self.cursor(), count, |at| {
            self.previous(self.skip_run(self.skip(self.next(at)?, char::is_whitespace), words))
        })
    }

    pub(super) fn first_non_blank(&self) -> usize {
        self.skip(0, char::is_whitespace)
    }

    pub(super) fn find(&self, wanted: char, find: Find, count: usize) -> Option<usize> {
        let step = |at: &usize| if find.forward { self.next(*at) } else { self.previous(*at) };
        let mut hits = std::iter::successors(step(&self.cursor()), step).filter(|&at| self.char_at(at) == Some(wanted));
        let hit = hits.nth(count - 1)?;
        match find {
            Find { stops_short: false, .. } => Some(hit),
            Find { forward: true, .. } => self.previous(hit),
            Find { forward: false, .. } => self.next(hit),
        }
    }

    /// The partner of the first bracket at or after the cursor.
    pub(super) fn matching_bracket(&self) -> Option<usize> {
        const BRACKETS: &[u8] = b"()[]{}";
        let bytes = self.text().as_bytes();
        let kind_at = |at: usize| BRACKETS.iter().position(|bracket| *bracket == bytes[at]);
        let (start, kind) = (self.cursor()..self.len()).find_map(|at| Some((at, kind_at(at)?)))?;
        let mut depth = 0;
        let balances = |at: &usize| {
            depth += i32::from(bytes[*at] == BRACKETS[kind]) - i32::from(bytes[*at] == BRACKETS[kind ^ 1]);
            depth == 0
        };
        if kind % 2 == 0 { (start..self.len()).find(balances) } else { (0..=start).rfind(balances) }
    }

    /// The same column, `count` lines up or down in a text with newlines.
    pub(super) fn other_line(&self, count: usize, down: bool) -> Option<usize> {
        let text = self.text();
        let start_of = |at: usize| text[..at].rfind('\n').map_or(0, |newline| newline + 1);
        let mut start = start_of(self.cursor());
        let column = text[start..self.cursor()].chars().count();
        for _ in 0..count {
            start = if down { start + text[start..].find('\n')? + 1 } else { start_of(start.checked_sub(1)?) };
        }
        Some(
            start
                + text[start..]
                    .chars()
                    .take(column)
                    .take_while(|&other| other != '\n')
                    .map(char::len_utf8)
                    .sum::<usize>(),
        )
    }
}
