//! What is kept while a module is written. The other files of this folder add its methods.

use std::collections::HashMap;

use crate::check::facts::Facts;
use crate::check::model::Model;
use crate::emit::template::Templates;
use crate::source::{Source, Sources, Span};

pub struct Emitter<'a> {
    pub model: &'a Model,
    pub facts: &'a Facts,
    pub sources: &'a Sources,
    pub file_names: Vec<String>,
    /// Only a file with a `finish` can be run from an answer file that needs them.
    pub quotes_conditions: bool,
    /// The module that has the catalogue, if texts are translated.
    pub translations: Option<String>,
    pub templates: Templates,
    pub out: String,
    /// The alias of each state type, by its spelling.
    pub states: HashMap<&'a str, String>,
    /// What was emitted for a text that a `default` gives to many menus, by its place and their state.
    pub shared_texts: HashMap<(Span, String), String>,
}

impl<'a> Emitter<'a> {
    pub fn new(model: &'a Model, facts: &'a Facts, sources: &'a Sources) -> Self {
        Self {
            model,
            facts,
            sources,
            file_names: sources.files().iter().map(Source::name).collect(),
            quotes_conditions: model.has_finish(),
            translations: None,
            templates: Templates::default(),
            out: String::new(),
            states: HashMap::new(),
            shared_texts: HashMap::new(),
        }
    }
}

/// A menu that is being emitted.
pub struct Scope<'a> {
    pub name: &'a str,
    pub state: String,
}

impl Scope<'_> {
    pub fn function(&self, part: &str) -> String {
        format!("mc_{}_{part}", self.name)
    }
}
