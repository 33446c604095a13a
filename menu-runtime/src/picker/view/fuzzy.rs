//! Whether one word has the letters of a fuzzy search in order, and with how many gaps.

use std::sync::LazyLock;

use crate::text::{base_letters, without_case};

/// Each of the first letters of a search has one bit of a `u64`.
const TRACKED: usize = 63;

/// Folding looks in Unicode's tables, which is too slow to do for each letter of a million words.
static ALPHABETS: LazyLock<Vec<[Option<char>; 2]>> = LazyLock::new(|| ('\0'..'\u{1000}').map(base_letters).collect());

#[derive(Clone, PartialEq)]
pub(super) struct Fuzzy {
    minds_accents: bool,
    /// Folded.
    letters: Vec<char>,
    /// For each ASCII byte, the places at which the search has it.
    places: [u64; 128],
}

impl Default for Fuzzy {
    fn default() -> Self {
        Self::new("", false)
    }
}

impl Fuzzy {
    pub fn new(text: &str, minds_accents: bool) -> Self {
        let mut fuzzy = Self { minds_accents, letters: Vec::new(), places: [0; 128] };
        fuzzy.letters = fuzzy.folded(text).map(|(_, letter)| letter).collect();
        for (place, letter) in fuzzy.letters.iter().take(TRACKED).enumerate().filter(|(_, it)| it.is_ascii()) {
            fuzzy.places[*letter as usize] |= 1 << place;
            fuzzy.places[letter.to_ascii_uppercase() as usize] |= 1 << place;
        }
        fuzzy
    }

    pub fn last_letter(&self) -> Option<char> {
        self.letters.last().copied()
    }

    #[inline]
    fn fold(&self, letter: char) -> [Option<char>; 2] {
        match letter {
            '\0'..='\x7f' => [Some(letter.to_ascii_lowercase()), None],
            // The scripts of East Asia have neither case nor accents.
            '\u{3000}'..='\u{9fff}' | '\u{ac00}'..='\u{d7ff}' => [Some(letter), None],
            _ if self.minds_accents => [Some(without_case(letter)), None],
            _ => ALPHABETS.get(letter as usize).copied().unwrap_or_else(|| base_letters(letter)),
        }
    }

    /// The letters that are compared, each with the offset of the character that it comes from.
    fn folded<'a>(&'a self, word: &'a str) -> impl Iterator<Item = (usize, char)> + Clone + 'a {
        let (mut characters, mut second) = (word.char_indices(), None);
        std::iter::from_fn(move || {
            if second.is_some() {
                return second.take();
            }
            loop {
                let (offset, character) = characters.next()?;
                if let [Some(first), next] = self.fold(character) {
                    second = next.map(|letter| (offset, letter));
                    return Some((offset, first));
                }
            }
        })
    }

    fn places_of(&self, letter: char) -> u64 {
        match self.places.get(letter as usize) {
            Some(places) => *places,
            None => self.letters.iter().take(TRACKED).rfold(0, |places, own| places << 1 | u64::from(*own == letter)),
        }
    }

    /// A test that most ASCII words fail sooner than the full one.
    ///
    /// One bit marks the letter that is awaited, and moves on when it comes. There is no branch to mispredict.
    #[inline]
    pub fn may_be_in(&self, ascii: &str) -> bool {
        let awaited = ascii.bytes().fold(1, |awaited, byte| awaited + (awaited & self.places[usize::from(byte & 127)]));
        awaited == 1 << self.letters.len().min(TRACKED)
    }

    pub fn is_in(&self, word: &str) -> bool {
        let mut rest = self.folded(word);
        self.letters.iter().all(|letter| rest.any(|(_, other)| other == *letter))
    }

    pub fn starts_like(&self, word: &str) -> bool {
        self.folded(word).next().map(|(_, letter)| letter) == self.letters.first().copied()
    }

    pub fn ends_like(&self, word: &str) -> bool {
        self.folded(word).last().map(|(_, letter)| letter) == self.last_letter()
    }

    /// The offsets of the letters, each as early as it can be.
    pub fn earliest_in(&self, word: &str) -> Vec<usize> {
        let mut rest = self.folded(word);
        self.letters.iter().filter_map(|letter| Some(rest.find(|(_, other)| other == letter)?.0)).collect()
    }

    /// The offsets of the letters, where they stand without a gap.
    pub fn run_in(&self, word: &str) -> Option<Vec<usize>> {
        let mut rest = self.folded(word);
        loop {
            let run = rest.clone().take(self.letters.len());
            if run.clone().map(|(_, letter)| letter).eq(self.letters.iter().copied()) {
                return Some(run.map(|(offset, _)| offset).collect());
            }
            rest.next()?;
        }
    }

    /// The fewest gaps with which `word` has the letters, if that is less than `bound`.
    ///
    /// Among the letters past those that are tracked, it tells only whether there is any gap.
    pub fn gaps_in(&self, word: &str, bound: usize) -> Option<usize> {
        let Some(last) = self.letters.len().min(TRACKED).checked_sub(1) else { return (bound > 0).then_some(0) };
        let gaps = match bound.min(last + 1) {
            0 => None,
            1 => self.count_gaps::<1>(word, last),
            2 => self.count_gaps::<2>(word, last),
            3..=4 => self.count_gaps::<4>(word, last),
            5..=12 => self.count_gaps::<12>(word, last),
            _ => self.count_gaps::<TRACKED>(word, last),
        }?;
        let has_later_gap = gaps == 0 && self.letters.len() > TRACKED && self.run_in(word).is_none();
        Some(gaps + usize::from(has_later_gap)).filter(|&gaps| gaps < bound)
    }

    /// Follows all ways of matching at once, for each number of gaps below `LEVELS`. Bit N stands for N + 1 letters.
    fn count_gaps<const LEVELS: usize>(&self, word: &str, last: usize) -> Option<usize> {
        // The starts of the search that end at this very letter, and those that have ended anywhere.
        let (mut running, mut seen) = ([0u64; LEVELS], [0u64; LEVELS]);
        let mut take = |places: u64| {
            for gaps in (0..LEVELS).rev() {
                let resumed = if gaps > 0 { seen[gaps - 1] } else { 0 };
                running[gaps] = ((running[gaps] | resumed) << 1 | 1) & places;
                seen[gaps] |= running[gaps];
            }
        };
        if word.is_ascii() {
            word.bytes().for_each(|byte| take(self.places[usize::from(byte & 127)]));
        } else {
            self.folded(word).for_each(|(_, letter)| take(self.places_of(letter)));
        }
        seen.iter().position(|starts| starts >> last & 1 == 1)
    }
}
