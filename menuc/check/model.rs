//! A checked file: defaults applied, and menu names resolved.

use crate::source::{Sources, Span};
// The later passes see only the model, of which these are a part as they were written.
pub use crate::syntax::ast::{Action, Field, Text, Validator};

#[derive(Default)]
pub struct Model {
    /// The leading block of each file.
    pub items: Vec<Span>,
    pub dynamic_menus: bool,
    pub error_action: Option<Action>,
    pub menus: Vec<Menu>,
    /// Each action that replaced another, with that other.
    pub overridden: Vec<(Action, Action)>,
}

pub struct Menu {
    pub name: String,
    pub span: Span,
    /// One of its statements had a fault, so it may be incomplete.
    pub damaged: bool,
    pub settings: Settings,
    pub expand: Option<Action>,
    pub display: Option<Action>,
    pub options: Vec<MenuOption>,
    pub exit: Option<Action>,
    pub help: Option<Text>,
}

impl Menu {
    pub fn actions(&self) -> impl Iterator<Item = Action> {
        let of_options = self.options.iter().filter_map(|option| option.action);
        self.expand.into_iter().chain(self.display).chain(of_options).chain(self.exit)
    }

    pub fn texts(&self) -> impl Iterator<Item = &Text> {
        let labels = self.options.iter().map(|option| &option.label);
        self.settings.title.iter().chain(&self.settings.exit_label).chain(labels).chain(&self.help)
    }
}

#[derive(Clone)]
pub struct Settings {
    pub x: i32,
    pub y: i32,
    pub width: usize,
    pub height: usize,
    pub title: Option<Text>,
    pub exit_label: Option<Text>,
    pub exit_line: bool,
    pub default_exit: bool,
    pub boxed: bool,
    pub shortcuts: bool,
    pub clear: bool,
    pub scrollable: bool,
    pub always_scroll: bool,
    pub continuous_title: bool,
    pub escape: Option<bool>,
    pub state: State,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            x: -1,
            y: 0,
            width: 0,
            height: 0,
            title: None,
            exit_label: None,
            exit_line: true,
            default_exit: false,
            boxed: true,
            shortcuts: true,
            clear: true,
            scrollable: false,
            always_scroll: false,
            continuous_title: false,
            escape: None,
            state: State { spelling: "()".into(), span: None },
        }
    }
}

#[derive(Clone)]
pub struct State {
    /// The type without blanks, by which two are compared.
    pub spelling: std::sync::Arc<str>,
    pub span: Option<Span>,
}

pub struct MenuOption {
    pub label: Text,
    pub action: Option<Action>,
    pub target: Option<Target>,
    pub exit: bool,
    pub field: Option<Field>,
    pub validators: Vec<Validator>,
    pub complete: Option<Span>,
    pub when: Option<Span>,
    pub key: Option<String>,
}

impl MenuOption {
    /// Its name in answer files, which reordering and translating do not change.
    pub fn key(&self, sources: &Sources) -> String {
        if let Some(key) = &self.key {
            return key.clone();
        }
        match (self.field, self.target, &self.label) {
            (Some(field), ..) => {
                let place: String = sources.text(field.place()).split_whitespace().collect();
                place.strip_prefix("arg.").unwrap_or(&place).into()
            }
            (_, Some(target), _) => sources.text(target.span).into(),
            (.., Text::Literal(label, _)) => label.to_string(),
            (.., label) => sources.text(label.span()).split_whitespace().collect::<Vec<_>>().join(" "),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Target {
    /// Its index in the model, which is valid if there were no errors.
    pub menu: usize,
    /// `next menu` rather than `sub menu`.
    pub replaces: bool,
    /// The name, where the option gives it.
    pub span: Span,
}
