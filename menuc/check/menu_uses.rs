//! Where a menu's actions may change its entries, so that its keys are not known before it runs.

use crate::check::model::{Action, Menu};
use crate::source::{Sources, Span};
use crate::syntax::rust_tokens::{Token, tokens};

/// The methods of `m` that leave its keys as they are.
const HARMLESS: [&str; 8] = ["stay", "leave", "cursor", "set_cursor", "set_title", "len", "is_empty", "entry"];

#[derive(Clone, Copy, PartialEq)]
pub enum MenuUse {
    /// A method of `m` that is not known to be harmless.
    Method,
    /// `m` itself goes where we cannot follow, as to a helper.
    HandedOn,
    /// Something else is called `m`, which a split into tokens cannot tell from the menu later on.
    Namesake,
}

/// The first such use of `m` in each action of `menu` that has one.
pub fn changing_uses(menu: &Menu, sources: &Sources) -> impl Iterator<Item = (MenuUse, Span)> {
    menu.actions().filter_map(|action| first_in(action, sources))
}

fn first_in(action: Action, sources: &Sources) -> Option<(MenuUse, Span)> {
    let mut code = tokens(sources.text(action.code));
    let mut before = [None; 2];
    while let Some((token, range)) = code.next() {
        if token == Token::Word("m") {
            let place = |end: usize| action.code.part(range.start, end - range.start);
            let mut ahead = code.clone();
            match (ahead.next(), ahead.next()) {
                (Some((Token::Mark(b'.'), _)), Some((Token::Word(method), _))) if HARMLESS.contains(&method) => {}
                _ if introduces_name(before) => return Some((MenuUse::Namesake, place(range.end))),
                (Some((Token::Mark(b'.'), _)), Some((Token::Word(_), method))) => {
                    return Some((MenuUse::Method, place(method.end)));
                }
                _ => return Some((MenuUse::HandedOn, place(range.end))),
            }
        }
        before = [before[1], Some(token)];
    }
    None
}

/// Whether a variable is declared, or a field named, after these two tokens.
fn introduces_name(before: [Option<Token>; 2]) -> bool {
    matches!(
        before,
        [_, Some(Token::Word("let" | "for") | Token::Mark(b'.'))]
            | [Some(Token::Word("let")), Some(Token::Word("mut"))]
            | [Some(Token::Open(_) | Token::Mark(b',' | b'=')), Some(Token::Mark(b'|'))]
    )
}
