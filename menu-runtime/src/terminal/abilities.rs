//! What the terminal can do, as far as the environment tells.
//!
//! Rescue systems often lack a terminfo database, so the name in `TERM` decides.

use std::env;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Abilities {
    /// Plain lines only, with no escape sequence.
    pub line_mode: bool,
    /// Nobody reads along, so nothing may wait for a key.
    pub unattended: bool,
    pub unicode: bool,
    /// 0, 8 or 256.
    pub colors: u16,
    /// More than a VT100: an alternate screen, and attributes that turn off one by one.
    pub modern: bool,
    /// It wraps its rows anew when it is resized.
    pub reflows: bool,
}

const MODERN_FAMILIES: &str = "xterm linux screen tmux rxvt putty konsole gnome vte alacritty \
    kitty foot wezterm ghostty contour st iterm iterm2 mintty ms mlterm eterm nsterm cygwin \
    terminator teraterm fbterm kmscon hurd wsvt25 wsvt25m cons25 teken pccon";

/// The value of an environment variable that is set and not empty.
pub(super) fn variable(name: &str) -> Option<String> {
    env::var(name).ok().filter(|value| !value.is_empty())
}

pub(super) fn line_mode_requested() -> bool {
    variable("MENU_MODE").is_some_and(|mode| mode.eq_ignore_ascii_case("line"))
}

impl Abilities {
    pub fn from_environment() -> Self {
        let term = variable("TERM").unwrap_or_default().to_ascii_lowercase();
        let mut parts = term.split(['-', '.', '+']);
        let family = parts.next().unwrap_or_default();
        let monochrome = parts.any(|part| matches!(part, "m" | "mono"));
        let modern = MODERN_FAMILIES.split(' ').any(|known| known == family);
        let colors = if monochrome || variable("NO_COLOR").is_some() {
            0
        } else if modern && (term.ends_with("256color") || term.ends_with("direct")) {
            256
        } else if modern || family == "ansi" {
            8
        } else {
            0
        };
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable);
        let locale = locale.unwrap_or_default().to_ascii_lowercase();
        Self {
            line_mode: family == "dumb" || line_mode_requested(),
            unicode: locale.split(['.', '@']).any(|part| matches!(part, "utf-8" | "utf8")),
            unattended: false,
            colors,
            modern,
            reflows: matches!(family, "tmux" | "screen" | "alacritty" | "foot" | "rxvt")
                || ["VTE_VERSION", "TERM_PROGRAM", "KITTY_PID", "KONSOLE_VERSION", "WT_SESSION"]
                    .into_iter()
                    .any(|name| variable(name).is_some()),
        }
    }
}
