//! The table that an answer file is checked against before any action runs.

use std::fmt::Write;

use proc_macro2::Literal;

use super::Emitter;
use crate::model::{Action, Field};
use crate::tokens::{Token, tokens};

/// The methods of `m` that give a menu no key that it did not have.
const HARMLESS: [&str; 10] =
    ["stay", "leave", "cursor", "set_cursor", "set_title", "len", "is_empty", "entry", "remove", "truncate"];

impl Emitter<'_> {
    /// One line for each menu, in which `K` is `generated::Kind`.
    pub(super) fn outlines(&self) -> String {
        let mut out = String::from("\n");
        for menu in &self.model.menus {
            let is_fixed = !menu.actions().any(|action| self.may_add_entries(action));
            _ = write!(out, "        ({}, {is_fixed}, &[", Literal::string(&menu.name));
            for option in &menu.options {
                let kind = match option.field {
                    None => "Choice",
                    Some(Field::Toggle(_)) => "Flag",
                    Some(Field::Choose { many: true, .. }) => "List",
                    Some(_) => "Text",
                };
                _ = write!(out, "({}, K::{kind}), ", Literal::string(&option.key(self.sources)));
            }
            out.push_str("]),\n");
        }
        out + "    "
    }

    fn may_add_entries(&self, action: Action) -> bool {
        let code: Vec<Token> = tokens(self.sources.text(action.code)).map(|(token, _)| token).collect();
        (0..code.len()).any(|at| match code[at..] {
            [Token::Word("m"), Token::Mark(b'.'), Token::Word(method), ..] => !HARMLESS.contains(&method),
            [Token::Word("m"), ..] => true,
            _ => false,
        })
    }
}
