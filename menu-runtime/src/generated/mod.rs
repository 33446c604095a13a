//! What generated modules call. Applications have no need of it.
//!
//! Modules of earlier releases call it too, so nothing is ever taken away.

mod cells;
mod lists;
mod places;
mod rules;
mod slots;
pub mod translations;
mod types;

pub use crate::menu::File;
pub use crate::session::journal::Kind;
use std::fmt::Display;
use std::str::FromStr;

pub use self::cells::{Cell, ExactFact, TextFact};
pub use self::lists::{DefaultItem, EditedBy, fresh, items};
pub use self::places::{ListPlace, ManyPlace, PartPlace, PasswordPlace, TogglePlace};
pub use self::rules::{Refusal, Ruled, Ruling, all_rules};
pub use self::slots::{BlankPlace, ChoicePlace, InputPlace, RangeOf, choose_many};
use crate::error::{ActionError, ActionResult};
use crate::menu::{Entry, Input, Label, Menu};
use crate::prompt::Validation;

/// One type for all actions, so that rustc instantiates nothing for each.
pub type Action<S> = fn(&mut Menu<'_, S>, &mut S) -> ActionResult;

/// One type for all computed texts.
pub type Text<S> = fn(&S) -> String;

/// One type for all `when` blocks.
pub type Condition<S> = fn(&S) -> bool;

/// One type for all fields.
pub type Field<S> = for<'a> fn(Entry<'a, S>) -> Entry<'a, S>;

/// What an action's block ends in.
pub const DONE: ActionResult = Ok(());

/// A named or computed text.
pub fn text(value: &(impl Display + ?Sized)) -> String {
    value.to_string()
}

/// A named or computed text, where a `Label` is taken.
pub fn label<'a, S: 'a>(text: Text<S>) -> Label<'a, S> {
    Label::computed(text)
}

/// An input of any `FromStr` type, whether or not its error can be shown.
pub fn input<'a, S, T: FromStr + Display>(
    place: impl Fn(&mut S) -> &mut T + 'a,
    explain: impl Fn(&T::Err) -> String + 'a,
) -> Input<'a, S> {
    Input::explained(place, explain)
}

/// `(&Reason(error)).explain()` finds the first of these traits if the error is `Display`, and else the second.
pub mod reason {
    use crate::session;
    use crate::window::Phrase;

    /// A parse error.
    pub struct Reason<'a, E>(pub &'a E);

    /// For an error with a message.
    pub trait Shown {
        /// That message.
        fn explain(&self) -> String;
    }

    impl<E: std::fmt::Display> Shown for Reason<'_, E> {
        fn explain(&self) -> String {
            self.0.to_string()
        }
    }

    /// For any other.
    pub trait Unshown {
        /// A general message.
        fn explain(&self) -> String {
            session::look().phrases.get(Phrase::NotAValue).into()
        }
    }

    impl<E> Unshown for &Reason<'_, E> {}
}

/// Validations whose names the compiler has checked.
pub fn validation(names: &str) -> Validation {
    names.parse().unwrap_or_default()
}

/// What a `validate` block gave.
pub fn verdict(result: Result<(), impl Display>) -> ActionResult {
    result.map_err(|reason| reason.to_string().into())
}

/// What a `complete` block gave.
pub fn completions(choices: impl IntoIterator<Item: Display>) -> Result<Vec<String>, ActionError> {
    Ok(choices.into_iter().map(|choice| choice.to_string()).collect())
}

/// What a `from` block gave.
pub fn choices<T>(choices: impl IntoIterator<Item: Choice<T>>) -> Result<Vec<T>, ActionError> {
    offer(Vec::new(), choices)
}

/// The same, added to an empty `list`. That tells rustc the field's type first, so that it blames a misfit on `Choice`.
pub fn offer<T>(mut list: Vec<T>, choices: impl IntoIterator<Item: Choice<T>>) -> Result<Vec<T>, ActionError> {
    list.extend(choices.into_iter().map(Choice::into_value));
    Ok(list)
}

/// What a `from` block may iterate over, for a field of type `T`.
#[diagnostic::on_unimplemented(
    message = "`from` offers a `{Self}`, but the field holds a `{T}`",
    label = "make each choice a `{T}`, or a reference to one; if the block gives a `Result`, end it with `?`"
)]
pub trait Choice<T> {
    /// It, as the field holds it.
    fn into_value(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<T> Choice<T> for T {
    fn into_value(self) -> T {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T: Clone> Choice<T> for &T {
    fn into_value(self) -> T {
        self.clone()
    }
}

#[diagnostic::do_not_recommend]
impl Choice<String> for &str {
    fn into_value(self) -> String {
        self.into()
    }
}

#[diagnostic::do_not_recommend]
impl Choice<String> for &&str {
    fn into_value(self) -> String {
        String::from(*self)
    }
}

/// The names that blocks can use without importing them.
pub mod prelude {
    pub use crate::{
        CommandWindow, Picker, Progress, Prompt, Question, message, message_add, message_table, notice, process_menu,
        show_text,
    };
}

/// What `allow dynamic menus` adds to those.
pub mod dynamic {
    pub use crate::{Entry, Input, free_menu, new_menu};
}

/// Whether this runtime can run a module from that version of menuc: its own, or any earlier one.
pub const fn supports(major: u32, minor: u32, patch: u32) -> bool {
    const fn number(digits: &str) -> u32 {
        match u32::from_str_radix(digits, 10) {
            Ok(number) => number,
            Err(_) => 0,
        }
    }
    let own_major = number(env!("CARGO_PKG_VERSION_MAJOR"));
    let own_minor = number(env!("CARGO_PKG_VERSION_MINOR"));
    if major != own_major {
        major < own_major
    } else if minor != own_minor {
        minor < own_minor
    } else {
        patch <= number(env!("CARGO_PKG_VERSION_PATCH"))
    }
}
