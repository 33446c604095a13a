//! A wizard: the way from page to page, and out.

use super::bound::Bound;
use super::form::{self, abort};
use super::model::{Menu, Request};
use super::node::{Link, Node, Status};
use super::process::process_inside;
use super::reach;
use super::scene::{Closing, Fault, Role, Scene};
use super::stand_in;
use crate::error::Error;
use crate::session::screen::endwin;
use crate::session::{self, InterruptScope};

pub(super) fn run<'a, S>(
    wizard: &mut Menu<'a, S>,
    mut root: Option<&mut Menu<'a, S>>,
    state: &mut S,
    scene: &mut Scene,
) -> Result<Closing, Error> {
    let mut fault = scene.fault.take();
    let mut page = None;
    loop {
        let asking = InterruptScope::asking(abort::after_interrupt);
        match turn_pages(wizard, state, page, fault.take()) {
            Ok(last) => page = Some(last),
            Err(Error::Aborted) => return Ok(Closing::Abort),
            Err(error) => return Err(error),
        }
        drop(asking);
        let finish = wizard.entries.iter().find(|entry| entry.elements.as_ref().is_some_and(|it| it.finishes));
        let Some(effect) = finish.map(|entry| entry.effect.clone()) else { return Ok(Closing::Finish) };
        if let Some(stand_in) = stand_in::current() {
            stand_in.finishing(&mut Bound::new(wizard, root.as_deref_mut(), state))?;
        }
        if effect.endwin {
            endwin();
        } else {
            session::with(session::Session::refresh)?;
        }
        if wizard.call(effect.action, state)? != Some(Request::Stay) {
            return Ok(Closing::Finish);
        }
    }
}

/// The pages that show now.
fn pages(wizard: &dyn Node) -> Vec<usize> {
    let shows =
        |&entry: &usize| wizard.traits(entry).link == Link::Sub && wizard.traits(entry).status == Status::InReach;
    (0..wizard.len()).filter(shows).collect()
}

/// Shows pages from `start` on until the person finishes, and gives the last.
fn turn_pages<S>(
    wizard: &mut Menu<'_, S>,
    state: &mut S,
    start: Option<usize>,
    mut fault: Option<Fault>,
) -> Result<usize, Error> {
    let (mut wanted, mut is_forward) = (start.unwrap_or(0), start.is_none());
    // The last page's picture stays until the next is drawn.
    let mut parked = None;
    let mut passed_over = 0;
    loop {
        if let Some((_, entry)) = fault.as_ref().and_then(|fault| fault.path.first()) {
            (wanted, is_forward) = (*entry, true);
        }
        let pages = pages(&Bound::new(wizard, None, state));
        let ahead = pages.iter().copied().find(|&page| page >= wanted);
        let behind = pages.iter().copied().rfind(|&page| page <= wanted);
        is_forward = if is_forward { ahead.is_some() } else { behind.is_none() };
        let page = if is_forward { ahead } else { behind }.filter(|_| passed_over <= 2 * wizard.len());
        let Some((page, target)) = page.and_then(|page| Some((page, wizard.entries[page].effect.target.clone()?)))
        else {
            return Err(Error::Action("the wizard has no page to show".into()));
        };
        let mut scene = Scene { parked: parked.take(), ..Scene::new(Role::Page(page), fault.take()) };
        let closing = process_inside(target, Some(wizard), state, &mut scene, Some(form::present))?;
        (parked, fault) = (scene.parked, scene.fault.filter(|_| closing == Closing::Detour));
        passed_over = if closing == Closing::Exit { passed_over + 1 } else { 0 };
        match closing {
            Closing::Finish if !scene.may_have_changed => return Ok(page),
            Closing::Finish => match reach::first_fault(&mut Bound::new(wizard, None, state))? {
                None => return Ok(page),
                found => fault = found,
            },
            Closing::Back => is_forward = false,
            Closing::Next => is_forward = true,
            // A page that leaves by itself is passed over.
            _ => {}
        }
        is_forward |= page == 0;
        wanted = if is_forward { page + 1 } else { page - 1 };
    }
}
