//! Asks for the password a second time, from within its validation.

use installer::users::looks_like_a_hash;
use menu_runtime::{ActionResult, Prompt};

pub fn confirm(password: &str) -> ActionResult {
    if !(1..=256).contains(&password.len()) {
        return Err(tr!("It must have 1 to 256 bytes.").into());
    } else if looks_like_a_hash(password) {
        return Err(tr!("That looks like a hash, not a password.").into());
    }
    // With the field's own key, a recording names the same variable for both.
    let again: Option<String> =
        Prompt::new("").title(tr!("The password again")).key("user_password").hidden().ask_optional()?;
    if again.as_deref() == Some(password) { Ok(()) } else { Err(tr!("The two passwords differ.").into()) }
}
