//! Texts and code as `preview` and `graph` show them.

use crate::check::model::Text;
use crate::source::{Sources, excerpt};

/// A text as far as it is known without running anything.
pub fn label(text: &Text, sources: &Sources) -> String {
    match text {
        Text::Literal(text, _) => text.to_string(),
        Text::Named(span) => sources.text(*span).into(),
        Text::Computed(span) => format!("{{ {} }}", one_line(sources.text(*span))),
    }
}

/// The start of some code, without its line breaks.
pub fn one_line(code: &str) -> String {
    excerpt(&code.split_whitespace().take(40).collect::<Vec<_>>().join(" "))
}
