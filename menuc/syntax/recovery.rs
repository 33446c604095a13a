//! Tells what kind of fault stopped a statement, and finds where to go on.

use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::syntax::grammar::{self, Failure, Rule};
use crate::syntax::rust_tokens::tokens;
use crate::syntax::unexpected::{Found, STATEMENTS};

#[derive(Clone, Copy)]
pub enum Recovery {
    /// The statement is whole once a `;` is put here.
    AddSemicolon(usize),
    ResumeAt(usize),
    Stop,
}

pub struct Fault {
    pub diagnostic: Diagnostic,
    pub recovery: Recovery,
    /// About how many bytes were read in vain.
    pub wasted: usize,
}

/// Explains why no statement starts at `statement`, a span to the end of `text`.
pub fn explain(failure: &Failure, statement: Span, text: &str) -> Fault {
    let Failure::Mismatch { offset, expected, line_length } = failure else {
        return too_deep(statement);
    };
    let at = statement.start + offset;
    let rest = &text[at..];
    let length = match grammar::parse(Rule::token, rest) {
        Err(Failure::TooDeep) => return too_deep(statement.part(*offset, 1)),
        Ok(Some(token)) => token.as_span().end(),
        _ => 0,
    };
    let (span, before) = (statement.part(*offset, length), &text[statement.start..at]);
    let found = Found { span, token: &rest[..length], rest, before, expected };

    let mut wasted = *line_length;
    let (diagnostic, recovery) = if rest.starts_with("/*") {
        let error = Diagnostic::error(statement.part(*offset, 2), "this comment is never closed");
        (error.with_help("comments nest, so each `/*` inside it needs a `*/` of its own"), Recovery::Stop)
    } else if found.token == "{" || found.token.starts_with('{') && found.expects(Rule::help_text) {
        wasted += rest.len();
        (unclosed_block(&found), Recovery::ResumeAt(next_statement_line(text, at)))
    } else if found.lacks_semicolon() {
        let end = statement.start + end_of_last_token(before);
        let error =
            Diagnostic::error(Span { start: end, end, ..span }, format!("expected `;` before {}", found.name()));
        (error.with_help("end the statement with `;`"), Recovery::AddSemicolon(end))
    } else {
        let next =
            if before.is_empty() || !found.starts_statement_line() { skip(text, &found, &mut wasted) } else { at };
        (found.describe(), Recovery::ResumeAt(next))
    };
    Fault { diagnostic, recovery, wasted }
}

fn too_deep(span: Span) -> Fault {
    let error = Diagnostic::error(span.part(0, 0), "comments or brackets are nested too deeply here");
    Fault { diagnostic: error, recovery: Recovery::Stop, wasted: 0 }
}

fn unclosed_block(found: &Found) -> Diagnostic {
    if let Some((offset, what)) = unclosed_inside(found.rest).filter(|_| !found.expects(Rule::help_text)) {
        let start = found.span.start + offset;
        let error =
            Diagnostic::error(Span { start, end: start + 1, ..found.span }, format!("this {what} is never closed"));
        return error.with_related(found.span, "so this block has no end");
    }
    let (message, help) = match found.expects(Rule::help_text) {
        true => {
            ("this help text is never closed", "every `{` in it needs its `}`; or write the help as a quoted string")
        }
        false => ("this block is never closed", "look inside it for a `{` without its `}`"),
    };
    Diagnostic::error(found.span.part(0, 1), message).with_help(help)
}

/// The string or comment of a block that runs on over the next statement, if there is one.
fn unclosed_inside(block: &str) -> Option<(usize, &'static str)> {
    let code = &block[..next_statement_line(block, 0)];
    let last = tokens(code).last().map_or(0..0, |(_, range)| range);
    let after = code[last.end..].trim_start();
    match &code[last.clone()] {
        string if string.starts_with('"') && last.end == code.len() => Some((last.start, "string")),
        _ if after.starts_with("/*") && !after.contains("*/") => Some((code.len() - after.len(), "comment")),
        _ => None,
    }
}

/// The length of `text` without the blanks and comments at its end.
fn end_of_last_token(text: &str) -> usize {
    let mut end = 0;
    loop {
        let start = end + grammar::length(Rule::blank, &text[end..]).unwrap_or(0);
        match grammar::length(Rule::token, &text[start..]) {
            Some(length) => end = start + length,
            None => return end,
        }
    }
}

/// The start of the first line after `from` that looks like a statement.
pub fn next_statement_line(text: &str, from: usize) -> usize {
    for (newline, _) in text[from..].match_indices('\n') {
        let start = from + newline + 1;
        let line = text[start..].trim_start_matches([' ', '\t']);
        // Lines of code also start with such words, but go on with punctuation.
        let goes_on = |word: &&str| line.strip_prefix(word).is_some_and(|rest| rest.starts_with([' ', '\t']));
        if STATEMENTS.iter().any(goes_on) && grammar::length(Rule::starter, line).is_some() {
            return start;
        }
    }
    text.len()
}

/// Where the statement after the faulty one starts.
fn skip(text: &str, found: &Found, wasted: &mut usize) -> usize {
    let line_end = found.rest.find('\n').unwrap_or(found.rest.len());
    let is_line_comment = found.before.is_empty() && found.rest.starts_with(['/', '#', '.']);
    if is_line_comment || found.before.is_empty() && matches!(found.token, ";" | "}") {
        let stray = found.rest.len() - found.rest.trim_start_matches([';', '}']).len();
        return found.span.start + if is_line_comment { line_end } else { stray };
    }
    let end = found.span.start + grammar::length(Rule::skipped, found.rest).unwrap_or(found.rest.len());
    match text.as_bytes().get(end) {
        Some(b';') => end + 1,
        Some(b'{') => {
            *wasted += text.len() - end;
            next_statement_line(text, end)
        }
        _ => end.max(found.span.end),
    }
}
