//! `menuc extract`, and the `--translations` of other commands.

use std::collections::HashMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::catalogue::codes::language_of;
use crate::catalogue::extract::{Found, template};
use crate::catalogue::fit::lint_fit;
use crate::catalogue::table::{self, Index};
use crate::catalogue::{Catalogue, Language, built_in, folder};
use crate::check::lint::size::ScreenSize;
use crate::cli::report::{self, Outcome};
use crate::cli::{UNREAD_BLOCKS, print};
use crate::compile::{Compilation, Passes};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::shown_path;

/// The catalogue in `folder`, and a compilation that holds only what was wrong with it.
pub fn load(folder: &Path) -> (Catalogue, Compilation) {
    let mut report = Compilation::default();
    let found = folder::find(folder, &mut report.diagnostics);
    (Catalogue::load(&found, &mut report.sources, &mut report.diagnostics), report)
}

pub fn extract(inputs: &[PathBuf], output: Option<&Path>) -> Outcome {
    let mut files = Vec::new();
    for input in inputs {
        list(input, &mut files).map_err(|cause| format!("cannot read `{}`: {cause}", shown_path(input)))?;
    }
    let mut compilations: Vec<Compilation> = files.iter().map(|file| read_source(file, UNREAD_BLOCKS)).collect();
    drop_included(&mut compilations);

    let (mut found, mut outcome) = (Found::default(), Ok(()));
    for compilation in &mut compilations {
        add(&mut found, compilation);
        outcome = outcome.and(report::to_stderr(compilation));
    }
    outcome?;
    found.add_phrases();
    let template = template(&found.messages);
    let Some(output) = output else { return print(template.as_bytes()) };
    let mut all = Compilation::default();
    all.paths = compilations.into_iter().flat_map(|compilation| compilation.paths).collect();
    all.write(output, &template).map(drop).map_err(|error| Some(error.message))
}

/// A file that another includes is read with that, and need not be whole by itself.
fn drop_included(compilations: &mut Vec<Compilation>) {
    let identity = |path: &PathBuf| path.canonicalize().unwrap_or_else(|_| path.clone());
    let mut included = HashMap::new();
    for paths in compilations.iter().map(|compilation| &compilation.paths) {
        for path in paths.iter().skip(1) {
            let most_files = included.entry(identity(path)).or_insert(0);
            *most_files = paths.len().max(*most_files);
        }
    }
    // Files that include each other read equally many, and so stay to be reported.
    let is_part = |paths: &[PathBuf]| paths.first().and_then(|path| included.get(&identity(path))) > Some(&paths.len());
    compilations.retain(|compilation| !is_part(&compilation.paths));
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found == extension)
}

/// Adds `path`, or the sources below it.
fn list(path: &Path, files: &mut Vec<PathBuf>) -> io::Result<()> {
    if !path.is_dir() {
        files.extend((!files.iter().any(|known| known == path)).then(|| path.into()));
        return Ok(());
    }
    let mut entries = fs::read_dir(path)?.collect::<io::Result<Vec<_>>>()?;
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries.iter().filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b".")) {
        let (path, is_folder) = (entry.path(), entry.file_type()?.is_dir());
        // Cargo marks its `target` folder so.
        let is_source_folder = is_folder && !path.join("CACHEDIR.TAG").exists();
        if is_source_folder || path.is_file() && (has_extension(&path, "mc") || has_extension(&path, "rs")) {
            list(&path, files)?;
        }
    }
    Ok(())
}

/// A compilation with one source and no menus.
fn rust(path: &Path) -> Compilation {
    let mut compilation = Compilation::default();
    compilation.paths.push(path.into());
    match fs::read_to_string(path) {
        // As rustc reads it.
        Ok(text) => _ = compilation.sources.add(path.into(), text.replace("\r\n", "\n")),
        Err(cause) => compilation
            .diagnostics
            .push(Diagnostic::error(None, format!("cannot read `{}`: {cause}", shown_path(path)))),
    }
    compilation
}

fn add(found: &mut Found, compilation: &mut Compilation) {
    if compilation.diagnostics.errors() == 0 {
        found.add_files(&compilation.model, &compilation.sources, &mut compilation.diagnostics);
    }
}

/// Reads a file with texts, which is Rust or else menus.
pub fn read_source(file: &Path, passes: Passes) -> Compilation {
    if has_extension(file, "rs") { rust(file) } else { Compilation::new(file, passes) }
}

/// A catalogue, held against the files that it serves.
pub struct Review {
    catalogue: Catalogue,
    /// `None` once a file was faulty, as its texts are not known.
    found: Option<Found>,
}

impl Review {
    pub fn new(catalogue: Catalogue) -> Self {
        Self { catalogue, found: Some(Found::default()) }
    }

    pub fn add(&mut self, compilation: &mut Compilation, screen: ScreenSize) {
        let Compilation { model, sources, diagnostics, .. } = compilation;
        if diagnostics.errors() > 0 {
            self.found = None;
            return;
        }
        lint_fit(model, sources, &self.catalogue, screen, diagnostics);
        if let Some(found) = &mut self.found {
            found.add_files(model, sources, &mut Diagnostics::default());
        }
    }

    /// How much of the files' texts is translated: a line for each language that has a PO file.
    pub fn progress(&self) -> String {
        let Some(Found { messages, .. }) = &self.found else { return String::new() };
        let (index, total) = (Index::new(&self.catalogue.table), messages.len());
        let mut counts = vec![0; self.catalogue.languages.len()];
        for message in messages {
            let columns = index.columns(&table::key(message.context.as_deref(), &message.id));
            for (forms, count) in columns.into_iter().zip(&mut counts) {
                *count += usize::from(!forms.split(table::FORM).any(str::is_empty));
            }
        }
        let phrases: Vec<String> = built_in::originals().map(|(english, _)| english).collect();
        let mut report = String::new();
        for (language, done) in self.catalogue.languages.iter().zip(counts).filter(|(it, _)| !it.file.is_empty()) {
            let percent = (100 * done).checked_div(total).unwrap_or(100);
            _ = write!(report, "{}: {done} of {total} texts translated ({percent}%)", language.code);
            _ = match self.english_phrases(language, &phrases, &index) {
                0 => writeln!(report),
                1 => writeln!(report, "; one of the runtime's phrases stays English"),
                all if all == phrases.len() => writeln!(report, "; the runtime's phrases stay English"),
                some => writeln!(report, "; {some} of the runtime's phrases stay English"),
            };
        }
        report
    }

    /// How many neither `language` translates, nor the one that it is a variant of.
    fn english_phrases(&self, language: &Language, phrases: &[String], index: &Index) -> usize {
        let keys = [&language.key, language_of(&language.key)];
        if keys[1] == "en" {
            return 0;
        }
        let columns = keys.map(|key| self.catalogue.languages.iter().position(|other| other.key == key));
        let is_english = |phrase: &&String| columns.iter().flatten().all(|&it| index.phrase(phrase, it).is_none());
        phrases.iter().filter(is_english).count()
    }
}
