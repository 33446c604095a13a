//! Reads a file and those that it includes, into one list of statements.

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span, shown_path};
use crate::syntax::ast::{Kind, Statement, Statements};
use crate::syntax::encoding::decode;
use crate::syntax::parse::parse;

pub const MOST_MIB: usize = 16;
/// Small files that include each other twice would otherwise take long to reach the limit in bytes.
const MOST_FILES: usize = 4096;

/// Gives the bytes of a file, which an editor may have in a newer state than the disk.
pub type Opener<'a> = &'a (dyn Fn(&Path) -> io::Result<Box<dyn Read>> + Sync);

pub struct Loaded {
    pub statements: Statements,
    /// False if some input was not read, which may have defined what seems missing.
    pub complete: bool,
    /// Every file that was asked for, found or not.
    pub paths: Vec<PathBuf>,
}

struct Loader<'a> {
    opener: Opener<'a>,
    sources: &'a mut Sources,
    diagnostics: &'a mut Diagnostics,
    loaded: Loaded,
    bytes_left: usize,
    /// The files being read, outermost first, each with its remaining statements.
    open: Vec<(PathBuf, Statements)>,
}

pub fn load(path: &Path, opener: Opener, sources: &mut Sources, diagnostics: &mut Diagnostics) -> Loaded {
    let loaded = Loaded { statements: Statements::new(), complete: true, paths: Vec::new() };
    let mut loader = Loader { opener, sources, diagnostics, loaded, bytes_left: MOST_MIB << 20, open: Vec::new() };
    loader.enter(path.into(), None);
    while let Some((_, statements)) = loader.open.last_mut() {
        match statements.pop_front() {
            Some(Statement { kind: Kind::Include(name, span), .. }) => {
                let folder = loader.sources.file(span.file).path.parent().unwrap_or(Path::new(""));
                loader.enter(folder.join(name), Some(span));
            }
            Some(statement) => loader.loaded.statements.push_back(statement),
            None => _ = loader.open.pop(),
        }
    }
    loader.loaded
}

impl Loader<'_> {
    fn enter(&mut self, path: PathBuf, included_at: Option<Span>) {
        let identity = fs::canonicalize(&path).unwrap_or(path.clone());
        let shown = shown_path(&path);
        if self.open.iter().any(|(open, _)| *open == identity) {
            let error = Diagnostic::error(included_at, format!("`{shown}` includes itself"));
            return self.diagnostics.push(error.with_help("this `include` closes a cycle; remove it"));
        }
        self.loaded.paths.push(path.clone());
        let decoded = match self.read(&path).and_then(|bytes| decode(&bytes).map_err(String::from)) {
            Ok(decoded) => decoded,
            Err(cause) => {
                self.loaded.complete = false;
                return self
                    .diagnostics
                    .push(Diagnostic::error(included_at, format!("cannot read `{shown}`: {cause}")));
            }
        };
        let file = self.sources.add(path, decoded.text);
        let text = &self.sources.file(file).text;
        if let Some(start) = decoded.legacy_at {
            let end = start + text[start..].chars().next().map_or(0, char::len_utf8);
            let warning =
                Diagnostic::warning(Span { file, start, end }, "the file is not UTF-8, so it is read as Windows-1252");
            self.diagnostics
                .push(warning.with_help("check that this character is the one you meant, and save the file as UTF-8"));
        }
        let parsed = parse(file, text);
        for diagnostic in parsed.diagnostics {
            self.diagnostics.push(diagnostic);
        }
        self.loaded.complete &= parsed.complete;
        self.open.push((identity, parsed.statements));
    }

    /// The file's bytes. Past a limit, all reading ends.
    fn read(&mut self, path: &Path) -> Result<Vec<u8>, String> {
        let mut bytes = Vec::new();
        let limit = self.bytes_left as u64 + 1;
        (self.opener)(path)
            .and_then(|file| file.take(limit).read_to_end(&mut bytes))
            .map_err(|error| error.to_string())?;
        let refusal = if bytes.len() > self.bytes_left {
            format!("the input is larger than the limit of {MOST_MIB} MiB in all")
        } else if self.loaded.paths.len() > MOST_FILES {
            format!("more than the limit of {MOST_FILES} files are included")
        } else {
            self.bytes_left -= bytes.len();
            return Ok(bytes);
        };
        self.open.clear();
        self.loaded.statements.clear();
        Err(refusal)
    }
}
