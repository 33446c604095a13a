//! The small languages that options and the configuration file share: numbers, keywords and attributes.

use std::str::FromStr;

use menu_runtime::for_menu_pick::{Part, Style};
use menu_runtime::{Color, Search};

use crate::Fault;

const fn found(under_cursor: bool, letters: bool, mistyped: bool) -> Part {
    Part::Found { under_cursor, letters, mistyped }
}

/// Each part with its name in `-a` and its key in the configuration file.
pub const PARTS: [(Part, &str, &str); 17] = [
    (Part::Included, "i", "include"),
    (Part::Excluded, "e", "exclude"),
    (Part::Cursor, "c", "cursor"),
    (Part::Tag, "t", "tag"),
    (Part::CursorOnTag, "ct", "cursor_on_tag"),
    (Part::Bar, "b", "bar"),
    (Part::Shift, "s", "shift"),
    (Part::Title, "m", "message"),
    (Part::Number, "da", "daccess"),
    (found(true, false, false), "sf", "search_field"),
    (found(true, true, false), "st", "search_text"),
    (found(true, false, true), "sfe", "search_err_field"),
    (found(true, true, true), "ste", "search_err_text"),
    (found(false, false, false), "mf", "match_field"),
    (found(false, true, false), "mt", "match_text"),
    (found(false, false, true), "mfe", "match_err_field"),
    (found(false, true, true), "mte", "match_err_text"),
];

pub fn number<T: FromStr>(text: &str) -> Result<T, Fault> {
    let is_too_large = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    text.parse().map_err(|_| format!("`{text}` is {}", if is_too_large { "too large" } else { "not a whole number" }))
}

/// Rows, where 0 means all that the screen has.
pub fn height(text: &str) -> Result<usize, Fault> {
    number(text).map(|rows| if rows == 0 { usize::MAX } else { rows })
}

/// The value of the keyword that starts with `text`.
pub fn keyword<T: Copy>(text: &str, keywords: &[(&str, T)]) -> Result<T, Fault> {
    let found = keywords.iter().find(|(keyword, _)| !text.is_empty() && keyword.starts_with(&text.to_lowercase()));
    found.map(|(_, value)| *value).ok_or_else(|| {
        format!("`{text}` is none of {}", keywords.iter().map(|(keyword, _)| *keyword).collect::<Vec<_>>().join(", "))
    })
}

pub fn search(text: &str) -> Result<Search, Fault> {
    keyword(text, &[("prefix", Search::Prefix), ("substring", Search::Substring), ("fuzzy", Search::Fuzzy)])
}

/// `[foreground][/background][,letters]`, or only letters.
pub fn style(text: &str) -> Result<Style, Fault> {
    let (colors, letters) =
        text.split_at(text.find(|it: char| !it.is_ascii_digit() && it != '/').unwrap_or(text.len()));
    let letters = letters.strip_prefix(',').filter(|_| !colors.is_empty()).unwrap_or(letters);
    let color = |digits: &str| Some(digits.parse::<u32>().ok()?.try_into().map_or(Color::Default, Color::Indexed));
    let (foreground, background) = match colors.split_once('/') {
        Some((foreground, background)) => (foreground, color(background)),
        None => (colors, Some(Color::Default)),
    };
    let attributes = letters.chars().try_fold(0, |bits, letter| {
        let codes = [('b', 1), ('d', 2), ('i', 3), ('u', 4), ('l', 5), ('r', 7), ('s', 7), ('n', 8)];
        codes.iter().find(|(known, _)| *known == letter).map(|(_, code)| bits | 1 << code)
    });
    match background.zip(attributes).filter(|_| !text.is_empty()) {
        Some((background, attributes)) => {
            Ok(Style { foreground: color(foreground).unwrap_or_default(), background, attributes })
        }
        None => Err(format!("`{text}` are no attributes; write them like `7/4,bu`, `/2` or `r`")),
    }
}
