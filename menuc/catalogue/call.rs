//! The texts in one call of `tr!` or `tr_n!`.

use crate::catalogue::table;
use crate::syntax::rust_tokens::{Token, Tokens, tokens};

pub struct Texts {
    pub context: Option<String>,
    pub id: String,
    #[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "only a template needs it"))]
    pub plural_id: Option<String>,
}

impl Texts {
    /// Its key in the table.
    pub fn key(&self) -> String {
        table::key(self.context.as_deref(), &self.id)
    }
}

/// The texts of a block that is one call of `tr!` and no more.
pub fn sole_call(code: &str) -> Option<Texts> {
    let mut reader = Reader { code, tokens: tokens(code), end: 0 };
    let is_call = reader.takes(Token::Word("tr")) && reader.opens_call();
    let texts = is_call.then(|| reader.texts(false))??;
    let mut depth = 1;
    reader.tokens.find(|(token, _)| {
        depth += i32::from(matches!(token, Token::Open(_))) - i32::from(*token == Token::Close);
        depth == 0
    })?;
    reader.tokens.next().is_none().then_some(texts)
}

/// Reads a call, from behind the macro's name.
pub struct Reader<'a> {
    pub code: &'a str,
    pub tokens: Tokens<'a>,
    /// Where the last token that was taken ends.
    pub end: usize,
}

impl Reader<'_> {
    pub fn opens_call(&mut self) -> bool {
        self.takes(Token::Mark(b'!')) && b"([{".iter().any(|&opener| self.takes(Token::Open(opener)))
    }

    /// Gives nothing unless they are all quoted.
    pub fn texts(&mut self, is_plural: bool) -> Option<Texts> {
        let context = if self.takes(Token::Word("context")) { Some(self.string_after(Some(b'='))?) } else { None };
        let id = self.string_after(context.as_ref().map(|_| b','))?;
        let plural_id = if is_plural { Some(self.string_after(Some(b','))?) } else { None };
        Some(Texts { context, id, plural_id })
    }

    fn take(&mut self, wanted: Token) -> Option<&str> {
        let mut rest = self.tokens.clone();
        let (_, range) = rest.next().filter(|(token, _)| *token == wanted)?;
        (self.tokens, self.end) = (rest, range.end);
        Some(&self.code[range])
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
}
