//! Asks for the password a second time, from within its validation.

use installer::users::looks_like_a_hash;
use menu_runtime::{ActionResult, Prompt};

use crate::texts::{BAD_PASSWORD, HASH_AS_PASSWORD, PASSWORD_AGAIN, PASSWORDS_DIFFER};

pub fn confirm(password: &str) -> ActionResult {
    if !(1..=256).contains(&password.len()) {
        return Err(BAD_PASSWORD.to_string().into());
    } else if looks_like_a_hash(password) {
        return Err(HASH_AS_PASSWORD.to_string().into());
    }
    // With the field's own key, a recording names the same variable for both.
    let again: Option<String> = Prompt::new("").title(PASSWORD_AGAIN).key("user_password").hidden().ask_optional()?;
    if again.as_deref() == Some(password) { Ok(()) } else { Err(PASSWORDS_DIFFER.to_string().into()) }
}
