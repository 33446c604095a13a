//! Runs the parser that is generated from `grammar.pest`.

use pest::Parser as _;
use pest::error::{ErrorVariant, InputLocation};
use pest::iterators::Pair;

use crate::syntax::generated::Grammar;
pub use crate::syntax::generated::Rule;
use crate::syntax::nesting;

pub enum Failure {
    Mismatch {
        /// How far the parser came.
        offset: usize,
        expected: Vec<Rule>,
        /// The length of that line, which pest copies.
        line_length: usize,
    },
    TooDeep,
}

/// What `rule` matches at the start of `text`.
pub fn parse(rule: Rule, text: &str) -> Result<Option<Pair<'_, Rule>>, Failure> {
    let error = match nesting::bounded(|| Grammar::parse(rule, text).map_err(Box::new)) {
        None => return Err(Failure::TooDeep),
        Some(Ok(mut pairs)) => return Ok(pairs.next()),
        Some(Err(error)) => error,
    };
    let line_length = error.line().len();
    match (error.variant, error.location) {
        (ErrorVariant::ParsingError { positives, .. }, InputLocation::Pos(offset)) => {
            Err(Failure::Mismatch { offset, expected: positives, line_length })
        }
        // pest has a guard of its own if another crate turns on its feature `std`.
        _ => Err(Failure::TooDeep),
    }
}

/// The length of what `rule` matches at the start of `text`.
pub fn length(rule: Rule, text: &str) -> Option<usize> {
    let pair = parse(rule, text).ok()??;
    Some(pair.as_span().end())
}
