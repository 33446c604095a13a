//! The arguments of `-R` and `-C`, which include and exclude whole rows and columns.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use crate::Fault;
use crate::pattern::Pattern;

/// What an option says of a word. Of several verdicts, the latest in this list counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Unmentioned,
    /// Others were included.
    LeftOut,
    Included,
    Excluded,
}

#[derive(Default)]
pub struct Selectors {
    /// That of the first selector.
    mode: Option<Verdict>,
    ranges: Vec<(RangeInclusive<usize>, Verdict)>,
    patterns: Vec<(Pattern, Verdict)>,
}

impl Selectors {
    pub fn add(&mut self, argument: &str) -> Result<(), Fault> {
        let refuse = || format!("`{argument}` is no selector; write one like `2,4-6`, `e1` or `i/regex/`");
        let (verdict, mut rest) = match argument.split_at_checked(1) {
            Some(("e" | "E", rest)) => (Verdict::Excluded, rest),
            Some(("i" | "I", rest)) => (Verdict::Included, rest),
            _ => (Verdict::Included, argument),
        };
        self.mode.get_or_insert(verdict);
        loop {
            rest = rest.trim_start();
            let delimiter = rest.chars().next().filter(|&first| first.is_ascii_graphic() && first != ',');
            let more = match delimiter.ok_or_else(refuse)? {
                '0'..='9' => {
                    let (range, more) = rest.split_once(',').map_or((rest, None), |(range, more)| (range, Some(more)));
                    let (from, to) = range.split_once('-').unwrap_or((range, range));
                    let number = |digits: &str| digits.trim().parse().ok().filter(|&number: &usize| number > 0);
                    let (from, to) = number(from).zip(number(to)).ok_or_else(refuse)?;
                    self.ranges.push((from.min(to)..=from.max(to), verdict));
                    more
                }
                delimiter => {
                    let (source, more) = match rest[1..].split_once(&format!("{delimiter},")) {
                        Some((source, more)) => (source, Some(more)),
                        None => (rest[1..].strip_suffix(delimiter).ok_or_else(refuse)?, None),
                    };
                    self.patterns.push((Pattern::new(source)?, verdict));
                    more
                }
            };
            let Some(more) = more else { return Ok(()) };
            rest = more;
        }
    }

    pub fn is_empty(&self) -> bool {
        self.mode.is_none()
    }

    pub fn has_patterns(&self) -> bool {
        !self.patterns.is_empty()
    }
}

/// Selectors, with the rows or columns in which their patterns have matched.
pub struct Selection<'a> {
    selectors: &'a Selectors,
    matched: HashMap<usize, Verdict>,
}

impl<'a> Selection<'a> {
    pub fn new(selectors: &'a Selectors) -> Self {
        Self { selectors, matched: HashMap::new() }
    }

    pub fn notice(&mut self, number: usize, word: &str) {
        for (_, verdict) in self.selectors.patterns.iter().filter(|(pattern, _)| pattern.matches(word)) {
            self.matched.entry(number).and_modify(|known| *known = (*known).max(*verdict)).or_insert(*verdict);
        }
    }

    pub fn verdict(&self, number: usize) -> Verdict {
        let usual =
            if self.selectors.mode == Some(Verdict::Included) { Verdict::LeftOut } else { Verdict::Unmentioned };
        let ranges = self.selectors.ranges.iter().filter(|(range, _)| range.contains(&number));
        ranges.map(|(_, verdict)| verdict).chain(self.matched.get(&number)).copied().fold(usual, Verdict::max)
    }
}
