//! What the terminal can do, as far as the environment and the device tell.
//!
//! Rescue systems often lack a terminfo database, so the name in `TERM` decides.

use std::env;

use super::device::Device;
use super::style::Style;
use crate::text::Charset;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Abilities {
    /// Plain lines only, with no escape sequence.
    pub line_mode: bool,
    /// Nobody reads along, so nothing may wait for a key.
    pub unattended: bool,
    /// A pipe or a file supplies the answers.
    pub piped: bool,
    pub charset: Charset,
    pub dialect: Dialect,
    /// 0, 8 or 256.
    pub colors: u16,
    /// More than a VT100: an alternate screen, and attributes that turn off one by one.
    pub modern: bool,
    /// It wraps its rows anew when it is resized.
    pub reflows: bool,
    /// A character in the last column moves the cursor on at once, which in the last row scrolls.
    pub wraps_at_once: bool,
    /// The kernel may print on it at any time.
    pub is_console: bool,
    /// It shows underlined text as cyan instead.
    pub tints_underline: bool,
}

/// Terminals that give some key sequences a meaning of their own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Dialect {
    #[default]
    Usual,
    /// SCO's console, and FreeBSD's after it.
    Sco,
    Sun,
    St,
}

impl Dialect {
    /// Such a console prints the private sequences of later terminals as text, and its Delete key sends DEL.
    pub fn is_unlike_vt100(self) -> bool {
        matches!(self, Self::Sco | Self::Sun)
    }
}

const MODERN_FAMILIES: &str = "xterm linux screen tmux rxvt putty konsole gnome vte alacritty \
    kitty foot wezterm ghostty contour st iterm iterm2 mintty ms mlterm eterm nsterm cygwin \
    terminator teraterm fbterm kmscon hurd wsvt25 wsvt25m cons25 teken pccon";

/// The value of an environment variable that is set and not empty.
fn variable(name: &str) -> Option<String> {
    env::var(name).ok().filter(|value| !value.is_empty())
}

pub(super) fn number(name: &str) -> Option<usize> {
    variable(name)?.parse().ok()
}

pub(super) fn line_mode_requested() -> bool {
    variable("MENU_MODE").is_some_and(|mode| mode.eq_ignore_ascii_case("line"))
}

impl Abilities {
    pub fn of_usual_terminal() -> Self {
        Self::of(Device::find().ok().as_ref())
    }

    /// What marks a place to type in. Cyan would look like a row that is off.
    pub fn slot_attribute(&self) -> u16 {
        if self.tints_underline { Style::BOLD } else { Style::UNDERLINE }
    }

    pub(super) fn of(device: Option<&Device>) -> Self {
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
        let dialect = match family {
            _ if ["cons", "sco"].iter().any(|start| family.starts_with(start)) => Dialect::Sco,
            "sun" => Dialect::Sun,
            "st" | "stterm" => Dialect::St,
            _ => Dialect::Usual,
        };
        Self {
            line_mode: family == "dumb" || line_mode_requested(),
            unattended: false,
            piped: false,
            charset: charset(family == "linux", device),
            dialect,
            wraps_at_once: dialect.is_unlike_vt100() || family == "cygwin" || !modern && !family.starts_with("vt"),
            is_console: family == "linux" || device.is_some_and(|device| !device.is_pseudo_terminal()),
            tints_underline: family == "linux",
            colors,
            modern,
            reflows: matches!(family, "tmux" | "screen" | "alacritty" | "foot" | "rxvt")
                || ["VTE_VERSION", "TERM_PROGRAM", "KITTY_PID", "KONSOLE_VERSION", "WT_SESSION"]
                    .into_iter()
                    .any(|name| variable(name).is_some()),
        }
    }
}

fn charset(is_linux_console: bool, device: Option<&Device>) -> Charset {
    let Some(locale) = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable) else {
        // The kernel says `TERM=linux` on a serial line too, but marks only its own console as UTF-8.
        return if is_linux_console && device.is_some_and(Device::is_utf8) { Charset::Vga } else { Charset::Ascii };
    };
    match locale.to_ascii_lowercase().split(['.', '@']).any(|part| matches!(part, "utf-8" | "utf8")) {
        true if is_linux_console => Charset::VgaAndLetters,
        true => Charset::Unicode,
        false => Charset::Ascii,
    }
}
