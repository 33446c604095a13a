//! The words of a picker, packed into one text so that millions cost little more than their bytes.

use std::ops::Range;

use crate::text;

const EXCLUDED: u8 = 1;
const ENDS_LINE: u8 = 2;
const INDENTED: u8 = 4;
/// Its width is not its length.
const MEASURED: u8 = 8;
const LEVEL_SHIFT: u8 = 4;
const NO_NUMBER: u32 = u32::MAX;

/// What is known of a word besides its text.
#[derive(Clone, Copy, Debug, Default)]
pub struct Traits {
    /// The cursor skips it.
    pub excluded: bool,
    /// Which of the nine special styles it has, or 0.
    pub level: u8,
    /// What is typed to reach it.
    pub number: Option<u32>,
    /// Without a number, it still leaves room for one.
    pub indented: bool,
    /// The caller has seen that it is all printable ASCII, which spares a look at each byte.
    pub plain: bool,
}

/// A list of words, in lines.
#[derive(Debug, Default)]
pub struct Words {
    text: String,
    ends: Vec<u32>,
    flags: Vec<u8>,
    /// As long as needed for the last numbered word.
    numbers: Vec<u32>,
}

impl Words {
    /// Adds a word, unless that would pass 4 GiB of text.
    #[inline(always)]
    #[must_use]
    pub fn push(&mut self, word: &str, traits: Traits) -> bool {
        let Ok(end) = u32::try_from(self.text.len() + word.len()) else { return false };
        if let Some(number) = traits.number {
            self.numbers.resize(self.len(), NO_NUMBER);
            self.numbers.push(number);
        }
        let flag = |on, flag| if on { flag } else { 0 };
        self.flags.push(
            flag(traits.excluded, EXCLUDED)
                | flag(traits.indented, INDENTED)
                | flag(!traits.plain && !text::is_plain(word), MEASURED)
                | traits.level << LEVEL_SHIFT,
        );
        self.text.push_str(word);
        self.ends.push(end);
        true
    }

    /// Makes the last word so far the last of its line.
    #[inline]
    pub fn end_line(&mut self) {
        if let Some(flags) = self.flags.last_mut() {
            *flags |= ENDS_LINE;
        }
    }

    /// How many there are.
    #[inline]
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The text of a word.
    #[inline]
    pub fn get(&self, word: usize) -> &str {
        &self.text[self.span(word..word + 1)]
    }

    /// Whether the cursor can rest on it.
    #[inline]
    pub fn is_selectable(&self, word: usize) -> bool {
        self.flags[word] & EXCLUDED == 0
    }

    /// Whether it is the last of its line.
    #[inline]
    pub fn ends_line(&self, word: usize) -> bool {
        self.flags[word] & ENDS_LINE != 0 || word + 1 == self.len()
    }

    /// What is typed to reach it.
    pub fn number(&self, word: usize) -> Option<u32> {
        self.numbers.get(word).copied().filter(|&number| number != NO_NUMBER)
    }

    /// The word that `digits` reach. Of several, the last.
    pub(crate) fn numbered(&self, digits: &str) -> Option<usize> {
        let number = digits.parse().ok().filter(|number: &u32| *number != NO_NUMBER && number.to_string() == digits)?;
        self.numbers.iter().rposition(|&candidate| candidate == number)
    }

    /// The first selectable word with this text, apart from spaces around it.
    pub(crate) fn selectable_named(&self, text: &str) -> Option<usize> {
        (0..self.len()).find(|&word| self.is_selectable(word) && self.get(word).trim() == text.trim())
    }

    pub(crate) fn has_numbers(&self) -> bool {
        !self.numbers.is_empty()
    }

    pub(super) fn has_label(&self, word: usize) -> bool {
        self.flags[word] & INDENTED != 0 || self.number(word).is_some()
    }

    pub(super) fn level(&self, word: usize) -> usize {
        usize::from(self.flags[word] >> LEVEL_SHIFT)
    }

    /// Whether it is all printable ASCII.
    #[inline]
    pub(super) fn is_plain(&self, word: usize) -> bool {
        self.flags[word] & MEASURED == 0
    }

    /// The first of `words` that is not plain, or else their end.
    pub(super) fn end_of_plain(&self, words: Range<usize>) -> usize {
        let flags = &self.flags[words.clone()];
        let is_plain = |flags: u8| flags & MEASURED == 0;
        let runs = flags.as_chunks::<16>().0.iter();
        let skipped = 16 * runs.take_while(|run| is_plain(run.iter().fold(0, |all, flags| all | flags))).count();
        words.start + skipped + flags[skipped..].iter().take_while(|&&flags| is_plain(flags)).count()
    }

    #[inline(always)]
    pub(super) fn width(&self, word: usize) -> usize {
        if self.is_plain(word) { self.span(word..word + 1).len() } else { text::width(self.get(word)) }
    }

    pub(super) fn bytes(&self) -> &[u8] {
        self.text.as_bytes()
    }

    /// Where a run of words lies in `bytes`.
    #[inline]
    pub(super) fn span(&self, words: Range<usize>) -> Range<usize> {
        let start_of = |word: usize| word.checked_sub(1).map_or(0, |before| self.ends[before] as usize);
        start_of(words.start)..start_of(words.end)
    }

    /// The word that holds the byte at `offset`, which is `from` or a later one.
    pub(super) fn holding(&self, offset: usize, from: usize) -> usize {
        let (later, is_before) = (&self.ends[from..], |end: &u32| *end as usize <= offset);
        from + later.iter().take(8).position(|end| !is_before(end)).unwrap_or_else(|| later.partition_point(is_before))
    }
}
