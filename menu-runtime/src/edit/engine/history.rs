//! The lines entered earlier.

use std::collections::VecDeque;
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// The lines entered earlier, oldest first. An editor recalls them, but only the program adds to them.
///
/// ```
/// use menu_runtime::edit::History;
///
/// let mut history = History::new();
/// history.set_limit(2);
/// history.set_unique(true);
/// for line in ["cd /", "ls", "ls", "pwd"] {
///     history.add(line);
/// }
/// assert!(history.iter().eq(["ls", "pwd"]));
/// ```
#[derive(Clone, Default)]
pub struct History {
    entries: VecDeque<Entry>,
    limit: Option<usize>,
    unique: bool,
    /// How many old entries the limit has dropped, so that the others keep their numbers.
    dropped: usize,
    /// The file that it was last loaded from or appended to.
    file: Option<PathBuf>,
}

struct Entry {
    text: String,
    /// Whether the file has it. `save` sets this, and takes the history by a shared reference.
    is_saved: AtomicBool,
}

impl Clone for Entry {
    fn clone(&self) -> Self {
        Self { text: self.text.clone(), is_saved: self.is_saved.load(Relaxed).into() }
    }
}

impl History {
    /// An empty history without a limit.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds `line` as the newest entry. Tells whether it did, which it does not for a repeat if entries are unique.
    pub fn add(&mut self, line: impl Into<String>) -> bool {
        self.add_entry(line.into(), false)
    }

    pub(crate) fn add_entry(&mut self, text: String, is_saved: bool) -> bool {
        if self.unique && self.iter().next_back() == Some(&text) {
            return false;
        }
        self.entries.push_back(Entry { text, is_saved: is_saved.into() });
        self.trim();
        true
    }

    /// Adds `text` to the end of the newest entry, as for a continuation line.
    pub fn append(&mut self, text: &str) {
        match self.entries.back_mut() {
            Some(newest) => {
                newest.text.push_str(text);
                *newest.is_saved.get_mut() &= text.is_empty();
            }
            None => _ = self.add(text),
        }
    }

    /// Takes out the entry at `index`.
    pub fn remove(&mut self, index: usize) -> Option<String> {
        self.entries.remove(index).map(|entry| entry.text)
    }

    /// Takes out all entries.
    pub fn clear(&mut self) {
        (self.entries, self.dropped) = Default::default();
    }

    /// The entry at `index`, where 0 is the oldest.
    pub fn get(&self, index: usize) -> Option<&str> {
        self.entries.get(index).map(|entry| entry.text.as_str())
    }

    /// The entries, oldest first.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &str> + ExactSizeIterator {
        self.entries.iter().map(|entry| entry.text.as_str())
    }

    /// The index of the newest entry before `index` that starts with `prefix`.
    pub fn search_before(&self, index: usize, prefix: &str) -> Option<usize> {
        self.iter().take(index).rposition(|entry| entry.starts_with(prefix))
    }

    /// The index of the oldest entry after `index` that starts with `prefix`.
    pub fn search_after(&self, index: usize, prefix: &str) -> Option<usize> {
        (index.saturating_add(1)..self.len()).find(|&later| self.entries[later].text.starts_with(prefix))
    }

    /// The number of entries.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// Keeps no more than the newest `entries`, from now on.
    pub fn set_limit(&mut self, entries: usize) {
        self.limit = Some(entries);
        self.trim();
    }

    /// The limit, if one was set.
    pub fn limit(&self) -> Option<usize> {
        self.limit
    }

    /// Whether to leave out a line that is the same as the newest entry.
    pub fn set_unique(&mut self, unique: bool) {
        self.unique = unique;
    }

    /// Whether such repeats are left out.
    pub fn is_unique(&self) -> bool {
        self.unique
    }

    /// The number by which the user knows the oldest entry.
    pub(crate) fn first_number(&self) -> usize {
        self.dropped + 1
    }

    /// The entries that its file lacks.
    pub(crate) fn unsaved(&self) -> impl Iterator<Item = &str> {
        self.entries.iter().filter(|entry| !entry.is_saved.load(Relaxed)).map(|entry| entry.text.as_str())
    }

    pub(crate) fn belong_to(&mut self, file: &Path) {
        self.file = Some(file.into());
    }

    /// Notes that `file` has all entries. A copy in another file than its own does not count.
    pub(crate) fn mark_saved(&self, file: &Path) {
        if self.file.as_deref().is_none_or(|own| own == file) {
            self.entries.iter().for_each(|entry| entry.is_saved.store(true, Relaxed));
        }
    }

    fn trim(&mut self) {
        let excess = self.limit.map_or(0, |limit| self.len().saturating_sub(limit));
        self.entries.drain(..excess);
        self.dropped += excess;
    }
}

impl PartialEq for History {
    fn eq(&self, other: &Self) -> bool {
        (self.limit, self.unique, self.dropped) == (other.limit, other.unique, other.dropped)
            && self.iter().eq(other.iter())
    }
}

impl Eq for History {}

impl fmt::Debug for History {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("History").field("len", &self.len()).finish_non_exhaustive()
    }
}
