//! The choices of a field by their names.

use std::collections::HashMap;

use crate::answers::document::draft::quoted;
use crate::answers::names::suggestion;
use crate::menu::fact::FactValue;
use crate::menu::node::ChoiceControl;
use crate::text::in_small_letters;

/// So many choices are described in a message.
const LISTED: usize = 20;

pub(super) struct Choices<'c> {
    pub control: &'c dyn ChoiceControl,
    pub ids: Vec<String>,
    /// The ids, with `#1`, `#2` and so on where different values share one.
    pub names: Vec<String>,
    indexes: HashMap<String, usize>,
}

impl<'c> Choices<'c> {
    pub fn new(control: &'c dyn ChoiceControl) -> Self {
        let ids: Vec<String> = (0..control.len()).map(|choice| control.id(choice)).collect();
        let (mut names, mut firsts, mut counts) = (ids.clone(), HashMap::new(), vec![1; ids.len()]);
        for (choice, id) in ids.iter().enumerate() {
            let first = *firsts.entry(id.clone()).or_insert(choice);
            if first != choice && !control.are_equal(first, choice) {
                counts[first] += 1;
                (names[first], names[choice]) = (format!("{id}#1"), format!("{id}#{}", counts[first]));
            }
        }
        let indexes = names.iter().cloned().zip(0..names.len()).rev().collect();
        Self { control, ids, names, indexes }
    }

    /// All but the blank one, and each value once.
    pub fn offered(&self) -> Vec<usize> {
        let is_offered = |&choice: &usize| !self.ids[choice].is_empty() && self.indexes[&self.names[choice]] == choice;
        (0..self.ids.len()).filter(is_offered).collect()
    }

    pub fn named(&self, name: &str) -> Result<usize, String> {
        if let Some(&choice) = self.indexes.get(name) {
            return Ok(choice);
        }
        let (loose, offered) = (in_small_letters(name.trim()), self.offered());
        let alike = |text: &str| in_small_letters(text.trim()) == loose;
        let found: Vec<usize> = offered.iter().copied().filter(|&choice| alike(&self.ids[choice])).collect();
        match found[..] {
            [choice] => Ok(choice),
            [] if offered.is_empty() => Err("there is nothing to choose from".into()),
            [] => {
                let hint = match offered.iter().find(|&&choice| alike(&self.control.label(choice))) {
                    Some(&choice) => format!("; did you mean `{}`?", self.names[choice]),
                    None => suggestion(name, offered.iter().map(|&choice| self.names[choice].as_str())),
                };
                let subject = if name.is_empty() { "a blank".into() } else { format!("`{name}`") };
                Err(format!("{subject} is not one of the choices{hint}"))
            }
            _ => Err(format!("`{name}` fits {} choices: {}", found.len(), self.list(&found))),
        }
    }

    /// As in `model = "QEMU", size = 1024`.
    pub fn facts(&self, choice: usize) -> String {
        let spell = |(name, fact): &(&str, crate::menu::Fact)| match &fact.0 {
            FactValue::Text(text) => format!("{name} = {}", quoted(text)),
            _ => format!("{name} = {fact}"),
        };
        self.control.facts(choice).iter().map(spell).collect::<Vec<_>>().join(", ")
    }

    /// Its name, with its facts.
    pub fn describe(&self, choice: usize) -> String {
        let (name, facts) = (quoted(&self.names[choice]), self.facts(choice));
        if facts.is_empty() { name } else { format!("{name} ({facts})") }
    }

    pub fn list(&self, choices: &[usize]) -> String {
        let mut listed: Vec<String> = choices.iter().take(LISTED).map(|&choice| self.describe(choice)).collect();
        listed.extend((choices.len() > LISTED).then(|| format!("and {} more", choices.len() - LISTED)));
        listed.join("; ")
    }
}
