//! From the elements of one option to its model: which go together, and what they amount to.

use crate::check::model::{MenuOption, Target};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span, excerpt};
use crate::syntax::ast::{Action, Element, Field, Text, Validator};

/// The runtime's `Validation` knows the same names.
const VALIDATIONS: [&str; 10] = [
    "uppercase",
    "lowercase",
    "match_one",
    "nonempty",
    "nonblank",
    "fromchoices",
    "numeric",
    "integer",
    "nonzero",
    "positive",
];

/// Adds each action that a later one replaces to `overridden`.
pub fn lower(
    label: Text,
    elements: Vec<(Span, Element)>,
    overridden: &mut Vec<(Action, Action)>,
    sources: &Sources,
    diagnostics: &mut Diagnostics,
) -> MenuOption {
    let mut option = MenuOption {
        label,
        action: None,
        target: None,
        exit: false,
        field: None,
        validators: Vec::new(),
        complete: None,
        when: None,
        key: None,
    };
    let mut for_typed = Vec::new();
    for (span, element) in elements {
        let repeated = match element {
            Element::Action(action) => {
                overridden.extend(option.action.replace(action).map(|earlier| (action, earlier)));
                None
            }
            Element::Sub(name) | Element::Next(name) => {
                let target = Target { menu: 0, replaces: matches!(element, Element::Next(_)), span: name };
                option.target.replace(target).map(|_| "`sub menu` or `next menu`")
            }
            Element::Exit => {
                option.exit = true;
                None
            }
            Element::Field(field) => option.field.replace(field).map(|_| "`input`, `password`, `toggle` or `choose`"),
            Element::Validate(validator) => {
                for_typed.push((span, "validate"));
                option.validators.push(validator);
                None
            }
            Element::Complete(code) => {
                for_typed.push((span, "complete"));
                option.complete.replace(code).map(|_| "`complete`")
            }
            Element::When(code) => option.when.replace(code).map(|_| "`when`"),
            Element::Key(key) => option.key.replace(key).map(|_| "`key`"),
        };
        if let Some(kind) = repeated {
            diagnostics.push(
                Diagnostic::error(span, format!("an option can have only one {kind}"))
                    .with_help("remove one of the two"),
            );
        }
    }
    for (span, word) in for_typed {
        let needed = match (option.field, word) {
            (Some(Field::Input(_)), _) | (Some(Field::Password(_)), "validate") => continue,
            (_, "validate") => "`input` or `password`",
            _ => "`input`",
        };
        diagnostics.push(Diagnostic::error(span, format!("`{word}` needs {needed} in the same option")));
    }
    for validator in &option.validators {
        if let Validator::Named(names, span) = validator {
            check_names(names, *span, option.complete.is_some(), sources, diagnostics);
        }
    }
    option
}

fn check_names(names: &str, span: Span, has_choices: bool, sources: &Sources, diagnostics: &mut Diagnostics) {
    let mut searched = 0;
    let separated = names.split(|character: char| character == ',' || character.is_whitespace());
    for name in separated.filter(|name| !name.is_empty()) {
        // An escape in the string may keep the name from being found as written.
        let rest = &sources.text(span)[searched..];
        let nearby = rest.get(..name.len() + 100).unwrap_or(rest);
        let mut place = span;
        if let Some(offset) = nearby.find(name) {
            place = span.part(searched + offset, name.len());
            searched += offset + name.len();
        }
        if !VALIDATIONS.contains(&name) {
            let error = Diagnostic::error(place, format!("there is no validation `{}`", excerpt(name)));
            diagnostics.push(
                error.with_help(format!("there are {}", VALIDATIONS.join(", "))).with_suggestion(name, VALIDATIONS),
            );
        } else if matches!(name, "fromchoices" | "match_one") && !has_choices {
            let warning = Diagnostic::warning(place, format!("`{name}` has no choices to compare with"));
            diagnostics.push(warning.with_help("add `complete { ... }` to the option"));
        }
    }
}
