//! From the elements of one option to its model: which go together, and what they amount to.

use std::collections::HashMap;

use crate::check::model::{Fact, MenuOption, Target};
use crate::check::needs::Needs;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span, excerpt};
use crate::syntax::ast::{Action, Element, Text, Validator};

/// The runtime's `Validation` knows the same names.
pub const VALIDATIONS: [&str; 10] = [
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
    let mut option = MenuOption::new(label);
    let mut dependants = Vec::new();
    for (span, element) in elements {
        dependants.extend(Needs::of(&element).map(|needs| (span, needs)));
        if let Element::Action(action) = element {
            overridden.extend(option.action.map(|earlier| (action, earlier)));
        }
        if let Some(kind) = add(&mut option, element) {
            diagnostics.push(
                Diagnostic::error(span, format!("an option can have only one {kind}"))
                    .with_help("remove one of the two"),
            );
        }
    }
    for (span, needs) in dependants {
        if let Some(error) = needs.unmet(&option, span, sources) {
            diagnostics.push(error);
        }
    }
    check_facts(&option.extras().facts, sources, diagnostics);
    for validator in &option.validators {
        if let Validator::Named(names, span) = validator {
            check_names(names, *span, option.complete.is_some(), sources, diagnostics);
        }
    }
    option
}

/// Gives the kind of element, if the option had one already and can have no second.
fn add(option: &mut MenuOption, element: Element) -> Option<&'static str> {
    const FIELD_OR_LIST: &str = "`input`, `password`, `toggle`, `choose` or `list`";
    match element {
        Element::Link(way, name) => {
            let had_list = option.list().is_some();
            let had_target = option.target.replace(Target { menu: 0, way, span: name }).is_some();
            let is_list = option.list().is_some();
            return match (had_target, had_list || is_list) {
                (true, true) => Some("`sub menu`, `next menu` or `list`"),
                (true, false) => Some("`sub menu` or `next menu`"),
                (false, _) => option.field.filter(|_| is_list).map(|_| FIELD_OR_LIST),
            };
        }
        Element::Field(field) => {
            return (option.field.replace(field).is_some() || option.list().is_some()).then_some(FIELD_OR_LIST);
        }
        Element::Complete(code) => return option.complete.replace(code).map(|_| "`complete`"),
        Element::When(code) => return option.when.replace(code).map(|_| "`when`"),
        Element::Key(key) => return option.key.replace(key).map(|_| "`key`"),
        Element::Enabled(code) => return option.extras_mut().enabled.replace(code).map(|_| "`enabled`"),
        Element::Else(text) => return option.extras_mut().disabled_reason.replace(text).map(|_| "`else`"),
        Element::Describe(text) => return option.extras_mut().description.replace(text).map(|_| "`describe`"),
        Element::Blank(text) => return option.extras_mut().blank.replace(text).map(|_| "`blank`"),
        Element::Range(code) => return option.extras_mut().range.replace(code).map(|_| "`range`"),
        Element::Id(code) => return option.extras_mut().id.replace(code).map(|_| "`id`"),
        Element::Detail(code) => return option.extras_mut().detail.replace(code).map(|_| "`detail`"),
        Element::New(code) => return option.extras_mut().new_item.replace(code).map(|_| "`new`"),
        Element::Action(action) => option.action = Some(action),
        Element::Exit => option.exit = true,
        Element::Validate(validator) => option.validators.push(validator),
        Element::Required => option.extras_mut().required = true,
        Element::Finish => option.extras_mut().finish = true,
        Element::Confirm => option.extras_mut().confirm = true,
        Element::Fact(fact) => option.extras_mut().facts.push(fact),
        Element::Column(column) => option.extras_mut().columns.push(column),
        Element::StrayWith => {}
    }
    None
}

fn check_facts(facts: &[Fact], sources: &Sources, diagnostics: &mut Diagnostics) {
    let mut firsts = HashMap::new();
    for fact in facts {
        let name = sources.text(fact.name);
        let first = *firsts.entry(name).or_insert(fact.name);
        if name == "id" {
            let error = Diagnostic::error(fact.name, "a fact cannot be called `id`");
            diagnostics.push(error.with_help("rules can test the id already; to set it, write `id { ... }`"));
        } else if first != fact.name {
            let error = Diagnostic::error(fact.name, format!("the fact `{}` is given twice", excerpt(name)));
            diagnostics.push(error.with_related(first, "first given here"));
        }
    }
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
