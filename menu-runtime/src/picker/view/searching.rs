//! A search as it is typed, and the moves among its matches.

use super::{Pattern, Search, Words};

#[derive(Default)]
pub(super) struct Searching {
    /// Whether letters go into the pattern.
    pub is_open: bool,
    pub pattern: Pattern,
    /// The first match, as it was after each letter.
    firsts: Vec<usize>,
    /// How many letters there were when one was first refused.
    mistyped_at: Option<usize>,
    /// The first and the last match without gaps, and the pattern that they were sought for.
    gapless: Option<(Pattern, Option<(usize, usize)>)>,
}

impl Searching {
    pub fn open(&mut self, method: Search, resumes: bool) {
        if !resumes || method != self.pattern.method {
            *self = Self::default();
        }
        self.loosen();
        (self.is_open, self.pattern.method) = (true, method);
    }

    pub fn is_mistyped(&self) -> bool {
        self.mistyped_at.is_some()
    }

    pub fn has_text(&self) -> bool {
        !self.pattern.text.is_empty()
    }

    /// Adds a letter and gives the first match. One that would leave none is refused.
    pub fn push(&mut self, letter: char, words: &Words) -> Option<usize> {
        self.pattern.text.push(letter);
        let found = self.pattern.first(words, self.earliest()..words.len());
        match found {
            Some(word) => self.firsts.push(word),
            None => {
                self.pattern.text.pop();
                if self.pattern.method == Search::Fuzzy && self.has_text() {
                    self.mistyped_at.get_or_insert(self.firsts.len());
                }
            }
        }
        found
    }

    /// No word before this can match the pattern, nor a longer one.
    fn earliest(&self) -> usize {
        if self.pattern.at_end { 0 } else { self.firsts.last().copied().unwrap_or(0) }
    }

    /// Takes the last letter back, and gives the first match.
    pub fn pop(&mut self, words: &Words) -> Option<usize> {
        self.pattern.text.pop();
        self.firsts.pop();
        self.mistyped_at.take_if(|letters| self.firsts.len() < *letters);
        if !self.has_text() {
            self.loosen();
        }
        self.first(words)
    }

    pub fn first(&self, words: &Words) -> Option<usize> {
        self.has_text().then(|| self.pattern.first(words, self.earliest()..words.len()))?
    }

    /// Keeps only the words that start, or end, as the pattern does. Gives the first, if any is left.
    pub fn anchor(&mut self, at_end: bool, words: &Words) -> Option<usize> {
        *if at_end { &mut self.pattern.at_end } else { &mut self.pattern.at_start } = true;
        self.first(words)
    }

    fn loosen(&mut self) {
        if self.pattern.at_start || self.pattern.at_end {
            (self.pattern.at_start, self.pattern.at_end) = (false, false);
            self.firsts.fill(0);
        }
    }

    /// The next match from `word`. With `gapless`, one without gaps if there is such a one anywhere.
    pub fn next(&mut self, word: usize, forward: bool, gapless: bool, words: &Words) -> Option<usize> {
        if !self.has_text() {
            return None;
        }
        let mut pattern = Pattern { gapless, ..self.pattern.clone() };
        // Knowing where they end keeps a held key from searching everything again and again.
        if gapless && self.gapless.as_ref().is_none_or(|(known, _)| *known != pattern) {
            let first = pattern.first(words, self.earliest()..words.len());
            let last = first.and_then(|first| pattern.last(words, first..words.len()));
            self.gapless = Some((pattern.clone(), first.zip(last)));
        }
        let ends = self.gapless.as_ref().and_then(|(_, ends)| *ends).filter(|_| gapless);
        pattern.gapless = ends.is_some();
        let (first, last) = ends.unwrap_or((self.earliest(), words.len() - 1));
        if forward { pattern.first(words, word + 1..last + 1) } else { pattern.last(words, first..word) }
    }

    pub fn matches<'a>(&'a self, words: &'a Words) -> impl Iterator<Item = usize> + 'a {
        let candidates = if self.has_text() { self.earliest()..words.len() } else { 0..0 };
        candidates.filter(|&word| self.pattern.selects(words, word))
    }
}
