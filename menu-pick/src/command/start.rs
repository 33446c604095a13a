//! The word that `-s` puts the cursor on.

use crate::input::List;
use crate::pattern::Pattern;
use crate::sequences::without_sequences;
use crate::{Fault, escapes};

pub enum Start {
    Index(usize),
    Matching(Pattern),
    Exact(String),
    Prefix(String),
}

impl Start {
    pub fn new(argument: &str) -> Result<Self, Fault> {
        let text = |text| escapes::interpret(text).into_owned();
        Ok(match argument.split_at_checked(1) {
            Some(("#", "" | "last")) => Self::Index(usize::MAX),
            Some(("#", digits)) => Self::Index(super::values::number::<isize>(digits)?.try_into().unwrap_or(0)),
            Some(("/", source)) => Self::Matching(Pattern::new(source)?),
            Some(("=", word)) => Self::Exact(text(word)),
            _ => Self::Prefix(text(argument)),
        })
    }

    pub fn find(&self, list: &List) -> usize {
        let first = |fits: &dyn Fn(&str) -> bool| {
            (0..list.words.len())
                .find(|&word| list.words.is_selectable(word) && fits(&without_sequences(&list.text(word))))
                .unwrap_or(0)
        };
        match self {
            Self::Index(index) => *index,
            Self::Matching(pattern) => first(&|word| pattern.matches(word)),
            Self::Exact(text) => first(&|word| word == text),
            Self::Prefix(text) => first(&|word| word.starts_with(text)),
        }
    }
}
