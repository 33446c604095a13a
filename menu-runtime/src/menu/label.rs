//! A text that is either fixed or computed from the state.

use std::borrow::Cow;
use std::fmt;

use crate::language::current::{Translator, in_source, untranslated};

/// A text that is either fixed or computed from the state `S`. A `&str` or a `String` converts to one.
///
/// ```
/// use menu_runtime::{Entry, Label};
///
/// let fixed = Entry::<u32>::new("Swap").describe("Space for paging.");
/// let computed = Entry::new("Swap").describe(Label::computed(|size: &u32| format!("Now {size} MiB.")));
/// ```
pub struct Label<'a, S>(Source<'a, S>);

enum Source<'a, S> {
    Fixed(String),
    Translated(&'static dyn Translator, &'static str),
    Computed(Box<dyn Fn(&S) -> String + 'a>),
}

impl<'a, S> Label<'a, S> {
    /// A text that is computed each time its menu is shown.
    pub fn computed(text: impl Fn(&S) -> String + 'a) -> Self {
        Self(Source::Computed(Box::new(text)))
    }

    pub(crate) fn translated(translator: &'static dyn Translator, source: &'static str) -> Self {
        Self(Source::Translated(translator, source))
    }

    /// What it reads in the source language, by which answer files know it.
    pub(super) fn key(&self, state: &S) -> String {
        match &self.0 {
            Source::Fixed(text) => untranslated(text.clone(), 0),
            _ => in_source(|| self.evaluate(state).into_owned()),
        }
    }

    /// The same, unless it is computed.
    pub(super) fn fixed_key(&self) -> Option<String> {
        in_source(|| self.fixed()).map(|text| untranslated(text.into(), 0))
    }

    pub(super) fn fixed(&self) -> Option<&str> {
        match &self.0 {
            Source::Fixed(text) => Some(text),
            Source::Translated(translator, source) => Some(translator.text(source)),
            Source::Computed(_) => None,
        }
    }

    pub(super) fn evaluate(&self, state: &S) -> Cow<'_, str> {
        match &self.0 {
            Source::Fixed(text) => text.into(),
            Source::Translated(translator, source) => translator.text(source).into(),
            Source::Computed(text) => text(state).into(),
        }
    }
}

impl<S> From<String> for Label<'_, S> {
    fn from(text: String) -> Self {
        Self(Source::Fixed(text))
    }
}

impl<S> From<&str> for Label<'_, S> {
    fn from(text: &str) -> Self {
        String::from(text).into()
    }
}

impl<S> fmt::Debug for Label<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Label").field(&self.fixed()).finish()
    }
}
