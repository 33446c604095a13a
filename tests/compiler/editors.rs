//! The editors' syntax files know the grammar's words, and no others.

use std::collections::BTreeSet;
use std::fs;

use serde_json::Value;

use crate::{keywords, project};

fn read(file: &str) -> String {
    fs::read_to_string(project().join("editors").join(file)).unwrap()
}

#[test]
fn vim_has_the_words_of_the_grammar() {
    let syntax = read("vim/syntax/menuc.vim");
    let lists = syntax.lines().filter_map(|line| line.strip_prefix("syntax keyword "));
    let words = lists.flat_map(|list| list.split(' ').skip(1).take_while(|word| !word.contains('=')));
    assert_eq!(words.map(String::from).collect::<BTreeSet<_>>(), keywords());
}

#[test]
fn the_textmate_grammar_has_the_words_of_the_grammar() {
    let grammar: Value = serde_json::from_str(&read("vscode/menuc.tmLanguage.json")).unwrap();
    let mut words = BTreeSet::new();
    for rule in grammar["repository"]["keywords"]["patterns"].as_array().unwrap() {
        let pattern = rule.get("match").unwrap_or(&rule["begin"]).as_str().unwrap();
        let between_boundaries = pattern.split("\\b").nth(1).unwrap();
        words.extend(between_boundaries.split(|character: char| !character.is_alphabetic()).map(String::from));
    }
    words.remove("");
    assert_eq!(words, keywords());
}

#[test]
fn the_extension_has_our_version_and_the_files_that_it_names() {
    let manifest: Value = serde_json::from_str(&read("vscode/package.json")).unwrap();
    assert_eq!(manifest["version"], env!("CARGO_PKG_VERSION"));
    let named = |pointer| read(&format!("vscode/{}", manifest.pointer(pointer).unwrap().as_str().unwrap()));
    let parsed = |pointer| serde_json::from_str::<Value>(&named(pointer)).unwrap();
    assert_eq!(
        parsed("/contributes/grammars/0/path")["scopeName"],
        manifest["contributes"]["grammars"][0]["scopeName"]
    );
    assert!(parsed("/contributes/languages/0/configuration")["comments"].is_object());
    assert!(named("/main").contains("module.exports"));
}
