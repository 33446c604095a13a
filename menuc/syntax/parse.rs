//! From the text of one file to its statements, going on after each fault.

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::Span;
use crate::syntax::ast::Statements;
use crate::syntax::grammar::{self, Rule};
use crate::syntax::recovery::{self, Recovery};
use crate::syntax::tree::Converter;

pub struct Parsed {
    pub statements: Statements,
    /// False if parsing stopped early, so that names may be defined in what was not read.
    pub complete: bool,
    pub diagnostics: Vec<Diagnostic>,
    /// What the statements were read by, which tells whether their blocks hold Rust or C.
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    pub rule: Rule,
}

pub fn parse(file: usize, text: &str) -> Parsed {
    let as_rust = parse_with(Rule::statement, file, text);
    if !as_rust.diagnostics.is_empty() && as_rust.complete && text.contains("/*") {
        let as_c = parse_with(Rule::c_statement, file, text);
        if as_c.complete && as_c.diagnostics.len() < as_rust.diagnostics.len() {
            return as_c;
        }
    }
    as_rust
}

fn parse_with(rule: Rule, file: usize, text: &str) -> Parsed {
    let mut converter = Converter { file, offset: 0, diagnostics: Diagnostics::default() };
    let mut statements = Statements::new();
    // An unclosed block is read to the end of the file, and may be so only a few times.
    let mut allowance = 2 * text.len() + (8 << 20);
    let complete = loop {
        converter.offset += blank_length(&text[converter.offset..]);
        let rest = &text[converter.offset..];
        if rest.is_empty() {
            break true;
        }
        if converter.diagnostics.is_full() {
            break false;
        }
        let failure = match grammar::parse(rule, rest) {
            Ok(None) => break true,
            Ok(Some(pair)) => {
                let length = pair.as_span().end();
                statements.push_back(converter.statement(pair, statements.is_empty()));
                converter.offset += length;
                continue;
            }
            Err(failure) => failure,
        };
        let fault = recovery::explain(&failure, Span { file, start: converter.offset, end: text.len() }, text);
        converter.diagnostics.push(fault.diagnostic);
        let mended = match fault.recovery {
            Recovery::AddSemicolon(end) => format!("{};", &text[converter.offset..end]),
            _ => String::new(),
        };
        statements.push_back(match grammar::parse(rule, &mended) {
            Ok(Some(pair)) => converter.statement(pair, false),
            _ => converter.faulty(rest),
        });
        allowance = allowance.saturating_sub(fault.wasted);
        match fault.recovery {
            Recovery::AddSemicolon(next) | Recovery::ResumeAt(next) if allowance > 0 => {
                converter.offset = next;
            }
            _ => break false,
        }
    };
    Parsed { statements, complete, diagnostics: converter.diagnostics.into_vec(), rule }
}

/// The length of the blanks and comments at the start of `text`.
pub fn blank_length(text: &str) -> usize {
    // Most statements follow no comment, and starting pest takes time.
    let rest = text.trim_start_matches([' ', '\t', '\n']);
    let comments = if rest.starts_with("/*") { grammar::length(Rule::blank, rest).unwrap_or(0) } else { 0 };
    text.len() - rest.len() + comments
}
