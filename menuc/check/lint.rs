//! Warnings about menus that compile, but are probably not what the author meant.

use std::collections::HashMap;

use unicode_width::UnicodeWidthStr;

use crate::check::menu_uses::{MenuUse, changing_uses};
use crate::check::model::{Action, Menu, Model, Text};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span, excerpt};
use crate::syntax::rust_tokens::{Token, tokens};

const LETTERS: usize = 51;

/// Columns and rows.
pub type ScreenSize = (usize, usize);
pub const USUAL_SCREEN: ScreenSize = (80, 24);

pub fn lint(model: &Model, screen: ScreenSize, sources: &Sources, diagnostics: &mut Diagnostics) {
    let brace = |action: &Action| Span { start: action.code.start - 1, end: action.code.start, ..action.code };
    for (later, earlier) in &model.overridden {
        let warning =
            Diagnostic::warning(brace(earlier), "this action never runs, because a second action replaces it");
        diagnostics.push(warning.with_related(brace(later), "the second").with_help("join the two in one block"));
    }
    for (menu, can_be_left) in model.menus.iter().zip(ways_out(model, sources)) {
        if !can_be_left {
            let warning = Diagnostic::warning(menu.span, format!("menu `{}` cannot be left", excerpt(&menu.name)));
            diagnostics.push(warning.with_help("give it an exit line, `escape`, or an option with `exit`"));
        }
        lint_options(menu, sources, diagnostics);
        lint_size(menu, screen, diagnostics);
    }
}

/// For each menu, whether it has a way out: its own, or one of a next menu's.
fn ways_out(model: &Model, sources: &Sources) -> Vec<bool> {
    let may_leave = |action: Action| {
        let code: Vec<Token> =
            tokens(sources.text(action.code)).map(|(token, _)| token).chain([Token::Close]).collect();
        code.windows(2).any(|pair| match pair {
            [Token::Word("leave" | "configure" | "exit" | "Err"), Token::Open(_)] => true,
            // C's `return 1`, and handing the menu to a function.
            [Token::Word("return"), Token::Literal] | [Token::Word("m"), Token::Close | Token::Mark(b',')] => true,
            _ => false,
        })
    };
    let mut can_be_left = Vec::new();
    let mut led_to_by = vec![Vec::new(); model.menus.len()];
    for (index, menu) in model.menus.iter().enumerate() {
        let by_setting = menu.settings.exit_line || menu.settings.escape == Some(true);
        can_be_left.push(by_setting || menu.options.iter().any(|option| option.exit) || menu.actions().any(may_leave));
        for target in menu.options.iter().filter_map(|option| option.target).filter(|target| target.replaces) {
            led_to_by[target.menu].push(index);
        }
    }
    let mut waiting: Vec<usize> = (0..can_be_left.len()).filter(|&index| can_be_left[index]).collect();
    while let Some(index) = waiting.pop() {
        waiting.extend(led_to_by[index].iter().filter(|&&from| !std::mem::replace(&mut can_be_left[from], true)));
    }
    can_be_left
}

fn lint_options(menu: &Menu, sources: &Sources, diagnostics: &mut Diagnostics) {
    let mut labels = HashMap::new();
    for option in &menu.options {
        if let Some(target) = option.target.filter(|target| target.replaces && option.exit) {
            let warning =
                Diagnostic::warning(target.span, "this `next menu` is never reached, because the option has `exit`");
            diagnostics.push(warning.with_help("remove one of the two, or use `sub menu`"));
        }
        let span = option.label.span();
        let label = match &option.label {
            // Entries that take turns may well look alike.
            _ if option.when.is_some() => continue,
            Text::Literal(text, _) if !text.trim().is_empty() => (true, text.trim()),
            Text::Named(_) => (false, sources.text(span)),
            _ => continue,
        };
        let exit_label = menu.settings.exit_label.as_ref().map_or(Some("Exit"), Text::literal);
        if menu.settings.exit_line && (true, exit_label) == (label.0, Some(label.1)) {
            let warning =
                Diagnostic::warning(span, format!("duplicate label `{}`: the exit line has it too", excerpt(label.1)));
            diagnostics.push(warning.with_help("give the menu `no exit`, or another `exitstring`"));
        }
        let first = *labels.entry(label).or_insert(span);
        if first != span {
            let warning = Diagnostic::warning(span, format!("duplicate label `{}` in one menu", excerpt(label.1)));
            diagnostics.push(warning.with_related(first, "first used here"));
        }
    }
    if let Some(option) = menu.options.get(LETTERS).filter(|_| menu.settings.shortcuts) {
        let message = format!("options from here on have no shortcut letter, since there are only {LETTERS}");
        diagnostics.push(
            Diagnostic::warning(option.label.span(), message).with_help("split the menu, or give it `no shortcut`"),
        );
    }
}

/// Finds the options whose name in answer files would change with a harmless edit.
pub fn lint_keys(model: &Model, sources: &Sources, diagnostics: &mut Diagnostics) {
    for menu in &model.menus {
        lint_unchecked_keys(menu, sources, diagnostics);
        let mut firsts = HashMap::new();
        for option in &menu.options {
            let (key, span) = (option.key(sources).trim().to_owned(), option.label.span());
            let is_by_label = option.key.is_none() && option.field.is_none() && option.target.is_none();
            if is_by_label && matches!(option.label, Text::Computed(_)) {
                let warning =
                    Diagnostic::warning(span, "this computed label has no key, so answer files must quote its code");
                diagnostics.push(warning.with_help("add `key NAME`"));
                continue;
            }
            // A duplicate label has had its own warning, and a blank one is only a gap.
            let is_known = is_by_label && (option.when.is_none() || key.is_empty());
            let (first, was_known) = *firsts.entry(key.clone()).or_insert((span, is_known));
            let warning = |message: String| Diagnostic::warning(span, message).with_help("add a `key NAME` of its own");
            if first != span && !(is_known && was_known) {
                let message =
                    format!("repeated key `{}`: answer files must tell the two apart by their order", excerpt(&key));
                diagnostics.push(warning(message).with_related(first, "first used here"));
            } else if key == "exit" && menu.settings.exit_line {
                diagnostics.push(warning("repeated key `exit`: the exit line has it too".into()));
            }
        }
    }
}

/// Tells where an action keeps the keys of `menu` from being checked before a replay starts.
fn lint_unchecked_keys(menu: &Menu, sources: &Sources, diagnostics: &mut Diagnostics) {
    let effect = format!("an answer file's keys for menu `{}` are not checked up front", excerpt(&menu.name));
    let uses: Vec<(MenuUse, Span)> = changing_uses(menu, sources).collect();
    // A menu that is meant to change has nothing to mend, and must be able to pass `--deny-warnings`.
    if let Some(&(_, span)) = uses.iter().find(|(kind, _)| *kind == MenuUse::Method) {
        let note =
            Diagnostic::note(span, format!("`{}` may change the entries, so {effect}", excerpt(sources.text(span))));
        return diagnostics.push(note.with_help("an option that only comes and goes can have `when { ... }` instead"));
    }
    for (kind, span) in uses {
        let (cause, help) = match kind {
            MenuUse::Namesake => ("this `m` is taken for the menu", "give it another name"),
            _ => (
                "`m` is handed on here",
                "have the helper return a value, and call `m.stay()`, `m.leave()` or `m.extend(...)` in the action",
            ),
        };
        diagnostics.push(Diagnostic::warning(span, format!("{cause}, so {effect}")).with_help(help));
    }
}

/// Only quoted texts can be measured.
fn lint_size(menu: &Menu, (columns, rows): ScreenSize, diagnostics: &mut Diagnostics) {
    let settings = &menu.settings;
    let (frame, letters) = (2 * usize::from(settings.boxed), 3 * usize::from(settings.shortcuts));
    let cut_off = |span, reason: String| {
        Diagnostic::warning(span, format!("menu `{}` is cut off at {columns}x{rows}: {reason}", excerpt(&menu.name)))
    };

    let asked = if settings.width == 0 { columns } else { settings.width + 2 + frame + letters };
    let exit_label = settings.exit_label.iter().filter(|_| settings.exit_line);
    let labels = menu.options.iter().map(|option| &option.label).chain(exit_label).map(|text| (text, letters));
    let labels = labels.filter_map(|(text, indent)| Some((cells(text.literal()?) + indent, text.span())));
    let title = settings.title.iter().filter_map(|text| Some((text.literal()?.lines().map(cells).max()?, text.span())));
    let widths = title.chain(labels).map(|(width, span)| (width + 1 + frame, span));
    match widths.max() {
        Some((needed, span)) if needed > asked.min(columns) => {
            let warning = cut_off(span, format!("this text needs {needed} columns"));
            diagnostics.push(warning.with_help(if asked < columns {
                "shorten it, or raise `w`"
            } else {
                "shorten it"
            }));
        }
        _ if asked > columns => diagnostics.push(cut_off(menu.span, format!("`w` asks for {asked} columns"))),
        _ => {}
    }

    let title_lines = settings.title.as_ref().map_or(0, |title| title.literal().map_or(1, |text| text.lines().count()));
    let decoration = frame + title_lines + usize::from(title_lines > 0 && !settings.continuous_title);
    let entries = menu.options.len() + usize::from(settings.exit_line);
    let means_to_scroll = settings.scrollable || settings.always_scroll || settings.height > 0;
    let needed = decoration + if means_to_scroll { entries.min(3) } else { entries };
    if needed > rows {
        let help =
            if means_to_scroll { "shorten its title" } else { "it will scroll; add `scrollable` if you mean it to" };
        diagnostics.push(cut_off(menu.span, format!("it needs {needed} rows")).with_help(help));
    }
}

/// The width of a text as the runtime shows it, with tabs expanded and controls spelt out.
fn cells(text: &str) -> usize {
    text.split_inclusive(char::is_control).fold(0, |used, piece| {
        let used = used + piece.trim_end_matches(char::is_control).width();
        match piece.chars().next_back().filter(|last| last.is_control()) {
            Some('\t') => (used + 1).next_multiple_of(8),
            Some(control) => used + if control.is_ascii() { "^A".len() } else { "<9B>".len() },
            None => used,
        }
    })
}
