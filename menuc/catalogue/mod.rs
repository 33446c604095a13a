//! Translations: from a folder of gettext's PO files to the table that a program has compiled in.

pub mod built_in;
pub mod call;
mod charset;
pub mod codes;
#[cfg(feature = "cli")]
pub mod extract;
pub mod fit;
pub mod folder;
mod messages;
mod names;
mod placeholders;
mod plural;
mod po;
pub mod table;

use crate::catalogue::folder::LanguageFiles;
use crate::catalogue::messages::Messages;
use crate::diagnostic::Diagnostics;
use crate::source::{Sources, shown_path};

/// All languages of a folder. English, which texts are written in, is the first.
pub struct Catalogue {
    pub languages: Vec<Language>,
    /// With a column for each language, as [`table`] describes.
    pub table: String,
}

/// No field has a control character.
pub struct Language {
    /// As its file spells it.
    pub code: String,
    /// As the runtime compares it.
    pub key: String,
    pub name: String,
    /// The letters beyond ASCII that its texts cannot do without.
    pub letters: String,
    /// A closure over the runtime's operators, which gives the form for a count.
    pub plural: String,
    /// Its first file, for messages. English needs none.
    pub file: String,
}

impl Catalogue {
    /// It is whole only if there are no errors.
    pub fn load(found: &[LanguageFiles], sources: &mut Sources, diagnostics: &mut Diagnostics) -> Self {
        let (mut languages, mut columns) = (Vec::new(), Vec::new());
        for files in found {
            let mut messages = Messages::default();
            for path in &files.paths {
                messages.read(path, sources, diagnostics);
            }
            messages.texts.extend(built_in::phrases(&files.key, found));
            let name = messages.own_name.take().unwrap_or_else(|| names::own_name(&files.key, &files.code));
            languages.push(Language {
                code: files.code.clone(),
                key: files.key.clone(),
                letters: messages.letters(&name),
                name,
                plural: messages.rule.unwrap_or_default().to_rust(),
                file: files.paths.first().map(|path| shown_path(path)).unwrap_or_default(),
            });
            columns.push(messages.texts);
        }
        Self { languages, table: table::write(&columns) }
    }
}

/// A number that is the same for the same text with any compiler.
pub fn fingerprint(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |number, byte| (number ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3))
}
