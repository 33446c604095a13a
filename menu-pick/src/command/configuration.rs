//! The ini files in the home and the current folder.

use std::path::{Path, PathBuf};
use std::time::Duration;

use menu_runtime::for_menu_pick::{self, Part};

use super::{Plan, values};
use crate::Fault;
use crate::input::limits;

const MOST_MEBIBYTES: u64 = 1;

pub fn read(name: &str, plan: &mut Plan) -> Result<(), Fault> {
    let file = PathBuf::from(format!(".{name}"));
    let in_home = std::env::var_os("HOME").map(|home| Path::new(&home).join(&file));
    for path in in_home.into_iter().chain([file]).filter(|path| path.is_file()) {
        match for_menu_pick::read_text(&path, MOST_MEBIBYTES) {
            Ok(text) => apply(&text, plan).map_err(|fault| format!("{}:{fault}", path.display()))?,
            Err(error) => plan.warnings.push(format!("{} is ignored: {error}", path.display())),
        }
    }
    Ok(())
}

fn apply(text: &str, plan: &mut Plan) -> Result<(), Fault> {
    let mut section = String::new();
    for (number, line) in (1..).zip(text.lines()) {
        let line: String = line.chars().take_while(|&it| it != ';').filter(|it| !it.is_whitespace()).collect();
        if let Some((name, _)) = line.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
            section = name.to_lowercase();
        } else if let Some((key, value)) = line.split_once('=').filter(|(_, value)| !value.is_empty()) {
            set(&section, &key.to_lowercase(), value, plan).map_err(|fault| format!("{number}: {key}: {fault}"))?;
        }
    }
    Ok(())
}

fn set(section: &str, key: &str, value: &str, plan: &mut Plan) -> Result<(), Fault> {
    let tenths = || values::number(value).map(|tenths: u32| Duration::from_millis(100 * u64::from(tenths)));
    let delay = || tenths().and_then(|delay| if delay.is_zero() { Err("it cannot be 0".into()) } else { Ok(delay) });
    let settings = &mut plan.settings;
    match (section, key) {
        ("colors", "method") => plan.classic_colors = values::keyword(value, &[("ansi", false), ("classic", true)])?,
        ("colors", _) => {
            let level = key.strip_prefix("special").and_then(|digit| digit.parse().ok());
            let level = level.filter(|level| (1..=9).contains(level)).map(Part::Level);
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
