//! Holding the terminal, and keeping a window on it.

use std::marker::PhantomData;

use super::current::{is_line_mode, with, with_if_alive};
use super::interrupt::check;
use crate::error::Error;
use crate::terminal::Surface;
use crate::window::Window;

/// A hold on the terminal. The outermost one gives it back.
pub(crate) struct Claim {
    pub inline: bool,
    outer_surface: Surface,
    /// Taken inside an `(endwin)` action, which goes on with the normal screen afterwards.
    was_handed_over: bool,
    this_thread: PhantomData<*const ()>,
}

pub(crate) fn claim() -> Result<Claim, Error> {
    claim_surface(Surface::Screen)
}

/// A claim on a few rows at the cursor, unless the whole screen is already in use.
pub(crate) fn claim_inline() -> Result<Claim, Error> {
    let over_menus = with(|session| session.is_claimed() && session.surface == Surface::Screen && !session.handed_over);
    claim_surface(if over_menus { Surface::Screen } else { Surface::Inline })
}

fn claim_surface(surface: Surface) -> Result<Claim, Error> {
    if with(|session| session.is_claimed()) {
        check()?;
    }
    with(|session| {
        let (was_handed_over, outer_surface) = (session.handed_over, session.surface);
        session.enter(surface)?;
        Ok(Claim { inline: surface == Surface::Inline, was_handed_over, outer_surface, this_thread: PhantomData })
    })
}

impl Claim {
    /// It can change while the claim is held, when a replay hands over to the person.
    pub fn line_mode(&self) -> bool {
        is_line_mode()
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        with_if_alive(|session| session.leave(self.outer_surface, self.was_handed_over));
    }
}

/// A window that stays on the screen, under later ones, for as long as this lives.
pub(crate) struct Parked(u64);

pub(crate) fn park(window: Box<dyn Window>) -> Parked {
    Parked(with(|session| session.push_window(window)))
}

impl Drop for Parked {
    fn drop(&mut self) {
        with_if_alive(|session| session.remove_window(self.0));
    }
}
