//! What a `list` needs of its items.

use super::types::{Fresh, Place, Types};
use crate::error::ActionError;
use crate::menu::StaticMenu;

type Items<S, T> = (Place<S, Vec<T>>, Types<S, Vec<T>, T>);

/// The place of a list, with its types.
pub fn items<S, T>(place: Place<S, Vec<T>>) -> Items<S, T> {
    (place, Types::KNOWN)
}

/// What a `new` block gave.
pub fn fresh<T>(item: T) -> Result<T, ActionError> {
    Ok(item)
}

/// An item that a menu with the state `State` can edit.
#[diagnostic::on_unimplemented(
    message = "this list holds `{Self}`, but its menu has the state `{State}`",
    label = "give that menu `state {Self}`"
)]
pub trait EditedBy<State>: Sized {
    /// Gives `menu` back.
    fn menu<S, P>(types: &Types<S, P, Self>, menu: StaticMenu<State>) -> StaticMenu<Self>;
}

#[diagnostic::do_not_recommend]
impl<T> EditedBy<T> for T {
    fn menu<S, P>(_: &Types<S, P, T>, menu: StaticMenu<T>) -> StaticMenu<T> {
        menu
    }
}

/// An item of a list without `new`.
#[diagnostic::on_unimplemented(
    message = "this list cannot make a new `{Self}`",
    label = "give `{Self}` a `#[derive(Default)]`, or give the option `new {{ ... }}`"
)]
pub trait DefaultItem: Sized {
    /// What stands in for the block.
    fn fresh<S, P>(types: &Types<S, P, Self>) -> Fresh<S, Self>;
}

#[diagnostic::do_not_recommend]
impl<T: Default> DefaultItem for T {
    fn fresh<S, P>(_: &Types<S, P, T>) -> Fresh<S, T> {
        |_| Ok(T::default())
    }
}
