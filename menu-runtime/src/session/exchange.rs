//! One question and its answer, which an answer file may supply or receive.

use std::rc::Rc;

use super::current::with;
use super::journal::{Answer, Journal, Labels, Turn};
use crate::error::Error;
use crate::language::current::untranslated;

pub(crate) fn journal() -> Option<Rc<dyn Journal>> {
    if cfg!(feature = "answers") { with(|session| session.journal.clone()) } else { None }
}

/// Without an answer file it is empty, and only passes the person's answer on.
#[derive(Default)]
pub(crate) struct Exchange(pub Option<Box<dyn Turn>>);

impl Exchange {
    /// For a question outside any menu's entries, which is known by its key or else its text.
    pub fn ask(key: &Option<String>, text: &str) -> Result<Self, Error> {
        let key = || key.clone().unwrap_or_else(|| untranslated(text.into(), 0));
        journal().map(|journal| journal.ask(&key())).transpose().map(Self)
    }

    /// The step that supplies the answer, if one does.
    pub fn replayed(&self) -> Option<&dyn Turn> {
        self.turn().filter(|turn| turn.is_replayed())
    }

    pub fn turn(&self) -> Option<&dyn Turn> {
        self.0.as_deref().filter(|_| cfg!(feature = "answers"))
    }

    pub fn settle(&self, answer: Option<Answer>) -> Result<(), Error> {
        self.turn().map_or(Ok(()), |turn| turn.settle(answer.unwrap_or(Answer::Cancelled)))
    }

    /// Yes or no, which cannot be left unanswered.
    pub fn flag(&self, ask: impl FnOnce() -> Result<bool, Error>) -> Result<bool, Error> {
        let flag = match self.replayed() {
            Some(turn) => turn.flag()?.ok_or_else(|| turn.refuse("it cannot be cancelled"))?,
            None => ask()?,
        };
        self.settle(Some(Answer::Flag(flag))).map(|()| flag)
    }

    /// The indexes of one or `many` of the choices, unless the person gave up.
    pub fn among<'a>(
        &self,
        labels: impl Iterator<Item = Option<&'a str>>,
        many: bool,
        ask: impl FnOnce() -> Result<Option<Vec<usize>>, Error>,
    ) -> Result<Option<Vec<usize>>, Error> {
        let Some(turn) = self.turn() else { return ask() };
        let labels: Labels = &labels.collect::<Vec<_>>();
        let chosen = if turn.is_replayed() { turn.among(labels, many) } else { ask() }?;
        self.settle(chosen.as_deref().map(|chosen| Answer::Among { labels, chosen, many }))?;
        Ok(chosen)
    }
}
