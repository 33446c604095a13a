//! The hook through which a run is recorded and replayed.
//!
//! It is all behind traits, so that a program without answer files links none of their code.
#![cfg_attr(not(feature = "answers"), allow(dead_code))]

use std::rc::Rc;

use crate::error::Error;

/// What an option of a menu takes in an answer file.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Kind {
    /// No value: it is chosen.
    Choice,
    /// `input`, `password` and `choose`.
    Text,
    /// `toggle`.
    Flag,
    /// `choose many`.
    List,
}

/// What a step is addressed to, with its name or key.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Place {
    Static(String),
    Dynamic(String),
    Ask(String),
}

impl Place {
    pub fn name(&self) -> &str {
        let (Self::Static(name) | Self::Dynamic(name) | Self::Ask(name)) = self;
        name
    }
}

/// An entry of the menu that is showing, or its way out.
pub(crate) struct Selectable {
    /// Before repeated ones are numbered.
    pub key: String,
    pub kind: Kind,
    pub is_available: bool,
    /// It keeps the plain key, whichever entry before it has the same.
    pub is_exit_line: bool,
}

/// A question's choices, by their labels. Those that cannot be chosen have none.
pub(crate) type Labels<'a> = &'a [Option<&'a str>];

/// How a question was answered.
pub(crate) enum Answer<'a> {
    Chosen,
    Cancelled,
    Flag(bool),
    Text(&'a str),
    Secret(&'a str),
    Texts(&'a [&'a str]),
    Among { labels: Labels<'a>, chosen: &'a [usize], many: bool },
}

/// The index of an entry, and the step that takes it.
pub(crate) type Taken = (usize, Box<dyn Turn>);

pub(crate) trait Journal {
    /// The entry that the next step takes, or `None` if the person is to be asked.
    fn replay_choice(self: Rc<Self>, menu: &Place, selectables: &[Selectable]) -> Result<Option<Taken>, Error>;

    /// The person has taken an entry.
    fn chose(self: Rc<Self>, menu: Place, selectables: &[Selectable], index: usize) -> Box<dyn Turn>;

    fn ask(self: Rc<Self>, key: &str) -> Result<Box<dyn Turn>, Error>;
}

/// One step, from its question to its answer. In what it gives, `None` means that the person gave up.
pub(crate) trait Turn {
    fn is_replayed(&self) -> bool;

    fn flag(&self) -> Result<Option<bool>, Error>;

    fn text(&self) -> Result<Option<String>, Error>;

    /// Several values in one text, as they would be typed.
    fn texts(&self, delimiter: char) -> Result<Option<String>, Error>;

    fn among(&self, labels: Labels, many: bool) -> Result<Option<Vec<usize>>, Error>;

    /// Keeps `secret` out of any message about this step.
    fn conceal(&self, secret: &str);

    /// Stops the replay, because the step's value will not do.
    fn refuse(&self, reason: &str) -> Error;

    /// Forgets the questions that were asked inside this one, since a replay will not meet a rejected attempt.
    fn retry(&self);

    fn settle(&self, answer: Answer) -> Result<(), Error>;

    /// The choices could not be listed, which the program may survive. It counts as giving up.
    fn fail_to_list(&self) -> Result<(), Error>;
}
