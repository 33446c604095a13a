//! Which input wrote which output in this build script, so that no module silently replaces another.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use crate::diagnostic::Diagnostic;
use crate::output::{destination, folder_of, holds};
use crate::source::shown_path;

struct Claim {
    input: PathBuf,
    /// The input's one name, however it was spelt.
    identity: PathBuf,
    module: String,
}

static CLAIMS: Mutex<BTreeMap<PathBuf, Claim>> = Mutex::new(BTreeMap::new());

/// Notes that `input` is about to write `module` to `output`, unless the module of another input would be lost.
pub fn claim(input: &Path, output: &Path, module: &str) -> Result<(), Diagnostic> {
    let identity = fs::canonicalize(input).unwrap_or_else(|_| input.into());
    let destination = destination(output).unwrap_or_else(|_| output.into());
    let mut claims = CLAIMS.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(earlier) = claims.get(&destination)
        && earlier.identity != identity
        && earlier.module != module
        && is_only_copy(&destination, &earlier.module)
    {
        let (first, second, output) = (shown_path(&earlier.input), shown_path(input), shown_path(output));
        let error = Diagnostic::error(None, format!("`{first}` and `{second}` would both be compiled to `{output}`"));
        return Err(error.with_help("rename one of them, or give it a file of its own with `menuc::Build::output`"));
    }
    claims.insert(destination, Claim { input: input.into(), identity, module: module.into() });
    Ok(())
}

/// A script may move or copy each module aside before it builds the next.
fn is_only_copy(output: &Path, module: &str) -> bool {
    let neighbours = fs::read_dir(folder_of(output)).into_iter().flatten().flatten();
    let mut others = neighbours.filter(|entry| entry.path() != output && !entry.path().is_symlink());
    output.exists() && !others.any(|entry| holds(&entry.path(), module))
}
