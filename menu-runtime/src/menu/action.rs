//! Running one action of a menu.

use super::model::{Callback, Menu, Request};
use crate::error::Error;
use crate::session::InterruptScope;

impl<'a, S> Menu<'a, S> {
    /// Runs an action, and gives what it asked of this menu.
    pub(super) fn call(&mut self, action: Option<Callback<'a, S>>, state: &mut S) -> Result<Option<Request>, Error> {
        let Some(action) = action else { return Ok(None) };
        let mut action =
            action.try_borrow_mut().map_err(|_| Error::Action("an action was chosen inside itself".into()))?;
        self.request = None;
        let scope = InterruptScope::plain();
        action(self, state).map_err(Error::from_action)?;
        scope.end()?;
        Ok(self.request.take())
    }
}
