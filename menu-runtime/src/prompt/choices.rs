//! Where a prompt's completions come from.

use std::borrow::Cow;
use std::{env, fs};

use crate::error::{ActionError, Error};

type Lookup<'a> = Box<dyn Fn(&str) -> Result<Vec<String>, ActionError> + 'a>;

pub(super) enum Choices<'a> {
    List(Vec<String>),
    Function(Lookup<'a>),
    Paths,
}

impl Choices<'_> {
    pub fn exist(&self) -> bool {
        !matches!(self, Self::List(list) if list.is_empty())
    }

    pub fn starting_with(&self, start: &str) -> Result<Vec<String>, Error> {
        let mut choices = match self {
            Self::List(list) => return Ok(list.iter().filter(|choice| choice.starts_with(start)).cloned().collect()),
            Self::Function(lookup) => lookup(start).map_err(Error::from_action)?,
            Self::Paths => paths(start),
        };
        choices.retain(|choice| choice.starts_with(start));
        Ok(choices)
    }

    /// How a listing shows `choice`: a path without its folder.
    pub fn shorten(&self, choice: &str) -> String {
        let folder = choice.trim_end_matches('/').rfind('/').filter(|_| matches!(self, Self::Paths));
        choice[folder.map_or(0, |slash| slash + 1)..].into()
    }
}

/// `path` with the home folder in place of a `~` that is its whole first part.
pub(super) fn with_home(path: &str) -> Cow<'_, str> {
    let rest = path.strip_prefix('~').filter(|rest| rest.is_empty() || rest.starts_with('/'));
    let home = env::var("HOME").ok().filter(|home| !home.is_empty());
    match rest.zip(home) {
        Some(("", home)) => home.into(),
        Some((rest, home)) => format!("{}{rest}", home.trim_end_matches('/')).into(),
        None => path.into(),
    }
}

/// What is in the folder of `start`. Names with a leading dot count only once that is typed.
fn paths(start: &str) -> Vec<String> {
    if start == "~" && with_home(start) != start {
        return vec!["~/".into()];
    }
    let (folder, name) = start.split_at(start.rfind('/').map_or(0, |slash| slash + 1));
    let entries =
        fs::read_dir(&*with_home(if folder.is_empty() { "." } else { folder })).into_iter().flatten().flatten();
    let mut paths: Vec<String> = entries
        .filter_map(|entry| {
            let found = entry.file_name().into_string().ok()?;
            let fits = found.starts_with(name) && (!name.is_empty() || !found.starts_with('.'));
            fits.then(|| format!("{folder}{found}{}", if entry.path().is_dir() { "/" } else { "" }))
        })
        .collect();
    paths.sort();
    paths
}
