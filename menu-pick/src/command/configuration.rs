//! The ini files in the home and the current folder.

use std::path::{Path, PathBuf};
use std::time::Duration;

use menu_runtime::for_menu_pick::{self, Part};

use super::{Plan, unknown, values};
use crate::Fault;
use crate::input::limits;

const MOST_MEBIBYTES: u64 = 1;

pub fn read(name: &str, plan: &mut Plan) -> Result<(), Fault> {
    let file = PathBuf::from(format!(".{name}"));
    let in_home = std::env::var_os("HOME").map(|home| Path::new(&home).join(&file));
    // In the home folder the two are one, and its warnings would show twice.
    let in_home = in_home.filter(|path| path.canonicalize().ok() != file.canonicalize().ok());
    for path in in_home.into_iter().chain([file]).filter(|path| path.is_file()) {
        match for_menu_pick::read_text(&path, MOST_MEBIBYTES) {
            Ok(text) => apply(&path, &text, plan).map_err(|fault| format!("{}:{fault}", path.display()))?,
            Err(error) => plan.warnings.push(format!("{} is ignored: {error}", path.display())),
        }
    }
    Ok(())
}

/// Each key with its section. The colours of words, and the limits, have tables of their own.
const KEYS: [(&str, &str); 9] = [
    ("colors", "method"),
    ("window", "lines"),
    ("timers", "search"),
    ("timers", "help"),
    ("timers", "direct_access"),
    ("timers", "forgotten"),
    ("timers", "window"),
    ("misc", "default_search_method"),
    ("mouse", "double_click_delay"),
];
const LEVELS: [&str; 9] =
    ["special1", "special2", "special3", "special4", "special5", "special6", "special7", "special8", "special9"];

fn keys() -> impl Iterator<Item = (&'static str, &'static str)> {
    let colors = values::PARTS.iter().map(|part| part.2).chain(LEVELS).map(|key| ("colors", key));
    KEYS.into_iter().chain(colors).chain(limits::NAMES.iter().map(|limit| ("limits", limit.2)))
}

fn apply(path: &Path, text: &str, plan: &mut Plan) -> Result<(), Fault> {
    let mut section = String::new();
    for (number, line) in (1..).zip(text.lines()) {
        let line: String = line.chars().take_while(|&it| it != ';').filter(|it| !it.is_whitespace()).collect();
        if line.is_empty() || line.starts_with('#') {
            continue;
        }
        if let Some((name, _)) = line.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
            section = name.to_lowercase();
            continue;
        }
        let warning = match line.split_once('=').map(|(key, value)| (key, key.to_lowercase(), value)) {
            Some((written, key, value)) if keys().any(|known| known == (&section, &key)) => {
                if !value.is_empty() {
                    set(&section, &key, value, plan).map_err(|fault| format!("{number}: {written}: {fault}"))?;
                }
                continue;
            }
            Some((written, key, _)) => format!("`{written}` is ignored; {}", advice(&section, &key)),
            None => "this line is ignored, as it is neither `[section]` nor `key = value`".into(),
        };
        plan.warnings.push(format!("{}:{number}: {warning}", path.display()));
    }
    Ok(())
}

/// Why `key` means nothing in `section`.
fn advice(section: &str, key: &str) -> String {
    let meant = unknown::closest(key, keys().map(|(_, known)| known));
    match keys().find(|(_, known)| Some(*known) == meant) {
        Some((home, known)) if known == key => format!("it belongs under [{home}]"),
        Some((home, known)) if home == section => format!("did you mean `{known}`?"),
        Some((home, known)) => format!("did you mean `{known}` under [{home}]?"),
        None => "there is no such key".into(),
    }
}

fn set(section: &str, key: &str, value: &str, plan: &mut Plan) -> Result<(), Fault> {
    let tenths = || values::number(value).map(|tenths: u32| Duration::from_millis(100 * u64::from(tenths)));
    let delay = || tenths().and_then(|delay| if delay.is_zero() { Err("it cannot be 0".into()) } else { Ok(delay) });
    let settings = &mut plan.settings;
    match (section, key) {
        ("colors", "method") => plan.classic_colors = values::keyword(value, &[("ansi", false), ("classic", true)])?,
        ("colors", _) => {
            let level = LEVELS.iter().position(|known| *known == key).map(|index| Part::Level(index + 1));
            if let Some(part) = values::PARTS.iter().find(|(_, _, known)| *known == key).map(|part| part.0).or(level) {
                settings.styles.push((part, values::style(value)?));
            }
        }
        ("window", "lines") => settings.height = Some(values::height(value)?),
        ("limits", _) => {
            if let Some((limit, ..)) = limits::NAMES.iter().find(|(_, _, known, _)| *known == key) {
                plan.input.limits.set(*limit, values::number(value)?);
            }
        }
        ("timers", "search") => settings.timers.search = delay()?,
        ("timers", "help") => settings.timers.help = delay()?,
        ("timers", "direct_access") => settings.timers.number = delay()?,
        ("timers", "forgotten") => settings.timers.forgotten = tenths()?,
        // A resize is drawn at once, so there is no delay to set.
        ("timers", "window") => _ = tenths()?,
        ("misc", "default_search_method") => settings.search = values::search(value)?,
        _ => {}
    }
    Ok(())
}
