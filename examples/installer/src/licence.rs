//! The licence of the built-in sets, which is this project's.

const LICENCE: &str = include_str!("../../../LICENSE-MIT");

/// One line for each paragraph, so that it wraps to any screen.
pub fn text() -> String {
    let paragraphs = LICENCE.trim().split("\n\n").map(|paragraph| paragraph.replace('\n', " "));
    paragraphs.collect::<Vec<_>>().join("\n\n")
}
