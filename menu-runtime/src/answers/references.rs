//! Values that an answer file does not hold itself, but names: a variable, or a file.

use std::cell::{Cell, OnceCell, RefCell};
use std::collections::{HashMap, HashSet};
use std::ffi::OsString;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::{env, fmt};

use super::document::draft::quoted;
use super::faults::MOST_FAULTS;
use super::secrets::Secrets;
use crate::files::{normalize, read_limited};

/// Of an answer file, and of each file that it names.
const MOST_MIB: u64 = 4;

pub(super) fn read_file(path: &Path) -> std::io::Result<Vec<u8>> {
    read_limited(File::open(path)?, MOST_MIB).map(normalize)
}

#[derive(Clone)]
pub(super) enum Reference {
    Variable(String),
    File(String),
}

impl Reference {
    pub fn to_toml(&self) -> String {
        match self {
            Self::Variable(name) => format!("{{ env = {} }}", quoted(name)),
            Self::File(path) => format!("{{ file = {} }}", quoted(path)),
        }
    }
}

impl fmt::Display for Reference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Variable(name) => write!(f, "the environment variable `{name}`"),
            Self::File(path) => write!(f, "the file `{path}`"),
        }
    }
}

#[derive(Default)]
pub(super) struct References {
    /// That of the answer file.
    folder: PathBuf,
    /// A file is saved in another folder, from which relative paths would lead elsewhere.
    is_moving: bool,
    pub variables: RefCell<HashMap<String, String>>,
    /// Those that the file has named, which a saved one may name again.
    named_variables: RefCell<HashSet<String>>,
    /// A copy, since each look into the real one goes through all of it.
    environment: OnceCell<HashMap<String, String>>,
    /// How many variables were not set.
    misses: Cell<usize>,
    /// Each is read once, since it may be a pipe.
    files: RefCell<HashMap<String, String>>,
    pub secrets: Rc<Secrets>,
}

impl References {
    pub fn new(replayed: &Path, saved: Option<&Path>, variables: HashMap<String, String>) -> Self {
        let folder_of = |file: &Path| PathBuf::from(file.parent().unwrap_or(Path::new("")));
        let real = |file: &Path| folder_of(file).join(".").canonicalize().ok();
        let is_moving = saved.is_some_and(|saved| real(saved) != real(replayed));
        let references =
            Self { folder: folder_of(replayed), is_moving, variables: variables.into(), ..Self::default() };
        references.variables.borrow().values().for_each(|value| references.secrets.add_unless_flag(value));
        references
    }

    pub fn named_variables(&self) -> HashSet<String> {
        self.named_variables.borrow().clone()
    }

    /// `reference` as the saved file must have it.
    pub fn spell(&self, reference: &Reference) -> String {
        if let Reference::File(path) = reference
            && self.is_moving
            && let Ok(whole) = std::path::absolute(self.folder.join(path))
        {
            return Reference::File(whole.to_string_lossy().into()).to_toml();
        }
        reference.to_toml()
    }

    /// The text behind `reference`, which is a secret from now on. `subject` is what it is for.
    pub fn resolve(&self, reference: &Reference, subject: &str) -> Result<String, String> {
        let (name, known) = match reference {
            Reference::Variable(name) => {
                self.named_variables.borrow_mut().insert(name.clone());
                (name, &self.variables)
            }
            Reference::File(path) => (path, &self.files),
        };
        if let Some(text) = known.borrow().get(name) {
            return Ok(text.clone());
        }
        let text = match reference {
            Reference::Variable(name) => self.variable(name, subject),
            Reference::File(path) => self.file(path),
        };
        let text = text.map_err(|complaint| format!("{reference} {complaint}"))?;
        self.secrets.add_unless_flag(&text);
        known.borrow_mut().insert(name.clone(), text.clone());
        Ok(text)
    }

    /// The names in a text that stands for a list, each of which is a secret from now on.
    pub fn names_in(&self, text: &str) -> Vec<String> {
        let names = text.split([',', '\n']).map(str::trim).filter(|name| !name.is_empty());
        names.inspect(|name| self.secrets.add(name)).map(String::from).collect()
    }

    fn variable(&self, name: &str, subject: &str) -> Result<String, String> {
        let as_text = |(name, value): (OsString, OsString)| name.into_string().ok().zip(value.into_string().ok());
        let environment = self.environment.get_or_init(|| env::vars_os().filter_map(as_text).collect());
        if let Some(value) = environment.get(name).map(OsString::from).or_else(|| env::var_os(name)) {
            return value.into_string().map_err(|_| "is not UTF-8".into());
        }
        // One that stands for another value is no slip.
        let is_meant = |other: &&String| is_slip(name, other) && !self.variables.borrow().contains_key(*other);
        let searches = self.misses.replace(self.misses.get() + 1) < MOST_FAULTS;
        Err(match searches.then(|| environment.keys().filter(is_meant).min()).flatten() {
            Some(other) => format!("is not set; did you mean `{other}`?"),
            None => format!("is not set; export it with the value for {subject}"),
        })
    }

    fn file(&self, written: &str) -> Result<String, String> {
        let path = self.folder.join(written);
        let place = if path == Path::new(written) { String::new() } else { format!(" as {}", path.display()) };
        let mut bytes = read_file(&path).map_err(|error| format!("cannot be read{place}: {error}"))?;
        bytes.pop_if(|last| *last == b'\n');
        String::from_utf8(bytes).map_err(|_| "is not UTF-8".into())
    }
}

/// Whether `name` may be a misspelling of `other`. Another number makes it another item's variable.
fn is_slip(name: &str, other: &str) -> bool {
    let [digits, other_digits] = [name, other].map(|name| name.bytes().filter(u8::is_ascii_digit));
    (5..200).contains(&name.len())
        && other.len().abs_diff(name.len()) <= 2
        && digits.eq(other_digits)
        && strsim::osa_distance(&other.to_ascii_uppercase(), &name.to_ascii_uppercase()) <= 2
}
