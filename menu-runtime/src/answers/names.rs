//! Keys: telling repeated ones apart, finding one, and suggesting one for a slip.

use std::collections::{HashMap, HashSet};

use super::document::Item;
use super::faults::Fault;
use crate::text::in_small_letters;

/// So many names are listed in a message.
const LISTED: usize = 12;

/// `keys` without blanks around them, and with `#2` on the second of a kind, `#3` on the third and so on.
pub(super) fn numbered<'a>(keys: impl Iterator<Item = &'a str>) -> Vec<String> {
    let (mut counts, mut taken) = (HashMap::new(), HashSet::new());
    let number = |key: &'a str| {
        let (key, count) = (key.trim(), counts.entry(key.trim()).or_insert(0));
        loop {
            *count += 1;
            let candidate = if *count == 1 { key.into() } else { format!("{key}#{count}") };
            if taken.insert(candidate.clone()) {
                return candidate;
            }
        }
    };
    keys.map(number).collect()
}

/// The end of a message about the unknown name `wrong`.
pub(super) fn suggestion<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let (wrong, known) = (in_small_letters(wrong), known.into_iter().collect::<Vec<_>>());
    let distance = |name: &str| match in_small_letters(name) {
        name if name.len().max(wrong.len()) > 200 => usize::MAX,
        name if wrong.len() > 2 && (name.contains(&wrong) || name.len() > 2 && wrong.contains(&name)) => 1,
        name => strsim::osa_distance(&wrong, &name),
    };
    let closest = known.iter().map(|name| (distance(name), name)).min_by_key(|(distance, _)| *distance);
    match closest {
        None => String::new(),
        Some((distance, name)) if distance <= wrong.chars().count().div_ceil(3) => format!("; did you mean `{name}`?"),
        Some(_) => {
            let listed: Vec<String> = known.iter().take(LISTED).map(|name| format!("`{name}`")).collect();
            let more = if known.len() > LISTED { format!(" and {} more", known.len() - LISTED) } else { String::new() };
            format!("; the known ones are {}{more}", listed.join(", "))
        }
    }
}

/// Refuses the first key of `table` that is not `known`.
pub(super) fn unknown_among(table: &Item, known: &[&str]) -> Result<(), Fault> {
    let Some((key, item)) = table.entries().into_iter().find(|(key, _)| !known.contains(key)) else { return Ok(()) };
    Err((item.line, format!("`{key}` means nothing here{}", suggestion(key, known.iter().copied()))))
}
