//! What happens to a word as soon as it is read: `\u`, early substitutions, forced line ends and limits.

use std::borrow::Cow;

use super::{Limit, Rules, Sink, substitution};
use crate::{Fault, escapes};

pub struct Lines<'a, S> {
    rules: &'a Rules,
    next: &'a mut S,
    words: usize,
    column: usize,
}

impl<'a, S> Lines<'a, S> {
    pub fn new(rules: &'a Rules, next: &'a mut S) -> Self {
        Self { rules, next, words: 0, column: 0 }
    }
}

impl<S: Sink> Sink for Lines<'_, S> {
    #[inline]
    fn word(&mut self, word: &str, plain: bool) -> Result<(), Fault> {
        let rules = self.rules;
        self.words += 1;
        rules.limits.check(Limit::Words, self.words)?;
        rules.limits.check_length(word)?;
        let word = if plain { word.into() } else { escapes::interpret(word) };
        let word = substitution::apply_all(&rules.early, word, &rules.limits)?;
        if word.is_empty() {
            return Ok(());
        }
        if rules.starts_line.as_ref().is_some_and(|pattern| pattern.matches(&word)) {
            self.end_line();
        }
        self.column += 1;
        if rules.in_columns {
            rules.limits.check(Limit::Columns, self.column)?;
        }
        self.next.word(&word, plain && matches!(word, Cow::Borrowed(_)))?;
        if rules.ends_line.as_ref().is_some_and(|pattern| pattern.matches(&word)) {
            self.end_line();
        }
        Ok(())
    }

    #[inline]
    fn end_line(&mut self) {
        if std::mem::take(&mut self.column) > 0 {
            self.next.end_line();
        }
    }
}
