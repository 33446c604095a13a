//! The places that must hold one kind of value, or lead to it as a `Box` does.
//!
//! Each has a trait of its own, so that rustc's error can say what that element needs.

use std::fmt::Display;
use std::marker::PhantomData;
use std::ops::DerefMut;

/// The way to a value that is the place itself.
pub struct Direct;

/// The way to a value behind a pointer. As a parameter, it keeps the two kinds of `impl` apart.
pub struct Behind<Way>(PhantomData<Way>);

macro_rules! place {
    ($(#[$attribute:meta])* $name:ident for [$($parameters:tt)*] $held:ty) => {
        $(#[$attribute])*
        pub trait $name<Held, Way> {
            /// What it holds.
            fn get(&mut self) -> &mut Held;
        }

        #[diagnostic::do_not_recommend]
        impl<$($parameters)*> $name<$held, Direct> for $held {
            fn get(&mut self) -> &mut Self {
                self
            }
        }

        #[diagnostic::do_not_recommend]
        impl<P: DerefMut<Target: $name<Held, Way>>, Held, Way> $name<Held, Behind<Way>> for P {
            fn get(&mut self) -> &mut Held {
                $name::get(&mut **self)
            }
        }
    };
}

place! {
    /// The place of a `toggle`.
    #[diagnostic::on_unimplemented(
        message = "`toggle` needs a `bool`, but this place is a `{Self}`",
        label = "make it a `bool`, or use `choose`"
    )]
    TogglePlace for [] bool
}

place! {
    /// The place of a `password`.
    #[diagnostic::on_unimplemented(
        message = "`password` needs a `String`, but this place is a `{Self}`",
        label = "make it a `String`; an empty one stands for no password"
    )]
    PasswordPlace for [] String
}

place! {
    /// The place of a `choose many`.
    #[diagnostic::on_unimplemented(
        message = "`choose many` cannot edit a `{Self}`",
        label = "make it a `Vec<T>`, where `T` is `Display`, `PartialEq` and `Clone`"
    )]
    ManyPlace for [T: Display + PartialEq + Clone] Vec<T>
}

place! {
    /// The place of a `list`.
    #[diagnostic::on_unimplemented(
        message = "`list` cannot edit a `{Self}`",
        label = "make it a `Vec<T>`, and give `T` a `#[derive(Clone)]`"
    )]
    ListPlace for [T: Clone] Vec<T>
}

place! {
    /// The place of a `sub menu` that is run `with` it.
    #[diagnostic::on_unimplemented(
        message = "this place is a `{Self}`, but its sub menu has the state `{Held}`",
        label = "name another place, or give that menu `state {Self}`"
    )]
    PartPlace for [T] T
}
