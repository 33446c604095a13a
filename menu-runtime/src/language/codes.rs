//! Language codes: what the environment asks for, and what each falls back on.

use std::env;

/// The key of `C` and `POSIX`, which no language has.
pub(super) const UNTRANSLATED: &str = "c";

fn variable(name: &str) -> Option<String> {
    env::var(name).ok().filter(|value| !value.is_empty())
}

/// The list that the environment asks for.
pub(super) fn of_environment() -> String {
    let locale = variable("LC_ALL").or_else(|| variable("LC_MESSAGES"));
    // Scripts set this to get messages that they can read, whatever else is set.
    if matches!(locale.as_deref(), Some("C" | "POSIX")) {
        return String::new();
    }
    variable("LANGUAGE").or(locale).or_else(|| variable("LANG")).unwrap_or_default()
}

/// The keys of the languages that serve `code`, best first. menuc makes the key of a PO file's name the same way.
pub(super) fn fallbacks(code: &str) -> Vec<String> {
    let code = code.trim().to_ascii_lowercase();
    let (locale, mut modifier) = code.split_once('@').unwrap_or((&code, ""));
    let mut parts = locale.split('.').next().unwrap_or_default().split(['_', '-']);
    let (language, mut region, mut script_region) = (parts.next().unwrap_or_default(), "", "");
    for part in parts {
        match part {
            "hans" => script_region = "cn",
            "hant" => script_region = "tw",
            "latn" => modifier = "latin",
            "cyrl" => modifier = "cyrillic",
            _ if part.len() > 3 => modifier = part,
            _ => region = part,
        }
    }
    if matches!(language, "c" | "posix") {
        return vec![UNTRANSLATED.into()];
    }
    let mut keys = Vec::new();
    for modifier in [modifier].into_iter().filter(|it| !it.is_empty()).map(|it| format!("@{it}")).chain([String::new()])
    {
        for region in [region, script_region].into_iter().filter(|it| !it.is_empty()) {
            keys.push(format!("{language}_{region}{modifier}"));
        }
        keys.push(format!("{language}{modifier}"));
    }
    keys
}

/// Whether the locale, and so perhaps the console's font, was chosen for the language with this key.
pub(super) fn is_of_locale(key: &str) -> bool {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable).unwrap_or_default();
    fallbacks(&locale).last().map(String::as_str) == key.split(['_', '@']).next()
}
