//! What the file says for one field, if it has the form that such a field takes.

use crate::answers::document::draft::{key, quoted};
use crate::answers::document::{Item, Value};
use crate::answers::faults::Fault;
use crate::answers::names::unknown_among;
use crate::answers::references::{Reference, References};
use crate::menu::node::FieldKind;

const REFERENCE_WORDS: [&str; 2] = ["env", "file"];
const RULE_WORDS: [&str; 3] = ["where", "smallest", "largest"];

/// One value, or where to get it.
pub(super) struct Single<'d> {
    pub item: &'d Item,
    pub reference: Option<Reference>,
}

pub(super) struct Rule<'d> {
    pub line: usize,
    /// Each fact with its test.
    pub tests: Vec<(&'d str, Single<'d>)>,
    /// The fact to go by among those that pass, and whether the largest wins.
    pub extreme: Option<(&'d str, bool)>,
}

pub(super) enum Stated<'d> {
    Single(Single<'d>),
    Several(Vec<Single<'d>>),
    Rule(Rule<'d>),
    Items(&'d [Item]),
}

impl<'d> Single<'d> {
    fn parse(item: &'d Item) -> Result<Self, Fault> {
        if item.list().is_some() {
            return Err((item.line, "it takes one value, not a list".into()));
        }
        unknown_among(item, &REFERENCE_WORDS)?;
        let reference = match item.entries()[..] {
            [] if item.table().is_none() => None,
            [(word, Item { value: Value::Text(name), .. })] if !name.is_empty() && !name.contains('\0') => {
                Some(if word == "env" { Reference::Variable(name.clone()) } else { Reference::File(name.clone()) })
            }
            [(word, _)] => return Err((item.line, format!("`{word}` takes a name in quotes"))),
            _ => return Err((item.line, "it takes a value, or one of `{ env = NAME }` and `{ file = PATH }`".into())),
        };
        Ok(Self { item, reference })
    }

    pub fn text(&self, references: &References) -> Result<String, Fault> {
        match &self.reference {
            Some(reference) => references.resolve(reference, "this field").map_err(|why| (self.item.line, why)),
            None => Ok(self.item.text().unwrap_or_default().into()),
        }
    }
}

impl<'d> Rule<'d> {
    fn parse(item: &'d Item) -> Result<Self, Fault> {
        unknown_among(item, &RULE_WORDS)?;
        let mut rule = Self { line: item.line, tests: Vec::new(), extreme: None };
        for (word, value) in item.entries() {
            match (word, &value.value) {
                ("where", Value::Table(_)) => {
                    for (fact, test) in value.entries() {
                        let single = Single::parse(test).map_err(|(line, why)| (line, format!("`{fact}`: {why}")))?;
                        rule.tests.push((fact, single));
                    }
                }
                ("where", _) => {
                    return Err((value.line, "`where` takes a table, as in `{ size = \">= 20GB\" }`".into()));
                }
                (_, Value::Text(fact)) if rule.extreme.is_none() => rule.extreme = Some((fact, word == "largest")),
                (_, Value::Text(_)) => return Err((value.line, "a rule has `smallest` or `largest`, not both".into())),
                _ => return Err((value.line, format!("`{word}` takes the name of a fact in quotes"))),
            }
        }
        Ok(rule)
    }
}

impl<'d> Stated<'d> {
    pub fn parse(item: &'d Item, kind: FieldKind) -> Result<Self, Fault> {
        let refuse = |reason: &str| Err((item.line, reason.into()));
        let is_reference = REFERENCE_WORDS.iter().any(|word| item.get(word).is_some());
        let is_rule = RULE_WORDS.iter().any(|word| item.get(word).is_some());
        match (kind, &item.value) {
            (FieldKind::List, Value::List { items, .. }) => match items.iter().find(|item| item.table().is_none()) {
                Some(item) => Err((item.line, "each of its items is a table of fields".into())),
                None => Ok(Self::Items(items)),
            },
            (FieldKind::List, _) => refuse("it takes a list of tables: give each item a header in `[[` and `]]`"),
            (FieldKind::One | FieldKind::Many, Value::Table(_)) if !is_reference => {
                unknown_among(item, &[&RULE_WORDS[..], &REFERENCE_WORDS].concat())?;
                if !is_rule {
                    return refuse("a rule needs `where`, `smallest` or `largest`");
                }
                Rule::parse(item).map(Self::Rule)
            }
            (FieldKind::Many, Value::List { items, .. }) => {
                items.iter().map(Single::parse).collect::<Result<_, _>>().map(Self::Several)
            }
            (FieldKind::Many, _) if !is_reference => refuse("it takes a list, as in [\"one\", \"two\"]"),
            _ if is_rule && !is_reference => refuse("it has no choices for a rule to pick from"),
            (FieldKind::Flag, Value::Flag(_) | Value::Table(_)) => Single::parse(item).map(Self::Single),
            (FieldKind::Flag, _) => refuse("it takes true or false, without quotes"),
            // 0x10 and 1_000 would become other passwords than they look.
            (FieldKind::Secret, Value::Integer(_) | Value::Flag(_) | Value::Other(_)) => {
                refuse("a password must be in quotes")
            }
            _ => Single::parse(item).map(Self::Single),
        }
    }

    /// How it is saved, if any of it is a reference.
    pub fn spelling(&self, references: &References) -> Option<String> {
        let spell = |single: &Single| match (&single.reference, &single.item.value) {
            (Some(reference), _) => references.spell(reference),
            (None, Value::Flag(flag)) => flag.to_string(),
            (None, _) => quoted(single.item.text().unwrap_or_default()),
        };
        match self {
            Self::Single(single) if single.reference.is_some() => Some(spell(single)),
            Self::Several(singles) if singles.iter().any(|single| single.reference.is_some()) => {
                Some(format!("[{}]", singles.iter().map(spell).collect::<Vec<_>>().join(", ")))
            }
            // The id of its choice might be the very value that the file does not hold.
            Self::Rule(rule) if rule.tests.iter().any(|(_, test)| test.reference.is_some()) => {
                let spell_test = |(fact, test): &(&str, Single)| format!("{} = {}", key(fact), spell(test));
                let tests: Vec<String> = rule.tests.iter().map(spell_test).collect();
                let extreme = rule.extreme.map_or(String::new(), |(fact, is_largest)| {
                    format!(", {} = {}", if is_largest { "largest" } else { "smallest" }, quoted(fact))
                });
                Some(format!("{{ where = {{ {} }}{extreme} }}", tests.join(", ")))
            }
            _ => None,
        }
    }
}
