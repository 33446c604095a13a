//! The placeholders in a text, and whether a translation has kept them.

use std::collections::BTreeSet;

use crate::source::excerpt;

/// Their names. A `{}` is known by its number, and one with a format by that too, so that it matches nothing.
pub type Placeholders = BTreeSet<String>;

pub fn placeholders(text: &str) -> Placeholders {
    let (mut found, mut rest, mut unnamed) = (Placeholders::new(), text, 0);
    while let Some((_, after)) = rest.split_once('{') {
        rest = after.strip_prefix('{').unwrap_or(after);
        let Some(end) = after.find(['{', '}']).filter(|&end| after[end..].starts_with('}')) else { continue };
        let (inside, name) = (&after[..end], after[..end].split(':').next().unwrap_or_default());
        if inside.is_empty() {
            found.insert(unnamed.to_string());
            unnamed += 1;
        } else if name.chars().all(|letter| letter.is_alphanumeric() || letter == '_') {
            found.insert(inside.into());
        }
    }
    found
}

/// What is wrong with `translation`, which must have all that are `needed` and may have the `allowed`.
pub fn mismatch(translation: &str, needed: &Placeholders, allowed: &Placeholders) -> Option<String> {
    let found = placeholders(translation);
    let lacks = needed.difference(&found).next().map(|name| format!("lacks the placeholder {}", spelling(name)));
    let adds = found.difference(allowed).next().map(|name| spelling(name));
    match (lacks, adds) {
        (Some(lacks), Some(adds)) => Some(format!("{lacks} and has {adds}")),
        (None, Some(adds)) => Some(format!("has the placeholder {adds}, which its source lacks")),
        (lacks, None) => lacks,
    }
}

/// One that goes by its number is mostly written without.
fn spelling(name: &str) -> String {
    match name.parse::<u8>() {
        Ok(index) => format!("for value {} (`{{}}` or `{{{index}}}`)", usize::from(index) + 1),
        Err(_) => format!("`{{{}}}`", excerpt(name)),
    }
}
