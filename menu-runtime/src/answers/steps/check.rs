//! What can be known about the steps before anything runs.

use std::collections::{HashMap, HashSet};

use super::step::{Step, Value};
use crate::answers::faults::{Fault, MOST_FAULTS};
use crate::answers::names::{numbered, suggestion};
use crate::answers::references::References;
use crate::session::journal::{Kind, Place};

/// A menu's name, whether no action can add to it, and the keys of what can be chosen.
pub type Outline<'a> = (&'a str, bool, &'a [(&'a str, Kind)]);

/// Checks each step for a static menu against that menu's options.
pub(in crate::answers) fn check_keys(steps: &[Step], outlines: &[&Outline]) -> Vec<Fault> {
    let mut keys = HashMap::new();
    for &&(name, is_fixed, options) in outlines {
        // Two files may each have a menu of one name.
        let (known, all_fixed) = keys.entry(name).or_insert((Vec::new(), true));
        known.extend(
            numbered(options.iter().map(|(key, _)| *key)).into_iter().zip(options.iter().map(|(_, kind)| *kind)),
        );
        *all_fixed &= is_fixed;
    }
    let complaint = |step: &Step| {
        let (Place::Static(name), Some(key)) = (&step.place, &step.key) else { return None };
        let Some((known, is_fixed)) = keys.get(name.as_str()) else {
            return Some(format!("there is no {}{}", step.place, suggestion(name, outlines.iter().map(|menu| menu.0))));
        };
        let misfits: Vec<_> =
            known.iter().filter(|(known, _)| known == key).map(|(_, kind)| step.misfit(*kind)).collect();
        match misfits.first() {
            _ if !is_fixed || misfits.contains(&None) => None,
            Some(reason) => reason.map(|reason| format!("{}: {reason}", step.subject())),
            None => Some(unknown_key(step, known.iter().map(|(key, _)| key.as_str()))),
        }
    };
    steps.iter().filter_map(|step| Some((step.line, complaint(step)?))).take(MOST_FAULTS + 1).collect()
}

pub(super) fn unknown_key<'a>(step: &Step, known: impl Iterator<Item = &'a str>) -> String {
    let (key, kind) = (step.key.as_deref().unwrap_or_default(), if step.value.is_some() { "field" } else { "option" });
    format!("{} has no {kind} `{key}`{}", step.place, suggestion(key, known))
}

/// Looks up each value that the steps name.
pub(in crate::answers) fn resolve_references<'s>(
    steps: impl IntoIterator<Item = &'s Step>,
    references: &References,
) -> Vec<Fault> {
    let (mut faults, mut tried) = (Vec::new(), HashSet::new());
    for step in steps {
        let Some(Value::Reference(reference)) = &step.value else { continue };
        if tried.insert(reference.to_string())
            && let Err(complaint) = references.resolve(reference, &step.subject())
        {
            faults.push((step.line, complaint));
        }
        if faults.len() > MOST_FAULTS {
            break;
        }
    }
    faults
}
