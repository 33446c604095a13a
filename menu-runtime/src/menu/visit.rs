//! One open menu: the order of its actions, and what follows a choice.

use super::bound::Bound;
use super::model::{Effect, Menu, Presenter, Request, Target};
use super::node::Node;
use super::plain;
use super::scene::{Closing, Fault, Pick, Role, Scene};
use super::stand_in::{self, Inner};
use crate::error::Error;
use crate::session;
use crate::session::screen::endwin;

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
    /// For the sub menu that opens next.
    fault_below: Option<Fault>,
}

impl<S> Visit<S> {
    pub fn new(scene: Scene, resumes: bool, presenter: Option<Presenter<S>>) -> Self {
        let phase = if scene.is_open { Phase::Showing } else { Phase::Opening { resumes } };
        Self { phase, scene, closing: Closing::Exit, presenter, fault_below: None }
    }

    pub fn for_sub_menu(&mut self) -> Self {
        Self::new(Scene::new(Role::Plain, self.fault_below.take()), false, None)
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
            self.closing = run(menu, root, state, &mut self.scene)?;
            return Ok(Handover::Closed);
        }
        loop {
            // After an interrupt during one action, no other starts.
            session::check()?;
            match self.phase {
                Phase::Opening { resumes } => {
                    menu.start(resumes);
                    let leaves = menu.call(menu.on_expand.clone(), state)? == Some(Request::Leave);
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
                    if menu.call(menu.on_exit.clone(), state)? != Some(Request::Stay) {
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
        mut root: Option<&mut Menu<'a, S>>,
        state: &mut S,
    ) -> Result<Option<Handover<'a, S>>, Error> {
        if menu.call(menu.on_display.clone(), state)? == Some(Request::Leave) {
            self.phase = Phase::Leaving;
            return Ok(None);
        }
        self.scene.parked = None;
        if stand_in::has_been_used()
            && let Some(effect) = self.way_to_fault(menu, state)
        {
            return self.follow(effect, menu, root.is_none(), state);
        }
        let of_entries = || menu.entries.iter().find_map(|entry| Some(entry.elements.as_ref()?.presenter));
        let pick = match self.presenter.or(menu.presenter).or_else(of_entries) {
            Some(present) => present(menu, root.as_deref_mut(), state, &mut self.scene)?,
            None => plain::present(menu, state, &mut self.scene)?,
        };
        match pick {
            Pick::Entry => return self.carry_out(menu, root, state),
            Pick::Close(closing) => (self.phase, self.closing) = (Phase::Leaving, closing),
            Pick::Nothing => {}
        }
        Ok(None)
    }

    /// After a hand-over: the entry that leads on to the fault, whose action has run already.
    fn way_to_fault<'a>(&mut self, menu: &mut Menu<'a, S>, state: &mut S) -> Option<Effect<'a, S>> {
        let fault = self.scene.fault.as_ref().filter(|fault| fault.opens_menus)?;
        let identity = Bound::new(menu, None, state).identity();
        let here = fault.path.iter().position(|(menu, _)| *menu == identity).filter(|at| at + 1 < fault.path.len())?;
        let entry = fault.path[here].1;
        let effect = menu.entries.get(entry).map(|entry| entry.effect.clone())?;
        if effect.part.is_none() && effect.target.is_none() {
            return None;
        }
        menu.move_to(entry, 0);
        self.fault_below = self.scene.fault.take();
        self.fault_below.as_mut()?.path.drain(..=here);
        Some(effect)
    }

    fn carry_out<'a>(
        &mut self,
        menu: &mut Menu<'a, S>,
        root: Option<&mut Menu<'a, S>>,
        state: &mut S,
    ) -> Result<Option<Handover<'a, S>>, Error> {
        let (entry, is_first) = (menu.cursor(), root.is_none());
        let Some(effect) = menu.entries.get(entry).map(|entry| entry.effect.clone()) else { return Ok(None) };
        if let Some(stand_in) = stand_in::current() {
            let node = &mut Bound::new(menu, root, state);
            if node.fixed_traits(entry).finishes {
                stand_in.finishing(node)?;
            } else if effect.action.is_some() {
                stand_in.taking_action(node, entry);
            }
        }
        // A frame that went for every value that is typed would not be steady.
        let stays = matches!(self.scene.role, Role::Page(_)) || menu.form && effect.field.is_some();
        self.scene.parked.take_if(|_| menu.clear && !stays);
        if effect.endwin {
            endwin();
        } else if effect.action.is_some() {
            session::with(session::Session::refresh)?;
        }
        let request = menu.call(effect.action.clone(), state)?;
        if request.map_or(effect.exit, |request| request == Request::Leave) {
            match self.scene.role {
                Role::Plain => self.phase = Phase::Leaving,
                _ => self.scene.wants_to_go_on = true,
            }
        }
        if request.is_some() { Ok(None) } else { self.follow(effect, menu, is_first, state) }
    }

    /// Goes where the entry under the cursor leads.
    fn follow<'a>(
        &mut self,
        effect: Effect<'a, S>,
        menu: &mut Menu<'a, S>,
        is_first: bool,
        state: &mut S,
    ) -> Result<Option<Handover<'a, S>>, Error> {
        Ok(match (effect.part, effect.target) {
            (Some(part), _) => {
                let _running = stand_in::begin(|| Inner::Part {
                    menu: menu.place(state).name().into(),
                    key: menu.entries.get(menu.cursor()).map(|entry| entry.key_or_label(state)).unwrap_or_default(),
                    is_first,
                });
                let closing = part.run(state, Scene::new(Role::Plain, self.fault_below.take()))?;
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
