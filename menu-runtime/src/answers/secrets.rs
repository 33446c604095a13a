//! Keeping secrets out of recordings and messages.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::io;

use super::steps::step::flag_of;
use crate::error::Error;
use crate::text;

/// Variables that are set anyway, whose value would pass for the secret unnoticed.
const COMMON: [&str; 12] =
    ["HOME", "HOST", "HOSTNAME", "LANG", "LOGNAME", "MAIL", "OLDPWD", "PATH", "PWD", "SHELL", "TERM", "USER"];

/// The usual name of the variable for the secret under `key`: that key in capitals.
pub(super) fn variable_stem(key: &str) -> String {
    let words = key.split(|character: char| !character.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let stem = words.collect::<Vec<_>>().join("_").to_ascii_uppercase();
    if stem.starts_with(|first: char| first.is_ascii_alphabetic()) && !COMMON.contains(&stem.as_str()) {
        return stem;
    }
    format!("SECRET_{stem}").trim_end_matches('_').into()
}

/// The variable for `secret`, with a number if the usual one already stands for another value. Also tells whether it did.
pub(super) fn variable_for(key: &str, secret: &str, variables: &mut HashMap<String, String>) -> (String, bool) {
    let stem = variable_stem(key);
    let mut names = (1..).map(|number| if number == 1 { stem.clone() } else { format!("{stem}_{number}") });
    let name =
        names.find(|name| variables.entry(name.clone()).or_insert_with(|| secret.into()) == secret).unwrap_or_default();
    let is_another = name != stem;
    (name, is_another)
}

/// A shorter secret is masked only where it is a word, or little else would be left to read.
const SHORTEST_INSIDE_WORDS: usize = 5;

/// The values that must not be printed.
#[derive(Default)]
pub(super) struct Secrets {
    /// Each as it may come back: in either case, and as `Debug` or the screen would spell it.
    forms: RefCell<HashSet<String>>,
    /// For each first byte, the lengths of its forms in rising order. It spares most places in a message the search.
    lengths: RefCell<Vec<Vec<usize>>>,
}

fn initial(text: &str) -> usize {
    text.bytes().next().unwrap_or(0).into()
}

impl Secrets {
    /// For a value whose use is not known yet. A yes or a no is left to the text field that takes it, if one does,
    /// since masking every `1` or `true` in the log would only give it away.
    pub fn add_unless_flag(&self, value: &str) {
        if flag_of(value).is_none() {
            self.add(value);
        }
    }

    pub fn add(&self, secret: &str) {
        let mut lengths = self.lengths.borrow_mut();
        lengths.resize(256, Vec::new());
        for line in secret.lines().map(str::trim).filter(|line| !line.is_empty()) {
            for case in [line.into(), text::in_small_letters(line), text::in_capitals(line)] {
                let quoted = format!("{case:?}");
                for form in [quoted[1..quoted.len() - 1].into(), text::printable(&case), case] {
                    let lengths = &mut lengths[initial(&form)];
                    if let Err(place) = lengths.binary_search(&form.len()) {
                        lengths.insert(place, form.len());
                    }
                    self.forms.borrow_mut().insert(form);
                }
            }
        }
    }

    /// An action's error may quote a command line. It keeps its type unless it has a secret in it.
    pub fn mask_error(&self, error: Error) -> Error {
        let with_causes = format!("{error:?}");
        let masked = self.mask(&with_causes);
        match error {
            Error::Action(_) if masked != with_causes => Error::Action(masked.into()),
            Error::Io(cause) if masked != with_causes => Error::Io(io::Error::new(cause.kind(), masked)),
            _ => error,
        }
    }

    pub fn mask(&self, message: &str) -> String {
        let (forms, lengths) = (self.forms.borrow(), self.lengths.borrow());
        let (mut masked, mut rest) = (String::new(), message);
        while let Some(next) = rest.chars().next() {
            let is_secret = |&&length: &&usize| {
                let Some((start, behind)) = rest.split_at_checked(length) else { return false };
                let is_word = !masked.ends_with(char::is_alphanumeric) && !behind.starts_with(char::is_alphanumeric);
                (is_word || length >= SHORTEST_INSIDE_WORDS) && forms.contains(start)
            };
            match lengths.get(initial(rest)).and_then(|lengths| lengths.iter().rev().find(is_secret)) {
                Some(&length) => (masked, rest) = (masked + "***", &rest[length..]),
                None => {
                    masked.push(next);
                    rest = &rest[next.len_utf8()..];
                }
            }
        }
        masked
    }
}
