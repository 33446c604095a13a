//! Where menus are defined and named. It works on tokens, so faults in the file are no obstacle.

use std::ops::Range;

use serde_json::{Map, Value, json};

use crate::lsp::document::Document;
use crate::lsp::programs::Programs;
use crate::lsp::statements::is_name;
use crate::source::excerpt;
use crate::syntax::grammar::Rule;
use crate::syntax::rust_tokens::{Token, tokens};

pub const CONSTANT_PREFIX: &str = "MENU_";

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Menu,
    Wizard,
    Link,
    /// `MENU_name` in a block.
    Constant,
}

pub struct Mention<'a> {
    pub document: &'a Document,
    pub name: &'a str,
    pub range: Range<usize>,
    pub role: Role,
}

impl Mention<'_> {
    pub fn is_definition(&self) -> bool {
        matches!(self.role, Role::Menu | Role::Wizard)
    }

    pub fn location(&self) -> Value {
        self.document.location(self.range.clone())
    }
}

pub fn mentions(document: &Document) -> Vec<Mention<'_>> {
    let (text, mut mentions) = (document.text(), Vec::new());
    let mut add =
        |range: Range<usize>, role| mentions.push(Mention { document, name: &text[range.clone()], range, role });
    for statement in document.statements() {
        for lexeme in &statement.lexemes {
            let (start, code) = (lexeme.range.start, &text[lexeme.range.clone()]);
            match (lexeme.rule, statement.head(text)) {
                (Rule::name, "menu") => add(lexeme.range.clone(), Role::Menu),
                (Rule::name, "wizard") => add(lexeme.range.clone(), Role::Wizard),
                (Rule::name, _) => add(lexeme.range.clone(), Role::Link),
                (Rule::block, _) if code.contains(CONSTANT_PREFIX) => {
                    for (token, range) in tokens(code) {
                        if matches!(token, Token::Word(word) if word.starts_with(CONSTANT_PREFIX)) {
                            add(start + range.start + CONSTANT_PREFIX.len()..start + range.end, Role::Constant);
                        }
                    }
                }
                _ => {}
            }
        }
    }
    mentions
}

/// Those in all the programs that `document` is in.
pub fn mentions_around<'a>(document: &'a Document, programs: &'a Programs) -> Vec<Mention<'a>> {
    programs.files_with(document).into_iter().flat_map(mentions).collect()
}

/// The mention at the cursor, and all of the same menu.
pub struct Subject<'a> {
    pub here: Mention<'a>,
    pub all: Vec<Mention<'a>>,
    /// The files of every program that names the menu.
    files: Vec<&'a Document>,
}

impl<'a> Subject<'a> {
    pub fn at(document: &'a Document, offset: usize, programs: &'a Programs) -> Option<Self> {
        let here = mentions(document).into_iter().find(|mention| {
            let prefix = if mention.role == Role::Constant { CONSTANT_PREFIX.len() } else { 0 };
            (mention.range.start - prefix..=mention.range.end).contains(&offset)
        })?;
        // A shared file that names the menu ties in each program that includes it.
        let (mut files, mut all, mut searched) = (vec![document], Vec::new(), 0);
        while let Some(&file) = files.get(searched) {
            let count = all.len();
            all.extend(mentions(file).into_iter().filter(|mention| mention.name == here.name));
            for related in if all.len() > count { programs.files_with(file) } else { Vec::new() } {
                if files.iter().all(|known| known.identity != related.identity) {
                    files.push(related);
                }
            }
            searched += 1;
        }
        // Any other constant may start so too.
        all.iter().any(|mention| mention.role != Role::Constant).then_some(Self { here, all, files })
    }

    /// The first is in the cursor's own program, if that has one.
    pub fn definition(&self) -> Option<&Mention<'a>> {
        self.all.iter().find(|mention| mention.is_definition())
    }

    pub fn references(&self, with_definition: bool) -> Value {
        self.all.iter().filter(|mention| with_definition || !mention.is_definition()).map(Mention::location).collect()
    }

    pub fn highlights(&self) -> Value {
        let in_file = self.all.iter().filter(|mention| mention.document.uri == self.here.document.uri);
        in_file.map(|mention| json!({"range": mention.document.range(mention.range.clone())})).collect()
    }

    pub fn rename(&self, new: &str) -> Result<Value, String> {
        if !is_name(new) {
            let rule = "a name is an ASCII letter and then letters, digits and `_`, and no reserved word";
            return Err(format!("`{}` cannot name a menu: {rule}", excerpt(new)));
        }
        let mut known = self.files.iter().flat_map(|file| mentions(file));
        // A name that nothing defines is a mistake, which may be mended by giving it that of a menu.
        if new != self.here.name
            && self.definition().is_some()
            && known.any(|other| other.is_definition() && other.name == new)
        {
            return Err(format!("there is already a menu `{new}`"));
        }
        let mut changes = Map::new();
        for mentions in self.all.chunk_by(|one, next| one.document.uri == next.document.uri) {
            let document = mentions[0].document;
            let edit = |mention: &Mention| json!({"range": document.range(mention.range.clone()), "newText": new});
            changes.insert(document.uri.clone(), mentions.iter().map(edit).collect());
        }
        Ok(json!({"changes": changes}))
    }
}
