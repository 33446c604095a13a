//! From the bytes of an answer file to its steps.

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::VERSION;
use super::step::{Step, Value};
use crate::answers::faults::Fault;
use crate::answers::names::suggestion;
use crate::session::journal::Place;

const PLACES: [&str; 3] = ["menu", "dynamic", "ask"];
const VERBS: [&str; 2] = ["choose", "set"];
const VALUES: [&str; 3] = ["value", "env", "cancel"];

type Item<'a> = Spanned<DeValue<'a>>;

/// The steps that are well formed, and the faults of the others.
pub(in crate::answers) fn parse(bytes: &[u8]) -> (Vec<Step>, Vec<Fault>) {
    let file = File { bytes, line_ends: memchr::memchr_iter(b'\n', bytes).collect() };
    let (mut steps, mut faults) = (Vec::new(), Vec::new());
    match file.items() {
        Ok(items) => {
            for item in &items {
                match file.step(item) {
                    Ok(step) => steps.push(step),
                    Err(fault) => faults.push(fault),
                }
            }
        }
        Err(fault) => faults.push(fault),
    }
    (steps, faults)
}

struct File<'a> {
    bytes: &'a [u8],
    line_ends: Vec<usize>,
}

impl<'a> File<'a> {
    fn line(&self, offset: usize) -> usize {
        self.line_ends.partition_point(|&end| end < offset) + 1
    }

    fn fault<T>(&self, at: &Spanned<T>, message: impl Into<String>) -> Fault {
        (self.line(at.span().start), message.into())
    }

    /// The items of `steps`, if the file is TOML of a version that we know.
    fn items(&self) -> Result<Vec<Item<'a>>, Fault> {
        let text = str::from_utf8(self.bytes).map_err(|error| {
            (self.line(error.valid_up_to()), "this is not UTF-8; save the file as that".to_string())
        })?;
        let mut table = DeTable::parse(text).map(Spanned::into_inner).map_err(|error| {
            let line = self.line(error.span().map_or(0, |span| span.start));
            let is_curly = text.lines().nth(line - 1).is_some_and(|line| line.contains(['“', '”', '‘', '’']));
            let is_number =
                ["float", "leading zero", "integer", "number"].iter().any(|word| error.message().contains(word));
            let hint = if is_curly {
                "; TOML needs straight quotes"
            } else if is_number {
                "; if it is text, put it in quotes"
            } else {
                ""
            };
            (line, format!("{}{hint}", error.message()))
        })?;
        // A later version may have other keys, so its number is the first thing to tell of.
        if let Some(version) = table.get("version")
            && self.text(version)? != VERSION
        {
            let message = format!("version `{}` is unknown; this program reads version {VERSION}", self.text(version)?);
            return Err(self.fault(version, message));
        }
        self.check_keys(&table, &["version", "steps"])?;
        table.get("version").ok_or((1, format!("the file must start with `version = {VERSION}`")))?;
        let Some(steps) = table.remove("steps") else { return Ok(Vec::new()) };
        let fault = self.fault(&steps, "`steps` must be a list: write `[[steps]]`, or `steps = [{ ... }]`");
        if let DeValue::Array(items) = steps.into_inner() { Ok(items.into_iter().collect()) } else { Err(fault) }
    }

    fn check_keys(&self, table: &DeTable, known: &[&str]) -> Result<(), Fault> {
        let Some(key) = table.keys().find(|key| !known.contains(&key.get_ref().as_ref())) else { return Ok(()) };
        Err(self.fault(key, format!("`{key}` means nothing here{}", suggestion(key.get_ref(), known.iter().copied()))))
    }

    /// A string, or what a bare number, boolean or date would be in quotes.
    fn text(&self, item: &Item) -> Result<String, Fault> {
        let as_written = || String::from_utf8_lossy(&self.bytes[item.span()]).replace('_', "");
        match item.get_ref() {
            DeValue::String(text) => Ok(text.to_string()),
            DeValue::Integer(number) => {
                Ok(i128::from_str_radix(number.as_str(), number.radix())
                    .map_or(as_written(), |number| number.to_string()))
            }
            // As written, since a version 1.10 is not 1.1.
            DeValue::Float(_) | DeValue::Boolean(_) | DeValue::Datetime(_) => Ok(as_written()),
            DeValue::Array(_) | DeValue::Table(_) => Err(self.fault(item, "a single value belongs here")),
        }
    }

    /// The one of `names` that `table` has.
    fn one_of<'t>(
        &self,
        table: &'t DeTable,
        names: &[&'static str],
    ) -> Result<Option<(&'static str, &'t Item<'t>)>, Fault> {
        let mut present = names.iter().filter_map(|name| Some((*name, table.get(*name)?)));
        match (present.next(), present.next()) {
            (Some((one, _)), Some((other, item))) => {
                Err(self.fault(item, format!("a step cannot have both `{one}` and `{other}`")))
            }
            (one, _) => Ok(one),
        }
    }

    fn step(&self, item: &Item) -> Result<Step, Fault> {
        let DeValue::Table(table) = item.get_ref() else {
            return Err(self.fault(item, "a step must be a table, as in { menu = \"main\", choose = \"exit\" }"));
        };
        self.check_keys(table, &[&PLACES[..], &VERBS, &VALUES].concat())?;
        let (place, verb, value) =
            (self.one_of(table, &PLACES)?, self.one_of(table, &VERBS)?, self.one_of(table, &VALUES)?);
        let (kind, name) = place.ok_or_else(|| self.fault(item, "a step needs `menu`, `dynamic` or `ask`"))?;
        let complaint = match (kind, verb.map(|(verb, _)| verb), value) {
            ("ask", Some(_), _) => Some("a step with `ask` has no `choose` or `set`, only a value"),
            ("menu" | "dynamic", None, _) => Some("a step for a menu needs `choose` or `set`"),
            (_, Some("choose"), Some(_)) => Some("`choose` takes no value; a field is given one with `set`"),
            (_, None | Some("set"), None) => Some("this step needs `value`, `env` or `cancel`"),
            _ => None,
        };
        if let Some(complaint) = complaint {
            return Err(self.fault(item, complaint));
        }
        let line = self.line(verb.map_or(name, |(_, key)| key).span().start);
        let name = self.text(name)?.trim().into();
        Ok(Step {
            place: match kind {
                "menu" => Place::Static(name),
                "dynamic" => Place::Dynamic(name),
                _ => Place::Ask(name),
            },
            key: verb.map(|(_, key)| self.text(key).map(|key| key.trim().into())).transpose()?,
            value: value.map(|(kind, value)| self.value(kind, value)).transpose()?,
            line,
        })
    }

    fn value(&self, kind: &str, item: &Item) -> Result<Value, Fault> {
        match (kind, item.get_ref()) {
            ("env", _) => self.text(item).map(Value::Env),
            ("cancel", _) if self.text(item)? == "true" => Ok(Value::Cancelled),
            ("cancel", _) => Err(self.fault(item, "`cancel` can only be true")),
            (_, DeValue::Array(items)) => {
                items.iter().map(|item| self.text(item)).collect::<Result<_, _>>().map(Value::List)
            }
            _ => self.text(item).map(Value::Text),
        }
    }
}
