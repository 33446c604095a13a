//! Which files belong together. A program is a file that no other includes, with all that it includes.
//!
//! An included file is never judged alone, since it takes defaults and menus from the rest.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use crate::lsp::document::Document;
use crate::lsp::workspace::Workspace;

/// Every known file by its identity.
pub struct Programs(BTreeMap<PathBuf, Node>);

struct Node {
    document: Rc<Document>,
    includes: Vec<PathBuf>,
    includers: Vec<PathBuf>,
}

impl Programs {
    /// `subject` is known even if it is neither open nor in the workspace.
    pub fn new(workspace: &Workspace, subject: Option<&Rc<Document>>) -> Self {
        let mut waiting: Vec<_> = workspace.neighbours().iter().filter_map(|path| workspace.document(path)).collect();
        waiting.extend(workspace.open.values().chain(subject).cloned());
        let (mut nodes, mut links) = (BTreeMap::new(), Vec::new());
        while let Some(document) = waiting.pop() {
            if nodes.contains_key(&document.identity) {
                continue;
            }
            let mut includes = Vec::new();
            for included in document.includes().iter().filter_map(|include| workspace.document(&include.path)) {
                includes.push(included.identity.clone());
                links.push((document.identity.clone(), included.identity.clone()));
                waiting.push(included);
            }
            nodes.insert(document.identity.clone(), Node { document, includes, includers: Vec::new() });
        }
        for (includer, included) in links {
            nodes.entry(included).and_modify(|node| node.includers.push(includer));
        }
        Self(nodes)
    }

    pub fn documents(&self) -> impl Iterator<Item = &Document> {
        self.0.values().map(|node| &*node.document)
    }

    /// The first file of each program that `document` is in. In a cycle of includes, that is itself.
    pub fn roots<'a>(&'a self, document: &'a Document) -> Vec<&'a Document> {
        let above = self.reach([document], |node| &node.includers);
        let roots: Vec<_> = above.filter(|node| node.includers.is_empty()).map(|node| &*node.document).collect();
        if roots.is_empty() { vec![document] } else { roots }
    }

    /// All files of the programs that `document` is in, itself first.
    pub fn files_with<'a>(&'a self, document: &'a Document) -> Vec<&'a Document> {
        let mut files: Vec<_> =
            self.reach(self.roots(document), |node| &node.includes).map(|node| &*node.document).collect();
        files.sort_by_key(|file| file.identity != document.identity);
        files
    }

    fn reach<'a>(
        &'a self,
        starts: impl IntoIterator<Item = &'a Document>,
        next: fn(&Node) -> &Vec<PathBuf>,
    ) -> impl Iterator<Item = &'a Node> {
        let mut waiting: Vec<&Path> = starts.into_iter().map(|start| &*start.identity).collect();
        let mut reached = BTreeSet::new();
        while let Some(identity) = waiting.pop() {
            if let Some(node) = self.0.get(identity).filter(|_| reached.insert(identity)) {
                waiting.extend(next(node).iter().map(PathBuf::as_path));
            }
        }
        reached.into_iter().map(|identity| &self.0[identity])
    }
}
