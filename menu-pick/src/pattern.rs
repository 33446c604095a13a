//! POSIX extended expressions, with the GNU additions, on the engine of the regex crate.

use std::iter::Peekable;
use std::str::Chars;

use regex_automata::hybrid::dfa::DFA;
use regex_automata::meta::Regex;
use regex_automata::util::captures::Captures;
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input, MatchKind};

use crate::munch::{GaveUp, Muncher};
use crate::{Fault, escapes};

/// In a word of fewer bytes, searching afresh for each match is the quicker way.
const LONG_WORD: usize = 512;

/// The classes that reach beyond ASCII, as they do in a UTF-8 locale.
const CLASSES: [(&str, &str); 12] = [
    ("alpha", r"\p{Alphabetic}"),
    ("alnum", r"\p{Alphabetic}0-9"),
    ("upper", r"\p{Uppercase}"),
    ("lower", r"\p{Lowercase}"),
    ("digit", "0-9"),
    ("xdigit", "0-9A-Fa-f"),
    ("space", r"\s"),
    ("blank", r"\t\p{Zs}"),
    ("punct", r"\p{P}\p{S}"),
    ("cntrl", r"\p{Cc}"),
    ("print", r"\P{Cc}"),
    ("graph", r"[^\p{Cc}\s]"),
];

/// An expression that only has to tell whether it matches.
pub struct Pattern(Regex);

impl Pattern {
    pub fn new(source: &str) -> Result<Self, Fault> {
        compile(source, false, MatchKind::LeftmostFirst).map(Self)
    }

    pub fn matches(&self, text: &str) -> bool {
        self.0.is_match(text)
    }
}

pub fn any_matches(patterns: &[Pattern], text: &str) -> bool {
    patterns.iter().any(|pattern| pattern.matches(text))
}

/// An expression that finds, of the leftmost matches, the longest.
pub struct Finder {
    leftmost: Regex,
    longest: Regex,
    for_long_words: Option<DFA>,
}

impl Finder {
    pub fn new(source: &str, ignores_case: bool) -> Result<Self, Fault> {
        let compile = |kind| compile(source, ignores_case, kind);
        let (leftmost, longest) = (compile(MatchKind::LeftmostFirst)?, compile(MatchKind::All)?);
        let mut builder = DFA::builder();
        builder.syntax(syntax_of(ignores_case));
        builder.configure(DFA::config().match_kind(MatchKind::All).unicode_word_boundary(true));
        let for_long_words = builder.build(&translate(&escapes::interpret(source))?).ok();
        Ok(Self { leftmost, longest, for_long_words })
    }

    /// How many groups it has, counting the whole match.
    pub fn groups(&self) -> usize {
        self.longest.captures_len()
    }

    pub fn search<'a>(&'a self, text: &'a str) -> Search<'a> {
        let automaton = self.for_long_words.as_ref().filter(|_| text.len() >= LONG_WORD);
        Search { finder: self, text, muncher: automaton.map(|automaton| Muncher::new(automaton, text).into()) }
    }
}

/// The matches in one text, which are asked for from left to right.
pub struct Search<'a> {
    finder: &'a Finder,
    text: &'a str,
    muncher: Option<Box<Muncher<'a>>>,
}

impl Search<'_> {
    pub fn find(&mut self, from: usize) -> Option<Captures> {
        let (Finder { leftmost, longest, .. }, input) = (self.finder, Input::new(self.text));
        let span = match self.muncher.as_mut().map(|muncher| muncher.find(from)) {
            Some(Ok(span)) => span?,
            Some(Err(GaveUp)) | None => {
                self.muncher = None;
                leftmost.find(input.clone().range(from..))?.start()..self.text.len()
            }
        };
        let mut groups = longest.create_captures();
        longest.captures(input.range(span).anchored(Anchored::Yes), &mut groups);
        groups.is_match().then_some(groups)
    }
}

fn syntax_of(ignores_case: bool) -> syntax::Config {
    syntax::Config::new().case_insensitive(ignores_case).dot_matches_new_line(true)
}

fn compile(source: &str, ignores_case: bool, kind: MatchKind) -> Result<Regex, Fault> {
    let refuse = |reason: &str| format!("`{source}` is not a valid expression: {reason}");
    let translated = translate(&escapes::interpret(source)).map_err(refuse)?;
    Regex::builder()
        .syntax(syntax_of(ignores_case))
        .configure(Regex::config().match_kind(kind))
        .build(&translated)
        .map_err(|error| {
            let reason = error.syntax_error().map_or("it is too large".into(), ToString::to_string);
            refuse(reason.rsplit("error: ").next().unwrap_or_default())
        })
}

fn push_literal(out: &mut String, character: char) {
    if r"\.+*?()|[]{}^$#&-~".contains(character) {
        out.push('\\');
    }
    out.push(character);
}

fn translate(source: &str) -> Result<String, &'static str> {
    let (mut out, mut rest) = (String::new(), source.chars().peekable());
    // Where each open group starts in `out`, and the last thing that can be repeated.
    let (mut groups, mut atom, mut is_repeated) = (Vec::new(), None, false);
    while let Some(character) = rest.next() {
        if matches!(character, '*' | '+' | '?' | '{') {
            let start = atom.ok_or("there is nothing before a `*`, `+`, `?` or `{` to repeat")?;
            // A second operator repeats the first, where the engine would take `?` as "lazily".
            if std::mem::replace(&mut is_repeated, true) {
                out.insert_str(start, "(?:");
                out.push(')');
            }
            out.push(character);
            if character == '{' && rest.peek() == Some(&',') {
                out.push('0');
            }
            if character == '{' {
                out.extend(std::iter::from_fn(|| rest.next_if(|next| matches!(next, '0'..='9' | ','))));
                out.push(rest.next_if_eq(&'}').ok_or("a `{` must hold counts and be closed; write `\\{` for itself")?);
            }
            continue;
        }
        (atom, is_repeated) = (Some(out.len()), false);
        match character {
            '(' | '|' | '^' | '$' => {
                groups.extend(atom.take().filter(|_| character == '('));
                out.push(character);
            }
            ')' if !groups.is_empty() => {
                atom = groups.pop();
                out.push(')');
            }
            '.' => out.push('.'),
            '[' => bracket(&mut rest, &mut out)?,
            '\\' => match rest.next().ok_or("it ends in a backslash")? {
                '1'..='9' => return Err("back-references are not supported"),
                '`' => out.push('^'),
                '\'' => out.push('$'),
                letter @ ('w' | 'W' | 's' | 'S' | 'b' | 'B' | '<' | '>') => out.extend(['\\', letter]),
                other => push_literal(&mut out, other),
            },
            other => push_literal(&mut out, other),
        }
    }
    if groups.is_empty() { Ok(out) } else { Err("a `(` is not closed") }
}

/// The rest of a `[…]`, in which a backslash is itself.
fn bracket(rest: &mut Peekable<Chars>, out: &mut String) -> Result<(), &'static str> {
    const UNCLOSED: &str = "a `[` is not closed";
    out.push('[');
    out.extend(rest.next_if_eq(&'^'));
    let (mut is_first, mut may_start_range, mut ends_range) = (true, false, false);
    loop {
        let mut character = rest.next().ok_or(UNCLOSED)?;
        if character == ']' && !is_first {
            out.push(']');
            return Ok(());
        }
        is_first = false;
        if character == '-' && may_start_range && rest.peek() != Some(&']') {
            out.push('-');
            (may_start_range, ends_range) = (false, true);
            continue;
        }
        if let Some(kind) = rest.next_if(|next| character == '[' && matches!(next, ':' | '.' | '=')) {
            let mut name = String::new();
            while !name.ends_with(&format!("{kind}]")) {
                name.push(rest.next().ok_or(UNCLOSED)?);
            }
            let name = &name[..name.len() - 2];
            if kind == ':' {
                out.push_str(CLASSES.iter().find(|(known, _)| *known == name).ok_or("a `[:class:]` is unknown")?.1);
                may_start_range = false;
                continue;
            }
            character = name.parse().map_err(|_| "`[.` and `[=` must hold one character")?;
        }
        push_literal(out, character);
        may_start_range = !std::mem::take(&mut ends_range);
    }
}
