//! The statements of a file as they were written, with their places.

use std::collections::LinkedList;

use crate::source::Span;

/// A list gives its memory back as it is taken apart, so that millions of statements are never held twice.
pub type Statements = LinkedList<Statement>;

pub struct Statement {
    /// Its first word.
    pub span: Span,
    pub kind: Kind,
}

pub enum Kind {
    /// What is inside the leading block.
    Items(Span),
    AllowDynamicMenus,
    /// An `allow` that changes nothing.
    AllowOther,
    ErrorAction(Action),
    Default(Vec<(Span, Setting)>),
    Include(String, Span),
    Menu(MenuKind, Span, Vec<(Span, Setting)>),
    Part(Part),
    /// A `menu` or `wizard` statement with a fault, and its name if it has one. It prevents follow-on errors.
    FaultyMenu(MenuKind, Option<Span>),
    /// Any other statement with a fault, which may have been an option.
    Faulty,
}

#[derive(Clone, Copy, PartialEq)]
pub enum MenuKind {
    Menu,
    Wizard,
}

impl MenuKind {
    pub fn word(self) -> &'static str {
        match self {
            Self::Menu => "menu",
            Self::Wizard => "wizard",
        }
    }
}

/// A statement that belongs to a menu or a wizard.
pub enum Part {
    Expand(Action),
    Display(Action),
    Body(Body),
    Option(Text, Vec<(Span, Element)>),
    Check(Span),
    Exit(Action),
    Help(Text),
    Page { name: Span, when: Option<Span> },
    Finish(Text, Option<Action>),
}

/// What a menu shows above its options.
pub enum Body {
    Text(Text),
    Summary,
}

#[derive(Clone, Copy)]
pub struct Action {
    pub endwin: bool,
    /// What is inside its braces.
    pub code: Span,
}

#[derive(Clone)]
pub enum Text {
    Literal(std::sync::Arc<str>, Span),
    /// A path to anything `Display`.
    Named(Span),
    /// What is inside the braces of an expression.
    Computed(Span),
}

impl Text {
    pub fn span(&self) -> Span {
        match self {
            Self::Literal(_, span) | Self::Named(span) | Self::Computed(span) => *span,
        }
    }

    pub fn literal(&self) -> Option<&str> {
        if let Self::Literal(text, _) = self { Some(text) } else { None }
    }
}

pub enum Setting {
    X(i32),
    Y(i32),
    Width(i32),
    Height(i32),
    Title(Text),
    ExitString(Text),
    State(Span),
    Switch(Switch, bool),
}

#[derive(Clone, Copy)]
pub enum Switch {
    Exit,
    DefaultExit,
    Box,
    Shortcut,
    Clear,
    Scrollable,
    AlwaysScroll,
    SubMenu,
    ContinuousTitle,
    Escape,
    Form,
}

pub enum Element {
    Action(Action),
    /// The way to a menu, and its name.
    Link(Way, Span),
    /// A `with` after `next menu`, which cannot have one.
    StrayWith,
    Exit,
    Field(Field),
    Validate(Validator),
    Complete(Span),
    When(Span),
    Key(String),
    Enabled(Span),
    Else(Text),
    Describe(Text),
    Required,
    Finish,
    Blank(Text),
    Range(Span),
    Confirm,
    Id(Span),
    Fact(Fact),
    Column(Column),
    Detail(Span),
    New(Span),
}

/// How one menu leads to another. Each span is a place in the state.
#[derive(Clone, Copy, PartialEq)]
pub enum Way {
    Sub,
    Next,
    With(Span),
    List(Span),
    Page,
}

impl Way {
    pub fn place(self) -> Option<Span> {
        if let Self::With(place) | Self::List(place) = self { Some(place) } else { None }
    }
}

pub struct Fact {
    pub name: Span,
    pub code: Span,
}

pub struct Column {
    pub heading: Text,
    pub right: bool,
    pub cell: Span,
}

/// Each span is what is inside a block.
#[derive(Clone, Copy)]
pub enum Field {
    Input(Span),
    Password(Span),
    Toggle(Span),
    Choose { place: Span, from: Span, many: bool },
}

impl Field {
    pub fn place(self) -> Span {
        let (Self::Input(place) | Self::Password(place) | Self::Toggle(place) | Self::Choose { place, .. }) = self;
        place
    }
}

pub enum Validator {
    Named(String, Span),
    Code(Span),
}
