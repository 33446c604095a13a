//! Splitting a line into words, with quotes much as a shell has them.

use std::{error, fmt, mem};

#[derive(Clone, Copy, Default, PartialEq)]
enum Quote {
    #[default]
    None,
    Single,
    Double,
}

/// Splits lines into words. It keeps an unfinished line, to go on with the next.
///
/// Quotes group and are removed. A backslash is literal inside `'`, and inside `"` escapes only
/// quotes, backslash and newline. The first unquoted newline ends the input, so feed a text of
/// several commands line by line.
///
/// ```
/// use menu_runtime::edit::{Tokenizer, Unfinished};
///
/// let mut tokenizer = Tokenizer::new();
/// assert_eq!(tokenizer.feed("echo 'one\n", None), Err(Unfinished::SingleQuote));
/// let tokens = tokenizer.feed("two' three\n", Some(7))?;
/// assert_eq!(tokens.words(), ["echo", "one\ntwo", "three"]);
/// assert_eq!(tokens.cursor(), Some((2, 2)));
/// # Ok::<(), Unfinished>(())
/// ```
#[derive(Clone)]
pub struct Tokenizer {
    separators: String,
    words: Vec<String>,
    /// The word that has begun, which quotes can do without a character.
    word: Option<String>,
    quote: Quote,
    escaped: bool,
}

/// The words of a complete line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tokens {
    words: Vec<String>,
    cursor: Option<(usize, usize)>,
}

impl Tokens {
    /// The words, without their quotes.
    pub fn words(&self) -> &[String] {
        &self.words
    }

    /// The index of the cursor's word, and the cursor's offset in its characters.
    ///
    /// Among separators it belongs to the next word, even one that is not there yet.
    pub fn cursor(&self) -> Option<(usize, usize)> {
        self.cursor
    }
}

/// Why a line needs another to complete it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unfinished {
    /// A `'` is open.
    SingleQuote,
    /// A `"` is open.
    DoubleQuote,
    /// It ends in a backslash, with or without a newline.
    Backslash,
}

impl fmt::Display for Unfinished {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::SingleQuote => "a ' is not closed",
            Self::DoubleQuote => "a \" is not closed",
            Self::Backslash => "the line ends in a backslash",
        })
    }
}

impl error::Error for Unfinished {}

impl Default for Tokenizer {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Tokenizer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tokenizer").field("separators", &self.separators).finish_non_exhaustive()
    }
}

impl Tokenizer {
    /// A tokenizer that splits at spaces and tabs.
    pub fn new() -> Self {
        Self::with_separators(" \t")
    }

    /// A tokenizer that splits at each of these characters.
    pub fn with_separators(separators: &str) -> Self {
        Self { separators: separators.into(), words: Vec::new(), word: None, quote: Quote::None, escaped: false }
    }

    /// Forgets an unfinished line. A complete one leaves nothing behind.
    pub fn reset(&mut self) {
        *self = Self::with_separators(&self.separators);
    }

    /// Takes the next line. `cursor` counts characters into it.
    ///
    /// Quotes keep only the newlines that they are given, so end each line with one if it may be continued.
    pub fn feed(&mut self, line: &str, cursor: Option<usize>) -> Result<Tokens, Unfinished> {
        let (mut place, mut continued) = (None, false);
        for (index, character) in line.chars().enumerate() {
            if cursor == Some(index) {
                place = Some(self.place());
            }
            continued = self.escaped && character == '\n';
            if character == '\n' && !self.escaped && self.quote == Quote::None {
                break;
            }
            self.take(character);
        }
        continued |= mem::take(&mut self.escaped);
        match self.quote {
            Quote::Single => Err(Unfinished::SingleQuote),
            Quote::Double => Err(Unfinished::DoubleQuote),
            Quote::None if continued => Err(Unfinished::Backslash),
            Quote::None => {
                let cursor = cursor.map(|_| place.unwrap_or(self.place()));
                self.words.extend(self.word.take());
                Ok(Tokens { words: mem::take(&mut self.words), cursor })
            }
        }
    }

    /// `line` without the remark that a `#` at the start of a word begins.
    ///
    /// `is_word` is asked about each such `#`, with the words before it and the rest of the line.
    pub(super) fn without_remark(line: &str, is_word: impl Fn(&[String], &str) -> bool) -> &str {
        let mut tokenizer = Self::new();
        for (offset, character) in line.char_indices() {
            let starts_word = tokenizer.word.is_none() && !tokenizer.escaped;
            if character == '#' && starts_word && !is_word(&tokenizer.words, &line[offset..]) {
                return &line[..offset];
            }
            tokenizer.take(character);
        }
        line
    }

    fn place(&self) -> (usize, usize) {
        (self.words.len(), self.word.as_ref().map_or(0, |word| word.chars().count()))
    }

    fn take(&mut self, character: char) {
        match (mem::take(&mut self.escaped), self.quote, character) {
            (true, _, '\n') => {}
            (true, Quote::Double, other) if !matches!(other, '"' | '\'' | '\\') => {
                self.word.get_or_insert_default().extend(['\\', other]);
            }
            (false, Quote::None | Quote::Double, '\\') => self.escaped = true,
            (false, Quote::None, '\'' | '"') => {
                self.quote = if character == '"' { Quote::Double } else { Quote::Single };
                self.word.get_or_insert_default();
            }
            (false, Quote::Single, '\'') | (false, Quote::Double, '"') => self.quote = Quote::None,
            (false, Quote::None, _) if self.separators.contains(character) => self.words.extend(self.word.take()),
            _ => self.word.get_or_insert_default().push(character),
        }
    }
}
