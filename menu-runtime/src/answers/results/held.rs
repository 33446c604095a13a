//! The value that a field has, as an answer file would state it.

use super::choices::Choices;
use crate::answers::document::draft::quoted;
use crate::error::Error;
use crate::menu::node::{Control, Node};
use crate::text::in_small_letters;

#[derive(Clone, PartialEq)]
pub(super) enum Held {
    Text(String),
    Secret(String),
    Flag(bool),
    One(String),
    Many(Vec<String>),
    /// The length of a list.
    Items(usize),
}

impl Held {
    pub fn read(node: &mut dyn Node, entry: usize) -> Result<Self, Error> {
        let mut held = Self::Items(0);
        node.control(entry, &mut |control| {
            held = Self::of(control);
            Ok(())
        })?;
        Ok(held)
    }

    pub fn of(control: Control) -> Self {
        match control {
            Control::Text(text) if text.traits().is_secret => Self::Secret(text.current()),
            Control::Text(text) => Self::Text(text.current()),
            Control::Flag(flag) => Self::Flag(*flag),
            Control::Choice(control) => Self::among(&Choices::new(control), &control.chosen()),
            Control::List(list) => Self::Items(list.len()),
        }
    }

    pub fn among(choices: &Choices, chosen: &[usize]) -> Self {
        let mut is_chosen = vec![false; choices.names.len()];
        chosen.iter().for_each(|&choice| is_chosen[choice] = true);
        let named = choices.names.iter().zip(is_chosen).filter(|(_, is_chosen)| *is_chosen);
        let mut names: Vec<String> = named.map(|(name, _)| name.clone()).collect();
        names.dedup();
        if choices.control.is_many() { Self::Many(names) } else { Self::One(names.pop().unwrap_or_default()) }
    }

    /// As TOML, but for a password and the items of a list, which are only told of.
    pub fn spell(&self) -> String {
        match self {
            Self::Text(text) if text.parse::<i64>().is_ok_and(|number| number.to_string() == *text) => text.clone(),
            Self::Secret(secret) if !secret.is_empty() => "***".into(),
            Self::Text(text) | Self::Secret(text) | Self::One(text) => quoted(text),
            Self::Flag(flag) => flag.to_string(),
            Self::Many(names) => format!("[{}]", names.iter().map(|name| quoted(name)).collect::<Vec<_>>().join(", ")),
            Self::Items(0) => "[]".into(),
            Self::Items(1) => "1 item".into(),
            Self::Items(count) => format!("{count} items"),
        }
    }

    /// What it has in common with any text that could have been given for it.
    pub fn loosely(&self) -> String {
        match self {
            Self::Text(text) | Self::One(text) => in_small_letters(text.trim()),
            Self::Secret(secret) => secret.clone(),
            other => other.spell(),
        }
    }
}
