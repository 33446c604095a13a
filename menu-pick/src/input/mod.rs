//! From the input to the list that is shown. Each word passes `split`, `lines` and `finish` in turn.

mod finish;
pub mod limits;
mod lines;
mod numbering;
mod selectors;
mod source;
mod split;
mod substitution;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use menu_runtime::for_menu_pick::{Traits, Words};

use self::finish::Finisher;
use self::limits::{Limit, Limits};
use self::lines::Lines;
pub use self::numbering::{Head, Numbering};
pub use self::selectors::Selectors;
use self::split::{Sink, Syntax, split};
pub use self::substitution::Substitution;
use crate::Fault;
use crate::escapes::Spelling;
use crate::pattern::Pattern;

/// All that the options say about the input.
#[derive(Default)]
pub struct Rules {
    pub syntax: Syntax,
    pub limits: Limits,
    pub spelling: Spelling,
    pub in_columns: bool,
    pub starts_line: Option<Pattern>,
    pub ends_line: Option<Pattern>,
    pub include: Vec<Pattern>,
    pub exclude: Vec<Pattern>,
    pub rows: Selectors,
    pub columns: Selectors,
    /// With their numbers, in rising order.
    pub levels: Vec<(u8, Pattern)>,
    pub numbering: Numbering,
    pub early: Vec<Substitution>,
    pub for_all: Vec<Substitution>,
    pub for_included: Vec<Substitution>,
    pub for_excluded: Vec<Substitution>,
}

#[derive(Default)]
pub struct List {
    pub words: Words,
    /// The words that were changed only for show, in order, and what they were.
    originals: Vec<(usize, Box<str>)>,
    /// The room that numbers need.
    pub digits: usize,
}

impl List {
    /// What is printed for a word.
    pub fn value(&self, word: usize) -> &str {
        let original = self.originals.binary_search_by_key(&word, |(changed, _)| *changed);
        original.map_or(self.words.get(word), |index| &self.originals[index].1)
    }
}

fn push(words: &mut Words, word: &str, traits: Traits) -> Result<(), Fault> {
    if words.push(word, traits) { Ok(()) } else { Err("its words pass 4 GiB, which `-lim` cannot raise".into()) }
}

impl Sink for Words {
    fn word(&mut self, word: &str, plain: bool) -> Result<(), Fault> {
        push(self, word, Traits { plain: plain && word.is_ascii(), ..Traits::default() })
    }

    fn end_line(&mut self) {
        Words::end_line(self);
    }
}

/// Reads `file`, or else standard input.
pub fn load(file: Option<&Path>, rules: &Rules) -> Result<List, Fault> {
    match file {
        Some(path) => File::open(path)
            .map_err(|error| format!("cannot open it: {error}"))
            .and_then(|file| read(file, rules))
            .map_err(|fault| format!("{}: {fault}", path.display())),
        None => read(io::stdin().lock(), rules).map_err(|fault| format!("standard input: {fault}")),
    }
}

fn read(input: impl Read, rules: &Rules) -> Result<List, Fault> {
    let mut finisher = Finisher::new(rules);
    if !rules.rows.has_patterns() && !rules.columns.has_patterns() {
        split(input, rules, &mut Lines::new(rules, &mut finisher))?;
        return Ok(finisher.into_list());
    }
    // A late word can decide about the earlier ones of its row or column.
    let mut words = Words::default();
    split(input, rules, &mut Lines::new(rules, &mut words))?;
    let (mut row, mut column) = (1, 1);
    for word in 0..words.len() {
        finisher.rows.notice(row, words.get(word));
        finisher.columns.notice(column, words.get(word));
        (row, column) = if words.ends_line(word) { (row + 1, 1) } else { (row, column + 1) };
    }
    for word in 0..words.len() {
        finisher.word(words.get(word), false)?;
        if words.ends_line(word) {
            finisher.end_line();
        }
    }
    Ok(finisher.into_list())
}
