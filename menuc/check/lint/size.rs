//! Menus that do not fit the screen. Only quoted texts can be measured.

use unicode_width::UnicodeWidthStr;

use crate::check::model::{Menu, Text};
use crate::check::roles::Role;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Span, excerpt};

/// Columns and rows.
pub type ScreenSize = (usize, usize);
pub const USUAL_SCREEN: ScreenSize = (80, 24);

/// What is shown for a text, if that is known.
type Translate<'t, 'a> = &'t dyn Fn(&'a Text) -> Option<&'a str>;

pub fn lint_size(menu: &Menu, role: Role, screen: ScreenSize, diagnostics: &mut Diagnostics) {
    lint_size_with(menu, role, screen, &Text::literal, diagnostics);
}

pub fn lint_size_with<'a>(
    menu: &'a Menu,
    role: Role,
    (columns, rows): ScreenSize,
    translate: Translate<'_, 'a>,
    diagnostics: &mut Diagnostics,
) {
    let settings = &menu.settings;
    let has_letters = settings.has_letters() && !menu.is_wizard();
    let (frame, letters) = (2 * usize::from(settings.boxed), 3 * usize::from(has_letters));
    // A page has its wizard's frame, which keeps one size and scrolls what does not fit.
    let is_page = role.is_page && role.always_has_buttons();
    let cut_off = |span, reason: String| {
        Diagnostic::warning(span, format!("menu `{}` is cut off at {columns}x{rows}: {reason}", excerpt(&menu.name)))
    };

    let asked = if settings.width == 0 || is_page { columns } else { settings.width + 2 + frame + letters };
    match widest_text(menu, role, letters, translate).map(|(width, span)| (width + 1 + frame, span)) {
        Some((needed, span)) if needed > asked.min(columns) => {
            let warning = cut_off(span, format!("this text needs {needed} columns"));
            let help = if asked < columns { "shorten it, or raise `w`" } else { "shorten it" };
            diagnostics.push(warning.with_help(help));
        }
        _ if asked > columns => diagnostics.push(cut_off(menu.span, format!("`w` asks for {asked} columns"))),
        _ => {}
    }

    let title_lines = match &settings.title {
        Some(title) => translate(title).map_or(1, |text| text.lines().count()),
        None => 0,
    };
    let decoration = frame + title_lines + usize::from(title_lines > 0 && !settings.continuous_title);
    let entries = menu.options.len() + usize::from(role.shows_exit_line(menu));
    let means_to_scroll = settings.scrollable || settings.always_scroll || settings.height > 0 || is_page;
    let needed = decoration + if means_to_scroll { entries.min(3) } else { entries };
    if needed > rows {
        let help =
            if means_to_scroll { "shorten its title" } else { "it will scroll; add `scrollable` if you mean it to" };
        diagnostics.push(cut_off(menu.span, format!("it needs {needed} rows")).with_help(help));
    }
}

/// The width and place of the widest quoted title or label, where labels are indented by `letters`.
fn widest_text<'a>(menu: &'a Menu, role: Role, letters: usize, translate: Translate<'_, 'a>) -> Option<(usize, Span)> {
    let mut widest = None;
    if let Some(title) = &menu.settings.title {
        for line in translate(title).unwrap_or_default().lines() {
            widest = widest.max(Some((cells(line), title.span())));
        }
    }
    let exit_label = menu.settings.exit_label.as_ref().filter(|_| role.shows_exit_line(menu));
    for label in menu.options.iter().map(|option| &option.label).chain(exit_label) {
        if let Some(text) = translate(label) {
            widest = widest.max(Some((letters + cells(text), label.span())));
        }
    }
    widest
}

/// The width of a text as the runtime shows it, with tabs expanded and controls spelt out.
fn cells(text: &str) -> usize {
    let mut used = 0;
    for piece in text.split_inclusive(char::is_control) {
        used += piece.trim_end_matches(char::is_control).width();
        match piece.chars().next_back() {
            Some('\t') => used = (used + 1).next_multiple_of(8),
            Some(last) if last.is_ascii_control() => used += "^A".len(),
            Some(last) if last.is_control() => used += "<9B>".len(),
            _ => {}
        }
    }
    used
}
