//! The hook through which an answer file takes a person's place for whole menus, and hears of what a person does.
//!
//! Without the feature `answers` nobody ever stands in, and none of this is linked.
#![cfg_attr(not(feature = "answers"), allow(dead_code))]

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::node::Node;
use super::scene::Fault;
use crate::error::Error;

/// What became of a menu that was about to open.
pub(crate) enum Opening {
    /// Nothing: it runs as usual.
    Untouched,
    /// It was filled in, and `finish` was taken.
    Finished,
    /// It was opened and filled in, and the person has this to mend.
    HandedOver(Fault),
}

/// Something that runs inside a menu, or at the top.
#[derive(Clone)]
pub(crate) enum Inner {
    /// A call of `process_menu`.
    Call,
    /// A menu on a part of the state, under this key of the named menu. `is_first` if no menu on that state leads to it.
    Part { menu: String, key: String, is_first: bool },
    /// The menu of an item of a list.
    Item,
}

pub(crate) trait StandIn {
    fn begin(&self, inner: Inner);

    /// What began last has ended.
    fn end(&self);

    /// The first menu of the call that began last.
    fn open(&self, root: &mut dyn Node) -> Result<Opening, Error>;

    /// All holds, and the action of the `finish` in `menu` is about to run.
    fn finishing(&self, menu: &mut dyn Node) -> Result<(), Error>;

    /// An option of `menu` is taken that has an action and no value.
    fn taking_action(&self, menu: &mut dyn Node, entry: usize);
}

thread_local! {
    static CURRENT: RefCell<Option<Rc<dyn StandIn>>> = const { RefCell::new(None) };
    // Where nothing in a program sets one of these two, the optimiser drops all the code that depends on it.
    static HAS_BEEN_USED: Cell<bool> = const { Cell::new(false) };
    static HAS_SEEN_FINISH: Cell<bool> = const { Cell::new(false) };
}

pub(super) fn note_finish() {
    HAS_SEEN_FINISH.set(cfg!(feature = "answers"));
}

/// Whether this thread has built any entry with `finish`.
#[inline(always)]
pub(crate) fn has_seen_finish() -> bool {
    HAS_SEEN_FINISH.get()
}

#[inline(always)]
pub(super) fn has_been_used() -> bool {
    cfg!(feature = "answers") && HAS_BEEN_USED.get()
}

#[inline(always)]
pub(super) fn current() -> Option<Rc<dyn StandIn>> {
    if has_been_used() { CURRENT.with_borrow(Clone::clone) } else { None }
}

pub(crate) fn replace(stand_in: Option<Rc<dyn StandIn>>) -> Option<Rc<dyn StandIn>> {
    HAS_BEEN_USED.set(true);
    CURRENT.replace(stand_in)
}

/// Tells of the end of something inner when it is dropped.
pub(super) struct Running(pub Rc<dyn StandIn>);

pub(super) fn begin(inner: impl FnOnce() -> Inner) -> Option<Running> {
    current().inspect(|stand_in| stand_in.begin(inner())).map(Running)
}

impl Drop for Running {
    fn drop(&mut self) {
        self.0.end();
    }
}
