//! The names of the variables that stand for secrets in a recording.

use std::collections::HashMap;

/// Variables that are set anyway, whose value would pass for the secret unnoticed.
const COMMON: [&str; 12] =
    ["HOME", "HOST", "HOSTNAME", "LANG", "LOGNAME", "MAIL", "OLDPWD", "PATH", "PWD", "SHELL", "TERM", "USER"];

/// The variable for `secret`: `key` in capitals, with a number if that already stands for another value.
pub(super) fn variable_for(key: &str, secret: &str, variables: &mut HashMap<String, String>) -> String {
    let words = key.split(|character: char| !character.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let mut stem = words.collect::<Vec<_>>().join("_").to_uppercase();
    if !stem.starts_with(|first: char| first.is_ascii_alphabetic()) || COMMON.contains(&stem.as_str()) {
        stem = format!("SECRET_{stem}").trim_end_matches('_').into();
    }
    let mut names = (1..).map(|number| if number == 1 { stem.clone() } else { format!("{stem}_{number}") });
    names.find(|name| variables.entry(name.clone()).or_insert_with(|| secret.into()) == secret).unwrap_or_default()
}
