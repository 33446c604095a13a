//! Parts of options that never take effect, and labels that cannot be told apart.

use std::collections::HashMap;

use crate::check::model::{Action, Menu, Model, Text, Way};
use crate::check::roles::Role;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span, excerpt};

const LETTERS: usize = 51;

pub fn lint_overridden(model: &Model, diagnostics: &mut Diagnostics) {
    let brace = |action: &Action| Span { start: action.code.start - 1, end: action.code.start, ..action.code };
    for (later, earlier) in &model.overridden {
        let warning =
            Diagnostic::warning(brace(earlier), "this action never runs, because a second action replaces it");
        diagnostics.push(warning.with_related(brace(later), "the second").with_help("join the two in one block"));
    }
}

pub fn lint_options(menu: &Menu, role: Role, sources: &Sources, diagnostics: &mut Diagnostics) {
    let mut labels = HashMap::new();
    for option in &menu.options {
        if let Some(target) = option.target.filter(|target| target.way == Way::Next && option.exit) {
            let warning =
                Diagnostic::warning(target.span, "this `next menu` is never reached, because the option has `exit`");
            diagnostics.push(warning.with_help("remove one of the two, or use `sub menu`"));
        }
        let span = option.label.span();
        let (is_quoted, label) = match &option.label {
            // Entries that take turns may well look alike.
            _ if option.when.is_some() => continue,
            Text::Literal(text, _) if !text.trim().is_empty() => (true, text.trim()),
            Text::Named(_) => (false, sources.text(span)),
            _ => continue,
        };
        let exit_label = menu.settings.exit_label.as_ref().map_or(Some("Exit"), Text::literal);
        if role.shows_exit_line(menu) && is_quoted && exit_label == Some(label) {
            let warning =
                Diagnostic::warning(span, format!("duplicate label `{}`: the exit line has it too", excerpt(label)));
            diagnostics.push(warning.with_help("give the menu `no exit`, or another `exitstring`"));
        }
        let first = *labels.entry((is_quoted, label)).or_insert(span);
        if first != span {
            let warning = Diagnostic::warning(span, format!("duplicate label `{}` in one menu", excerpt(label)));
            diagnostics.push(warning.with_related(first, "first used here"));
        }
    }
    if let Some(option) = menu.options.get(LETTERS).filter(|_| menu.settings.has_letters()) {
        let message = format!("options from here on have no shortcut letter, since there are only {LETTERS}");
        diagnostics.push(
            Diagnostic::warning(option.label.span(), message).with_help("split the menu, or give it `no shortcut`"),
        );
    }
}
