//! A menu's entries and cursor, and what an action can do to them.

use std::fmt::{self, Display};

use super::label::Label;
use super::model::{Cursor, Entry, Menu, Request};
use super::view::Settings;

/// An empty menu with the initial settings. An empty title takes no room.
///
/// ```no_run
/// use menu_runtime::{Entry, new_menu, process_menu};
///
/// let disks = ["sda", "sdb"];
/// let mut menu = new_menu("Choose a disk").exit_label("Cancel").escape(true);
/// for disk in disks {
///     menu.push(Entry::new(disk).action(move |_, chosen| Ok(*chosen = Some(disk))).exit());
/// }
/// let mut chosen = None;
/// process_menu(&mut menu, &mut chosen)?;
/// # Ok::<(), menu_runtime::Error>(())
/// ```
#[must_use]
pub fn new_menu<'a, S>(title: impl Display) -> Menu<'a, S> {
    Menu {
        title: Label::from(title.to_string()),
        origin: None,
        key: None,
        entries: Vec::new(),
        settings: Settings::default(),
        exit_line: true,
        exit_label: None,
        default_exit: false,
        escape: None,
        clear: true,
        help: None,
        on_expand: None,
        on_display: None,
        on_exit: None,
        cursor: Cursor::First,
        cursor_was_set: false,
        top: 0,
        request: None,
        form: false,
        body: None,
        rule: None,
        presenter: None,
        wizard: None,
    }
}

/// Frees a menu. This is the same as dropping it.
///
/// ```
/// menu_runtime::free_menu(menu_runtime::new_menu::<()>("Disks"));
/// ```
pub fn free_menu<S>(menu: Menu<'_, S>) {
    drop(menu);
}

impl<'a, S> Menu<'a, S> {
    /// Adds an entry after the others.
    pub fn push(&mut self, entry: Entry<'a, S>) {
        self.entries.push(entry);
    }

    /// Adds an entry before the one at `index`, or at the end. The cursor stays on its entry.
    pub fn insert(&mut self, index: usize, entry: Entry<'a, S>) {
        if let Cursor::Entry(cursor) = &mut self.cursor
            && (index..self.entries.len()).contains(cursor)
        {
            *cursor += 1;
        }
        self.entries.insert(index.min(self.entries.len()), entry);
    }

    /// Takes out the entry at `index`, if there is one. The cursor stays on its entry, or goes to the next.
    pub fn remove(&mut self, index: usize) -> Option<Entry<'a, S>> {
        self.entries.get(index)?;
        if let Cursor::Entry(cursor) = &mut self.cursor
            && *cursor > index
        {
            *cursor -= 1;
        }
        Some(self.entries.remove(index))
    }

    /// Keeps the first `len` entries. The cursor keeps its number, for a menu that is filled anew.
    pub fn truncate(&mut self, len: usize) {
        self.entries.truncate(len);
    }

    /// The entry at `index`.
    pub fn entry(&self, index: usize) -> Option<&Entry<'a, S>> {
        self.entries.get(index)
    }

    /// The entry at `index`, to change or replace.
    pub fn entry_mut(&mut self, index: usize) -> Option<&mut Entry<'a, S>> {
        self.entries.get_mut(index)
    }

    /// The number of entries, without the exit line.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether there is nothing but the exit line.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// The index of the entry under the cursor. On the exit line it is [`len`](Self::len).
    pub fn cursor(&self) -> usize {
        match self.cursor {
            Cursor::First => self.entries.iter().position(|entry| entry.selectable).unwrap_or(self.len()),
            Cursor::Entry(index) => index.min(self.len()),
            Cursor::ExitLine => self.len(),
        }
    }

    /// Puts the cursor on the entry at `index`, or on the nearest that can be chosen.
    pub fn set_cursor(&mut self, index: usize) {
        (self.cursor, self.cursor_was_set) = (Cursor::Entry(index), true);
    }

    /// Changes the title. `\n` splits it into lines.
    pub fn set_title(&mut self, title: impl Display) {
        self.title = Label::from(title.to_string());
    }

    /// Changes settings from an action, as in `m.configure(|menu| menu.exit_label("Install"))`.
    pub fn configure(&mut self, change: impl FnOnce(Self) -> Self) {
        *self = change(std::mem::replace(self, new_menu("")));
    }

    /// Shows this menu again once the action ends, skipping the option's sub menu, next menu and exit.
    ///
    /// In an exit action, it keeps the menu open.
    pub fn stay(&mut self) {
        self.request = Some(Request::Stay);
    }

    /// Leaves this menu once the action ends, skipping the option's sub menu and next menu.
    pub fn leave(&mut self) {
        self.request = Some(Request::Leave);
    }

    pub(super) fn move_to(&mut self, entry: usize, top: usize) {
        self.cursor = if entry == self.len() { Cursor::ExitLine } else { Cursor::Entry(entry) };
        (self.top, self.cursor_was_set) = (top, false);
    }

    /// Puts the cursor where an opening menu has it. One that `resumes` keeps its last position.
    pub(super) fn start(&mut self, resumes: bool) {
        if self.cursor_was_set {
            self.top = 0;
        } else if self.default_exit && self.exit_line {
            (self.cursor, self.top) = (Cursor::ExitLine, usize::MAX);
        } else if !resumes {
            (self.cursor, self.top) = (Cursor::First, 0);
        }
    }
}

impl<'a, S> Extend<Entry<'a, S>> for Menu<'a, S> {
    fn extend<I: IntoIterator<Item = Entry<'a, S>>>(&mut self, entries: I) {
        self.entries.extend(entries);
    }
}

impl<S> fmt::Debug for Menu<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Menu")
            .field("title", &self.title.fixed())
            .field("entries", &self.entries)
            .finish_non_exhaustive()
    }
}
