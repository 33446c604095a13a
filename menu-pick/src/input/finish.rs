//! What a word becomes once its place is known: selectable or not, styled, numbered, substituted and spelt.

use std::borrow::Cow;

use menu_runtime::for_menu_pick::Traits;

use super::numbering::Counter;
use super::selectors::{Selection, Verdict};
use super::{Limit, List, Rules, Sink, Substitution, push, substitution};
use crate::Fault;
use crate::pattern::any_matches;

pub struct Finisher<'a> {
    rules: &'a Rules,
    pub rows: Selection<'a>,
    pub columns: Selection<'a>,
    counter: Counter<'a>,
    /// No option looks at words, so plain ones pass as they are.
    is_idle: bool,
    /// Counted from 1.
    row: usize,
    column: usize,
    seen: usize,
    bytes: usize,
    list: List,
}

impl<'a> Finisher<'a> {
    pub fn new(rules: &'a Rules) -> Self {
        let substitutions = rules.for_all.len() + rules.for_included.len() + rules.for_excluded.len();
        let patterns = rules.include.len() + rules.exclude.len() + rules.levels.len();
        let selects = !rules.rows.is_empty() || !rules.columns.is_empty();
        Self {
            rules,
            rows: Selection::new(&rules.rows),
            columns: Selection::new(&rules.columns),
            counter: Counter::new(&rules.numbering),
            is_idle: substitutions + patterns == 0 && !selects && !rules.numbering.is_on(),
            row: 1,
            column: 0,
            seen: 0,
            bytes: 0,
            list: List::default(),
        }
    }

    pub fn into_list(self) -> List {
        List { digits: self.counter.digits(self.seen), ..self.list }
    }

    fn is_selectable(&self, word: &str) -> bool {
        let by_pattern = match &self.rules.include[..] {
            _ if any_matches(&self.rules.exclude, word) => Verdict::Excluded,
            [] => Verdict::Unmentioned,
            include if any_matches(include, word) => Verdict::Included,
            _ => Verdict::LeftOut,
        };
        let verdict = by_pattern.max(self.rows.verdict(self.row)).max(self.columns.verdict(self.column));
        matches!(verdict, Verdict::Unmentioned | Verdict::Included)
    }

    /// As in smenu, any `-S` takes the place of `-I` and `-E`.
    fn substitutions(&self, selectable: bool) -> &'a [Substitution] {
        match selectable {
            _ if !self.rules.for_all.is_empty() => &self.rules.for_all,
            true => &self.rules.for_included,
            false => &self.rules.for_excluded,
        }
    }

    /// The traits of `word`, and what is left of it once its number is taken out.
    fn classify<'w>(&mut self, word: &'w str) -> (Traits, Cow<'w, str>) {
        let (rules, selectable) = (self.rules, self.is_selectable(word));
        let level = rules.levels.iter().find(|(_, pattern)| selectable && pattern.matches(word));
        let (number, rest) = if selectable { self.counter.number(word) } else { (None, word.into()) };
        let indented = rules.numbering.is_on() && (selectable || !rules.numbering.pads_only_included);
        let level = level.map_or(0, |(level, _)| *level);
        (Traits { excluded: !selectable, level, number, indented, plain: false }, rest)
    }

    fn count_bytes(&mut self, word: &str) -> Result<(), Fault> {
        self.bytes += word.len();
        self.rules.limits.check(Limit::Size, self.bytes.div_ceil(1 << 20))
    }

    fn finish(&mut self, word: &str, plain: bool) -> Result<(), Fault> {
        let (rules, (traits, original)) = (self.rules, self.classify(word));
        let substitutions = self.substitutions(!traits.excluded);
        let changed = substitution::apply_all(substitutions, Cow::Borrowed(&original), &rules.limits)?;
        if changed.is_empty() && rules.in_columns {
            return Err(format!("row {}: nothing is left of `{word}`, which would shift the columns", self.row));
        }
        let shown = if plain && changed == word { Cow::Borrowed(word) } else { rules.spelling.word(&changed).into() };
        if shown.is_empty() || !traits.excluded && !rules.in_columns && shown.bytes().all(|byte| byte == b' ') {
            return Ok(());
        }
        let (index, mut printed) = (self.list.words.len(), &changed);
        if shown != original && substitutions.iter().any(|substitution| substitution.is_visual) {
            self.list.originals.push((index, rules.spelling.unescaped(&original).into_bytes().into()));
            printed = &original;
        }
        if !plain && rules.spelling.loses_part_of(printed) {
            self.list.damaged.push(index);
        }
        self.count_bytes(&changed)?;
        push(&mut self.list.words, &shown, traits)
    }

    /// Adds a line that is printed as `bytes`, whatever the options make of its `text`.
    pub fn verbatim_line(&mut self, bytes: &[u8], text: &str, plain: bool) -> Result<(), Fault> {
        (self.seen, self.column) = (self.seen + 1, 1);
        if self.is_idle && text.as_bytes() == bytes {
            push(&mut self.list.words, text, Traits { plain, ..Traits::default() })?;
        } else {
            self.rows.notice(self.row, text);
            let (traits, rest) = self.classify(text);
            let changed = substitution::apply_all(self.substitutions(!traits.excluded), rest, &self.rules.limits)?;
            if !changed.is_empty() {
                if changed.as_bytes() != bytes {
                    self.list.originals.push((self.list.words.len(), bytes.into()));
                }
                self.count_bytes(&changed)?;
                push(&mut self.list.words, &changed, traits)?;
            }
        }
        // A table has no lines.
        if !self.rules.syntax.line_delimiters.is_empty() {
            self.end_line();
        }
        Ok(())
    }
}

impl Sink for Finisher<'_> {
    #[inline(always)]
    fn word(&mut self, word: &str, plain: bool) -> Result<(), Fault> {
        self.seen += 1;
        self.column += 1;
        if self.is_idle && plain && word.bytes().any(|byte| byte != b' ') {
            return self.list.words.word(word, true);
        }
        self.finish(word, plain)
    }

    #[inline]
    fn end_line(&mut self) {
        (self.row, self.column) = (self.row + 1, 0);
        self.list.words.end_line();
    }
}
