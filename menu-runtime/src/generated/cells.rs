//! What the blocks that see an `item` give: texts and facts.

use std::fmt::Display;

use crate::menu::Fact;

/// What an `id`, `fact`, `column` or `detail` block gives.
#[diagnostic::on_unimplemented(
    message = "this block gives a `{Self}`, which cannot be shown",
    label = "give a text, a number or anything else that is `Display`"
)]
pub trait Cell {
    /// It as a text.
    fn text(&self) -> String;

    /// `(&value.observed()).to_fact()` finds [`ExactFact`] for an integer or `bool`, and else [`TextFact`].
    fn observed(&self) -> Observed<'_, Self> {
        Observed { value: self, text: Self::text }
    }
}

#[diagnostic::do_not_recommend]
impl<T: Display + ?Sized> Cell for T {
    fn text(&self) -> String {
        self.to_string()
    }
}

/// What a `fact` block gave.
pub struct Observed<'a, T: ?Sized> {
    value: &'a T,
    text: fn(&T) -> String,
}

/// For a value that a rule compares as what it is.
pub trait ExactFact {
    /// It, as a number or a flag.
    fn to_fact(&self) -> Fact;
}

impl<T: Exact> ExactFact for Observed<'_, T> {
    fn to_fact(&self) -> Fact {
        self.value.exact()
    }
}

/// For any other.
pub trait TextFact {
    /// It, as a text.
    fn to_fact(&self) -> Fact;
}

impl<T: ?Sized> TextFact for &Observed<'_, T> {
    fn to_fact(&self) -> Fact {
        (self.text)(self.value).into()
    }
}

/// An integer, a `bool`, or a reference to one.
pub trait Exact {
    /// Its value.
    fn exact(&self) -> Fact;
}

impl<T: Exact> Exact for &T {
    fn exact(&self) -> Fact {
        T::exact(self)
    }
}

macro_rules! exact {
    ($($kind:ty)*) => {$(
        impl Exact for $kind {
            fn exact(&self) -> Fact {
                (*self).into()
            }
        }
    )*};
}

exact!(bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
