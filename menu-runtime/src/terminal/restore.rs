//! The one way back to the terminal's normal state, for returns, panics, signals and `exit`.

use std::fs::File;
use std::os::fd::AsFd;
use std::panic::{self, PanicHookInfo};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use rustix::termios::{self, OptionalActions, Termios};

use super::device::is_in_background;
use super::wait::wait_writable;

/// How to undo what was done to a terminal.
#[derive(Clone)]
pub(super) struct Undo {
    pub terminal: Arc<File>,
    pub modes: Option<Termios>,
    pub sequence: &'static str,
}

static UNDO: Mutex<Option<Undo>> = Mutex::new(None);
static ARMED: AtomicBool = AtomicBool::new(false);

/// A line that flow control has stopped must not keep a dying process alive.
const PATIENCE: Duration = Duration::from_secs(2);

/// Records `undo`. Call it before changing the terminal.
pub(super) fn arm(undo: Undo) {
    if let Ok(mut slot) = UNDO.lock() {
        *slot = Some(undo);
        ARMED.store(true, SeqCst);
    }
}

/// Whether the terminal is still as we set it up.
pub(super) fn is_armed() -> bool {
    ARMED.load(SeqCst)
}

/// Restores the terminal, if needed. It neither allocates nor waits for a lock, so a signal handler may call it.
pub(super) fn now() {
    let Some(undo) = UNDO.try_lock().ok().and_then(|slot| slot.clone()).filter(|_| is_armed()) else {
        return;
    };
    // It would stop this process, or undo the modes of the job that has the terminal now.
    if is_in_background(undo.terminal.as_fd()) {
        return ARMED.store(false, SeqCst);
    }
    if !undo.sequence.is_empty() && wait_writable(undo.terminal.as_fd(), Some(PATIENCE)) {
        _ = rustix::io::write(&undo.terminal, undo.sequence.as_bytes());
    }
    if let Some(modes) = &undo.modes {
        _ = termios::tcsetattr(&undo.terminal, OptionalActions::Now, modes);
    }
    ARMED.store(false, SeqCst);
}

/// Puts the restoring in front of the current panic hook, unless it is there already.
pub(super) fn before_panics(after_hook: fn()) {
    type Hook = Box<dyn Fn(&PanicHookInfo) + Send + Sync>;
    static INSTALLED: AtomicUsize = AtomicUsize::new(0);
    let address = |hook: &Hook| std::ptr::from_ref(hook.as_ref()).cast::<()>().addr();

    if std::thread::panicking() {
        return;
    }
    let mut hook = panic::take_hook();
    if address(&hook) != INSTALLED.load(SeqCst) {
        /// Forgets the address with the hook, since a later hook may be given the same one.
        struct Ours(Hook);
        impl Drop for Ours {
            fn drop(&mut self) {
                INSTALLED.store(0, SeqCst);
            }
        }
        let previous = Ours(hook);
        hook = Box::new(move |info| {
            now();
            (previous.0)(info);
            after_hook();
            _ = &previous;
        });
        INSTALLED.store(address(&hook), SeqCst);
    }
    panic::set_hook(hook);
}
