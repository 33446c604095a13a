//! Puts an unexpected token into the author's words: what was found, what may stand there, and what to do.

use crate::diagnostic::{Diagnostic, closest};
use crate::source::{Span, excerpt};
use crate::syntax::grammar::{self, Rule};

pub const STATEMENTS: [&str; 16] = [
    "menu", "option", "default", "allow", "error", "include", "expand", "display", "exit", "help", "text", "summary",
    "check", "wizard", "page", "finish",
];
pub const SWITCHES: [&str; 11] = [
    "exit",
    "default exit",
    "box",
    "shortcut",
    "clear",
    "scrollable",
    "always scroll",
    "sub menu",
    "continuous title",
    "escape",
    "form",
];
pub const VALUED_SETTINGS: [&str; 7] = ["title", "exitstring", "state", "x", "y", "w", "h"];
pub const ELEMENTS: [&str; 25] = [
    "action",
    "sub menu",
    "next menu",
    "exit",
    "input",
    "password",
    "toggle",
    "choose",
    "validate",
    "complete",
    "when",
    "key",
    "list",
    "new",
    "enabled",
    "describe",
    "required",
    "finish",
    "blank",
    "range",
    "confirm",
    "id",
    "fact",
    "column",
    "detail",
];

/// Words that authors try as an element of an option, and what does their job.
const GUESSED_ELEMENTS: [(&[&str], &str); 7] = [
    (&["description", "help", "hint", "text"], "write `describe \"...\"` for a text about this option"),
    (&["disabled", "disable"], "write `enabled { ... }`, with the opposite condition"),
    (&["if", "visible", "hidden"], "write `when { ... }` to show the option only while that holds"),
    (
        &["check"],
        "write `validate { ... }` for this field, or `check { ... };` after the options for a rule across them",
    ),
    (&["default", "value"], "a field starts with the value that the state has, so set it there"),
    (&["checkbox", "bool"], "write `toggle { place }`"),
    (&["select", "radio", "choice"], "write `choose { place } from { items }`"),
];

/// The token at which the grammar failed.
pub struct Found<'a> {
    pub span: Span,
    pub token: &'a str,
    /// The text from the token on, and the statement's text before it.
    pub rest: &'a str,
    pub before: &'a str,
    pub expected: &'a [Rule],
}

pub fn keyword(rule: Rule) -> Option<String> {
    format!("{rule:?}").strip_prefix("kw_").map(String::from)
}

fn list(items: impl IntoIterator<Item = String>) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    match (items.pop(), items.is_empty()) {
        (Some(last), false) => format!("{} or {last}", items.join(", ")),
        (last, _) => last.unwrap_or_default(),
    }
}

fn quoted(words: &[&str]) -> String {
    list(words.iter().map(|word| format!("`{word}`")))
}

impl Found<'_> {
    pub fn expects(&self, rule: Rule) -> bool {
        self.expected.contains(&rule)
    }

    fn is_word(&self) -> bool {
        self.token.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
    }

    fn starts_line(&self) -> bool {
        self.before.trim_end_matches([' ', '\t']).ends_with('\n')
    }

    pub fn starts_statement_line(&self) -> bool {
        self.starts_line() && grammar::length(Rule::starter, self.rest).is_some()
    }

    pub fn lacks_semicolon(&self) -> bool {
        let is_default_exit = self.token == "default" && !self.starts_line();
        let statement_follows = grammar::length(Rule::starter, self.rest).is_some() && !is_default_exit;
        self.expects(Rule::semicolon) && (self.rest.is_empty() || statement_follows)
    }

    pub fn name(&self) -> String {
        match self.token.chars().next() {
            None => "the end of the file".into(),
            Some('"') if self.token.len() > 1 => "a string".into(),
            Some('{') => "a block".into(),
            Some(other) if !other.is_ascii_graphic() => {
                format!("`{}` (U+{:04X})", excerpt(self.token), u32::from(other))
            }
            Some(_) => format!("`{}`", excerpt(self.token)),
        }
    }

    pub fn describe(&self) -> Diagnostic {
        let error = |message: &str| Diagnostic::error(self.span, message);
        match self.token {
            "\"" => {
                error("this string is never closed").with_help("end it with `\"` on the same line; `\\n` breaks a line")
            }
            "“" | "”" | "„" | "‘" | "’" | "«" => {
                error("a string cannot start with a curly quote").with_help("use the straight `\"` at both ends")
            }
            "'" => error("a string cannot start with `'`").with_help("use `\"` at both ends"),
            "/" | "#" if self.rest.starts_with("//") || self.token == "#" => {
                error("outside a block, comments are written `/* like this */`")
            }
            "." if self.before.is_empty() => error("`.if` and other directives are not part of the language")
                .with_help("resolve them first, or split the file and use `include`"),
            "\u{a0}" | "\u{feff}" | "\u{200b}" | "\u{202f}" | "\u{3000}" => {
                error(&format!("{} is not an ordinary space", self.name())).with_help("replace it with one")
            }
            "}" if self.before.is_empty() || self.expects(Rule::semicolon) => error("this `}` closes nothing"),
            _ => self.describe_word_list().unwrap_or_else(|| self.describe_expectation()),
        }
    }

    /// For places where one of many words may stand.
    fn describe_word_list(&self) -> Option<Diagnostic> {
        let (article, kind, words) = if self.before.is_empty() {
            ("a", "statement", STATEMENTS.to_vec())
        } else if self.expects(Rule::setting) {
            ("a", "setting", [&VALUED_SETTINGS[..], &SWITCHES].concat())
        } else if self.expects(Rule::switch) {
            ("a", "setting that `no` can switch off", SWITCHES.to_vec())
        } else if self.expects(Rule::element) {
            ("an", "element of an option", ELEMENTS.to_vec())
        } else {
            return None;
        };
        let error = Diagnostic::error(self.span, format!("expected {article} {kind}, found {}", self.name()));
        if !self.before.is_empty() && (self.token == ";" || self.starts_statement_line()) {
            return Some(error.with_help("the last item takes `;` and no comma"));
        } else if let Some(advice) = self.advice() {
            return Some(error.with_help(advice));
        }
        Some(match self.meant(&words) {
            Some(word) => error.with_help(format!("did you mean `{word}`?")),
            None if self.expects(Rule::element) && matches!(self.token, "with" | "from" | "of" | "right") => {
                error.with_help("remove the comma before it")
            }
            None if self.token == ";" => error.with_help("remove it"),
            None if self.token.starts_with('{') && self.expects(Rule::element) => {
                error.with_help("put `action` before it")
            }
            None => error.with_help(format!("write {}", quoted(&words))),
        })
    }

    /// For a word that is spelt right, but is not how the language says that.
    fn advice(&self) -> Option<&'static str> {
        if self.before.is_empty() && self.token == "form" {
            return Some("a form is a menu with that setting: `menu NAME, form;`");
        }
        let guessed = GUESSED_ELEMENTS.iter().find(|(words, _)| words.contains(&self.token));
        guessed.map(|(_, advice)| *advice).filter(|_| self.expects(Rule::element))
    }

    /// Which of `words` the token is most likely a misspelling of.
    fn meant(&self, words: &[&str]) -> Option<String> {
        if !self.is_word() {
            return None;
        }
        let mut phrases: Vec<String> = words.iter().map(|word| word.to_string()).collect();
        if self.expects(Rule::setting) && self.token.len() > 3 {
            phrases.extend(SWITCHES.map(|switch| format!("no {switch}")));
        }
        // A phrase may have been run together, or be wrong in its first word.
        let mut spellings: Vec<(String, &str)> = Vec::new();
        for phrase in &phrases {
            spellings.push((phrase.replace(' ', ""), phrase));
            spellings.push((phrase.split(' ').next().unwrap_or_default().into(), phrase));
        }
        if self.expects(Rule::setting) {
            spellings.extend([("width".into(), "w"), ("height".into(), "h")]);
        }
        let nearest = closest(self.token, spellings.iter().map(|(spelling, _)| spelling.as_str()))?;
        let (_, phrase) = spellings.iter().find(|(spelling, _)| spelling == nearest)?;
        Some(phrase.to_string())
    }

    fn describe_expectation(&self) -> Diagnostic {
        let mut wanted: Vec<String> = self.expected.iter().filter_map(|&rule| describe_rule(rule)).collect();
        wanted.dedup();
        let error = Diagnostic::error(self.span, format!("expected {}, found {}", list(wanted), self.name()));
        let is_reserved = grammar::length(Rule::reserved, self.token).is_some();
        if self.expects(Rule::name) && is_reserved {
            error.with_help(format!("`{}` is a reserved word; choose another name", self.token))
        } else if self.expects(Rule::name) {
            error.with_help("a name is an ASCII letter and then letters, digits and `_`, without quotes")
        } else if self.expects(Rule::integer) {
            error.with_help("write a whole number in decimal, without `+` or a leading 0")
        } else if self.expects(Rule::comma) && !self.expects(Rule::semicolon) && self.token == ";" {
            error.with_help("an option needs something to do; `action { }` does nothing")
        } else {
            let keywords: Vec<String> = self.expected.iter().filter_map(|&rule| keyword(rule)).collect();
            let action = self.expects(Rule::action).then_some("action");
            let error = match self.usage() {
                Some(help) => error.with_help(help),
                None => error,
            };
            error.with_suggestion(self.token, keywords.iter().map(String::as_str).chain(action))
        }
    }

    /// How to write what was begun.
    fn usage(&self) -> Option<&'static str> {
        let follows = |word| self.before.trim_end().ends_with(word);
        Some(match self.expected {
            _ if self.expects(Rule::comma) && self.token == "else" => {
                "only `enabled { ... }` takes `else`; `when` hides its option, so there is nothing to say"
            }
            _ if self.before.trim() == "finish" => "give its button a label: `finish \"Install\", action { ... };`",
            _ if self.expects(Rule::comma) && self.is_word() => "put `,` between the items, and `;` after the last",
            _ if self.expects(Rule::kw_right) => "write `column \"Heading\" { cell }`; the heading may be `\"\"`",
            [Rule::kw_from] => "write `choose { place } from { items }`, without a comma",
            [Rule::block] if follows("range") => "write `range { 1..=64 }`, with the braces",
            [Rule::block] if self.token == "arg" => "Rust stands in braces, as in `{ arg.name }`",
            [Rule::kw_of] => "write `list { place } of menu NAME`",
            [Rule::kw_menu] if follows("of") => "write `list { place } of menu NAME`",
            [Rule::key_name] => "write `fact NAME { value }`, where the name is a word without quotes",
            [Rule::kw_when] => "a page takes only `when { ... }`; its settings belong to its menu",
            _ => return None,
        })
    }
}

fn describe_rule(rule: Rule) -> Option<String> {
    let description = match rule {
        Rule::semicolon => "`;`",
        Rule::comma => "`,`",
        Rule::equals => "`=`",
        Rule::open => "`(endwin)`",
        Rule::close => "`)`",
        Rule::action => "`action`",
        Rule::name => "the name of a menu",
        Rule::path => "the name of a text",
        Rule::key_name => "a name",
        Rule::integer => "a number",
        Rule::string => "a quoted string",
        Rule::block => "a block in braces",
        Rule::help_text => "text in braces",
        Rule::rust_type => "a Rust type",
        _ => return keyword(rule).map(|word| format!("`{word}`")),
    };
    Some(description.into())
}
