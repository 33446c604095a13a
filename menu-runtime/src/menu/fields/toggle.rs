//! A field that is on or off.

use crate::error::Error;
use crate::menu::ask;
use crate::menu::field::Field;
use crate::menu::model::Entry;
use crate::menu::node::{Control, ControlUser, FieldKind};
use crate::session;
use crate::session::exchange::Exchange;
use crate::window::Phrase;

struct Toggle<P>(P);

impl<S, P: Fn(&mut S) -> &mut bool> Field<S> for Toggle<P> {
    fn kind(&self) -> FieldKind {
        FieldKind::Flag
    }

    fn shown(&self, state: &mut S) -> String {
        session::look().phrases.get(if *self.0(state) { Phrase::Yes } else { Phrase::No }).into()
    }

    fn is_unset(&self, state: &mut S) -> bool {
        !*self.0(state)
    }

    fn control(&self, state: &mut S, user: ControlUser) -> Result<(), Error> {
        user(Control::Flag(self.0(state)))
    }

    fn ask(&self, _: &str, state: &mut S, exchange: &Exchange) -> Result<bool, Error> {
        ask::flag(self.0(state), exchange)
    }
}

/// # Fields
///
/// A field's row shows its label and its value. Choosing it edits the value, and then the entry's
/// other elements follow, unless the user gave up with Esc.
impl<'a, S> Entry<'a, S> {
    /// Makes it a field that switches between yes and no.
    pub fn toggle(self, place: impl Fn(&mut S) -> &mut bool + 'a) -> Self {
        self.field(Toggle(place))
    }
}
