//! What makes answer files brittle, or keeps them from being checked.

use std::collections::HashMap;

use crate::check::menu_uses::{MenuUse, changing_uses};
use crate::check::model::{Menu, Text};
use crate::check::roles::Role;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span, excerpt};

/// Finds the options whose name in answer files would change with a harmless edit.
pub fn lint_brittle_keys(menu: &Menu, role: Role, sources: &Sources, diagnostics: &mut Diagnostics) {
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
        } else if key == "exit" && role.shows_exit_line(menu) {
            diagnostics.push(warning("repeated key `exit`: the exit line has it too".into()));
        } else if role.button_keys().any(|button| button == key) {
            diagnostics.push(warning(format!("repeated key `{key}`: a button has it too")));
        }
    }
}

/// Tells where an action keeps the keys of `menu` from being checked before a replay starts.
pub fn lint_unchecked_keys(menu: &Menu, sources: &Sources, diagnostics: &mut Diagnostics) {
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
