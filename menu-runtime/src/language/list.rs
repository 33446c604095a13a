//! One of a program's languages.

use std::fmt::{self, Display};
use std::hash::{Hash, Hasher};

use super::codes;
use crate::text::Charset;

/// A language of the program, from the `LANGUAGES` of its generated module. It displays as its own name.
///
/// The default is English, which texts are taken to be written in.
///
/// ```
/// let language = menu_runtime::Language::default();
/// assert_eq!((language.code(), language.name()), ("en", "English"));
/// menu_runtime::set_language(language);
/// ```
#[derive(Clone, Copy)]
pub struct Language {
    code: &'static str,
    /// The code in the form that is compared.
    pub(super) key: &'static str,
    name: &'static str,
    /// The letters beyond ASCII that its texts cannot do without.
    letters: &'static str,
    /// Which form of a plural goes with a count.
    pub(super) plural: fn(u64) -> u64,
}

impl Language {
    /// For generated code.
    #[doc(hidden)]
    pub const fn new([code, key, name, letters]: [&'static str; 4], plural: fn(u64) -> u64) -> Self {
        Self { code, key, name, letters, plural }
    }

    /// The name of its PO file, such as `pt_BR`, for [`set_language`](crate::set_language).
    pub fn code(&self) -> &'static str {
        self.code
    }

    /// What it calls itself, such as `Deutsch`.
    pub fn name(&self) -> &'static str {
        self.name
    }

    pub(crate) fn is_legible_in(&self, charset: Charset) -> bool {
        // Cells are sent from left to right, which most terminals would show backwards.
        let is_right_to_left = |letter| matches!(letter, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}');
        let is_shown = |letter: char| match charset {
            Charset::Unicode => !is_right_to_left(letter),
            // Console fonts go as far as Latin, Greek and Cyrillic, and none has all of those.
            Charset::VgaAndLetters if codes::is_of_locale(self.key) => letter < '\u{530}',
            Charset::VgaAndLetters | Charset::Vga => letter <= 'ÿ',
            Charset::Ascii => false,
        };
        self.letters.chars().all(is_shown)
    }
}

impl Default for Language {
    fn default() -> Self {
        Self::new(["en", "en", "English", ""], |count| u64::from(count != 1))
    }
}

impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Eq for Language {}

impl Hash for Language {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.key.hash(hasher);
    }
}

/// Its code.
impl AsRef<str> for Language {
    fn as_ref(&self) -> &str {
        self.code
    }
}

impl Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Language").field(&self.code).finish()
    }
}
