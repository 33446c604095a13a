//! Which language this thread speaks, and from which catalogue.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

/// A catalogue, as far as code that every program links needs one.
pub(crate) trait Translator: Sync {
    fn text(&'static self, source: &'static str) -> &'static str;

    /// One of the runtime's own texts.
    fn phrase(&'static self, english: &'static str) -> &'static str;

    /// What `tr!` made `shown` from, if it did so at or after the moment `since`.
    fn source_of(&self, shown: &str, since: u64) -> Option<String>;
}

thread_local! {
    /// What `set_language` was last given.
    static WANTED: RefCell<Option<Arc<str>>> = const { RefCell::new(None) };
    /// The catalogue that was last used, which has the runtime's phrases too.
    static TRANSLATOR: Cell<Option<&'static dyn Translator>> = const { Cell::new(None) };
    static IS_SUSPENDED: Cell<bool> = const { Cell::new(false) };
    static MOMENT: Cell<u64> = const { Cell::new(0) };
}

/// Switches what this thread shows from now on to a language such as `"de"` or `"pt_BR"`, open menus included.
///
/// It takes what the variable `LANGUAGE` does, so also `"de_AT.UTF-8"` or the list `"nn:nb"`. A text that none of them
/// has is shown as it was written. The program gets its languages from `menuc::Build::translations`.
///
/// ```
/// menu_runtime::set_language("de");
/// ```
pub fn set_language(code: impl AsRef<str>) {
    WANTED.set(Some(code.as_ref().into()));
}

/// The list of codes that this thread asks for.
pub(super) fn wanted() -> Arc<str> {
    let ask = |wanted: &RefCell<Option<Arc<str>>>| {
        wanted.borrow_mut().get_or_insert_with(|| super::codes::of_environment().into()).clone()
    };
    // A destructor may translate while the thread's storage is torn down.
    WANTED.try_with(ask).unwrap_or_default()
}

pub(super) fn adopt(translator: &'static dyn Translator) {
    TRANSLATOR.set(Some(translator));
}

pub(super) fn is_suspended() -> bool {
    IS_SUSPENDED.get()
}

pub(crate) fn is_translated() -> bool {
    TRANSLATOR.get().is_some()
}

pub(crate) fn phrase(english: &'static str) -> &'static str {
    TRANSLATOR.get().map_or(english, |translator| translator.phrase(english))
}

/// Runs `compute` with nothing translated, as the names in answer files need.
pub(crate) fn in_source<T>(compute: impl FnOnce() -> T) -> T {
    /// Resumes after a panic too.
    struct Suspension(bool);
    impl Drop for Suspension {
        fn drop(&mut self) {
            IS_SUSPENDED.set(self.0);
        }
    }
    let _suspension = Suspension(IS_SUSPENDED.replace(true));
    compute()
}

/// A point in time, which tells what `tr!` makes from now on from what it has made.
pub(crate) fn next_moment() -> u64 {
    MOMENT.set(MOMENT.get() + 1);
    MOMENT.get()
}

/// `shown` as it reads in the source language, if `tr!` made it at or after the moment `since`.
pub(crate) fn untranslated(shown: String, since: u64) -> String {
    TRANSLATOR.get().and_then(|translator| translator.source_of(&shown, since)).unwrap_or(shown)
}

/// A thread's language, for a worker to take over.
pub(crate) struct Inheritance(Option<Arc<str>>, Option<&'static dyn Translator>);

impl Inheritance {
    pub fn of_this_thread() -> Self {
        Self(WANTED.with_borrow(Clone::clone), TRANSLATOR.get())
    }

    pub fn take_over(self) {
        WANTED.set(self.0);
        TRANSLATOR.set(self.1);
    }
}
