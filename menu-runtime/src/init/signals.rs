//! Blocking signals and waiting for them, for which there are no safe calls.
#![allow(unsafe_code)]

use std::ffi::c_int;

pub(super) struct Signals(libc::sigset_t);

impl Signals {
    pub fn of(signals: &[c_int]) -> Self {
        // SAFETY: the set is initialised before it is read.
        unsafe {
            let mut set = std::mem::zeroed();
            libc::sigemptyset(&mut set);
            for signal in signals {
                libc::sigaddset(&mut set, *signal);
            }
            Self(set)
        }
    }

    pub fn set_blocked(&self, blocked: bool) {
        let change = if blocked { libc::SIG_BLOCK } else { libc::SIG_UNBLOCK };
        // SAFETY: the set is valid, and the old one is not asked for.
        unsafe { libc::pthread_sigmask(change, &self.0, std::ptr::null_mut()) };
    }

    /// The next of them to come. They must be blocked.
    pub fn wait(&self) -> c_int {
        let mut signal = 0;
        // SAFETY: both pointers are valid for the call.
        unsafe { libc::sigwait(&self.0, &mut signal) };
        signal
    }
}

/// Unlike an ignored signal, one that is caught in vain still acts on the commands that the program runs.
pub(super) fn survive(signal: c_int) {
    extern "C" fn nothing(_: c_int) {}
    // SAFETY: the handler does nothing.
    unsafe { libc::signal(signal, nothing as extern "C" fn(c_int) as libc::sighandler_t) };
}
