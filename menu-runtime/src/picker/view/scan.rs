//! Finding the first, the last and the best match among the words. No list of matches is kept.

use std::ops::Range;
use std::thread;

use memchr::{memchr2, memmem};

use super::pattern::core;
use super::{Pattern, Search, Words};

/// Fewer words than this are searched before a second thread would have started.
const BLOCK: usize = 1 << 14;

/// A match. The better of two is the smaller.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Match {
    pub gaps: usize,
    pub word: usize,
}

/// `range` in pieces that double in length, so that a near match never waits for a far look.
fn rounds(range: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let (mut start, mut length) = (range.start, BLOCK);
    std::iter::from_fn(move || {
        let round = start..range.end.min(start + length);
        (start, length) = (round.end, length * 2);
        (!round.is_empty()).then_some(round)
    })
}

/// The better of what `scan` finds in the two halves of `range`.
fn in_halves(range: Range<usize>, scan: &(dyn Fn(Range<usize>) -> Option<Match> + Sync)) -> Option<Match> {
    if range.len() <= BLOCK {
        return scan(range);
    }
    let middle = range.start + range.len() / 2;
    let scan_later = || scan(middle..range.end);
    thread::scope(|scope| {
        let helper = thread::Builder::new().spawn_scoped(scope, scan_later);
        let earlier = scan(range.start..middle);
        let later = helper.ok().and_then(|helper| helper.join().ok()).unwrap_or_else(scan_later);
        earlier.into_iter().chain(later).min()
    })
}

impl Pattern {
    /// The first selectable word in `range` that matches.
    pub fn first(&self, words: &Words, range: Range<usize>) -> Option<usize> {
        let scan = |half| {
            let word = self.candidates(words, half).find(|&word| self.selects(words, word))?;
            Some(Match { gaps: 0, word })
        };
        rounds(range).find_map(|round| in_halves(round, &scan)).map(|found| found.word)
    }

    /// The last one.
    pub fn last(&self, words: &Words, range: Range<usize>) -> Option<usize> {
        range.rev().find(|&word| self.selects(words, word))
    }

    /// The match in `range` that a search goes to.
    pub fn best(&self, words: &Words, range: Range<usize>) -> Option<usize> {
        match self.ranks() {
            true => self.fewest_gaps(words, range, 0..usize::MAX).map(|found| found.word),
            false => self.first(words, range),
        }
    }

    /// The first of the matches in `range` with the fewest gaps.
    ///
    /// The caller knows that none has fewer than `gaps` starts with, and wants none with as many as it ends with.
    pub(super) fn fewest_gaps(&self, words: &Words, range: Range<usize>, mut gaps: Range<usize>) -> Option<Match> {
        let mut best = None;
        for round in rounds(range) {
            if gaps.is_empty() {
                break;
            }
            if let Some(better) = in_halves(round, &|half| self.rank(words, half, gaps.clone())) {
                (best, gaps.end) = (Some(better), better.gaps);
            }
        }
        best
    }

    fn rank(&self, words: &Words, range: Range<usize>, mut wanted: Range<usize>) -> Option<Match> {
        let mut best = None;
        for word in self.candidates(words, range) {
            if self.may_select(words, word)
                && let Some(gaps) = self.fuzzy.gaps_in(core(words.get(word)), wanted.end)
                && self.selects(words, word)
            {
                (best, wanted.end) = (Some(Match { gaps, word }), gaps);
                if wanted.is_empty() {
                    break;
                }
            }
        }
        best
    }

    /// Leaps from one word that could match to the next.
    fn candidates<'a>(&'a self, words: &'a Words, range: Range<usize>) -> impl Iterator<Item = usize> + 'a {
        let finder = memmem::Finder::new(self.text());
        let is_fuzzy = self.method == Search::Fuzzy;
        // The newest letter is the likeliest to be rare, since it is what ruled the last match out.
        let newest = self.fuzzy.last_letter();
        let next_hit = move |from: usize| {
            let span = words.span(from..range.end);
            let rest = &words.bytes()[span.clone()];
            let hit = match newest {
                _ if !is_fuzzy => finder.find(rest),
                Some(letter @ '\0'..='\x7f') => memchr2(letter as u8, letter.to_ascii_uppercase() as u8, rest),
                Some(_) => None,
                None => return from,
            };
            hit.filter(|_| !rest.is_empty()).map_or(range.end, |hit| words.holding(span.start + hit, from))
        };
        // Beyond ASCII a letter has too many spellings to leap to, so each such word is a candidate.
        let next_other = move |from: usize| if is_fuzzy { words.end_of_plain(from..range.end) } else { range.end };
        let (mut hit, mut other) = (next_hit(range.start), next_other(range.start));
        std::iter::from_fn(move || {
            let word = Some(hit.min(other)).filter(|&word| word < range.end)?;
            if word == hit {
                hit = next_hit(word + 1);
            }
            if word == other {
                other = next_other(word + 1);
            }
            Some(word)
        })
    }
}
