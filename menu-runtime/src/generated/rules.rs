//! A menu's `check` blocks.

use std::fmt::Display;

/// What all rules give.
pub type Ruled = Result<(), Refusal>;

/// Why a rule does not hold. It is not `Display` itself, so that `?` can make one of anything that is.
pub struct Refusal(String);

impl<E: Display> From<E> for Refusal {
    fn from(reason: E) -> Self {
        Self(reason.to_string())
    }
}

/// The rule that holds if all of `rules` do. It gives the reason of the first that does not.
pub fn all_rules<S>(rules: &'static [fn(&S) -> Ruled]) -> impl Fn(&S) -> Result<(), String> {
    move |state| rules.iter().try_for_each(|rule| rule(state)).map_err(|refusal| refusal.0)
}

/// What a `check` block gives.
#[diagnostic::on_unimplemented(
    message = "`check` needs a `Result<(), impl Display>`, but this block gives a `{Self}`",
    label = "write `if holds {{ Ok(()) }} else {{ Err(\"the reason\") }}`"
)]
pub trait Ruling {
    /// It, with the one type of error that all rules share.
    fn verdict(self) -> Ruled;
}

#[diagnostic::do_not_recommend]
impl<E: Display> Ruling for Result<(), E> {
    fn verdict(self) -> Ruled {
        self.map_err(Refusal::from)
    }
}
