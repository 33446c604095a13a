//! From the input to the list that is shown. Each word passes `split`, `lines` and `finish` in turn.
//! A line under `--verbatim` goes from `verbatim` straight to `finish`.
//!
//! The way of a plain word is inlined by force, since its calls would take a fifth of the time to load a long list.

mod finish;
pub mod limits;
mod lines;
mod numbering;
mod selectors;
mod source;
mod split;
mod substitution;
mod verbatim;

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use menu_runtime::for_menu_pick::{Traits, Words, text_of};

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
    /// Under `--verbatim`, the byte that ends a line.
    pub verbatim: Option<u8>,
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
    originals: Vec<(usize, Box<[u8]>)>,
    /// The words that are printed with a dot in place of something, in order.
    damaged: Vec<usize>,
    /// The room that numbers need.
    pub digits: usize,
}

impl List {
    /// What is printed for a word.
    pub fn value(&self, word: usize) -> &[u8] {
        let original = self.originals.binary_search_by_key(&word, |(changed, _)| *changed);
        original.map_or(self.words.get(word).as_bytes(), |index| &self.originals[index].1)
    }

    /// The same as text.
    pub fn text(&self, word: usize) -> Cow<'_, str> {
        let value = self.value(word);
        str::from_utf8(value).map_or_else(|_| text_of(value.to_vec()).into(), Cow::Borrowed)
    }

    pub fn is_damaged(&self, word: usize) -> bool {
        self.damaged.binary_search(&word).is_ok()
    }
}

#[inline(always)]
fn push(words: &mut Words, word: &str, traits: Traits) -> Result<(), Fault> {
    if words.push(word, traits) { Ok(()) } else { Err("its words pass 4 GiB, which `-lim` cannot raise".into()) }
}

impl Sink for Words {
    #[inline(always)]
    fn word(&mut self, word: &str, plain: bool) -> Result<(), Fault> {
        push(self, word, Traits { plain: plain && word.is_ascii(), ..Traits::default() })
    }

    fn end_line(&mut self) {
        Words::end_line(self);
    }
}

/// Reads `file`, or else standard input.
pub fn load(file: Option<&Path>, rules: &Rules) -> Result<List, Fault> {
    let list = match file.map(File::open) {
        Some(Ok(file)) => read(file, rules),
        Some(Err(error)) => Err(format!("cannot open it: {error}")),
        None => read(io::stdin().lock(), rules),
    };
    let fault = match list {
        Ok(list) if !list.words.is_empty() => return Ok(list),
        Ok(_) => "it is empty, or the options leave no word of it".into(),
        Err(fault) => fault,
    };
    Err(format!("{}: {fault}", file.unwrap_or(Path::new("standard input")).display()))
}

fn read(input: impl Read, rules: &Rules) -> Result<List, Fault> {
    let mut finisher = Finisher::new(rules);
    if let Some(end) = rules.verbatim {
        verbatim::read(input, end, rules, &mut finisher)?;
        return Ok(finisher.into_list());
    }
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
