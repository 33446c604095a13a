//! What a search looks for, and whether one word matches it.

use super::fuzzy::Fuzzy;
use super::{Search, Settings, Words};

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Pattern {
    pub method: Search,
    pub at_start: bool,
    pub at_end: bool,
    /// A fuzzy match must have no gaps.
    pub gapless: bool,
    like_smenu: bool,
    text: String,
    pub(super) fuzzy: Fuzzy,
}

/// The part of a word that substring and fuzzy searches look at.
pub(super) fn core(word: &str) -> &str {
    word.trim_matches([' ', '\t'])
}

impl Pattern {
    pub fn new(method: Search, text: &str, settings: &Settings) -> Self {
        let (text, like_smenu) = (text.to_owned(), settings.searches_like_smenu);
        Self { method, like_smenu, fuzzy: Fuzzy::new(&text, like_smenu), text, ..Self::default() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn push(&mut self, letter: char) {
        self.text.push(letter);
        self.fuzzy = Fuzzy::new(&self.text, self.like_smenu);
    }

    pub fn pop(&mut self) {
        self.text.pop();
        self.fuzzy = Fuzzy::new(&self.text, self.like_smenu);
    }

    /// Whether some matches are better than others.
    pub fn ranks(&self) -> bool {
        self.method == Search::Fuzzy && !self.like_smenu
    }

    fn matches(&self, word: &str) -> bool {
        let (core, text) = (core(word), &self.text);
        match self.method {
            Search::Prefix => word.starts_with(text),
            Search::Substring => {
                core.contains(text)
                    && (!self.at_start || core.starts_with(text))
                    && (!self.at_end || core.ends_with(text))
            }
            Search::Fuzzy => {
                (!self.gapless || self.fuzzy.gaps_in(core, 1).is_some())
                    && self.fuzzy.is_in(core)
                    && (!self.at_start || self.fuzzy.starts_like(core))
                    && (!self.at_end || self.fuzzy.ends_like(core))
            }
        }
    }

    /// The offsets of the letters that match in `word`, if it does.
    pub fn letters(&self, word: &str) -> Option<Vec<usize>> {
        if self.text.is_empty() || !self.matches(word) {
            return None;
        }
        let start = match self.method {
            Search::Prefix => 0,
            Search::Substring if self.at_end => word.rfind(&self.text)?,
            Search::Substring => word.find(&self.text)?,
            Search::Fuzzy => return Some(self.fuzzy_letters(word)),
        };
        Some(self.text.char_indices().map(|(at, _)| start + at).collect())
    }

    fn fuzzy_letters(&self, word: &str) -> Vec<usize> {
        let run = if self.at_start || self.at_end { None } else { self.fuzzy.run_in(word) };
        let mut letters = run.unwrap_or_else(|| self.fuzzy.earliest_in(word));
        if let (true, Some(last)) = (self.at_end, letters.last_mut()) {
            *last = crate::text::last_grapheme(word.trim_end()).max(*last);
        }
        letters
    }

    /// Whether `word` passes the quick tests, which no match fails.
    #[inline]
    pub(super) fn may_select(&self, words: &Words, word: usize) -> bool {
        let is_sieved = self.method == Search::Fuzzy && words.is_plain(word);
        words.is_selectable(word) && (!is_sieved || self.fuzzy.may_be_in(words.get(word)))
    }

    pub fn selects(&self, words: &Words, word: usize) -> bool {
        self.may_select(words, word) && self.matches(words.get(word))
    }
}
