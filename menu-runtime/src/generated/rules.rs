//! A menu's `check` blocks.

use std::fmt::Display;

use crate::error::ActionResult;

/// The rule that holds if all of `rules` do. It gives the reason of the first that does not.
pub fn all_rules<S>(rules: &'static [fn(&S) -> ActionResult]) -> impl Fn(&S) -> ActionResult {
    move |state| rules.iter().try_for_each(|rule| rule(state))
}

/// What a `check` block gives.
#[diagnostic::on_unimplemented(
    message = "`check` needs a `Result<(), impl Display>`, but this block gives a `{Self}`",
    label = "write `if holds {{ Ok(()) }} else {{ Err(\"the reason\") }}`"
)]
pub trait Ruling {
    /// It, with the one type of error that all rules share.
    fn verdict(self) -> ActionResult;
}

#[diagnostic::do_not_recommend]
impl<E: Display> Ruling for Result<(), E> {
    fn verdict(self) -> ActionResult {
        self.map_err(|reason| reason.to_string().into())
    }
}
