//! From the tree of an answer file to its steps.

use super::step::{Step, Value};
use crate::answers::document::Item;
use crate::answers::faults::Fault;
use crate::answers::names::{suggestion, unknown_among};
use crate::answers::references::Reference;
use crate::session::journal::Place;

const PLACES: [&str; 3] = ["menu", "dynamic", "ask"];
const VERBS: [&str; 2] = ["choose", "set"];
const VALUES: [&str; 3] = ["value", "env", "cancel"];

/// The steps that are well formed, and the faults of the others.
pub(in crate::answers) fn parse(top: &Item) -> (Vec<Step>, Vec<Fault>) {
    let (mut steps, mut faults) = (Vec::new(), Vec::new());
    for item in items(top).map_err(|fault| faults.push(fault)).unwrap_or_default() {
        match step(item) {
            Ok(step) => steps.push(step),
            Err(fault) => faults.push(fault),
        }
    }
    (steps, faults)
}

fn items(top: &Item) -> Result<&[Item], Fault> {
    let known = ["version", "steps"];
    if let Some((key, item)) = top.entries().into_iter().find(|(key, _)| !known.contains(key)) {
        let mut hint = suggestion(key, known);
        if item.table().is_some() && !hint.ends_with('?') {
            hint += "; a file with a table for each menu has `version = 2`";
        }
        return Err((item.line, format!("`{key}` means nothing here{hint}")));
    }
    let Some(steps) = top.get("steps") else { return Ok(&[]) };
    steps.list().ok_or((steps.line, "`steps` must be a list: write `[[steps]]`, or `steps = [{ ... }]`".into()))
}

fn text(item: &Item) -> Result<String, Fault> {
    item.text().map(String::from).ok_or_else(|| (item.line, "a single value belongs here".into()))
}

/// The one of `names` that `step` has.
fn one_of<'t>(step: &'t Item, names: &[&'static str]) -> Result<Option<(&'static str, &'t Item)>, Fault> {
    let mut present = names.iter().filter_map(|name| Some((*name, step.get(name)?)));
    match (present.next(), present.next()) {
        (Some((one, _)), Some((other, item))) => {
            Err((item.line, format!("a step cannot have both `{one}` and `{other}`")))
        }
        (one, _) => Ok(one),
    }
}

fn step(item: &Item) -> Result<Step, Fault> {
    if item.table().is_none() {
        return Err((item.line, "a step must be a table, as in { menu = \"main\", choose = \"exit\" }".into()));
    }
    unknown_among(item, &[&PLACES[..], &VERBS, &VALUES].concat())?;
    let (place, verb, value) = (one_of(item, &PLACES)?, one_of(item, &VERBS)?, one_of(item, &VALUES)?);
    let (kind, name) = place.ok_or_else(|| (item.line, "a step needs `menu`, `dynamic` or `ask`".into()))?;
    let complaint = match (kind, verb.map(|(verb, _)| verb), value) {
        ("ask", Some(_), _) => Some("a step with `ask` has no `choose` or `set`, only a value"),
        ("menu" | "dynamic", None, _) => Some("a step for a menu needs `choose` or `set`"),
        (_, Some("choose"), Some(_)) => Some("`choose` takes no value; a field is given one with `set`"),
        (_, None | Some("set"), None) => Some("this step needs `value`, `env` or `cancel`"),
        _ => None,
    };
    if let Some(complaint) = complaint {
        return Err((item.line, complaint.into()));
    }
    let line = verb.map_or(name, |(_, key)| key).line;
    let name = text(name)?.trim().into();
    Ok(Step {
        place: match kind {
            "menu" => Place::Static(name),
            "dynamic" => Place::Dynamic(name),
            _ => Place::Ask(name),
        },
        key: verb.map(|(_, key)| text(key).map(|key| key.trim().into())).transpose()?,
        value: value.map(|(kind, item)| value_of(kind, item)).transpose()?,
        line,
    })
}

fn value_of(kind: &str, item: &Item) -> Result<Value, Fault> {
    match (kind, item.list()) {
        ("env", _) => Ok(Value::Reference(Reference::Variable(text(item)?))),
        ("cancel", _) if text(item)? == "true" => Ok(Value::Cancelled),
        ("cancel", _) => Err((item.line, "`cancel` can only be true".into())),
        (_, Some(items)) => items.iter().map(text).collect::<Result<_, _>>().map(Value::List),
        _ => text(item).map(Value::Text),
    }
}
