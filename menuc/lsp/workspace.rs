//! The texts that the server knows: those that are open in the editor, and the `.mc` files around them on disk.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::SystemTime;

use crate::compile::{Compilation, Passes};
use crate::lsp::document::Document;
use crate::lsp::paths::{identity, to_uri};
use crate::output::folder_of;
use crate::search::files_below;
use crate::syntax::saved::Saved;

/// The open texts, by identity.
pub type Unsaved<'a> = HashMap<&'a Path, &'a str>;
/// When a file was changed, and its length.
type Stamp = (Option<SystemTime>, u64);

#[derive(Default)]
pub struct Workspace {
    pub folders: Vec<PathBuf>,
    /// By URI.
    pub open: BTreeMap<String, Rc<Document>>,
    /// By identity.
    read: RefCell<HashMap<PathBuf, (Stamp, Rc<Document>)>>,
    /// The `.mc` files in each folder that was searched, to each depth.
    found: RefCell<HashMap<(PathBuf, usize), Vec<PathBuf>>>,
}

impl Workspace {
    /// Files may have come or gone.
    pub fn forget_disk(&mut self) {
        self.found.get_mut().clear();
        self.read.get_mut().clear();
    }

    /// The editor's text if it has one, and otherwise that on disk.
    pub fn document(&self, path: &Path) -> Option<Rc<Document>> {
        let identity = identity(path);
        if let Some(open) = self.open.values().find(|open| open.identity == identity) {
            return Some(open.clone());
        }
        let file = fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
        let (stamp, mut read) = ((file.modified().ok(), file.len()), self.read.borrow_mut());
        if read.get(&identity).is_none_or(|(known, _)| *known != stamp) {
            // An editor does not count the byte-order mark.
            let raw = Saved::open(path).ok()?.raw.trim_start_matches('\u{feff}').into();
            read.insert(identity.clone(), (stamp, Rc::new(Document::new(to_uri(path), None, raw))));
        }
        Some(read[&identity].1.clone())
    }

    /// The files that might include an open one: those of the editor's folders and of its crate, or else those near it.
    pub fn neighbours(&self) -> Vec<PathBuf> {
        let mut searches: Vec<(&Path, usize)> = self.folders.iter().map(|folder| (&**folder, usize::MAX)).collect();
        for document in self.open.values() {
            let folders = folder_of(&document.path).ancestors();
            match folders.clone().find(|folder| folder.join("Cargo.toml").is_file()) {
                _ if self.folders.iter().any(|folder| document.path.starts_with(folder)) => {}
                Some(package) => searches.push((package, usize::MAX)),
                None => searches.extend(folders.take(3).map(|folder| (folder, 0))),
            }
        }
        searches.sort();
        searches.dedup();
        let (mut found, mut paths) = (self.found.borrow_mut(), Vec::new());
        for (folder, depth) in searches {
            let search = || files_below(folder, depth, |path| path.extension().is_some_and(|ending| ending == "mc"));
            paths.extend_from_slice(found.entry((folder.into(), depth)).or_insert_with(search));
        }
        paths
    }

    pub fn unsaved(&self) -> Unsaved<'_> {
        self.open.values().map(|document| (&*document.identity, &*document.saved.raw)).collect()
    }
}

/// Compiles `root` as it would be if all were saved.
pub fn compile(root: &Path, passes: Passes, unsaved: &Unsaved) -> Compilation {
    Compilation::with_opener(root, passes, &|path| -> io::Result<Box<dyn Read>> {
        match unsaved.get(&*identity(path)) {
            Some(text) => Ok(Box::new(io::Cursor::new(text.as_bytes().to_vec()))),
            None if fs::metadata(path)?.is_file() => Ok(Box::new(File::open(path)?)),
            // A pipe or a device could block the server, or be its own input.
            None => Err(io::Error::other("it is not a regular file")),
        }
    })
}
