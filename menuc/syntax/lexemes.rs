//! A statement as its tokens, for tools that need every word and its place, which the `ast` does not keep.

use std::ops::Range;

use crate::syntax::grammar::{self, Rule};

#[derive(Clone)]
pub struct Lexeme {
    pub rule: Rule,
    pub range: Range<usize>,
}

/// The tokens of the statement at `start`, if it has no fault. Only blanks and comments lie between them.
pub fn of_statement(rule: Rule, text: &str, start: usize) -> Option<Vec<Lexeme>> {
    let statement = grammar::parse(rule, &text[start..]).ok()??;
    let inner = statement.clone().into_inner().flatten();
    let mut lexemes = Vec::new();
    for node in std::iter::once(statement).chain(inner) {
        let (rule, span) = (node.as_rule(), node.as_span());
        if node.into_inner().next().is_none() {
            // A type takes in the blanks after it.
            let length = span.as_str().trim_end_matches([' ', '\t']).len();
            lexemes.push(Lexeme { rule, range: start + span.start()..start + span.start() + length });
        }
    }
    Some(lexemes)
}
