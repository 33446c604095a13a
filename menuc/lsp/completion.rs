//! The words that fit at the cursor. The grammar says which may follow; of those, what would be an error is left out.

use std::collections::BTreeSet;
use std::ops::Range;

use serde_json::{Value, json};

use crate::check::options::VALIDATIONS;
use crate::json::text;
use crate::lsp::document::Document;
use crate::lsp::glossary::{Place, look_up};
use crate::lsp::names::{CONSTANT_PREFIX, Mention, Role, mentions_around};
use crate::lsp::programs::Programs;
use crate::lsp::statements::{Statement, word_at};
use crate::syntax::grammar::{self, Failure, Rule};
use crate::syntax::lexemes::Lexeme;
use crate::syntax::parse::blank_length;
use crate::syntax::unexpected::{ELEMENTS, STATEMENTS, SWITCHES, VALUED_SETTINGS, keyword};

/// The protocol's kinds.
const CLASS: u8 = 7;
const VALUE: u8 = 12;
const KEYWORD: u8 = 14;

const FIELDS: [&str; 5] = ["input", "password", "toggle", "choose", "list"];

struct Cursor<'a> {
    document: &'a Document,
    programs: &'a Programs,
    text: &'a str,
    /// What is typed of the word.
    typed: Range<usize>,
    /// The statements that start before it.
    statements: &'a [Statement],
}

pub fn complete(document: &Document, offset: usize, programs: &Programs) -> Value {
    let typed = word_at(document.text(), offset).start..offset;
    let count = document.statements().partition_point(|statement| statement.range().start < typed.start);
    Cursor { document, programs, text: document.text(), typed, statements: &document.statements()[..count] }
        .items()
        .into()
}

impl Cursor<'_> {
    fn items(&self) -> Vec<Value> {
        let lexemes = self.statements.last().map_or(&[][..], |statement| &statement.lexemes);
        let before = &lexemes[..lexemes.partition_point(|lexeme| lexeme.range.start < self.typed.start)];
        if let Some(last) = before.last().filter(|last| self.is_inside(last)) {
            return self.inside(last, before);
        }
        let gap = &self.text[before.last().map_or(0, |last| last.range.end)..self.typed.start];
        if blank_length(gap) < gap.len() {
            return Vec::new();
        }
        match before {
            [] | [Lexeme { rule: Rule::block, .. }] | [.., Lexeme { rule: Rule::semicolon, .. }] => {
                self.statement_words()
            }
            _ => {
                let expected = self.expected(before);
                let mut items: Vec<Value> = expected.iter().flat_map(|&rule| self.for_rule(rule, before)).collect();
                // The line before may only lack its `;`.
                if gap.contains('\n') && (expected.is_empty() || expected.contains(&Rule::semicolon)) {
                    items.extend(self.statement_words());
                }
                items
            }
        }
    }

    fn spelling(&self, lexeme: &Lexeme) -> &str {
        &self.text[lexeme.range.clone()]
    }

    fn is_inside(&self, lexeme: &Lexeme) -> bool {
        let is_open = match lexeme.rule {
            Rule::string | Rule::block | Rule::help_text => {
                grammar::length(lexeme.rule, self.spelling(lexeme)).is_none()
            }
            rule => rule == Rule::comment,
        };
        self.typed.start < lexeme.range.end + usize::from(is_open)
    }

    fn inside(&self, token: &Lexeme, before: &[Lexeme]) -> Vec<Value> {
        match (token.rule, before) {
            (Rule::string, [.., word, _]) if self.spelling(word) == "validate" => {
                self.words(Place::Validation, VALIDATIONS)
            }
            (Rule::block, _) if self.may_be_constant() => {
                self.menus(CONSTANT_PREFIX, |mention| mention.is_definition())
            }
            _ => Vec::new(),
        }
    }

    /// An editor asks at a word's first letter, and may only narrow that answer afterwards.
    fn may_be_constant(&self) -> bool {
        let typed = &self.text[self.typed.clone()];
        typed.starts_with(CONSTANT_PREFIX) || !typed.is_empty() && CONSTANT_PREFIX.starts_with(typed)
    }

    /// What the grammar wants after `before`. Earlier items are left out, so that their faults do not matter.
    fn expected(&self, before: &[Lexeme]) -> Vec<Rule> {
        let last_comma = before.iter().rposition(|lexeme| lexeme.rule == Rule::comma);
        let mut start = String::from(match (last_comma, self.spelling(&before[0])) {
            (None, _) => "",
            (_, "menu" | "wizard" | "default") => "default ",
            (_, "page") => "page a, ",
            (_, "finish") => "finish A, ",
            _ => "option A, ",
        });
        for lexeme in &before[last_comma.map_or(0, |comma| comma + 1)..] {
            start.extend([if lexeme.rule == Rule::block { "{}" } else { self.spelling(lexeme) }, " "]);
        }
        match grammar::parse(Rule::statement, &start) {
            Err(Failure::Mismatch { offset, expected, .. }) if offset == start.len() => expected,
            _ => Vec::new(),
        }
    }

    fn for_rule(&self, rule: Rule, before: &[Lexeme]) -> Vec<Value> {
        let head = self.spelling(&before[0]);
        match rule {
            Rule::setting if head == "wizard" => self.words(Place::Setting, ["title", "state", "w", "h"]),
            Rule::setting => self.words(Place::Setting, [&VALUED_SETTINGS[..], &SWITCHES, &["no"]].concat()),
            Rule::switch => self.words(Place::Setting, SWITCHES),
            Rule::element => self.element_words(),
            Rule::action => self.words(Place::Element, ["action"]),
            Rule::string if before.last().is_some_and(|word| self.spelling(word) == "validate") => {
                let mut items = self.words(Place::Validation, VALIDATIONS);
                for item in &mut items {
                    item["textEdit"]["newText"] = format!("\"{}\"", text(&item["label"])).into();
                }
                items
            }
            Rule::open => vec![self.item("(endwin)", KEYWORD)],
            Rule::name if head == "menu" || head == "wizard" => self.undefined_menus(),
            Rule::name if head == "page" || before.iter().rev().take(2).any(|word| self.spelling(word) == "of") => {
                self.menus("", |mention| mention.role == Role::Menu)
            }
            Rule::name => self.menus("", |mention| mention.is_definition()),
            Rule::kw_with if before.iter().rev().take(3).any(|word| self.spelling(word) == "next") => Vec::new(),
            _ => self.words(Place::Inner, keyword(rule).as_deref()),
        }
    }

    fn statement_words(&self) -> Vec<Value> {
        const OUTSIDE: [&str; 6] = ["menu", "wizard", "default", "include", "allow", "error"];
        const OF_MENU: [&str; 8] = ["expand", "display", "text", "summary", "option", "check", "exit", "help"];
        let mut heads = self.statements.iter().rev().map(|statement| statement.head(self.text));
        let is_included = || self.programs.roots(self.document).iter().any(|root| root.uri != self.document.uri);
        let parts: &[&str] = match heads.find(|head| STATEMENTS.contains(head) && *head != "include") {
            Some("wizard" | "page") => &["page", "finish"],
            Some("menu") => &OF_MENU,
            None if is_included() => &OF_MENU,
            Some("expand") => &OF_MENU[1..],
            Some("display") => &OF_MENU[2..],
            Some("text" | "summary" | "option") => &OF_MENU[4..],
            Some("check") => &OF_MENU[5..],
            Some("exit") => &OF_MENU[7..],
            _ => &[],
        };
        self.words(Place::Statement, [parts, &OUTSIDE].concat())
    }

    fn element_words(&self) -> Vec<Value> {
        let items = self.statements.last().into_iter().flat_map(|option| option.items().skip(1));
        let others = items.filter_map(<[Lexeme]>::first).filter(|first| first.range.start != self.typed.start);
        let present: Vec<&str> = others.map(|first| self.spelling(first)).collect();
        let field = FIELDS.into_iter().find(|field| present.contains(field));
        let has_link = present.iter().any(|word| matches!(*word, "sub" | "next" | "list"));
        let suits = |fields: &[&str]| field.is_none_or(|field| fields.contains(&field));
        let fits = |phrase: &&str| match *phrase {
            "validate" => suits(&["input", "password"]),
            "fact" => suits(&["choose"]),
            "column" => suits(&["choose", "list"]),
            _ if present.contains(phrase) => false,
            "sub menu" | "next menu" => !has_link,
            "list" => !has_link && field.is_none(),
            "input" | "password" | "toggle" | "choose" | "finish" => field.is_none(),
            "complete" | "range" => suits(&["input"]),
            "confirm" => suits(&["password"]),
            "blank" => suits(&["input", "choose"]),
            "id" => suits(&["choose"]),
            "detail" => suits(&["choose", "list"]),
            "new" => suits(&["list"]),
            _ => true,
        };
        self.words(Place::Element, ELEMENTS.into_iter().filter(fits))
    }

    fn menus(&self, prefix: &str, wanted: fn(&Mention) -> bool) -> Vec<Value> {
        let mentions = mentions_around(self.document, self.programs);
        let names: BTreeSet<&str> = mentions.into_iter().filter(wanted).map(|mention| mention.name).collect();
        names.into_iter().map(|name| self.item(&format!("{prefix}{name}"), CLASS)).collect()
    }

    /// A new menu is most likely one that is already named somewhere.
    fn undefined_menus(&self) -> Vec<Value> {
        let mentions = mentions_around(self.document, self.programs);
        let mut names: BTreeSet<&str> =
            mentions.iter().filter(|link| link.role == Role::Link).map(|link| link.name).collect();
        for definition in mentions.iter().filter(|mention| mention.is_definition()) {
            names.remove(definition.name);
        }
        names.into_iter().map(|name| self.item(name, CLASS)).collect()
    }

    fn words<'w>(&self, place: Place, phrases: impl IntoIterator<Item = &'w str>) -> Vec<Value> {
        let mut items = Vec::new();
        for phrase in phrases {
            let mut item = self.item(phrase, if place == Place::Validation { VALUE } else { KEYWORD });
            if let Some(entry) = look_up(place, &phrase.split(' ').collect::<Vec<_>>()) {
                item["detail"] = entry.usage().into();
                item["documentation"] = json!({"kind": "markdown", "value": entry.meaning});
            }
            items.push(item);
        }
        items
    }

    fn item(&self, label: &str, kind: u8) -> Value {
        json!({"label": label, "kind": kind, "textEdit": {"range": self.document.range(self.typed.clone()), "newText": label}})
    }
}
