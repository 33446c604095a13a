//! Running menus: the order of actions, and the way from one menu to the next.

use std::cell::RefCell;
use std::fmt;
use std::rc::Rc;

use super::bound::Bound;
use super::model::{Menu, Presenter, StaticMenu, Target};
use super::scene::{Closing, Scene};
use super::stand_in::{self, Inner, Opening};
use super::visit::{Handover, Visit};
use crate::error::Error;
use crate::session;

/// Deeper than any author means, and shallow enough for the stack.
const DEEPEST: usize = 64;

/// Runs a menu until it is left. Every action, in sub and next menus too, gets `state`.
///
/// `menu` is a `MENU_name` constant or a `&mut` [`Menu`]. Actions may call this again. The first
/// error of an action closes all menus of this call, without their exit actions, and is returned.
/// A wizard that the user aborts gives [`Error::Aborted`].
///
/// ```no_run
/// use menu_runtime::{Entry, new_menu, process_menu};
///
/// let mut menu = new_menu("Counter");
/// menu.push(Entry::new("Add one").action(|_, count| Ok(*count += 1)));
/// let mut count = 0;
/// process_menu(&mut menu, &mut count)?;
/// # Ok::<(), menu_runtime::Error>(())
/// ```
pub fn process_menu<'m, 'a: 'm, S: 'm>(menu: impl Into<MenuRef<'m, 'a, S>>, state: &mut S) -> Result<(), Error> {
    let (mut slot, _claim) = match menu.into().0 {
        Root::Static(menu) => {
            (Slot::open(Target::Static(menu))?, session::claim().map_err(|error| menu.file.failed(error))?)
        }
        Root::Borrowed(menu) => (Slot::Borrowed(menu), session::claim()?),
    };
    let mut scene = Scene::default();
    let running = stand_in::begin(|| Inner::Call);
    if let Some(running) = &running {
        match slot.with(|menu| running.0.open(&mut Bound::new(menu, None, state)))? {
            Opening::Untouched => {}
            Opening::Finished => return session::check(),
            Opening::HandedOver(fault) => (scene.fault, scene.is_open) = (Some(fault), true),
        }
    }
    if process(slot, None, state, &mut scene, None)? == Closing::Abort {
        return Err(Error::Aborted);
    }
    // An interrupt during the last action must not be lost.
    session::check()
}

/// What [`process_menu`] can run: a `MENU_name` constant or a `&mut` [`Menu`].
pub struct MenuRef<'m, 'a, S>(Root<'m, 'a, S>);

impl<S> fmt::Debug for MenuRef<'_, '_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MenuRef").finish_non_exhaustive()
    }
}

enum Root<'m, 'a, S> {
    Static(StaticMenu<S>),
    Borrowed(&'m mut Menu<'a, S>),
}

impl<S> From<StaticMenu<S>> for MenuRef<'_, '_, S> {
    fn from(menu: StaticMenu<S>) -> Self {
        Self(Root::Static(menu))
    }
}

impl<'m, 'a, S> From<&'m mut Menu<'a, S>> for MenuRef<'m, 'a, S> {
    fn from(menu: &'m mut Menu<'a, S>) -> Self {
        Self(Root::Borrowed(menu))
    }
}

/// Where an open menu lives.
enum Slot<'m, 'a, S> {
    Borrowed(&'m mut Menu<'a, S>),
    Shared(Rc<RefCell<Menu<'a, S>>>),
    Built(Box<Menu<'a, S>>),
}

impl<'a, S> Slot<'_, 'a, S> {
    fn open(target: Target<'a, S>) -> Result<Self, Error> {
        Ok(match target {
            Target::Static(source) => Self::Built(Box::new(source.open()?)),
            Target::Dynamic(menu) => Self::Shared(menu),
        })
    }

    fn with<T>(&mut self, action: impl FnOnce(&mut Menu<'a, S>) -> T) -> T {
        let mut shared;
        action(match self {
            Self::Borrowed(menu) => menu,
            Self::Built(menu) => menu,
            Self::Shared(menu) => {
                shared = menu.borrow_mut();
                &mut shared
            }
        })
    }

    fn remember(&self) {
        if let Self::Built(menu) = self {
            menu.origin.inspect(|origin| origin.remember(menu));
        }
    }
}

/// Runs a menu for one that is running: as its page, on an item of its list, or on a part of its state.
pub(super) fn process_inside<'a, S>(
    target: Target<'a, S>,
    wizard: Option<&mut Menu<'a, S>>,
    state: &mut S,
    scene: &mut Scene,
    presenter: Option<Presenter<S>>,
) -> Result<Closing, Error> {
    let depth = session::with(|session| session.depth);
    if depth == DEEPEST {
        return Err(Error::Action(format!("menus are open inside each other more than {DEEPEST} deep").into()));
    }
    let slot = Slot::open(target)?;
    session::with(|session| session.depth = depth + 1);
    let closing = process(slot, wizard, state, scene, presenter);
    session::with(|session| session.depth = depth);
    closing
}

/// Open menus are kept in a list and not on the call stack, since a held key can nest them without end.
///
/// `scene` is that of the first menu, and of those that replace it.
fn process<'a, S>(
    first: Slot<'_, 'a, S>,
    mut wizard: Option<&mut Menu<'a, S>>,
    state: &mut S,
    scene: &mut Scene,
    presenter: Option<Presenter<S>>,
) -> Result<Closing, Error> {
    let role = scene.role;
    let mut open = vec![(first, Visit::new(std::mem::take(scene), false, presenter))];
    // What is in reach is still told from the first menu when another has replaced it.
    let mut replaced = None;
    while let Some(((slot, visit), outer)) = open.split_last_mut() {
        session::with(|session| session.backend.change_window());
        let mut advance = |root: Option<&mut Menu<'a, S>>| slot.with(|menu| visit.advance(menu, root, state));
        let first: Option<&mut Slot<S>> = replaced.as_mut().or(outer.first_mut().map(|(slot, _)| slot));
        let handover = match (wizard.as_deref_mut(), first) {
            (None, Some(first)) => first.with(|root| advance(Some(root))),
            (wizard, _) => advance(wizard),
        }?;
        if let Handover::Sub(target) = handover {
            let inner = visit.for_sub_menu();
            open.push((Slot::open(target)?, inner));
            continue;
        }
        let Some((slot, visit)) = open.pop() else { break };
        slot.remember();
        match (handover, open.last_mut()) {
            (Handover::Next(target), None) => {
                replaced.get_or_insert(slot);
                open.push((Slot::open(target)?, Visit::new(Scene::new(role, None), true, presenter)));
            }
            (Handover::Next(target), _) => open.push((Slot::open(target)?, Visit::new(Scene::default(), true, None))),
            (_, Some((_, outer))) => outer.resume(visit.closing),
            (_, None) => {
                *scene = visit.scene;
                return Ok(visit.closing);
            }
        }
    }
    Ok(Closing::Exit)
}
