//! Keeping secrets out of recordings and messages.

use std::collections::HashMap;

/// Variables that are set anyway, whose value would pass for the secret unnoticed.
const COMMON: [&str; 12] =
    ["HOME", "HOST", "HOSTNAME", "LANG", "LOGNAME", "MAIL", "OLDPWD", "PATH", "PWD", "SHELL", "TERM", "USER"];

/// The variable for `secret`: `key` in capitals, with a number if that already stands for another value.
/// Also tells whether it did.
pub(super) fn variable_for(key: &str, secret: &str, variables: &mut HashMap<String, String>) -> (String, bool) {
    let words = key.split(|character: char| !character.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let mut stem = words.collect::<Vec<_>>().join("_").to_uppercase();
    if !stem.starts_with(|first: char| first.is_ascii_alphabetic()) || COMMON.contains(&stem.as_str()) {
        stem = format!("SECRET_{stem}").trim_end_matches('_').into();
    }
    let mut names = (1..).map(|number| if number == 1 { stem.clone() } else { format!("{stem}_{number}") });
    let name =
        names.find(|name| variables.entry(name.clone()).or_insert_with(|| secret.into()) == secret).unwrap_or_default();
    let is_another = name != stem;
    (name, is_another)
}

/// `message` without `secret`, wherever that stands in it as a word: in any case, and as `Debug` would write it.
pub(super) fn conceal(message: &str, secret: &str) -> String {
    let (secret, mut out) = (secret.trim(), String::new());
    let escaped = |form: &String| {
        let quoted = format!("{form:?}");
        quoted[1..quoted.len() - 1].to_owned()
    };
    let cases = [secret.into(), secret.to_lowercase(), secret.to_uppercase()];
    let forms = [cases.each_ref().map(escaped), cases].concat();
    let mut rest = message;
    while let Some(next) = rest.chars().next() {
        let is_at_edge = !out.ends_with(char::is_alphanumeric) && !secret.is_empty();
        let mut behind = forms.iter().filter_map(|form: &String| rest.strip_prefix(form));
        match behind.find(|behind| is_at_edge && !behind.starts_with(char::is_alphanumeric)) {
            Some(behind) => (out, rest) = (out + "***", behind),
            None => {
                out.push(next);
                rest = &rest[next.len_utf8()..];
            }
        }
    }
    out
}
