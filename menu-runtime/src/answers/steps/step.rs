//! One step of an answer file, and how it is written.

use std::collections::HashMap;
use std::fmt::{self, Display};

use toml_writer::ToTomlValue;

use crate::answers::references::Reference;
use crate::answers::secrets::variable_for;
use crate::session::journal::{Kind, Place};

#[derive(Clone)]
pub(in crate::answers) struct Step {
    pub place: Place,
    /// The option or field, which a question has none of.
    pub key: Option<String>,
    /// What is set or answered. A step that chooses has none.
    pub value: Option<Value>,
    /// In the file that it was read from.
    pub line: usize,
}

#[derive(Clone)]
pub(in crate::answers) enum Value {
    Text(String),
    Flag(bool),
    List(Vec<String>),
    Reference(Reference),
    /// Only until it is written, so that an attempt that was rejected takes no variable.
    Secret(String),
    Cancelled,
}

pub(in crate::answers) fn flag_of(text: &str) -> Option<bool> {
    match text.trim().to_ascii_lowercase().as_str() {
        "true" | "yes" | "on" | "1" => Some(true),
        "false" | "no" | "off" | "0" => Some(false),
        _ => None,
    }
}

/// What a value must be, if this one is not that.
pub(super) fn misfit(value: &Value, kind: Kind) -> Option<&'static str> {
    match (kind, value) {
        (Kind::Flag, Value::Cancelled) => Some("it takes true or false, and cannot be cancelled"),
        (_, Value::Cancelled) | (Kind::List, Value::List(_)) => None,
        (Kind::List, _) => Some("it takes a list, as in value = [\"one\", \"two\"]"),
        (Kind::Flag, Value::List(_)) => Some("it takes true or false"),
        (Kind::Flag, Value::Text(text)) if flag_of(text).is_none() => Some("it takes true or false"),
        (_, Value::List(_)) => Some("it takes one value, not a list"),
        _ => None,
    }
}

impl Step {
    /// Why it cannot be meant for an option of this kind.
    pub fn misfit(&self, kind: Kind) -> Option<&'static str> {
        match (&self.value, kind) {
            (None, Kind::Choice) => None,
            (None, _) => Some("it is a field, so write `set` and a `value` in place of `choose`"),
            (Some(_), Kind::Choice) => Some("it is no field, so write `choose` in place of `set` and its value"),
            (Some(value), kind) => misfit(value, kind),
        }
    }

    /// What it is about, for a message.
    pub fn subject(&self) -> String {
        self.key.as_ref().map_or(self.place.to_string(), |key| format!("`{key}` in {}", self.place))
    }

    /// As a line of the log.
    pub fn summary(&self) -> String {
        let name = self.place.name();
        let subject = self.key.as_ref().map_or(name.into(), |key| format!("{name}: {key}")).replace('\n', " ");
        match &self.value {
            None => format!("> {subject}"),
            Some(Value::Text(text)) => format!("> {subject} = {text:?}"),
            Some(Value::Flag(flag)) => format!("> {subject} = {flag}"),
            Some(Value::List(texts)) => format!("> {subject} = {texts:?}"),
            Some(Value::Reference(Reference::Variable(name))) => format!("> {subject} = ${name}"),
            Some(Value::Reference(file)) => format!("> {subject} = {}", file.to_toml()),
            Some(Value::Secret(_)) => format!("> {subject} = ***"),
            Some(Value::Cancelled) => format!("> {subject}, cancelled"),
        }
    }

    /// As a table to append to a file.
    pub fn to_toml(&self, variables: &mut HashMap<String, String>) -> String {
        let place = match &self.place {
            Place::Static(name) => ("menu", name.to_toml_value()),
            Place::Dynamic(key) => ("dynamic", key.to_toml_value()),
            Place::Ask(key) => ("ask", key.to_toml_value()),
        };
        let key =
            self.key.as_ref().map(|key| (if self.value.is_some() { "set" } else { "choose" }, key.to_toml_value()));
        let value = self.value.as_ref().map(|value| match value {
            Value::Text(text) => ("value", text.to_toml_value()),
            Value::Flag(flag) => ("value", flag.to_toml_value()),
            Value::List(texts) => ("value", texts.to_toml_value()),
            // Only version 2 names files, and that is never recorded.
            Value::Reference(Reference::Variable(name) | Reference::File(name)) => ("env", name.to_toml_value()),
            Value::Secret(secret) => {
                let (name, is_another) =
                    variable_for(self.key.as_deref().unwrap_or(self.place.name()), secret, variables);
                let remark = if is_another {
                    " # another value than before; if it replaced that, delete the earlier step"
                } else {
                    ""
                };
                ("env", name.to_toml_value() + remark)
            }
            Value::Cancelled => ("cancel", true.to_toml_value()),
        });
        let lines = [Some(place), key, value].into_iter().flatten();
        lines.fold("\n[[steps]]\n".into(), |table, (name, value)| table + name + " = " + &value + "\n")
    }
}

impl Place {
    pub(super) fn trimmed(&self) -> Self {
        match self {
            Self::Static(name) => Self::Static(name.clone()),
            Self::Dynamic(key) => Self::Dynamic(key.trim().into()),
            Self::Ask(key) => Self::Ask(key.trim().into()),
        }
    }
}

impl Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Static(name) => write!(f, "menu `{name}`"),
            Self::Dynamic(key) => write!(f, "dynamic menu `{key}`"),
            Self::Ask(key) => write!(f, "question `{key}`"),
        }
    }
}
