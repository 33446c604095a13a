//! Finding the calls of `tr!` and `tr_n!` in Rust.

use crate::catalogue::extract::notes::note_in;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span};
use crate::syntax::rust_tokens::{Token, Tokens, tokens};

pub struct Call {
    pub span: Span,
    pub context: Option<String>,
    pub id: String,
    pub plural_id: Option<String>,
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
        let mut arguments = Arguments { text, tokens: rest.clone(), end };
        if !arguments.takes(Token::Mark(b'!')) || ![b'(', b'[', b'{'].iter().any(|&it| arguments.takes(Token::Open(it)))
        {
            continue;
        }
        let (span, opened) = (code.part(range.start, range.len()), arguments.end);
        let first = arguments.tokens.clone().next().map_or(opened, |(_, range)| range.start);
        match arguments.call(span, is_plural) {
            Some(call) => {
                calls.push(Call { note: note_in(&text[opened..first]).or(note.take()), ..call });
                (rest, end) = (arguments.tokens, arguments.end);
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

struct Arguments<'a> {
    text: &'a str,
    tokens: Tokens<'a>,
    /// Where the last token that was taken ends.
    end: usize,
}

impl Arguments<'_> {
    fn take(&mut self, wanted: Token) -> Option<&str> {
        let mut rest = self.tokens.clone();
        let (_, range) = rest.next().filter(|(token, _)| *token == wanted)?;
        (self.tokens, self.end) = (rest, range.end);
        Some(&self.text[range])
    }

    fn takes(&mut self, wanted: Token) -> bool {
        self.take(wanted).is_some()
    }

    fn string_after(&mut self, mark: Option<u8>) -> Option<String> {
        if mark.is_some_and(|mark| !self.takes(Token::Mark(mark))) {
            return None;
        }
        Some(syn::parse_str::<syn::LitStr>(self.take(Token::Literal)?).ok()?.value())
    }

    fn call(&mut self, span: Span, is_plural: bool) -> Option<Call> {
        let context = if self.takes(Token::Word("context")) { Some(self.string_after(Some(b'='))?) } else { None };
        let id = self.string_after(context.as_ref().map(|_| b','))?;
        let plural_id = if is_plural { Some(self.string_after(Some(b','))?) } else { None };
        Some(Call { span, context, id, plural_id, note: None })
    }
}
