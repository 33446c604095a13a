//! One open menu: the order of its actions, and what follows a choice.

use super::model::{Callback, Menu, Presenter, Request, Target};
use super::plain;
use super::scene::{Closing, Pick, Role, Scene};
use crate::error::Error;
use crate::session::screen::endwin;
use crate::session::{self, InterruptScope};

#[derive(Clone, Copy)]
enum Phase {
    Opening { resumes: bool },
    Showing,
    Leaving,
}

/// Why a menu gives up control.
pub(super) enum Handover<'a, S> {
    Sub(Target<'a, S>),
    Next(Target<'a, S>),
    Closed,
}

pub(super) struct Visit<S> {
    phase: Phase,
    pub scene: Scene,
    pub closing: Closing,
    /// What its role needs, whatever the menu has itself.
    presenter: Option<Presenter<S>>,
}

impl<S> Visit<S> {
    pub fn new(scene: Scene, resumes: bool, presenter: Option<Presenter<S>>) -> Self {
        Self { phase: Phase::Opening { resumes }, scene, closing: Closing::Exit, presenter }
    }

    pub fn for_sub_menu(&mut self) -> Self {
        Self::new(Scene::default(), false, None)
    }

    /// Goes on after a sub menu that ended so.
    pub fn resume(&mut self, closing: Closing) {
        self.scene.has_shown = false;
        if closing == Closing::Abort {
            (self.phase, self.scene.wants_to_go_on) = (Phase::Showing, false);
        }
    }

    pub fn advance<'a>(
        &mut self,
        menu: &mut Menu<'a, S>,
        mut root: Option<&mut Menu<'a, S>>,
        state: &mut S,
    ) -> Result<Handover<'a, S>, Error> {
        if let Some(run) = menu.wizard {
            self.closing = run(menu, state, &mut self.scene)?;
            return Ok(Handover::Closed);
        }
        loop {
            // After an interrupt during one action, no other starts.
            session::check()?;
            match self.phase {
                Phase::Opening { resumes } => {
                    menu.start(resumes);
                    let leaves = call(menu.on_expand.clone(), menu, state)? == Some(Request::Leave);
                    self.phase = if leaves { Phase::Leaving } else { Phase::Showing };
                }
                Phase::Showing => {
                    if let Some(handover) = self.show(menu, root.as_deref_mut(), state)? {
                        return Ok(handover);
                    }
                }
                Phase::Leaving => {
                    self.scene.parked.take_if(|_| self.scene.role == Role::Plain);
                    if menu.on_exit.is_some() {
                        self.scene.may_have_changed = true;
                        session::with(session::Session::refresh)?;
                    }
                    if call(menu.on_exit.clone(), menu, state)? != Some(Request::Stay) {
                        menu.cursor_was_set = false;
                        return Ok(Handover::Closed);
                    }
                    (self.phase, self.closing, self.scene.has_shown) = (Phase::Showing, Closing::Exit, false);
                }
            }
        }
    }

    /// Shows the menu once, and carries out what is chosen.
    fn show<'a>(
        &mut self,
        menu: &mut Menu<'a, S>,
        root: Option<&mut Menu<'a, S>>,
        state: &mut S,
    ) -> Result<Option<Handover<'a, S>>, Error> {
        if call(menu.on_display.clone(), menu, state)? == Some(Request::Leave) {
            self.phase = Phase::Leaving;
            return Ok(None);
        }
        self.scene.parked = None;
        let of_entries = || menu.entries.iter().find_map(|entry| Some(entry.elements.as_ref()?.presenter));
        let pick = match self.presenter.or(menu.presenter).or_else(of_entries) {
            Some(present) => present(menu, root, state, &mut self.scene)?,
            None => plain::present(menu, state, &mut self.scene)?,
        };
        match pick {
            Pick::Entry => return self.carry_out(menu, state),
            Pick::Close(closing) => (self.phase, self.closing) = (Phase::Leaving, closing),
            Pick::Nothing => {}
        }
        Ok(None)
    }

    fn carry_out<'a>(&mut self, menu: &mut Menu<'a, S>, state: &mut S) -> Result<Option<Handover<'a, S>>, Error> {
        let Some(effect) = menu.entries.get(menu.cursor()).map(|entry| entry.effect.clone()) else { return Ok(None) };
        // A frame that went for every value that is typed would not be steady.
        let stays = matches!(self.scene.role, Role::Page(_)) || menu.form && effect.field.is_some();
        self.scene.parked.take_if(|_| menu.clear && !stays);
        if effect.endwin {
            endwin();
        } else if effect.action.is_some() {
            session::with(session::Session::refresh)?;
        }
        let request = call(effect.action, menu, state)?;
        if request.map_or(effect.exit, |request| request == Request::Leave) {
            match self.scene.role {
                Role::Plain => self.phase = Phase::Leaving,
                _ => self.scene.wants_to_go_on = true,
            }
        }
        Ok(match (effect.part, effect.target) {
            _ if request.is_some() => None,
            (Some(part), _) => {
                let closing = part.run(state, Scene::default())?;
                session::with(|session| session.backend.change_window());
                self.resume(closing);
                None
            }
            (_, Some(target)) if !effect.replaces => Some(Handover::Sub(target)),
            (_, Some(target)) if !effect.exit => Some(Handover::Next(target)),
            _ => None,
        })
    }
}

/// Runs an action, and gives what it asked of its menu.
pub(super) fn call<'a, S>(
    action: Option<Callback<'a, S>>,
    menu: &mut Menu<'a, S>,
    state: &mut S,
) -> Result<Option<Request>, Error> {
    let Some(action) = action else { return Ok(None) };
    let mut action = action.try_borrow_mut().map_err(|_| Error::Action("an action was chosen inside itself".into()))?;
    menu.request = None;
    let scope = InterruptScope::plain();
    action(menu, state).map_err(Error::from_action)?;
    scope.end()?;
    Ok(menu.request.take())
}
