//! Which elements of an option make sense only beside another.

use crate::check::model::{Field, MenuOption};
use crate::diagnostic::Diagnostic;
use crate::source::{Sources, Span};
use crate::syntax::ast::Element;

#[derive(Clone, Copy)]
pub enum Needs {
    Input,
    Password,
    InputOrPassword,
    InputOrOneChoice,
    Choice,
    ChoiceOrList,
    List,
    Value,
    NoValue,
    Enabled,
    SubMenu,
}

impl Needs {
    pub fn of(element: &Element) -> Option<Self> {
        Some(match element {
            Element::Complete(_) | Element::Range(_) => Self::Input,
            Element::Confirm => Self::Password,
            Element::Validate(_) => Self::InputOrPassword,
            Element::Blank(_) => Self::InputOrOneChoice,
            Element::Id(_) | Element::Fact(_) => Self::Choice,
            Element::Column(_) | Element::Detail(_) => Self::ChoiceOrList,
            Element::New(_) => Self::List,
            Element::Required => Self::Value,
            Element::Finish => Self::NoValue,
            Element::Else(_) => Self::Enabled,
            Element::StrayWith => Self::SubMenu,
            _ => return None,
        })
    }

    /// The error for the element at `span`, if `option` is not what it needs.
    pub fn unmet(self, option: &MenuOption, span: Span, sources: &Sources) -> Option<Diagnostic> {
        let is_input = matches!(option.field, Some(Field::Input(_)));
        let is_password = matches!(option.field, Some(Field::Password(_)));
        let is_choice = matches!(option.field, Some(Field::Choose { .. }));
        let is_many = matches!(option.field, Some(Field::Choose { many: true, .. }));
        let is_list = option.list().is_some();
        let has_value = option.field.is_some() || is_list;
        let refusal = |message, help| Diagnostic::error(span, message).with_help(help);
        let (is_met, needed) = match self {
            Self::SubMenu => {
                return Some(refusal(
                    "`next menu` cannot have `with`",
                    "only a `sub menu` runs on a part of the state",
                ));
            }
            Self::NoValue => {
                let help = "give it an option of its own, such as `option \"Install\", finish, action { ... };`";
                return has_value.then(|| refusal("a field or list cannot have `finish`", help));
            }
            Self::InputOrOneChoice if is_many => {
                return Some(refusal("`choose many` cannot have `blank`", "remove it; ticking nothing is blank"));
            }
            Self::Input => (is_input, "`input`"),
            Self::Password => (is_password, "`password`"),
            Self::InputOrPassword => (is_input || is_password, "`input` or `password`"),
            Self::InputOrOneChoice => (is_input || is_choice, "`input` or `choose`"),
            Self::Choice => (is_choice, "`choose`"),
            Self::ChoiceOrList => (is_choice || is_list, "`choose` or `list`"),
            Self::List => (is_list, "`list`"),
            Self::Value => (has_value, "`input`, `password`, `toggle`, `choose` or `list`"),
            Self::Enabled => (option.extras().enabled.is_some(), "`enabled`"),
        };
        let word = sources.text(span).split(|letter: char| !letter.is_ascii_alphabetic()).next().unwrap_or_default();
        (!is_met).then(|| Diagnostic::error(span, format!("`{word}` needs {needed} in the same option")))
    }
}
