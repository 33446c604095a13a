//! The language of the installer, which is also that of the new system. `po/` has the texts.

use menu_runtime::{Language, init, set_language};

use crate::translations::current_language;

/// Speaks the environment's language if the console has its letters, and English otherwise.
///
/// It looks at the terminal, which a run that needs none must leave alone.
pub fn start() -> Language {
    if !current_language().can_be_shown() {
        set_language("en");
    }
    current_language()
}

/// An answer file may name any language for the new system, also one in which this console could not show a failure.
pub fn switch_to(language: Language) {
    if !init::is_unattended() {
        set_language(language);
    }
}

pub fn locale(language: Language) -> &'static str {
    match language.code() {
        "en" => "en_US.UTF-8",
        "de" => "de_DE.UTF-8",
        "ja" => "ja_JP.UTF-8",
        _ => "C.UTF-8",
    }
}
