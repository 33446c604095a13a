//! The places of `input` and `choose`, which hold a `T` or an `Option<T>`, and what depends on which.
//!
//! `T` is a parameter of each trait, since the two `impl`s would overlap with an associated type.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use super::types::{Place, Types};
use crate::error::ActionError;
use crate::menu::{Choose, Entry, Input};

/// A `from` block.
type Source<S, T> = fn(&mut S) -> Result<Vec<T>, ActionError>;

/// What a parse error is shown as.
type Explain<E> = fn(&E) -> String;

type Typed<'a, S, P, T> = (Input<'a, S>, Types<S, P, T>);
/// `Entry::choose_with` comes along as a pointer, since a call of it would report a missing trait once more.
type Chosen<'a, S, P, T> = (Choose<'a, S, T>, Types<S, P, T>, fn(Entry<'a, S>, Choose<'a, S, T>) -> Entry<'a, S>);

/// The place of an `input`, whose text parses to a `T` or fails with an `E`.
#[diagnostic::on_unimplemented(
    message = "`input` cannot edit a `{Self}`",
    label = "make it a `T` or an `Option<T>`, where `T` is `FromStr` and `Display`"
)]
pub trait InputPlace<T, E>: Sized {
    /// The field.
    fn input<'a, S: 'a>(place: Place<S, Self>, explain: Explain<E>) -> Typed<'a, S, Self, T>;
}

#[diagnostic::do_not_recommend]
impl<T: FromStr + Display + 'static> InputPlace<T, T::Err> for T {
    fn input<'a, S: 'a>(place: Place<S, Self>, explain: Explain<T::Err>) -> Typed<'a, S, Self, T> {
        (Input::explained(place, explain), Types::KNOWN)
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromStr + Display + 'static> InputPlace<T, T::Err> for Option<T> {
    fn input<'a, S: 'a>(place: Place<S, Self>, explain: Explain<T::Err>) -> Typed<'a, S, Self, T> {
        (Input::explained_optional(place, explain), Types::KNOWN)
    }
}

/// The place of a `choose`, whose choices are `T`s.
#[diagnostic::on_unimplemented(
    message = "`choose` cannot edit a `{Self}`",
    label = "make it a `T` or an `Option<T>`, where `T` is `Display`, `PartialEq` and `Clone`"
)]
pub trait ChoicePlace<T>: Sized {
    /// The field, for more elements to be added.
    fn choose<'a, S: 'a>(place: Place<S, Self>, from: Source<S, T>) -> Chosen<'a, S, Self, T>;

    /// Makes `entry` the field, where there are no more.
    fn plain<'a, S: 'a>(entry: Entry<'a, S>, place: Place<S, Self>, from: Source<S, T>) -> Entry<'a, S>;
}

#[diagnostic::do_not_recommend]
impl<T: Display + PartialEq + Clone + 'static> ChoicePlace<T> for T {
    fn choose<'a, S: 'a>(place: Place<S, Self>, from: Source<S, T>) -> Chosen<'a, S, Self, T> {
        (Choose::one(place, from), Types::KNOWN, Entry::choose_with)
    }

    fn plain<'a, S: 'a>(entry: Entry<'a, S>, place: Place<S, Self>, from: Source<S, T>) -> Entry<'a, S> {
        entry.choose(place, from)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Display + PartialEq + Clone + 'static> ChoicePlace<T> for Option<T> {
    fn choose<'a, S: 'a>(place: Place<S, Self>, from: Source<S, T>) -> Chosen<'a, S, Self, T> {
        (Choose::optional(place, from), Types::KNOWN, Entry::choose_with)
    }

    fn plain<'a, S: 'a>(entry: Entry<'a, S>, place: Place<S, Self>, from: Source<S, T>) -> Entry<'a, S> {
        entry.choose_with(Choose::optional(place, from))
    }
}

/// A type without a value.
pub enum Never {}

/// A trait that no type has.
pub trait Impossible {
    /// It cannot be called.
    fn never() -> !;
}

// With only one `impl` in question, rustc would settle on its `T`, and repeat the error for each later call.
#[diagnostic::do_not_recommend]
impl<P: Impossible> ChoicePlace<Never> for P {
    fn choose<'a, S: 'a>(_: Place<S, Self>, _: Source<S, Never>) -> Chosen<'a, S, Self, Never> {
        P::never()
    }

    fn plain<'a, S: 'a>(_: Entry<'a, S>, _: Place<S, Self>, _: Source<S, Never>) -> Entry<'a, S> {
        P::never()
    }
}

/// The field of a `choose many`, for more elements to be added.
pub fn choose_many<'a, S: 'a, T: Display + PartialEq + Clone + 'a>(
    place: Place<S, Vec<T>>,
    from: Source<S, T>,
) -> Chosen<'a, S, Vec<T>, T> {
    (Choose::many(place, from), Types::KNOWN, Entry::choose_with)
}

/// The place of a field with `blank`.
#[diagnostic::on_unimplemented(
    message = "`blank` needs an `Option`, but this place is a `{Self}`",
    label = "make it an `Option<{Self}>`, or remove `blank`"
)]
pub trait BlankPlace: Sized {
    /// Gives `text` back.
    fn blank<S, T, L>(_: &Types<S, Self, T>, text: L) -> L {
        text
    }
}

#[diagnostic::do_not_recommend]
impl<T> BlankPlace for Option<T> {}

/// What a `range` block gives, for a field of `T`s.
#[diagnostic::on_unimplemented(
    message = "`range` needs `a..=b` of the field's type `{T}`, but this is a `{Self}`",
    label = "write `..=` between two values of the type `{T}`, which must be `PartialOrd`"
)]
pub trait RangeOf<T>: Sized {
    /// `input` with that range.
    fn limit<'a, S: 'a, P>(input: Input<'a, S>, types: &Types<S, P, T>, range: fn(&S) -> Self) -> Input<'a, S>;
}

#[diagnostic::do_not_recommend]
impl<T: FromStr + Display + PartialOrd + 'static> RangeOf<T> for RangeInclusive<T> {
    fn limit<'a, S: 'a, P>(input: Input<'a, S>, _: &Types<S, P, T>, range: fn(&S) -> Self) -> Input<'a, S> {
        input.range(range)
    }
}
