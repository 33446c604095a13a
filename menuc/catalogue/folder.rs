//! Finding the PO files of each language in a folder.

use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::catalogue::codes;
use crate::diagnostic::{Diagnostic, Diagnostics, Severity};
use crate::source::shown_path;

const MOST_LANGUAGES: usize = 500;
const MOST_FILES: usize = 4096;
const MOST_MIB: u64 = 128;

pub struct LanguageFiles {
    pub code: String,
    pub key: String,
    /// Where several have a text, the first one's is taken.
    pub paths: Vec<PathBuf>,
}

/// English, with or without a file, and then the others by their codes.
pub fn find(folder: &Path, diagnostics: &mut Diagnostics) -> Vec<LanguageFiles> {
    let mut found = vec![LanguageFiles { code: "en".into(), key: "en".into(), paths: Vec::new() }];
    let listed = list(folder, &mut found, diagnostics).map_err(|cause| cause.to_string());
    if let Err(cause) = listed.and_then(|()| check_limits(&found)) {
        let message = format!("cannot read the translations in `{}`: {cause}", shown_path(folder));
        let help = "name a folder with a PO file for each language, such as `de.po` or `de/LC_MESSAGES/NAME.po`";
        diagnostics.push(Diagnostic::error(None, message).with_help(help));
        found.clear();
    }
    found
}

fn list(folder: &Path, found: &mut Vec<LanguageFiles>, diagnostics: &mut Diagnostics) -> io::Result<()> {
    let mut warn = |message: String, help: &str| {
        diagnostics.push(Diagnostic { severity: Severity::Warning, ..Diagnostic::error(None, message) }.with_help(help))
    };
    for entry in entries(folder)? {
        let (name, mut paths) = match entry.is_dir() {
            true => (entry.file_name(), files_of_language(&entry)?),
            false => (entry.file_stem(), vec![entry.clone()]),
        };
        paths.retain(|path| path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("po")));
        if paths.is_empty() {
            continue;
        }
        let (code, shown) = (name.unwrap_or_default().to_string_lossy().into_owned(), shown_path(&entry));
        let Some(key) = codes::key(&code) else {
            let help = "name it by a code such as `de`, `pt_BR` or `sr@latin`; a template ends in `.pot`";
            warn(format!("`{shown}` is left out, because its name is no language code"), help);
            continue;
        };
        match found.iter_mut().find(|known| known.key == key) {
            Some(known) => {
                if !known.code.eq_ignore_ascii_case(&code) {
                    let message = format!("`{shown}` is the same language as `{}`, whose texts come first", known.code);
                    warn(message, "join the two with `msgcat`");
                }
                known.paths.extend(paths);
            }
            None => found.push(LanguageFiles { code, key, paths }),
        }
    }
    Ok(())
}

fn files_of_language(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let usual = folder.join("LC_MESSAGES");
    entries(if usual.is_dir() { &usual } else { folder })
}

/// Sorted, and without the hidden files that editors and macOS leave behind.
fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if !entry.file_name().as_encoded_bytes().starts_with(b".") {
            paths.push(entry.path());
        }
    }
    paths.sort();
    Ok(paths)
}

fn check_limits(found: &[LanguageFiles]) -> Result<(), String> {
    let paths: Vec<&PathBuf> = found.iter().flat_map(|language| &language.paths).collect();
    let bytes: u64 = paths.iter().filter_map(|path| fs::metadata(path).ok()).map(|file| file.len()).sum();
    if found.len() > MOST_LANGUAGES {
        Err(format!("there are more than the limit of {MOST_LANGUAGES} languages"))
    } else if paths.len() > MOST_FILES {
        Err(format!("there are more than the limit of {MOST_FILES} files"))
    } else if bytes > MOST_MIB << 20 {
        Err(format!("they are larger than the limit of {MOST_MIB} MiB in all"))
    } else {
        Ok(())
    }
}
