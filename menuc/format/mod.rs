//! The formatter. It writes every token and comment as it was saved, and chooses only the blanks between them.

mod file;
mod gap;
mod statement;
mod writer;

use crate::diagnostic::Diagnostic;
use crate::format::gap::Gap;
use crate::syntax::grammar::Rule;
use crate::syntax::lexemes::{self, Lexeme};
use crate::syntax::parse::{blank_length, parse};
use crate::syntax::saved::Saved;

/// What `saved.raw` should be, or the syntax errors, with 0 for their file. It needs the parser's stack.
pub fn format(saved: &Saved) -> Result<String, Vec<Diagnostic>> {
    let statements = read(&saved.text)?;
    let formatted = Saved::new(file::lay_out(saved, &statements));
    // Where blocks end can depend on whether the whole file reads as Rust or as C, so this is not taken on trust.
    match read(&formatted.text) {
        Ok(after) if substance(&formatted.text, &after) == substance(&saved.text, &statements) => Ok(formatted.raw),
        _ => Err(vec![Diagnostic::error(None, "another layout would change how this file is read")]),
    }
}

fn read(text: &str) -> Result<Vec<Vec<Lexeme>>, Vec<Diagnostic>> {
    let parsed = parse(0, text);
    if !parsed.diagnostics.is_empty() {
        return Err(parsed.diagnostics);
    }
    let (mut statements, mut end) = (Vec::new(), 0);
    while let Some(lexemes) = lexemes::of_statement(parsed.rule, text, end + blank_length(&text[end..])) {
        end = lexemes[lexemes.len() - 1].range.end;
        statements.push(lexemes);
    }
    Ok(statements)
}

/// Every token and comment, in order.
fn substance<'a>(text: &'a str, statements: &[Vec<Lexeme>]) -> Vec<(Rule, &'a str)> {
    let end_of_file = Lexeme { rule: Rule::blank, range: text.len()..text.len() };
    let (mut pieces, mut end) = (Vec::new(), 0);
    for lexeme in statements.iter().flatten().chain([&end_of_file]) {
        let gap = Gap::new(text, end..lexeme.range.start);
        pieces.extend(gap.comments().map(|comment| (Rule::comment, &text[comment])));
        pieces.push((lexeme.rule, &text[lexeme.range.clone()]));
        end = lexeme.range.end;
    }
    pieces
}
