//! Picking choices by their facts.

use super::choices::Choices;
use super::glob::Glob;
use super::quantity::Comparisons;
use super::stated::{Rule, Single};
use crate::answers::document::Value;
use crate::answers::faults::Fault;
use crate::answers::names::suggestion;
use crate::answers::references::References;
use crate::answers::steps::step::flag_of;
use crate::menu::fact::FactValue;

/// The choices that `rule` leaves: exactly one, or for `choose many` at least one.
pub(super) fn pick(rule: &Rule, choices: &Choices, references: &References) -> Result<Vec<usize>, Vec<Fault>> {
    let offered = choices.offered();
    let Some(&sample) = offered.first() else {
        return Err(vec![(rule.line, "there is nothing to choose from".into())]);
    };
    let known: Vec<&str> = choices.control.facts(sample).into_iter().map(|(name, _)| name).collect();
    let mut faults = unknown_facts(rule, &known);
    let fact = |choice: usize, name: &str| {
        let named = choices.control.facts(choice).into_iter().find(|(known, _)| *known == name);
        named.map_or_else(|| FactValue::Text(choices.ids[choice].clone()), |(_, fact)| fact.0)
    };
    let (mut left, mut hint) = (offered.clone(), "");
    for (name, stated) in rule.tests.iter().filter(|(name, _)| is_known(name, &known)) {
        let test = stated.text(references).and_then(|text| {
            if text.contains('\u{a0}') && matches!(fact(sample, name), FactValue::Text(_)) {
                hint = " (a pattern has a no-break space)";
            }
            // The reason may quote a part of the text, which no mask would know.
            let discreet = stated.reference.as_ref().map(|reference| format!("{reference} holds no test for it"));
            let refuse = |why| (stated.item.line, format!("the test of `{name}`: {}", discreet.unwrap_or(why)));
            Test::new(&fact(sample, name), stated, &text).map_err(refuse)
        });
        match test {
            Ok(test) => left.retain(|&choice| test.holds_for(&fact(choice, name))),
            Err(fault) => faults.push(fault),
        }
    }
    if let Some((name, is_largest)) = rule.extreme.filter(|(name, _)| is_known(name, &known)) {
        let number =
            |choice: usize| if let FactValue::Integer(number) = fact(choice, name) { Some(number) } else { None };
        if number(sample).is_none() {
            faults.push((rule.line, format!("`{name}` is no number, so no choice is the smallest or largest by it")));
        }
        let numbers = left.iter().filter_map(|&choice| number(choice));
        let best = if is_largest { numbers.max() } else { numbers.min() };
        left.retain(|&choice| number(choice) == best);
    }
    if !faults.is_empty() {
        return Err(faults);
    }
    let complaint = match (left.len(), rule.extreme) {
        (0, _) => format!("no choice fits the rule{hint}; there are: {}", choices.list(&offered)),
        (count, _) if count == 1 || choices.control.is_many() => return Ok(left),
        (count, Some((name, _))) => format!("{count} choices tie on `{name}`: {}", choices.list(&left)),
        (count, None) => format!("{count} choices fit the rule, and it must leave one: {}", choices.list(&left)),
    };
    Err(vec![(rule.line, complaint)])
}

fn is_known(fact: &str, known: &[&str]) -> bool {
    fact == "id" || known.contains(&fact)
}

/// A fault for each fact in `rule` that is not `known`.
pub(super) fn unknown_facts(rule: &Rule, known: &[&str]) -> Vec<Fault> {
    let tested = rule.tests.iter().map(|(name, test)| (*name, test.item.line));
    let named = tested.chain(rule.extreme.map(|(name, _)| (name, rule.line)));
    let mut faults = Vec::new();
    for (name, line) in named.filter(|(name, _)| !is_known(name, known)) {
        let hint = suggestion(name, known.iter().copied().chain(["id"]));
        faults.push((line, format!("the choices have no fact `{name}`{hint}")));
    }
    faults.dedup();
    faults
}

enum Test {
    Text(Glob),
    Integer(Comparisons),
    Flag(bool),
}

impl Test {
    /// The test for facts of the kind of `sample`.
    fn new(sample: &FactValue, stated: &Single, text: &str) -> Result<Self, String> {
        let is_flag = matches!(stated.item.value, Value::Flag(_));
        match sample {
            FactValue::Text(_) if is_flag => Err("it takes a pattern in quotes, as in \"Samsung*\"".into()),
            FactValue::Text(_) => Glob::new(text).map(Self::Text),
            FactValue::Integer(_) => Comparisons::new(text).map(Self::Integer),
            FactValue::Flag(_) => {
                let flag = flag_of(text).filter(|_| is_flag || stated.reference.is_some());
                flag.map(Self::Flag).ok_or("it takes true or false, without quotes".into())
            }
        }
    }

    fn holds_for(&self, fact: &FactValue) -> bool {
        match (self, fact) {
            // The kernel pads a disk's model with blanks.
            (Self::Text(glob), FactValue::Text(text)) => glob.matches(text) || glob.matches(text.trim()),
            (Self::Integer(comparisons), FactValue::Integer(number)) => comparisons.hold_for(*number),
            (Self::Flag(wanted), FactValue::Flag(flag)) => wanted == flag,
            _ => false,
        }
    }
}
