//! The outline of a file: its menus, each with its options or pages.

use std::ops::Range;

use serde_json::{Value, json};

use crate::lsp::document::Document;
use crate::lsp::names::mentions;
use crate::lsp::programs::Programs;
use crate::lsp::statements::Statement;
use crate::source::excerpt;
use crate::syntax::grammar::Rule;

/// The protocol's kinds.
const CLASS: u8 = 5;
const FIELD: u8 = 8;

struct Symbol {
    name: String,
    kind: u8,
    title: Option<String>,
    whole: Range<usize>,
    label: Range<usize>,
    children: Vec<Symbol>,
}

pub fn of_document(document: &Document, may_nest: bool) -> Value {
    let symbols = outline(document);
    if may_nest {
        return symbols.iter().map(|symbol| nested(symbol, document)).collect();
    }
    let mut flat = Vec::new();
    for symbol in &symbols {
        let entry = |symbol: &Symbol| json!({"name": symbol.name, "kind": symbol.kind, "location": document.location(symbol.whole.clone())});
        flat.push(entry(symbol));
        for mut child in symbol.children.iter().map(entry) {
            child["containerName"] = symbol.name.clone().into();
            flat.push(child);
        }
    }
    flat.into()
}

/// The menus whose names have the letters of `query`, in order.
pub fn of_workspace(programs: &Programs, query: &str) -> Value {
    let fits = |name: &str| {
        let mut letters = name.chars();
        query.chars().all(|wanted| letters.any(|letter| letter.eq_ignore_ascii_case(&wanted)))
    };
    let menus = programs.documents().flat_map(mentions).filter(|mention| mention.is_definition() && fits(mention.name));
    menus.map(|menu| json!({"name": menu.name, "kind": CLASS, "location": menu.location()})).collect()
}

fn outline(document: &Document) -> Vec<Symbol> {
    let (text, mut symbols, mut is_in_menu) = (document.text(), Vec::<Symbol>::new(), false);
    for statement in document.statements() {
        let head = statement.head(text);
        if statement.is_heading(text) {
            let is_named = statement.lexemes.get(1).is_some_and(|name| name.rule == Rule::name);
            symbols.extend(symbol(statement, CLASS, text).filter(|_| is_named));
            is_in_menu = is_named;
        } else if matches!(head, "default" | "allow" | "error") {
            is_in_menu = false;
        } else if head != "include" {
            let part = symbol(statement, FIELD, text).filter(|_| matches!(head, "option" | "page" | "finish"));
            match symbols.last_mut().filter(|_| is_in_menu) {
                Some(menu) => {
                    menu.whole.end = statement.range().end;
                    menu.children.extend(part);
                }
                None => symbols.extend(part),
            }
        }
    }
    symbols
}

fn symbol(statement: &Statement, kind: u8, text: &str) -> Option<Symbol> {
    let label = statement.items().next()?.get(1).filter(|label| label.rule != Rule::semicolon)?.range.clone();
    let title = statement.items().find_map(|item| match item {
        [word, title, ..] if text[word.range.clone()] == *"title" => Some(shown(&text[title.range.clone()])),
        _ => None,
    });
    let name = if kind == CLASS { text[label.clone()].into() } else { shown(&text[label.clone()]) };
    Some(Symbol { name, kind, title, whole: statement.range(), label, children: Vec::new() })
}

/// A text on one line. It loses its quotes unless nothing would be left, which editors refuse.
fn shown(token: &str) -> String {
    let inside = token.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).filter(|text| !text.trim().is_empty());
    excerpt(&inside.unwrap_or(token).split_whitespace().take(60).collect::<Vec<_>>().join(" "))
}

fn nested(symbol: &Symbol, document: &Document) -> Value {
    json!({
        "name": symbol.name,
        "detail": symbol.title.as_deref().unwrap_or_default(),
        "kind": symbol.kind,
        "range": document.range(symbol.whole.clone()),
        "selectionRange": document.range(symbol.label.clone()),
        "children": symbol.children.iter().map(|child| nested(child, document)).collect::<Value>(),
    })
}
