//! A checked file: defaults applied, and menu names resolved.

use std::sync::LazyLock;

use crate::source::{Sources, Span};
// The later passes see only the model, of which these are a part as they were written.
pub use crate::syntax::ast::{Action, Body, Column, Fact, Field, MenuKind, Text, Validator, Way};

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

impl Model {
    pub fn has_finish(&self) -> bool {
        self.menus.iter().any(Menu::has_finish)
    }
}

/// A menu, or a wizard, whose one option is its `finish`.
pub struct Menu {
    pub kind: MenuKind,
    pub name: String,
    pub span: Span,
    /// One of its statements had a fault, so it may be incomplete.
    pub damaged: bool,
    pub settings: Settings,
    pub expand: Option<Action>,
    pub display: Option<Action>,
    pub body: Option<Body>,
    pub pages: Vec<Page>,
    pub options: Vec<MenuOption>,
    pub checks: Vec<Span>,
    pub exit: Option<Action>,
    pub help: Option<Text>,
}

impl Menu {
    pub fn is_wizard(&self) -> bool {
        self.kind == MenuKind::Wizard
    }

    pub fn has_finish(&self) -> bool {
        self.options.iter().any(|option| option.extras().finish)
    }

    /// Whether an answer file has a value to state for it.
    pub fn has_fields(&self) -> bool {
        self.options.iter().any(|option| option.field.is_some() || option.list().is_some())
    }

    pub fn targets(&self) -> impl Iterator<Item = Target> {
        self.pages.iter().map(|page| page.target).chain(self.options.iter().filter_map(|option| option.target))
    }

    pub fn actions(&self) -> impl Iterator<Item = Action> {
        let of_options = self.options.iter().filter_map(|option| option.action);
        self.expand.into_iter().chain(self.display).chain(of_options).chain(self.exit)
    }

    pub fn texts(&self) -> impl Iterator<Item = &Text> {
        let body = if let Some(Body::Text(text)) = &self.body { Some(text) } else { None };
        let of_options = self.options.iter().flat_map(MenuOption::texts);
        self.settings.title.iter().chain(&self.settings.exit_label).chain(body).chain(of_options).chain(&self.help)
    }
}

pub struct Page {
    pub target: Target,
    pub when: Option<Span>,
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
    pub form: bool,
    pub state: State,
}

impl Settings {
    pub fn has_letters(&self) -> bool {
        self.shortcuts && !self.form
    }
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
            form: false,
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
    /// Apart, since most options have none, and a file may have a million options.
    extras: Option<Box<Extras>>,
}

/// The elements of forms and lists. Each span is what is inside a block.
#[derive(Default)]
pub struct Extras {
    pub enabled: Option<Span>,
    pub disabled_reason: Option<Text>,
    pub description: Option<Text>,
    pub required: bool,
    pub finish: bool,
    pub blank: Option<Text>,
    pub range: Option<Span>,
    pub confirm: bool,
    pub id: Option<Span>,
    pub facts: Vec<Fact>,
    pub columns: Vec<Column>,
    pub detail: Option<Span>,
    pub new_item: Option<Span>,
}

impl MenuOption {
    pub fn new(label: Text) -> Self {
        Self {
            label,
            action: None,
            target: None,
            exit: false,
            field: None,
            validators: Vec::new(),
            complete: None,
            when: None,
            key: None,
            extras: None,
        }
    }

    pub fn extras(&self) -> &Extras {
        static NONE: LazyLock<Extras> = LazyLock::new(Extras::default);
        self.extras.as_deref().unwrap_or(&NONE)
    }

    pub fn extras_mut(&mut self) -> &mut Extras {
        self.extras.get_or_insert_default()
    }

    /// The menu for the items, if it is a `list`.
    pub fn list(&self) -> Option<Target> {
        self.target.filter(|target| matches!(target.way, Way::List(_)))
    }

    /// The part of the state that it edits.
    pub fn place(&self) -> Option<Span> {
        self.field.map(Field::place).or_else(|| self.target?.way.place())
    }

    fn texts(&self) -> impl Iterator<Item = &Text> {
        let Extras { disabled_reason, description, blank, columns, .. } = self.extras();
        let headings = columns.iter().map(|column| &column.heading);
        std::iter::once(&self.label).chain(disabled_reason).chain(description).chain(blank).chain(headings)
    }

    #[cfg(all(feature = "cli", unix))]
    pub fn texts_mut(&mut self) -> impl Iterator<Item = &mut Text> {
        let of_extras = self.extras.iter_mut().flat_map(|extras| {
            let Extras { disabled_reason, description, blank, columns, .. } = &mut **extras;
            let headings = columns.iter_mut().map(|column| &mut column.heading);
            disabled_reason.iter_mut().chain(description).chain(blank).chain(headings)
        });
        std::iter::once(&mut self.label).chain(of_extras)
    }

    /// Its name in answer files, which reordering and translating do not change.
    pub fn key(&self, sources: &Sources) -> String {
        if let Some(key) = &self.key {
            return key.clone();
        }
        match (self.place(), self.target, &self.label) {
            (Some(place), ..) => {
                let place: String = sources.text(place).split_whitespace().collect();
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
    pub way: Way,
    /// The name, where the option gives it.
    pub span: Span,
}
