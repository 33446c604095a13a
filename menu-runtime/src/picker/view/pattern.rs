//! What a search looks for, and finding it among the words.
//!
//! No list of matches is kept. A longer text cannot match earlier than a shorter one, so typing a
//! whole query costs about one pass over the words.

use std::ops::Range;
use std::thread;

use memchr::{memchr3, memmem};

use super::{Search, Words};
use crate::text::without_case as fold;

/// Fewer words than this are searched before a second thread would have started.
const BLOCK: usize = 1 << 14;

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Pattern {
    pub method: Search,
    pub text: String,
    pub at_start: bool,
    pub at_end: bool,
    /// A fuzzy match must have no gaps.
    pub gapless: bool,
}

/// The bytes that `letter` can end in, in any case.
fn last_bytes(letter: char) -> [u8; 3] {
    let lower = fold(letter);
    let spellings = [lower, lower.to_uppercase().next().unwrap_or(lower), if lower == 'σ' { 'ς' } else { lower }];
    spellings.map(|spelling| spelling.encode_utf8(&mut [0; 4]).bytes().next_back().unwrap_or(0))
}

/// Whether `word` has all `letters`, in order and in any case.
fn has_in_order(word: &str, letters: &str) -> bool {
    let mut rest = word.chars();
    letters.chars().map(fold).all(|letter| rest.any(|other| fold(other) == letter))
}

/// A test that most words fail sooner than the full one: it has the last byte of each letter, in order.
struct Sieve {
    /// For each byte, the places at which the pattern has it.
    places: [u64; 256],
    whole: u64,
}

impl Sieve {
    fn new(pattern: &str) -> Self {
        let (mut places, mut place) = ([0; 256], 1);
        for letter in pattern.chars().take(63) {
            last_bytes(letter).into_iter().for_each(|byte| places[usize::from(byte)] |= place);
            place <<= 1;
        }
        Self { places, whole: place }
    }

    /// One bit marks the letter that is awaited, and moves on when it comes. There is no branch to mispredict.
    fn passes(&self, word: &[u8]) -> bool {
        word.iter().fold(1, |awaited, &byte| awaited + (awaited & self.places[usize::from(byte)])) == self.whole
    }
}

impl Pattern {
    pub fn matches(&self, word: &str) -> bool {
        let core = || word.trim_matches([' ', '\t']);
        match self.method {
            Search::Prefix => word.starts_with(&self.text),
            Search::Substring => {
                let (core, text) = (core(), &self.text);
                core.contains(text)
                    && (!self.at_start || core.starts_with(text))
                    && (!self.at_end || core.ends_with(text))
            }
            Search::Fuzzy => {
                let core = core();
                let alike = |one: Option<char>, other: Option<char>| one.map(fold) == other.map(fold);
                (!self.at_start || alike(core.chars().next(), self.text.chars().next()))
                    && (!self.at_end || alike(core.chars().next_back(), self.text.chars().next_back()))
                    && has_in_order(core, &self.text)
                    && (!self.gapless || self.run_in(core).is_some())
            }
        }
    }

    /// Where the text stands in `word` without gaps, in any case.
    fn run_in(&self, word: &str) -> Option<usize> {
        if word.is_ascii() && self.text.is_ascii() {
            let mut windows = word.as_bytes().windows(self.text.len().max(1));
            return windows.position(|window| window.eq_ignore_ascii_case(self.text.as_bytes()));
        }
        let (wanted, length) = (self.text.chars().map(fold), self.text.chars().count());
        word.char_indices().map(|(at, _)| at).find(|&at| word[at..].chars().map(fold).take(length).eq(wanted.clone()))
    }

    /// The offsets of the letters that match in `word`, if it does.
    pub fn letters(&self, word: &str) -> Option<Vec<usize>> {
        if self.text.is_empty() || !self.matches(word) {
            return None;
        }
        let start = match self.method {
            Search::Prefix => Some(0),
            Search::Substring if self.at_end => word.rfind(&self.text),
            Search::Substring => word.find(&self.text),
            Search::Fuzzy if self.at_start || self.at_end => None,
            Search::Fuzzy => self.run_in(word),
        };
        if let Some(start) = start {
            return Some(
                word[start..].char_indices().map(|(at, _)| start + at).take(self.text.chars().count()).collect(),
            );
        }
        let mut rest = word.char_indices();
        let mut letters: Vec<usize> =
            self.text.chars().filter_map(|letter| Some(rest.find(|(_, it)| fold(*it) == fold(letter))?.0)).collect();
        if let (true, Some(last)) = (self.at_end, letters.last_mut()) {
            *last = word.trim_end().char_indices().next_back().map_or(*last, |(at, _)| at);
        }
        Some(letters)
    }

    pub fn selects(&self, words: &Words, word: usize) -> bool {
        words.is_selectable(word) && self.matches(words.get(word))
    }

    /// The first selectable word in `range` that matches.
    pub fn first(&self, words: &Words, range: Range<usize>) -> Option<usize> {
        // Each round is twice as long as the last, so a near match never waits for a far look.
        let (mut start, mut length) = (range.start, BLOCK);
        while start < range.end {
            let end = range.end.min(start + length);
            if let Some(found) = self.scan_in_halves(words, start..end) {
                return Some(found);
            }
            (start, length) = (end, length * 2);
        }
        None
    }

    /// The last one.
    pub fn last(&self, words: &Words, range: Range<usize>) -> Option<usize> {
        let sieve = Sieve::new(&self.text);
        range.rev().find(|&word| sieve.passes(words.get(word).as_bytes()) && self.selects(words, word))
    }

    fn scan_in_halves(&self, words: &Words, range: Range<usize>) -> Option<usize> {
        if range.len() <= BLOCK {
            return self.scan(words, range);
        }
        let middle = range.start + range.len() / 2;
        let scan_later = || self.scan(words, middle..range.end);
        thread::scope(|scope| {
            let helper = thread::Builder::new().spawn_scoped(scope, scan_later);
            let later = || helper.ok().and_then(|helper| helper.join().ok()).unwrap_or_else(scan_later);
            self.scan(words, range.start..middle).or_else(later)
        })
    }

    /// Leaps from one place that could be part of a match to the next, and tests the word there.
    fn scan(&self, words: &Words, range: Range<usize>) -> Option<usize> {
        let (finder, sieve) = (memmem::Finder::new(&self.text), Sieve::new(&self.text));
        // The newest letter is the likeliest to be rare, since it is what ruled the last match out.
        let anchor = self.text.chars().next_back().map(last_bytes);
        let mut word = range.start;
        while word < range.end {
            let span = words.span(word..range.end);
            let rest = &words.bytes()[span.clone()];
            let hit = match (self.method, anchor) {
                (Search::Fuzzy, Some([lower, upper, other])) => memchr3(lower, upper, other, rest),
                _ => finder.find(rest).filter(|_| !rest.is_empty()),
            };
            word = words.holding(span.start + hit?, word);
            if sieve.passes(words.get(word).as_bytes()) && self.selects(words, word) {
                return Some(word);
            }
            word += 1;
        }
        None
    }
}
