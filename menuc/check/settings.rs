//! From the settings as they are written to those that hold.

use crate::check::model::{Settings, State};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span};
use crate::syntax::ast::{Setting, Switch};

pub fn apply(defaults: &Settings, written: Vec<(Span, Setting)>, sources: &Sources) -> Settings {
    let mut settings = defaults.clone();
    for (_, setting) in written {
        match setting {
            Setting::X(x) => settings.x = x,
            Setting::Y(y) => settings.y = y,
            Setting::Width(width) => settings.width = width.unsigned_abs() as usize,
            Setting::Height(height) => settings.height = height.unsigned_abs() as usize,
            Setting::Title(text) => settings.title = Some(text).filter(|text| text.literal() != Some("")),
            Setting::ExitString(text) => (settings.exit_label, settings.exit_line) = (Some(text), true),
            Setting::State(span) => {
                let spelling: String = sources.text(span).split_whitespace().collect();
                settings.state = State { spelling: spelling.into(), span: Some(span) };
            }
            Setting::Switch(switch, on) => match switch {
                Switch::Exit => settings.exit_line = on,
                Switch::DefaultExit => settings.default_exit = on,
                Switch::Box => settings.boxed = on,
                Switch::Shortcut => settings.shortcuts = on,
                Switch::Clear => settings.clear = on,
                Switch::Scrollable => settings.scrollable = on,
                Switch::AlwaysScroll => settings.always_scroll = on,
                Switch::ContinuousTitle => settings.continuous_title = on,
                Switch::Form => settings.form = on,
                Switch::Escape => settings.escape = Some(on),
                // Whatever a menu covered always comes back.
                Switch::SubMenu => {}
            },
        }
    }
    settings
}

/// The same for a wizard. A default that it cannot use is meant for the menus, and is left out.
pub fn apply_to_wizard(
    defaults: &Settings,
    written: Vec<(Span, Setting)>,
    sources: &Sources,
    diagnostics: &mut Diagnostics,
) -> Settings {
    for (span, setting) in &written {
        if !matches!(setting, Setting::Title(_) | Setting::State(_) | Setting::Width(_) | Setting::Height(_)) {
            let error = Diagnostic::error(*span, "a wizard takes only the settings `title`, `state`, `w` and `h`");
            diagnostics.push(error.with_help("give this one to the menus of its pages, or put it in a `default`"));
        }
    }
    let Settings { title, state, width, height, .. } = apply(defaults, written, sources);
    Settings { title, state, width, height, ..Settings::default() }
}
