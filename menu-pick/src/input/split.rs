//! Cutting a stream of bytes into words and lines: delimiters, quotes and escapes.

use std::io::Read;

use super::source::{CHUNK, Source, without_byte_order_mark};
use super::{Limits, Rules};
use crate::Fault;
use crate::escapes::{self, INVALID};
use crate::sequences::{Sequence, starts_sequence};

/// What separates words.
#[derive(Default)]
pub struct Syntax {
    pub word_delimiters: String,
    /// Those of the word delimiters that also end a line.
    pub line_delimiters: String,
    pub ignored: String,
    pub ignores_quotes: bool,
    /// A carriage return is part of a word, and no line end.
    pub keeps_returns: bool,
}

impl Syntax {
    fn separates_at(&self, character: char) -> bool {
        self.word_delimiters.contains(character) || self.line_delimiters.contains(character)
    }

    /// Whether CRLF and CR are read as LF, which they are not if an option gives CR a meaning.
    fn translates_returns(&self) -> bool {
        !self.keeps_returns && !self.separates_at('\r') && !self.ignored.contains('\r')
    }
}

/// Where words go.
pub trait Sink {
    /// `plain` promises that it has no backslash, and can be shown as it is.
    fn word(&mut self, word: &str, plain: bool) -> Result<(), Fault>;

    fn end_line(&mut self);
}

struct Splitter<'a, S> {
    syntax: &'a Syntax,
    limits: &'a Limits,
    sink: &'a mut S,
    /// The bytes that mean only themselves.
    ordinary: [bool; 256],
    word: String,
    plain: bool,
    quote: Option<char>,
    after_backslash: bool,
    sequence: Sequence,
}

/// The bytes that neither mean anything nor need to be spelt differently.
fn ordinary_bytes(syntax: &Syntax, unicode: bool) -> [bool; 256] {
    // 0xc2 starts the control characters beyond ASCII.
    let mut ordinary =
        std::array::from_fn(|byte| (0x20..0x7f).contains(&byte) || unicode && byte >= 0x80 && byte != 0xc2);
    let marks = if syntax.ignores_quotes { "\\" } else { "\\\"'" };
    for special in
        [marks, &syntax.word_delimiters, &syntax.line_delimiters, &syntax.ignored].into_iter().flat_map(str::chars)
    {
        ordinary[usize::from(special.encode_utf8(&mut [0; 4]).as_bytes()[0])] = false;
    }
    ordinary
}

pub fn split(input: impl Read, rules: &Rules, sink: &mut impl Sink) -> Result<(), Fault> {
    let (syntax, limits, ordinary) =
        (&rules.syntax, &rules.limits, ordinary_bytes(&rules.syntax, rules.spelling.unicode));
    let (word, sequence) = Default::default();
    let mut splitter =
        Splitter { syntax, limits, sink, ordinary, word, plain: true, quote: None, after_backslash: false, sequence };
    let mut input = Source::new(input, limits, syntax.translates_returns());
    let (mut buffer, mut kept, mut total) = (vec![0; CHUNK], 0, 0);
    loop {
        let count = input.read(&mut buffer[kept..])?;
        let mut bytes = &buffer[..kept + count];
        if total == kept {
            bytes = without_byte_order_mark(bytes)?;
        }
        total += count;
        let whole = if count == 0 { bytes.len() } else { before_cut_character(bytes) };
        splitter.feed_bytes(&bytes[..whole])?;
        if count == 0 {
            splitter.abandon_sequence()?;
            return splitter.end_word();
        }
        let (end, cut) = (kept + count, bytes.len() - whole);
        buffer.copy_within(end - cut..end, 0);
        kept = cut;
    }
}

/// The length of `bytes` without a last character that lacks its end.
fn before_cut_character(bytes: &[u8]) -> usize {
    let lacks_end = |&start: &usize| bytes[start].leading_ones() as usize > bytes.len() - start;
    (bytes.len().saturating_sub(3)..bytes.len()).rfind(|&at| bytes[at] >= 0xc0).filter(lacks_end).unwrap_or(bytes.len())
}

impl<S: Sink> Splitter<'_, S> {
    fn feed_bytes(&mut self, bytes: &[u8]) -> Result<(), Fault> {
        if let Ok(text) = str::from_utf8(bytes) {
            self.feed(text)?;
        } else {
            for chunk in bytes.utf8_chunks() {
                self.feed(chunk.valid())?;
                chunk.invalid().iter().try_for_each(|_| self.take(INVALID))?;
            }
        }
        self.limits.check_length(&self.word)
    }

    fn feed(&mut self, mut text: &str) -> Result<(), Fault> {
        let newline_ends_word = self.syntax.word_delimiters.contains('\n') && !self.syntax.ignored.contains('\n');
        let newline_ends_line = self.syntax.line_delimiters.contains('\n');
        loop {
            if !self.after_backslash && !self.sequence.is_open() {
                let run;
                (run, text) = text.split_at(self.ordinary_length(text.as_bytes()));
                // Most words of a long input end so, and go on without being copied.
                if text.starts_with('\n') && newline_ends_word && self.quote.is_none() {
                    if self.word.is_empty() && !run.is_empty() {
                        self.sink.word(run, true)?;
                    } else {
                        self.word.push_str(run);
                        self.end_word()?;
                    }
                    if newline_ends_line {
                        self.sink.end_line();
                    }
                    text = &text[1..];
                    continue;
                }
                self.word.push_str(run);
            }
            let Some(character) = text.chars().next() else { return Ok(()) };
            text = &text[character.len_utf8()..];
            self.take(character)?;
        }
    }

    fn ordinary_length(&self, bytes: &[u8]) -> usize {
        let is_ordinary = |byte: &u8| self.ordinary[usize::from(*byte)];
        // Eight at a time and without a branch, which halves the time.
        let (eights, rest) = bytes.as_chunks::<8>();
        for (index, eight) in eights.iter().enumerate() {
            let marks = eight.iter().rfold(0_u32, |marks, byte| marks * 2 + u32::from(is_ordinary(byte)));
            if marks != 0xff {
                return index * 8 + marks.trailing_ones() as usize;
            }
        }
        eights.len() * 8 + rest.iter().take_while(|byte| is_ordinary(byte)).count()
    }

    fn take(&mut self, character: char) -> Result<(), Fault> {
        if self.sequence.is_open() || starts_sequence(character) && !self.syntax.separates_at(character) {
            if self.sequence.take(character) {
                return Ok(());
            }
            self.abandon_sequence()?;
        }
        self.take_as_text(character)
    }

    fn take_as_text(&mut self, character: char) -> Result<(), Fault> {
        match character {
            _ if std::mem::take(&mut self.after_backslash) => {
                if matches!(character, 'u' | 'U') {
                    self.put('\\')?;
                }
                self.put(escapes::named(character).unwrap_or(character))?;
            }
            _ if !self.syntax.ignored.is_empty() && self.syntax.ignored.contains(character) => {}
            '\\' => self.after_backslash = true,
            '"' | '\'' if !self.syntax.ignores_quotes && self.quote.is_none_or(|open| open == character) => {
                self.quote = self.quote.xor(Some(character));
            }
            _ => self.put(character)?,
        }
        Ok(())
    }

    fn abandon_sequence(&mut self) -> Result<(), Fault> {
        self.sequence.abandon().chars().try_for_each(|character| self.take_as_text(character))
    }

    fn put(&mut self, character: char) -> Result<(), Fault> {
        let is_in = |set: &str| set.chars().any(|member| member == character);
        if is_in(&self.syntax.ignored) {
            return Ok(());
        }
        if self.quote.is_none() && is_in(&self.syntax.word_delimiters) {
            self.end_word()?;
            if is_in(&self.syntax.line_delimiters) {
                self.sink.end_line();
            }
        } else {
            // As in smenu, a newline that `-W` leaves in a word still ends the line if it starts that word.
            if self.word.is_empty() && self.quote.is_none() && is_in(&self.syntax.line_delimiters) {
                self.sink.end_line();
            }
            self.plain &= matches!(character, ' '..='~') && character != '\\';
            self.word.push(character);
        }
        Ok(())
    }

    fn end_word(&mut self) -> Result<(), Fault> {
        if self.word.is_empty() {
            return Ok(());
        }
        self.sink.word(&self.word, std::mem::replace(&mut self.plain, true))?;
        self.word.clear();
        Ok(())
    }
}
