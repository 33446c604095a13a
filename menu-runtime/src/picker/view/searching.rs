//! A search as it is typed, and the moves among its matches.
//!
//! A longer text cannot match earlier than a shorter one, nor with fewer gaps. So each letter goes on from what the
//! last one found, and typing a whole query costs few passes over the words.

use super::scan::Match;
use super::{Pattern, Search, Settings, Words};

#[derive(Default)]
pub(super) struct Searching {
    /// Whether letters go into the pattern.
    pub is_open: bool,
    pub pattern: Pattern,
    /// The first match, as it was after each letter.
    firsts: Vec<usize>,
    /// The best match of a start of the text.
    best: Option<Match>,
    /// How many letters there were when one was first refused.
    mistyped_at: Option<usize>,
    /// The first and the last match without gaps, and the pattern that they were sought for.
    gapless: Option<(Pattern, Option<(usize, usize)>)>,
}

impl Searching {
    pub fn open(&mut self, method: Search, settings: &Settings) {
        if !settings.resumes_search || !self.has_text() || method != self.pattern.method {
            *self = Self { pattern: Pattern::new(method, "", settings), ..Self::default() };
        }
        self.loosen();
        self.is_open = true;
    }

    pub fn is_mistyped(&self) -> bool {
        self.mistyped_at.is_some()
    }

    pub fn has_text(&self) -> bool {
        !self.pattern.text().is_empty()
    }

    /// Adds a letter and gives the first match. One that would leave none is refused.
    pub fn push(&mut self, letter: char, words: &Words) -> Option<usize> {
        self.pattern.push(letter);
        let found = self.pattern.first(words, self.earliest()..words.len());
        match found {
            Some(word) => self.firsts.push(word),
            None => {
                self.pattern.pop();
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
        self.pattern.pop();
        self.firsts.pop();
        self.best = None;
        self.mistyped_at.take_if(|letters| self.firsts.len() < *letters);
        if !self.has_text() {
            self.loosen();
        }
        self.first(words)
    }

    pub fn first(&self, words: &Words) -> Option<usize> {
        self.has_text().then(|| self.pattern.first(words, self.earliest()..words.len()))?
    }

    /// The first of the matches with the fewest gaps.
    pub fn best(&mut self, words: &Words) -> Option<usize> {
        if !self.has_text() {
            return None;
        }
        let (pattern, earliest) = (&self.pattern, self.earliest());
        let known = self.best.unwrap_or(Match { gaps: 0, word: 0 });
        let split = known.word.max(earliest);
        let later = pattern.fewest_gaps(words, split..words.len(), known.gaps..usize::MAX);
        // The words before the last best one had more gaps than it, and they win a tie.
        let wanted = known.gaps + 1..later.map_or(usize::MAX, |later| later.gaps + 1);
        let best = pattern.fewest_gaps(words, earliest..split, wanted).or(later);
        if !pattern.at_start && !pattern.at_end {
            self.best = best;
        }
        best.map(|best| best.word)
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
        let mut pattern = self.pattern.clone();
        pattern.gapless = gapless;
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
