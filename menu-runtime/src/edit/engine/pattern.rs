//! What editline searches with: a text that matches as it stands, or as a POSIX basic expression.

use regex_lite::Regex;

pub(crate) struct Pattern {
    literal: String,
    regex: Option<Regex>,
}

impl Pattern {
    pub fn new(text: &str) -> Self {
        let is_special = text.contains(['.', '*', '[', '^', '$', '\\']);
        Self { literal: text.into(), regex: is_special.then(|| Regex::new(&translate(text)).ok()).flatten() }
    }

    pub fn matches(&self, text: &str) -> bool {
        self.first_from(text, 0).is_some()
    }

    /// Where the first match at or after `start` begins.
    pub(super) fn first_from(&self, text: &str, start: usize) -> Option<usize> {
        let literal = text.get(start..)?.find(&self.literal).map(|offset| start + offset);
        let special = self.regex.as_ref().and_then(|regex| regex.find_at(text, start)).map(|found| found.start());
        literal.into_iter().chain(special).min()
    }

    /// Where the last match at or before `end` begins.
    pub(super) fn last_up_to(&self, text: &str, end: usize) -> Option<usize> {
        let after = |&found: &usize| self.first_from(text, found + text[found..].chars().next()?.len_utf8());
        std::iter::successors(self.first_from(text, 0), after).take_while(|&found| found <= end).last()
    }
}

/// In a basic expression, `( ) { } | + ?` are special only after a backslash.
fn translate(basic: &str) -> String {
    let (mut out, mut characters) = (String::new(), basic.chars().peekable());
    while let Some(character) = characters.next() {
        match character {
            '\\' => match characters.next_if(|next| "(){}|+?".contains(*next)) {
                Some(operator) => out.push(operator),
                None => out.extend(['\\', characters.next().unwrap_or('\\')]),
            },
            '(' | ')' | '{' | '}' | '|' | '+' | '?' => out.extend(['\\', character]),
            _ => out.push(character),
        }
    }
    out
}
