//! Which parts a menu or a wizard has, how many of each, and in what order.

use crate::check::model::{Body, MenuKind};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::syntax::ast::Part;

/// The kinds of part, in the order that they must have.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Rank {
    Expand,
    Display,
    Text,
    Summary,
    Option,
    Check,
    Exit,
    Help,
    Page,
    Finish,
}

impl Rank {
    pub fn of(part: &Part) -> Self {
        match part {
            Part::Expand(_) => Self::Expand,
            Part::Display(_) => Self::Display,
            Part::Body(Body::Text(_)) => Self::Text,
            Part::Body(Body::Summary) => Self::Summary,
            Part::Option(..) => Self::Option,
            Part::Check(_) => Self::Check,
            Part::Exit(_) => Self::Exit,
            Part::Help(_) => Self::Help,
            Part::Page { .. } => Self::Page,
            Part::Finish(..) => Self::Finish,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Expand => "expand action",
            Self::Display => "display action",
            Self::Text => "text",
            Self::Summary => "summary",
            Self::Option => "option",
            Self::Check => "check",
            Self::Exit => "exit action",
            Self::Help => "help",
            Self::Page => "page",
            Self::Finish => "finish",
        }
    }

    pub fn owner(self) -> MenuKind {
        if self >= Self::Page { MenuKind::Wizard } else { MenuKind::Menu }
    }

    /// The error for a menu's part in a wizard, or the reverse.
    pub fn misplaced(self, span: Span) -> Diagnostic {
        let (other, help) = match self {
            Self::Page => ("menu", "start a wizard with `wizard NAME;`, or write `option \"Label\", sub menu NAME;`"),
            Self::Finish => ("menu", "in a menu, write `option \"Install\", finish, action { ... };`"),
            _ => ("wizard", "a wizard has only `page` and `finish`; move this to the menu of a page"),
        };
        let message = format!("this `{}` belongs in a {}, not in a {other}", self.name(), self.owner().word());
        Diagnostic::error(span, message).with_help(help)
    }

    /// The error for this part at `span`, if it cannot follow the part `last` at `last_span`.
    pub fn fault_after(self, last: Self, span: Span, last_span: Span) -> Option<Diagnostic> {
        let (name, owner) = (self.name(), self.owner().word());
        let order = match self.owner() {
            MenuKind::Menu => "expand action, display action, text or summary, option, check, exit action, help",
            MenuKind::Wizard => "page, finish",
        };
        let second = |message: String| Some(Diagnostic::error(span, message).with_related(last_span, "the first"));
        match (last, self) {
            (Self::Text, Self::Summary) | (Self::Summary, Self::Text) => {
                second("a menu can have `text` or `summary`, but not both".into())
            }
            _ if last > self => Some(
                Diagnostic::error(span, format!("`{name}` must come before `{}`", last.name()))
                    .with_help(format!("the parts of a {owner} go in this order: {order}")),
            ),
            (_, Self::Option | Self::Check | Self::Page) => None,
            _ if last == self => second(format!("a {owner} can have only one `{name}`")),
            _ => None,
        }
    }
}
