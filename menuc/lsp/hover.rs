//! What shows under the pointer: a word's meaning, or a menu's screen.

use std::ops::Range;

use serde_json::{Value, json};

use crate::lsp::document::Document;
use crate::lsp::glossary::{Entry, Place, look_up};
use crate::lsp::names::{CONSTANT_PREFIX, Role, Subject};
use crate::lsp::programs::Programs;
use crate::lsp::screen;
use crate::lsp::statements::word_at;
use crate::lsp::workspace::Workspace;
use crate::syntax::grammar::Rule;
use crate::syntax::unexpected::keyword;

pub fn of_menu(subject: &Subject, programs: &Programs, workspace: &Workspace) -> Option<Value> {
    let (here, definition) = (&subject.here, subject.definition()?);
    let kind = if definition.role == Role::Wizard { "wizard" } else { "menu" };
    let mut text = format!("The {kind} `{0}`, in Rust `{CONSTANT_PREFIX}{0}`", here.name);
    let roots = programs.roots(here.document);
    if let Some(screen) = roots.iter().find_map(|root| screen::draw(&root.path, here.name, &workspace.unsaved())) {
        text += &format!("\n\n{}", fenced("text", &screen));
    }
    Some(hover(here.document, here.range.clone(), text))
}

pub fn of_word(document: &Document, offset: usize) -> Option<Value> {
    let range = Some(word_at(document.text(), offset)).filter(|word| !word.is_empty())?;
    let entry = explain(document, range.clone())?;
    Some(hover(document, range, format!("{}\n\n{}", fenced("menuc", &entry.usage()), entry.meaning)))
}

fn explain(document: &Document, range: Range<usize>) -> Option<Entry> {
    let (text, word) = (document.text(), &document.text()[range.clone()]);
    let statement = document.statements().iter().find(|statement| statement.range().contains(&range.start))?;
    let (number, item, index) = statement.items().enumerate().find_map(|(number, item)| {
        Some((number, item, item.iter().position(|lexeme| lexeme.range.contains(&range.start))?))
    })?;
    let words: Vec<&str> = item.iter().map(|lexeme| &text[lexeme.range.clone()]).collect();
    match item[index].rule {
        Rule::string if words[0] == "validate" => return look_up(Place::Validation, &[word]),
        rule if rule != Rule::found_word && keyword(rule).is_none() => return None,
        _ => {}
    }
    let (place, words) = match (statement.head(text), number) {
        ("default", 0) if index > 0 => (Place::Setting, &words[1..]),
        (_, 0) => (Place::Statement, &words[..]),
        ("default" | "menu" | "wizard", _) => (Place::Setting, &words[..]),
        _ => (Place::Element, &words[..]),
    };
    let words = if word == "no" { words } else { words.strip_prefix(&["no"]).unwrap_or(words) };
    // `of menu` has no meaning apart from its `list`.
    let is_of = |entry: &Entry| entry.phrase.split(' ').any(|part| part == word) || matches!(word, "of" | "menu");
    let within = || look_up(Place::Inner, &[word]).or_else(|| look_up(Place::Element, &[word]));
    look_up(place, words).filter(is_of).or_else(within)
}

/// The fence is longer than any run of backticks in the author's labels.
fn fenced(language: &str, text: &str) -> String {
    let longest = text.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}{language}\n{text}\n{fence}")
}

fn hover(document: &Document, range: Range<usize>, markdown: String) -> Value {
    json!({"contents": {"kind": "markdown", "value": markdown}, "range": document.range(range)})
}
