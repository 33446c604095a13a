//! A text as statements of tokens, whatever its faults. The grammar splits each sound statement; the rest is guessed.

use std::ops::Range;

use crate::syntax::grammar::{self, Rule};
use crate::syntax::lexemes::{self, Lexeme};
use crate::syntax::parse::blank_length;
use crate::syntax::recovery::next_statement_line;

pub struct Statement {
    /// There is at least one. In a faulty statement, each word but a menu's name is a `found_word`.
    pub lexemes: Vec<Lexeme>,
}

impl Statement {
    pub fn head<'a>(&self, text: &'a str) -> &'a str {
        &text[self.lexemes[0].range.clone()]
    }

    pub fn range(&self) -> Range<usize> {
        self.lexemes[0].range.start..self.lexemes[self.lexemes.len() - 1].range.end
    }

    pub fn is_heading(&self, text: &str) -> bool {
        matches!(self.head(text), "menu" | "wizard")
    }

    /// The runs of tokens between its commas.
    pub fn items(&self) -> impl Iterator<Item = &[Lexeme]> {
        self.lexemes.split(|lexeme| lexeme.rule == Rule::comma)
    }
}

pub fn is_in_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

/// The word that `offset` is in or at an end of, which may be empty.
pub fn word_at(text: &str, offset: usize) -> Range<usize> {
    text[..offset].trim_end_matches(is_in_word).len()..text.len() - text[offset..].trim_start_matches(is_in_word).len()
}

pub fn is_name(word: &str) -> bool {
    grammar::length(Rule::name, word) == Some(word.len())
}

struct Splitter<'a> {
    text: &'a str,
    offset: usize,
    /// How many bytes may yet be read in vain. What is never closed is read to the end of the text.
    allowance: usize,
}

pub fn split(text: &str) -> Vec<Statement> {
    let mut splitter = Splitter { text, offset: 0, allowance: 2 * text.len() + (8 << 20) };
    let mut statements = Vec::new();
    while splitter.has_more() {
        let lexemes = lexemes::of_statement(Rule::statement, text, splitter.offset).unwrap_or_else(|| splitter.guess());
        splitter.offset = lexemes[lexemes.len() - 1].range.end;
        statements.push(Statement { lexemes });
    }
    statements
}

impl<'a> Splitter<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    fn line(&self) -> &'a str {
        self.rest().split('\n').next().unwrap_or_default()
    }

    fn waste(&mut self, bytes: usize) {
        self.allowance = self.allowance.saturating_sub(bytes);
    }

    /// Moves to the next token.
    fn has_more(&mut self) -> bool {
        self.offset += blank_length(self.rest());
        self.offset < self.text.len() && self.allowance > 0
    }

    fn guess(&mut self) -> Vec<Lexeme> {
        self.waste(self.line().len());
        let mut lexemes: Vec<Lexeme> = Vec::new();
        loop {
            let (rule, length) = self.token(&lexemes);
            lexemes.push(Lexeme { rule, range: self.offset..self.offset + length });
            self.offset += length;
            if rule == Rule::semicolon || !self.has_more() || self.starts_statement(&lexemes[lexemes.len() - 1]) {
                return lexemes;
            }
        }
    }

    fn starts_statement(&self, previous: &Lexeme) -> bool {
        let goes_on = matches!(
            (&self.text[previous.range.clone()], &self.rest()[word_at(self.rest(), 0)]),
            ("sub" | "next" | "of", "menu") | ("no", "default") | ("allow", "expand")
        );
        let starts_line = self.text[..self.offset].trim_end_matches([' ', '\t']).ends_with('\n');
        !goes_on && starts_line && grammar::length(Rule::starter, self.rest()).is_some()
    }

    fn token(&mut self, earlier: &[Lexeme]) -> (Rule, usize) {
        let (rest, text) = (self.rest(), self.text);
        let spelling = |lexeme: Option<&Lexeme>| lexeme.map_or("", |lexeme| &text[lexeme.range.clone()]);
        let (head, previous) = (spelling(earlier.first()), spelling(earlier.last()));
        match rest.chars().next().unwrap_or(';') {
            ';' => (Rule::semicolon, 1),
            ',' => (Rule::comma, 1),
            '"' => (Rule::string, string_length(rest)),
            '{' => {
                let rule = if previous == "help" { Rule::help_text } else { Rule::block };
                let length = grammar::length(rule, rest).unwrap_or_else(|| {
                    self.waste(rest.len());
                    next_statement_line(rest, 0)
                });
                (rule, length)
            }
            '/' if rest.starts_with("/*") || rest.starts_with("//") => {
                self.waste(if rest.starts_with("/*") { rest.len() } else { 0 });
                (Rule::comment, self.line().len())
            }
            first if is_in_word(first) => {
                let word = &rest[word_at(rest, 0)];
                let takes_name = match head {
                    "menu" | "wizard" | "page" | "default" => earlier.len() == 1 && head != "default",
                    _ => previous == "menu",
                };
                (if takes_name && is_name(word) { Rule::name } else { Rule::found_word }, word.len())
            }
            other => (Rule::found_character, other.len_utf8()),
        }
    }
}

/// A string that is never closed ends with its line.
fn string_length(text: &str) -> usize {
    let mut is_escaped = true;
    for (offset, character) in text.char_indices() {
        match character {
            '\n' => return offset,
            '"' if !is_escaped => return offset + 1,
            _ => is_escaped = !is_escaped && character == '\\',
        }
    }
    text.len()
}
