//! Carries the types of a field from its place to its other blocks.

use std::marker::PhantomData;

use crate::error::ActionError;
use crate::menu::Fact;

/// The way from the state `S` to a place of the type `P`.
pub type Place<S, P> = fn(&mut S) -> &mut P;

/// A `new` block.
pub type Fresh<S, T> = fn(&S) -> Result<T, ActionError>;

/// The state `S`, the type `P` of a field's place, and the type `T` of one value in that.
///
/// Its methods give back the closure that they are given, which so learns the type of `item`.
pub struct Types<S, P, T>(PhantomData<Place<S, P>>, PhantomData<T>);

impl<S, P, T> Types<S, P, T> {
    pub(super) const KNOWN: Self = Self(PhantomData, PhantomData);

    /// An `id`, `column` or `detail` block.
    pub fn text(&self, block: fn(&S, &T) -> String) -> fn(&S, &T) -> String {
        block
    }

    /// A `fact` block.
    pub fn fact(&self, block: fn(&S, &T) -> Fact) -> fn(&S, &T) -> Fact {
        block
    }

    /// A `new` block.
    pub fn fresh(&self, block: Fresh<S, T>) -> Fresh<S, T> {
        block
    }
}
