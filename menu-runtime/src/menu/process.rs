//! Running menus: the order of actions, and the way from one menu to the next.

use std::cell::RefCell;
use std::fmt;
use std::rc::Rc;

use super::entry::Callback;
use super::model::Request;
use super::{Menu, StaticMenu, line_mode};
use crate::error::Error;
use crate::menu::view::help::Help;
use crate::menu::view::{MenuView, Outcome};
use crate::session;
use crate::session::exchange::{Exchange, journal};
use crate::session::journal::Answer;
use crate::session::screen::endwin;

/// Runs a menu until it is left. Every action, in sub and next menus too, gets `state`.
///
/// `menu` is a `MENU_name` constant or a `&mut` [`Menu`]. Actions may call this again. The first
/// error of an action closes all menus of this call, without their exit actions, and is returned.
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
    process(menu.into(), state)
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

/// Where an open menu lives.
enum Slot<'m, 'a, S> {
    Borrowed(&'m mut Menu<'a, S>),
    Shared(Rc<RefCell<Menu<'a, S>>>),
    Built(StaticMenu<S>, Box<Menu<'a, S>>),
}

impl<'a, S> Slot<'_, 'a, S> {
    fn open(target: Target<'a, S>) -> Result<Self, Error> {
        Ok(match target {
            Target::Static(source) => Self::Built(source, Box::new(source.open()?)),
            Target::Dynamic(menu) => Self::Shared(menu),
        })
    }
}

#[derive(Clone, Copy)]
enum Phase {
    Opening { resumes: bool },
    Showing,
    Leaving,
}

/// How far an open menu has come.
struct Visit {
    phase: Phase,
    /// Its picture, while it is a `no clear` menu that waits for an action or a sub menu.
    parked: Option<session::Parked>,
}

/// Why a menu gives up control.
enum Handover<'a, S> {
    Sub(Target<'a, S>),
    Next(Target<'a, S>),
    Closed,
}

/// Open menus are kept in a list and not on the call stack, since a held key can nest them without end.
fn process<S>(root: MenuRef<'_, '_, S>, state: &mut S) -> Result<(), Error> {
    let opening = |resumes| Visit { phase: Phase::Opening { resumes }, parked: None };
    let (slot, claim) = match root.0 {
        Root::Static(menu) => {
            (Slot::open(Target::Static(menu))?, session::claim().map_err(|error| menu.file.failed(error))?)
        }
        Root::Borrowed(menu) => (Slot::Borrowed(menu), session::claim()?),
    };
    let mut open = vec![(slot, opening(false))];
    while let Some((slot, visit)) = open.last_mut() {
        session::with(|session| session.backend.change_window());
        let handover = match slot {
            Slot::Borrowed(menu) => visit.advance(menu, state, &claim)?,
            Slot::Shared(menu) => visit.advance(&mut menu.borrow_mut(), state, &claim)?,
            Slot::Built(_, menu) => visit.advance(menu, state, &claim)?,
        };
        if !matches!(handover, Handover::Sub(_))
            && let Some((Slot::Built(source, menu), _)) = open.pop()
        {
            source.remember(&menu);
        }
        match handover {
            Handover::Sub(target) => open.push((Slot::open(target)?, opening(false))),
            Handover::Next(target) => open.push((Slot::open(target)?, opening(true))),
            Handover::Closed => {}
        }
    }
    // An interrupt during the last action must not be lost.
    session::with(|session| session.backend.check())
}

impl Visit {
    fn advance<'a, S>(
        &mut self,
        menu: &mut Menu<'a, S>,
        state: &mut S,
        claim: &session::Claim,
    ) -> Result<Handover<'a, S>, Error> {
        loop {
            // After an interrupt during one action, no other starts.
            session::with(|session| session.backend.check())?;
            match self.phase {
                Phase::Opening { resumes } => {
                    menu.start(resumes);
                    let leaves = call(menu.on_expand.clone(), menu, state)? == Some(Request::Leave);
                    self.phase = if leaves { Phase::Leaving } else { Phase::Showing };
                }
                Phase::Showing => {
                    if let Some(handover) = self.take_choice(menu, state, claim)? {
                        return Ok(handover);
                    }
                }
                Phase::Leaving => {
                    self.parked = None;
                    if menu.on_exit.is_some() {
                        session::with(session::Session::refresh)?;
                    }
                    if call(menu.on_exit.clone(), menu, state)? != Some(Request::Stay) {
                        menu.cursor_was_set = false;
                        return Ok(Handover::Closed);
                    }
                    self.phase = Phase::Showing;
                }
            }
        }
    }

    /// Shows the menu once, and carries out what is chosen.
    fn take_choice<'a, S>(
        &mut self,
        menu: &mut Menu<'a, S>,
        state: &mut S,
        claim: &session::Claim,
    ) -> Result<Option<Handover<'a, S>>, Error> {
        self.phase = Phase::Leaving;
        if call(menu.on_display.clone(), menu, state)? == Some(Request::Leave) {
            return Ok(None);
        }
        self.parked = None;
        let mut view = menu.view(state);
        let exchange = match journal() {
            Some(journal) => {
                menu.choose_through(journal, &mut view, state, |view, state| ask(menu, view, state, claim))?
            }
            None => ask(menu, &mut view, state, claim).map(|()| Exchange::default())?,
        };
        menu.follow(&view);
        let chosen = menu.entries.get(menu.cursor()).filter(|_| view.outcome == Outcome::Chosen);
        let effect = chosen.map(|entry| entry.effect.clone());
        if effect.as_ref().is_none_or(|effect| effect.field.is_none()) {
            exchange.settle(Some(Answer::Chosen))?;
        }
        let Some(effect) = effect else { return Ok(None) };

        self.parked = Some(session::park(Box::new(view)));
        if let Some(field) = &effect.field {
            let label = menu.entries[menu.cursor()].label.evaluate(state).into_owned();
            if !field.edit(&label, state, &exchange)? {
                self.phase = Phase::Showing;
                return Ok(None);
            }
        }
        self.parked.take_if(|_| menu.clear);
        if effect.endwin {
            endwin();
        } else if effect.action.is_some() {
            session::with(session::Session::refresh)?;
        }
        let request = call(effect.action, menu, state)?;
        if !request.map_or(effect.exit, |request| request == Request::Leave) {
            self.phase = Phase::Showing;
        }
        Ok(match effect.target.filter(|_| request.is_none()) {
            Some(target) if !effect.replaces => Some(Handover::Sub(target)),
            Some(target) if !effect.exit => Some(Handover::Next(target)),
            _ => None,
        })
    }
}

fn call<'a, S>(
    action: Option<Callback<'a, S>>,
    menu: &mut Menu<'a, S>,
    state: &mut S,
) -> Result<Option<Request>, Error> {
    let Some(action) = action else { return Ok(None) };
    let mut action = action.try_borrow_mut().map_err(|_| Error::Action("an action was chosen inside itself".into()))?;
    menu.request = None;
    action(menu, state).map_err(Error::from_action)?;
    Ok(menu.request.take())
}

/// Lets the user choose or escape, showing the help on the way.
fn ask<S>(menu: &Menu<'_, S>, view: &mut MenuView, state: &mut S, claim: &session::Claim) -> Result<(), Error> {
    loop {
        if claim.line_mode() { line_mode::ask(view) } else { session::run(view) }?;
        match (view.outcome, &menu.help) {
            (Outcome::Help, Some(help)) if claim.line_mode() => line_mode::show_help(&help.evaluate(state))?,
            (Outcome::Help, Some(help)) => {
                let _window = session::claim()?;
                session::run(&mut Help::new(help.evaluate(state).into_owned()))?;
            }
            (Outcome::Resized, _) => view.replace_rows(menu.rows(state)),
            _ => return Ok(()),
        }
    }
}
