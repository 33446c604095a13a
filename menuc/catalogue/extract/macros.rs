//! Finding the calls of `tr!` and `tr_n!` in Rust.

use crate::catalogue::call::{Reader, Texts};
use crate::catalogue::extract::notes::note_in;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span};
use crate::syntax::rust_tokens::{Token, tokens};

pub struct Call {
    pub span: Span,
    pub texts: Texts,
    pub note: Option<String>,
}

/// The calls in `code`, and the note that waits for a text at its end.
///
/// A note belongs to the next text, unless a statement ends first.
pub fn scan(code: Span, sources: &Sources, diagnostics: &mut Diagnostics) -> (Vec<Call>, Option<String>) {
    let text = sources.text(code);
    let (mut calls, mut note, mut end) = (Vec::new(), None, 0);
    let mut rest = tokens(text);
    while let Some((token, range)) = rest.find(|(token, _)| *token != Token::Doc) {
        note = note_in(&text[end..range.start]).or(note);
        end = range.end;
        let is_plural = match token {
            Token::Word("tr") => false,
            Token::Word("tr_n") => true,
            Token::Mark(b';') => {
                note = None;
                continue;
            }
            _ => continue,
        };
        let mut reader = Reader { code: text, tokens: rest.clone(), end };
        if !reader.opens_call() {
            continue;
        }
        let (span, opened) = (code.part(range.start, range.len()), reader.end);
        let first = reader.tokens.clone().next().map_or(opened, |(_, range)| range.start);
        match reader.texts(is_plural) {
            Some(texts) => {
                calls.push(Call { span, texts, note: note_in(&text[opened..first]).or(note.take()) });
                (rest, end) = (reader.tokens, reader.end);
            }
            // What another macro passes on stands quoted elsewhere, out of sight.
            None => {
                let warning = Diagnostic::warning(span, "this call is left out, because its text is not quoted here");
                diagnostics.push(warning);
            }
        }
    }
    (calls, note_in(&text[end..]).or(note))
}
