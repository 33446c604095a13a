//! The languages that the new system can speak.

use std::fmt::{self, Display};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Language {
    pub code: &'static str,
    pub own_name: &'static str,
    /// For a console that cannot show its own name.
    pub english_name: &'static str,
    pub locale: &'static str,
}

impl Language {
    pub const ENGLISH: Self = Self::new("en", "English", "English", "en_US.UTF-8");
    pub const GERMAN: Self = Self::new("de", "Deutsch", "German", "de_DE.UTF-8");
    pub const ALL: [Self; 5] = [
        Self::ENGLISH,
        Self::GERMAN,
        Self::new("es", "Español", "Spanish", "es_ES.UTF-8"),
        Self::new("fr", "Français", "French", "fr_FR.UTF-8"),
        Self::new("ja", "日本語", "Japanese", "ja_JP.UTF-8"),
    ];

    const fn new(code: &'static str, own_name: &'static str, english_name: &'static str, locale: &'static str) -> Self {
        Self { code, own_name, english_name, locale }
    }
}

impl Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.own_name)
    }
}
