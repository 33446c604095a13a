//! A text that is either fixed or computed from the state.

use std::borrow::Cow;

pub(super) enum Label<'a, S> {
    Fixed(String),
    Computed(Box<dyn Fn(&S) -> String + 'a>),
}

impl<'a, S> Label<'a, S> {
    pub fn computed(text: impl Fn(&S) -> String + 'a) -> Self {
        Self::Computed(Box::new(text))
    }

    pub fn fixed(&self) -> Option<&str> {
        match self {
            Self::Fixed(text) => Some(text),
            Self::Computed(_) => None,
        }
    }

    pub fn evaluate(&self, state: &S) -> Cow<'_, str> {
        match self {
            Self::Fixed(text) => text.into(),
            Self::Computed(text) => text(state).into(),
        }
    }
}
