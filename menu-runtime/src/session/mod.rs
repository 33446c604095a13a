//! The terminal as a whole: who holds it, which windows are open, and the one event loop.
//!
//! This is the only state that outlives a call, and each thread has its own.

mod events;
pub(crate) mod exchange;
pub(crate) mod journal;
mod lines;
pub(crate) mod screen;
pub(crate) mod shield;
mod state;

use std::cell::RefCell;
use std::marker::PhantomData;
use std::rc::Rc;

pub(crate) use events::{run, unless_interrupted};
pub(crate) use lines::{LineQuestion, Reply, print_line, read_line};
pub(crate) use state::Session;

use crate::error::Error;
use crate::terminal::Surface;
use crate::window::{Look, Window};

thread_local! {
    static SESSION: RefCell<Session> = RefCell::new(Session::on_tty());
}

/// Lends the session. `action` must not run the application's code, which may call back in.
pub(crate) fn with<T>(action: impl FnOnce(&mut Session) -> T) -> T {
    SESSION.with_borrow_mut(action)
}

/// For guards, which may be dropped while the thread's storage is torn down.
fn with_if_alive(action: impl FnOnce(&mut Session)) {
    _ = SESSION.try_with(|session| session.try_borrow_mut().map(|mut session| action(&mut session)));
}

/// Runs `program` with `other` as this thread's session.
pub(crate) fn within<T>(other: &mut Session, program: impl FnOnce() -> T) -> T {
    /// Swaps back after a panic too.
    struct Swapped<'a>(&'a mut Session);
    impl Drop for Swapped<'_> {
        fn drop(&mut self) {
            with(|session| std::mem::swap(session, self.0));
        }
    }
    with(|session| std::mem::swap(session, other));
    let _swapped = Swapped(other);
    program()
}

pub(crate) fn look() -> Rc<Look> {
    with(|session| session.look.clone())
}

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

pub(crate) fn is_line_mode() -> bool {
    with(|session| session.abilities.line_mode)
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
