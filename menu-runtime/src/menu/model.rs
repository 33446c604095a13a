//! What menus and their entries consist of. The types refer to each other, so they stand together.

use std::cell::RefCell;
use std::rc::Rc;

use super::field::Field;
use super::label::Label;
use super::node::Visitor;
use super::scene::{Closing, Pick, Scene};
use super::view::Settings;
use crate::error::{ActionResult, Error};
use crate::prompt::Verdict;
use crate::session::journal::Kind;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cursor {
    /// On the first entry that can be chosen, whichever that turns out to be.
    First,
    Entry(usize),
    ExitLine,
}

/// What an action asked for, in place of the rest of its option.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Request {
    Stay,
    Leave,
}

/// A menu over the state `S`, whose closures may borrow for `'a`.
///
/// [`new_menu`](crate::new_menu) makes one, and every action gets its own as `m`. The methods that take `self` are
/// the settings; those that take `&mut self` also work while the menu runs, after which its window
/// is laid out again.
///
/// ```
/// use menu_runtime::{Entry, Menu, new_menu};
///
/// let mut menu: Menu<Vec<u32>> = new_menu("Partitions").exit_label("Done");
/// menu.push(Entry::new("Add 512 MiB").action(|m, sizes: &mut Vec<u32>| {
///     sizes.push(512);
///     m.set_title(format!("Partitions ({})", sizes.len()));
///     Ok(())
/// }));
/// ```
pub struct Menu<'a, S> {
    pub(super) title: Label<'a, S>,
    /// What it was built from, if it is from a `.mc` file.
    pub(super) origin: Option<StaticMenu<S>>,
    pub(super) key: Option<String>,
    pub(super) entries: Vec<Entry<'a, S>>,
    pub(super) settings: Settings,
    pub(super) exit_line: bool,
    pub(super) exit_label: Option<Label<'a, S>>,
    pub(super) default_exit: bool,
    pub(super) escape: Option<bool>,
    pub(super) clear: bool,
    pub(super) help: Option<Label<'a, S>>,
    pub(super) on_expand: Option<Callback<'a, S>>,
    pub(super) on_display: Option<Callback<'a, S>>,
    pub(super) on_exit: Option<Callback<'a, S>>,
    pub(super) cursor: Cursor,
    /// The application set the cursor since the menu was last shown, so opening keeps it.
    pub(super) cursor_was_set: bool,
    pub(super) top: usize,
    pub(super) request: Option<Request>,
    pub(super) form: bool,
    pub(super) body: Option<Body<'a, S>>,
    pub(super) rule: Option<Rule<'a, S>>,
    pub(super) presenter: Option<Presenter<S>>,
    pub(super) wizard: Option<Runner<S>>,
}

/// Shared, so that it can run while it changes or removes its own entry.
pub(super) type Callback<'a, S> = Rc<RefCell<dyn FnMut(&mut Menu<'a, S>, &mut S) -> ActionResult + 'a>>;

/// What choosing an entry does, in this order.
pub(super) struct Effect<'a, S> {
    pub field: Option<Rc<dyn Field<S> + 'a>>,
    pub endwin: bool,
    pub action: Option<Callback<'a, S>>,
    pub target: Option<Target<'a, S>>,
    pub part: Option<Rc<dyn Part<S> + 'a>>,
    /// The target replaces the menu, rather than returning to it.
    pub replaces: bool,
    pub exit: bool,
}

impl<S> Clone for Effect<'_, S> {
    fn clone(&self) -> Self {
        Self {
            field: self.field.clone(),
            action: self.action.clone(),
            target: self.target.clone(),
            part: self.part.clone(),
            ..*self
        }
    }
}

/// One option of a [`Menu`].
///
/// Choosing it runs its action, then its sub or next menu, and then leaves if it has [`exit`](Self::exit).
///
/// ```
/// use menu_runtime::{Entry, new_menu};
///
/// let mut menu = new_menu("Swap");
/// menu.push(Entry::computed(|size: &u32| format!("Now {size} MiB")).selectable(false));
/// menu.push(Entry::new("Double it").action(|_, size| Ok(*size *= 2)));
/// menu.push(Entry::new("No swap").action(|_, size| Ok(*size = 0)).exit());
/// ```
#[must_use]
pub struct Entry<'a, S> {
    pub(super) label: Label<'a, S>,
    pub(super) effect: Effect<'a, S>,
    pub(super) selectable: bool,
    pub(super) lettered: bool,
    pub(super) condition: Option<Condition<'a, S>>,
    pub(super) key: Option<String>,
    pub(super) elements: Option<Box<Elements<'a, S>>>,
    /// The code of `when` and of `enabled`, for the messages of answer files.
    #[cfg(feature = "answers")]
    pub(super) quotes: [&'static str; 2],
}

pub(super) type Condition<'a, S> = Box<dyn Fn(&S) -> bool + 'a>;

/// What an entry has of the elements of forms. Most have none, and a huge menu pays nothing for them.
pub(super) struct Elements<'a, S> {
    pub enabled: Option<Condition<'a, S>>,
    pub disabled_reason: Option<Label<'a, S>>,
    pub description: Option<Label<'a, S>>,
    pub required: bool,
    pub finishes: bool,
    pub presenter: Presenter<S>,
}

/// Shows a menu as a sheet, once, with the root of its menus unless it is that itself.
///
/// Whatever needs a sheet sets this, so that other programs link none of that.
pub(super) type Presenter<S> =
    for<'a> fn(&mut Menu<'a, S>, Option<&mut Menu<'a, S>>, &mut S, &mut Scene) -> Result<Pick, Error>;

/// Runs a wizard's pages, from the one that a fault is on. It too gets the root of its menus.
pub(super) type Runner<S> =
    for<'a> fn(&mut Menu<'a, S>, Option<&mut Menu<'a, S>>, &mut S, &mut Scene) -> Result<Closing, Error>;

pub(super) type Rule<'a, S> = Box<dyn Fn(&S) -> Verdict<()> + 'a>;

pub(super) enum Body<'a, S> {
    Text(Label<'a, S>),
    Summary,
}

/// A menu on a part of the state, whose type only it knows.
pub(super) trait Part<S> {
    fn run(&self, state: &mut S, scene: Scene) -> Result<Closing, Error>;

    fn visit(&self, state: &mut S, visitor: Visitor) -> Result<(), Error>;
}

pub(super) enum Target<'a, S> {
    Static(StaticMenu<S>),
    Dynamic(Rc<RefCell<Menu<'a, S>>>),
}

impl<S> Clone for Target<'_, S> {
    fn clone(&self) -> Self {
        match self {
            Self::Static(menu) => Self::Static(*menu),
            Self::Dynamic(menu) => Self::Dynamic(menu.clone()),
        }
    }
}

/// A menu as far as the compiler knows it: its name, whether no action can add to it, and the keys of its options and way out.
pub type Outline = (&'static str, bool, &'static [(&'static str, Kind)]);

/// What a `.mc` file declares for all of its menus. Its address identifies the file.
#[derive(Debug)]
pub struct File {
    pub(super) init: Option<fn() -> ActionResult>,
    pub(super) on_error: Option<fn() -> ActionResult>,
    #[cfg_attr(not(feature = "answers"), allow(dead_code))]
    pub(super) outlines: &'static [Outline],
}

pub(super) type Build<S> = for<'a> fn(Menu<'a, S>) -> Menu<'a, S>;

/// A menu of a `.mc` file: the type of the `MENU_name` constants.
///
/// It is built afresh whenever it opens, so an action's changes last until it closes. Only its
/// cursor and view are remembered, for when a `next menu` leads back to it.
pub struct StaticMenu<S> {
    pub(super) file: &'static File,
    pub(super) name: &'static str,
    pub(super) build: Build<S>,
}

impl<S> Clone for StaticMenu<S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for StaticMenu<S> {}
