//! Puts a failure of the grammar into the author's words, and finds where to go on.

use crate::diagnostic::{Diagnostic, closest};
use crate::source::{Span, excerpt};
use crate::syntax::grammar::{self, Failure, Rule};
use crate::syntax::rust_tokens::tokens;

const STATEMENTS: [&str; 10] =
    ["menu", "option", "default", "allow", "error", "include", "expand", "display", "exit", "help"];
const SWITCHES: [&str; 10] = [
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
];
const VALUED_SETTINGS: [&str; 7] = ["title", "exitstring", "state", "x", "y", "w", "h"];
const ELEMENTS: [&str; 12] = [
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
];

#[derive(Clone, Copy)]
pub enum Recovery {
    /// The statement is whole once a `;` is put here.
    AddSemicolon(usize),
    ResumeAt(usize),
    Stop,
}

pub struct Fault {
    pub diagnostic: Diagnostic,
    pub recovery: Recovery,
    /// About how many bytes were read in vain.
    pub wasted: usize,
}

/// The token at which the grammar failed.
struct Found<'a> {
    span: Span,
    token: &'a str,
    /// The text from the token on, and the statement's text before it.
    rest: &'a str,
    before: &'a str,
    expected: &'a [Rule],
}

/// Explains why no statement starts at `statement`, a span to the end of `text`.
pub fn explain(failure: &Failure, statement: Span, text: &str) -> Fault {
    let Failure::Mismatch { offset, expected, line_length } = failure else {
        return too_deep(statement);
    };
    let at = statement.start + offset;
    let rest = &text[at..];
    let length = match grammar::parse(Rule::token, rest) {
        Err(Failure::TooDeep) => return too_deep(statement.part(*offset, 1)),
        token => token.ok().flatten().map_or(0, |pair| pair.as_span().end()),
    };
    let (span, before) = (statement.part(*offset, length), &text[statement.start..at]);
    let found = Found { span, token: &rest[..length], rest, before, expected };

    let mut wasted = *line_length;
    let (diagnostic, recovery) = if rest.starts_with("/*") {
        let error = Diagnostic::error(statement.part(*offset, 2), "this comment is never closed");
        (error.with_help("comments nest, so each `/*` inside it needs a `*/` of its own"), Recovery::Stop)
    } else if found.token == "{" || found.token.starts_with('{') && found.expects(Rule::help_text) {
        wasted += rest.len();
        (unclosed_block(&found), Recovery::ResumeAt(next_statement_line(text, at)))
    } else if found.lacks_semicolon() {
        let end = statement.start + end_of_last_token(before);
        let error =
            Diagnostic::error(Span { start: end, end, ..span }, format!("expected `;` before {}", found.name()));
        (error.with_help("end the statement with `;`"), Recovery::AddSemicolon(end))
    } else {
        let next =
            if before.is_empty() || !found.starts_statement_line() { skip(text, &found, &mut wasted) } else { at };
        (found.describe(), Recovery::ResumeAt(next))
    };
    Fault { diagnostic, recovery, wasted }
}

fn too_deep(span: Span) -> Fault {
    let error = Diagnostic::error(span.part(0, 0), "comments or brackets are nested too deeply here");
    Fault { diagnostic: error, recovery: Recovery::Stop, wasted: 0 }
}

fn unclosed_block(found: &Found) -> Diagnostic {
    if let Some((offset, what)) = unclosed_inside(found.rest).filter(|_| !found.expects(Rule::help_text)) {
        let start = found.span.start + offset;
        let error =
            Diagnostic::error(Span { start, end: start + 1, ..found.span }, format!("this {what} is never closed"));
        return error.with_related(found.span, "so this block has no end");
    }
    let (message, help) = match found.expects(Rule::help_text) {
        true => {
            ("this help text is never closed", "every `{` in it needs its `}`; or write the help as a quoted string")
        }
        false => ("this block is never closed", "look inside it for a `{` without its `}`"),
    };
    Diagnostic::error(found.span.part(0, 1), message).with_help(help)
}

/// The string or comment of a block that runs on over the next statement, if there is one.
fn unclosed_inside(block: &str) -> Option<(usize, &'static str)> {
    let code = &block[..next_statement_line(block, 0)];
    let last = tokens(code).last().map_or(0..0, |(_, range)| range);
    let after = code[last.end..].trim_start();
    match &code[last.clone()] {
        string if string.starts_with('"') && last.end == code.len() => Some((last.start, "string")),
        _ if after.starts_with("/*") && !after.contains("*/") => Some((code.len() - after.len(), "comment")),
        _ => None,
    }
}

/// The length of `text` without the blanks and comments at its end.
fn end_of_last_token(text: &str) -> usize {
    let mut end = 0;
    loop {
        let start = end + grammar::length(Rule::blank, &text[end..]).unwrap_or(0);
        match grammar::length(Rule::token, &text[start..]) {
            Some(length) => end = start + length,
            None => return end,
        }
    }
}

/// The start of the first line after `from` that looks like a statement.
fn next_statement_line(text: &str, from: usize) -> usize {
    let starts = text[from..].match_indices('\n').map(|(index, _)| from + index + 1);
    let is_statement = |&start: &usize| {
        let line = text[start..].trim_start_matches([' ', '\t']);
        // Lines of code also start with such words, but go on with punctuation.
        let goes_on = |word: &&str| line.strip_prefix(word).is_some_and(|rest| rest.starts_with([' ', '\t']));
        STATEMENTS.iter().any(goes_on) && grammar::length(Rule::starter, line).is_some()
    };
    { starts }.find(is_statement).unwrap_or(text.len())
}

/// Where the statement after the faulty one starts.
fn skip(text: &str, found: &Found, wasted: &mut usize) -> usize {
    let line_end = found.rest.find('\n').unwrap_or(found.rest.len());
    let is_line_comment = found.before.is_empty() && found.rest.starts_with(['/', '#', '.']);
    if is_line_comment || found.before.is_empty() && matches!(found.token, ";" | "}") {
        let stray = found.rest.len() - found.rest.trim_start_matches([';', '}']).len();
        return found.span.start + if is_line_comment { line_end } else { stray };
    }
    let end = found.span.start + grammar::length(Rule::skipped, found.rest).unwrap_or(found.rest.len());
    match text.as_bytes().get(end) {
        Some(b';') => end + 1,
        Some(b'{') => {
            *wasted += text.len() - end;
            next_statement_line(text, end)
        }
        _ => end.max(found.span.end),
    }
}

fn keyword(rule: Rule) -> Option<String> {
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
    fn expects(&self, rule: Rule) -> bool {
        self.expected.contains(&rule)
    }

    fn is_word(&self) -> bool {
        self.token.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
    }

    fn starts_line(&self) -> bool {
        self.before.trim_end_matches([' ', '\t']).ends_with('\n')
    }

    fn starts_statement_line(&self) -> bool {
        self.starts_line() && grammar::length(Rule::starter, self.rest).is_some()
    }

    fn lacks_semicolon(&self) -> bool {
        let is_default_exit = self.token == "default" && !self.starts_line();
        let statement_follows = grammar::length(Rule::starter, self.rest).is_some() && !is_default_exit;
        self.expects(Rule::semicolon) && (self.rest.is_empty() || statement_follows)
    }

    fn name(&self) -> String {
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

    fn describe(&self) -> Diagnostic {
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
        let mut spellings: Vec<(String, String)> = Vec::new();
        for word in words.iter().map(|word| word.to_string()).chain(self.negated_switches()) {
            let first = word.split(' ').next().unwrap_or_default().to_owned();
            spellings.extend([(word.replace(' ', ""), word.clone()), (first, word)]);
        }
        if self.expects(Rule::setting) {
            spellings.extend([("width", "w"), ("height", "h")].map(|(long, short)| (long.into(), short.into())));
        }
        let nearest = closest(self.token, spellings.iter().map(|(spelling, _)| spelling.as_str()));
        let meant = spellings.iter().find(|(spelling, _)| Some(spelling.as_str()) == nearest && self.is_word());
        Some(match meant {
            _ if !self.before.is_empty() && (self.token == ";" || self.starts_statement_line()) => {
                error.with_help("the last item takes `;` and no comma")
            }
            Some((_, word)) => error.with_help(format!("did you mean `{word}`?")),
            None if self.token == ";" => error.with_help("remove it"),
            None if self.token.starts_with('{') && self.expects(Rule::element) => {
                error.with_help("put `action` before it")
            }
            None => error.with_help(format!("write {}", quoted(&words))),
        })
    }

    fn negated_switches(&self) -> impl Iterator<Item = String> {
        SWITCHES.iter().filter(|_| self.expects(Rule::setting) && self.token.len() > 3).map(|word| format!("no {word}"))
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
        } else if self.expects(Rule::comma) && self.is_word() {
            error.with_help("put `,` between the items, and `;` after the last")
        } else {
            let keywords: Vec<String> = self.expected.iter().filter_map(|&rule| keyword(rule)).collect();
            let action = self.expects(Rule::action).then_some("action");
            error.with_suggestion(self.token, keywords.iter().map(String::as_str).chain(action))
        }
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
