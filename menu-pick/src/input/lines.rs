//! What happens to a word as soon as it is read: `\u`, early substitutions, forced line ends and limits.

use std::borrow::Cow;

use super::{Limit, Rules, Sink, substitution};
use crate::{Fault, escapes};

pub struct Lines<'a, S> {
    rules: &'a Rules,
    next: &'a mut S,
    /// No option looks at words here, so plain ones pass as they are.
    is_idle: bool,
    words: usize,
    column: usize,
}

impl<'a, S: Sink> Lines<'a, S> {
    pub fn new(rules: &'a Rules, next: &'a mut S) -> Self {
        let is_idle = rules.early.is_empty() && rules.starts_line.is_none() && rules.ends_line.is_none();
        Self { rules, next, is_idle, words: 0, column: 0 }
    }

    fn apply_rules(&mut self, word: &str, plain: bool) -> Result<(), Fault> {
        let rules = self.rules;
        let word = if plain { word.into() } else { escapes::interpret(word) };
        let word = substitution::apply_all(&rules.early, word, &rules.limits)?;
        if word.is_empty() {
            return Ok(());
        }
        if rules.starts_line.as_ref().is_some_and(|pattern| pattern.matches(&word)) {
            self.end_line();
        }
        self.pass_on(&word, plain && matches!(word, Cow::Borrowed(_)))?;
        if rules.ends_line.as_ref().is_some_and(|pattern| pattern.matches(&word)) {
            self.end_line();
        }
        Ok(())
    }

    #[inline(always)]
    fn pass_on(&mut self, word: &str, plain: bool) -> Result<(), Fault> {
        self.column += 1;
        if self.rules.in_columns {
            self.rules.limits.check(Limit::Columns, self.column)?;
        }
        self.next.word(word, plain)
    }
}

impl<S: Sink> Sink for Lines<'_, S> {
    #[inline(always)]
    fn word(&mut self, word: &str, plain: bool) -> Result<(), Fault> {
        self.words += 1;
        self.rules.limits.check(Limit::Words, self.words)?;
        self.rules.limits.check_length(word)?;
        if self.is_idle && plain { self.pass_on(word, true) } else { self.apply_rules(word, plain) }
    }

    #[inline]
    fn end_line(&mut self) {
        if std::mem::take(&mut self.column) > 0 {
            self.next.end_line();
        }
    }
}
