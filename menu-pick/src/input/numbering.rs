//! Which words get a number for direct access, and where that number comes from.

use std::borrow::Cow;

use crate::pattern::{Pattern, any_matches};

/// What becomes of the characters before an embedded number.
#[derive(Clone, Copy, Default)]
pub enum Head {
    #[default]
    Keep,
    /// They go if they are all blank.
    Trim,
    Cut,
}

#[derive(Default)]
pub struct Numbering {
    pub numbered: Vec<Pattern>,
    pub unnumbered: Vec<Pattern>,
    /// Whether a word that neither list matches gets a number. The first option given decides.
    pub by_default: Option<bool>,
    pub embedded: bool,
    /// In characters: where the number starts, how long it is, and how many after it are dropped.
    pub offset: usize,
    pub length: usize,
    pub skipped: usize,
    /// The number starts at the first digit from the offset on.
    pub seeks_digit: bool,
    pub head: Head,
    /// Counting ignores the embedded numbers.
    pub counts_apart: bool,
    pub skips_missing: bool,
    pub first: Option<u32>,
    pub width: Option<usize>,
    pub pads_only_included: bool,
    /// What goes between number and word in the output, if the number is to be there.
    pub separator: Option<String>,
}

impl Numbering {
    pub fn is_on(&self) -> bool {
        self.counts() || self.extracts()
    }

    fn extracts(&self) -> bool {
        self.embedded && self.length > 0
    }

    fn counts(&self) -> bool {
        !self.numbered.is_empty() || !self.unnumbered.is_empty()
    }

    /// The number in `word`, and the word without it.
    fn extract(&self, word: &str) -> Option<(u32, String)> {
        let offset_of = |text: &str, count| text.char_indices().map(|(at, _)| at).chain([text.len()]).nth(count);
        let mut start = offset_of(word, self.offset).filter(|_| self.extracts())?;
        if self.seeks_digit {
            start += word[start..].find(|character: char| character.is_ascii_digit())?;
        }
        let (head, rest) = word.split_at(start);
        let (digits, rest) = rest.split_at(offset_of(rest, self.length)?);
        let head = match self.head {
            Head::Cut => "",
            Head::Trim if head.trim().is_empty() => "",
            _ => head,
        };
        let number = digits.trim().split(|character: char| !character.is_ascii_digit()).next()?.parse().ok()?;
        Some((number, [head, &rest[offset_of(rest, self.skipped)?..]].concat()))
    }
}

pub struct Counter<'a> {
    rules: &'a Numbering,
    next: u32,
    largest: u32,
}

impl<'a> Counter<'a> {
    pub fn new(rules: &'a Numbering) -> Self {
        Self { rules, next: rules.first.unwrap_or(1), largest: 0 }
    }

    /// The number of the next selectable word, and what remains of it.
    pub fn number<'w>(&mut self, word: &'w str) -> (Option<u32>, Cow<'w, str>) {
        let rules = self.rules;
        let is_wanted = rules.is_on()
            && !word.trim().is_empty()
            && !any_matches(&rules.unnumbered, word)
            && (rules.by_default != Some(false) || any_matches(&rules.numbered, word));
        let (number, word, advances) = match rules.extract(word) {
            _ if !is_wanted => return (None, word.into()),
            Some((number, rest)) => (number, rest.into(), !rules.counts_apart),
            None if rules.counts() && !(rules.extracts() && rules.skips_missing) => (self.next, word.into(), true),
            None => return (None, word.into()),
        };
        if advances {
            self.next = number.saturating_add(1);
        }
        self.largest = self.largest.max(number);
        (Some(number), word)
    }

    /// The room for numbers in a list of `count` words. No number is ever cut.
    pub fn digits(&self, count: usize) -> usize {
        let embedded = Some(self.rules.length).filter(|_| self.rules.extracts());
        self.rules.width.or(embedded).unwrap_or(count.to_string().len()).max(self.largest.to_string().len())
    }
}
