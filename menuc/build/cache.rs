//! What was made of the PO files last time. A build script runs unoptimised, and again after each edit of a block.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::catalogue::folder::LanguageFiles;
use crate::catalogue::{Catalogue, Language};

pub struct Loaded {
    pub catalogue: Catalogue,
    /// One line each.
    pub warnings: Vec<String>,
}

/// A record beside the table: the stamp of its inputs, and then a line for each language and warning.
pub struct Cache<'a> {
    pub path: PathBuf,
    table: &'a Path,
    stamp: String,
}

impl<'a> Cache<'a> {
    /// `strays` counts the files that were left out.
    pub fn new(table: &'a Path, found: &[LanguageFiles], strays: usize) -> Self {
        // The script holds menuc, which may have changed too.
        let script = env::current_exe().ok();
        let mut stamp = strays.to_string();
        for path in found.iter().flat_map(|language| &language.paths).chain(&script) {
            _ = write!(stamp, " {path:?} {:?}", fs::metadata(path).ok().map(|file| state_of(&file)));
        }
        Self { path: table.with_extension("record"), table, stamp }
    }

    pub fn read(&self) -> Option<Loaded> {
        let record = fs::read_to_string(&self.path).ok()?;
        let mut lines = record.lines();
        lines.next().filter(|stamp| *stamp == self.stamp)?;
        let (mut languages, mut warnings) = (Vec::new(), Vec::new());
        for line in lines {
            match <[&str; 6]>::try_from(line.split('\t').collect::<Vec<_>>()) {
                Ok(fields) => {
                    let [code, key, name, letters, plural, file] = fields.map(String::from);
                    languages.push(Language { code, key, name, letters, plural, file });
                }
                Err(_) => warnings.push(line.into()),
            }
        }
        let table = fs::read_to_string(self.table).ok()?;
        Some(Loaded { catalogue: Catalogue { languages, table }, warnings })
    }

    pub fn record(&self, loaded: &Loaded) -> String {
        let mut record = format!("{}\n", self.stamp);
        for Language { code, key, name, letters, plural, file } in &loaded.catalogue.languages {
            _ = writeln!(record, "{code}\t{key}\t{name}\t{letters}\t{plural}\t{file}");
        }
        loaded.warnings.iter().fold(record, |record, warning| record + warning + "\n")
    }
}

#[cfg(unix)]
fn state_of(file: &fs::Metadata) -> impl std::fmt::Debug + use<> {
    use std::os::unix::fs::MetadataExt;

    // Unlike the time of modification, no archive or copy can set this one back.
    (file.len(), file.ino(), file.ctime(), file.ctime_nsec())
}

#[cfg(not(unix))]
fn state_of(file: &fs::Metadata) -> impl std::fmt::Debug + use<> {
    (file.len(), file.modified().ok())
}
