//! The session of this thread.

use std::cell::RefCell;
use std::rc::Rc;

use super::state::Session;
use crate::language::current::is_translated;
use crate::window::Look;

thread_local! {
    static SESSION: RefCell<Session> = RefCell::new(Session::on_tty());
}

/// Lends the session. `action` must not run the application's code, which may call back in.
pub(crate) fn with<T>(action: impl FnOnce(&mut Session) -> T) -> T {
    SESSION.with_borrow_mut(action)
}

/// For guards, which may be dropped while the thread's storage is torn down.
pub(super) fn with_if_alive(action: impl FnOnce(&mut Session)) {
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
    with(|session| {
        let mut look = session.look.clone();
        // The log and the faults of an answer file are the same in any language.
        if cfg!(feature = "answers") && session.is_claimed() && session.abilities.unattended && is_translated() {
            Rc::make_mut(&mut look).phrases.stays_english = true;
        }
        look
    })
}

pub(crate) fn is_line_mode() -> bool {
    with(|session| session.abilities.line_mode)
}
