//! Finding files in a project, for tools that are not told where they are.

use std::collections::VecDeque;
use std::fs;
use std::path::{Path, PathBuf};

/// An editor's workspace may be a whole home folder.
const MOST_ENTRIES: usize = 50_000;

/// The files that are `wanted`, down to `depth` folders below `top`, the nearest first.
///
/// Hidden folders, build output and links to folders are left out.
pub fn files_below(top: &Path, depth: usize, wanted: impl Fn(&Path) -> bool) -> Vec<PathBuf> {
    let (mut found, mut allowance) = (Vec::new(), MOST_ENTRIES);
    let mut folders = VecDeque::from([(top.to_path_buf(), depth)]);
    while let Some((folder, depth)) = folders.pop_front().filter(|_| allowance > 0) {
        let mut entries: Vec<_> = fs::read_dir(folder).into_iter().flatten().flatten().take(allowance).collect();
        allowance -= entries.len();
        entries.sort_by_cached_key(fs::DirEntry::file_name);
        for entry in entries {
            let path = entry.path();
            if !entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                found.extend((wanted(&path) && path.is_file()).then_some(path));
            } else if depth > 0 && holds_sources(&path) {
                folders.push_back((path, depth - 1));
            }
        }
    }
    found
}

fn holds_sources(folder: &Path) -> bool {
    let name = folder.file_name().unwrap_or_default().to_string_lossy();
    let is_target = folder.join("CACHEDIR.TAG").exists();
    !name.starts_with('.') && name != "node_modules" && !is_target
}
