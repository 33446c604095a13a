//! The runtime's own phrases, and the translations of them that come with menuc.

use crate::catalogue::charset::Charset;
use crate::catalogue::codes::language_of;
use crate::catalogue::folder::LanguageFiles;
use crate::catalogue::po::Entries;
use crate::catalogue::table::{BUILT_IN, CONTEXT};

const TRANSLATIONS: [(&str, &str); 7] = [
    ("de", include_str!("phrases/de.po")),
    ("es", include_str!("phrases/es.po")),
    ("fr", include_str!("phrases/fr.po")),
    ("ja", include_str!("phrases/ja.po")),
    ("pl", include_str!("phrases/pl.po")),
    ("ru", include_str!("phrases/ru.po")),
    ("zh", include_str!("phrases/zh_CN.po")),
];

/// Their keys and texts for the language with this key, which is one of those that were `found`.
pub fn phrases(key: &str, found: &[LanguageFiles]) -> Vec<(String, String)> {
    let language = language_of(key);
    let is_other_script = key.contains('@') || language == "zh" && !matches!(key, "zh" | "zh_cn" | "zh_sg");
    // `de_AT` falls back on `de`, where the program's own wording must come first.
    let is_served = key != language && found.iter().any(|other| other.key == language);
    let file = TRANSLATIONS.into_iter().find(|(known, _)| *known == language && !is_other_script && !is_served);
    let entries = Entries::new(0, file.map_or("", |(_, text)| text), &Charset::Utf8).flatten();
    let translated = entries.filter(|entry| !entry.id.is_empty() && !entry.is_fuzzy);
    translated.map(|mut entry| (format!("{BUILT_IN}{CONTEXT}{}", entry.id), entry.forms.remove(0).0)).collect()
}

/// Each phrase in English, with a note for translators.
#[cfg(feature = "cli")]
pub fn originals() -> impl Iterator<Item = (String, String)> {
    include_str!("phrases/phrases.pot").split("\n\n").filter_map(|paragraph| {
        let entry = Entries::new(0, paragraph, &Charset::Utf8).next()?.ok().filter(|entry| !entry.id.is_empty())?;
        let note: Vec<&str> = paragraph.lines().filter_map(|line| line.strip_prefix("#. ")).collect();
        Some((entry.id, note.join("\n")))
    })
}
