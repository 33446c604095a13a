//! The parser that pest makes of `grammar.pest`.

use pest::Parser as _;
use pest::iterators::Pair;

#[derive(pest_derive::Parser)]
#[grammar = "grammar.pest"]
struct Grammar;

pub type Failure = Box<pest::error::Error<Rule>>;

/// What `rule` matches at the start of `text`.
pub fn parse(rule: Rule, text: &str) -> Result<Option<Pair<'_, Rule>>, Failure> {
    Ok(Grammar::parse(rule, text)?.next())
}

/// The length of what `rule` matches at the start of `text`.
pub fn length(rule: Rule, text: &str) -> Option<usize> {
    parse(rule, text).ok()?.map(|pair| pair.as_span().end())
}

/// Whether pest gave up because the stack would have overflowed.
pub fn is_too_deep(failure: &Failure) -> bool {
    matches!(failure.variant, pest::error::ErrorVariant::CustomError { .. })
}
