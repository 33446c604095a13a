//! What every kind of field does.

use super::node::{ControlUser, FieldKind};
use crate::error::Error;
use crate::session::exchange::Exchange;

/// Behind a trait, so that a program links only the kinds of field that it has.
pub(super) trait Field<S> {
    fn kind(&self) -> FieldKind;

    /// The value as its row shows it.
    fn shown(&self, state: &mut S) -> String;

    /// Whether it is blank, empty or off.
    fn is_unset(&self, state: &mut S) -> bool;

    fn control(&self, state: &mut S, user: ControlUser) -> Result<(), Error>;

    /// Passes its control to whatever asks for its kind in a plain menu. Tells whether the user went through with it.
    fn ask(&self, label: &str, state: &mut S, exchange: &Exchange) -> Result<bool, Error>;
}
