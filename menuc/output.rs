//! Replacing a file on disk.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// Replaces the file atomically, and only if its text differs, so that nothing is rebuilt in vain.
///
/// Tells whether it wrote.
pub fn replace(path: &Path, text: impl AsRef<[u8]>) -> io::Result<bool> {
    static WRITES: AtomicUsize = AtomicUsize::new(0);
    let text = text.as_ref();
    let path = destination(path)?;
    let old = fs::metadata(&path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return Err(io::Error::other("it is not a regular file"));
    }
    if holds(&path, text) {
        return Ok(false);
    }
    let number = WRITES.fetch_add(1, Ordering::Relaxed);
    let draft = path.with_file_name(format!(".menuc-{}-{number}", std::process::id()));
    let file = File::create_new(&draft)?;
    if let Err(cause) = fill(file, text, old).and_then(|()| fs::rename(&draft, &path)) {
        _ = fs::remove_file(&draft);
        return Err(cause);
    }
    // The new name must survive a crash too. Not every system can open or sync a folder.
    if let Ok(folder) = File::open(folder_of(&path)) {
        _ = folder.sync_all();
    }
    Ok(true)
}

/// The one name of the file that writing to `path` reaches, which need not exist yet.
pub fn destination(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_path_buf();
    for _ in 0..=MOST_LINKS {
        if let Ok(existing) = fs::canonicalize(&path) {
            return Ok(existing);
        }
        let folder = fs::canonicalize(folder_of(&path))?;
        match fs::read_link(&path) {
            Ok(target) => path = folder.join(target),
            Err(_) => return Ok(folder.join(path.file_name().unwrap_or_default())),
        }
    }
    Err(io::Error::other("its links go round in a circle"))
}

/// Whether `path` is a regular file with just this text.
pub fn holds(path: &Path, text: impl AsRef<[u8]>) -> bool {
    let text = text.as_ref();
    let may_hold = fs::metadata(path).is_ok_and(|file| file.is_file() && file.len() == text.len() as u64);
    may_hold && fs::read(path).is_ok_and(|bytes| bytes == text)
}

pub fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    }
}

fn fill(mut draft: File, text: &[u8], old: Option<Metadata>) -> io::Result<()> {
    if let Some(old) = old {
        #[cfg(unix)]
        keep_owner(&draft, &old);
        draft.set_permissions(old.permissions())?;
    }
    draft.write_all(text)?;
    draft.sync_all()
}

/// Only root may give a file away. Others keep the group if they can, and still get their module.
#[cfg(unix)]
fn keep_owner(draft: &File, old: &Metadata) {
    use std::os::unix::fs::{MetadataExt, fchown};

    if fchown(draft, Some(old.uid()), Some(old.gid())).is_err() {
        _ = fchown(draft, None, Some(old.gid()));
    }
}
