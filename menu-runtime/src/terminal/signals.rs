//! Signals, while the terminal is claimed.
//!
//! This calls `sigaction` itself. No safe interface tells whether the application ignores or
//! handles a signal, runs before its handler, or puts that handler back afterwards.
#![allow(unsafe_code)]

use std::ffi::{c_int, c_void};
use std::io;
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::net::UnixStream;
use std::sync::atomic::{AtomicBool, AtomicI32, AtomicUsize, Ordering::SeqCst};
use std::sync::{Mutex, Once, OnceLock, PoisonError};

use libc::{
    SIG_DFL, SIG_IGN, SIGABRT, SIGBUS, SIGCHLD, SIGCONT, SIGFPE, SIGHUP, SIGILL, SIGINT, SIGKILL, SIGQUIT, SIGSEGV,
    SIGSTOP, SIGTERM, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGWINCH,
};

use super::restore;
use crate::error::Error;

/// Watched even if the application handles them.
const ALWAYS: [c_int; 12] =
    [SIGINT, SIGHUP, SIGTERM, SIGQUIT, SIGABRT, SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGTSTP, SIGCONT, SIGWINCH];
/// One more than the highest number of a signal.
const SIGNALS: usize = if cfg!(target_os = "freebsd") { 127 } else { 65 };

/// Whether it can be caught, and ends a process that does not. Such a one is watched unless it is handled.
fn is_fatal(signal: c_int) -> bool {
    match signal {
        SIGKILL | SIGSTOP | SIGCHLD | SIGURG | SIGTTIN | SIGTTOU => false,
        #[cfg(not(any(target_os = "linux", target_os = "android")))]
        libc::SIGINFO | libc::SIGIO | 32 => false,
        _ => true,
    }
}

const OUR_FLAGS: c_int = libc::SA_RESTART | libc::SA_ONSTACK;

/// The application's own disposition of one signal.
struct Previous {
    handler: AtomicUsize,
    flags: AtomicI32,
    /// Set while it runs, since it may in turn call the handler that it replaced: ours.
    running: AtomicBool,
}

static PREVIOUS: [Previous; SIGNALS] = [const {
    Previous { handler: AtomicUsize::new(SIG_DFL), flags: AtomicI32::new(0), running: AtomicBool::new(false) }
}; SIGNALS];
static WAKE_PIPE: OnceLock<(UnixStream, UnixStream)> = OnceLock::new();
static WATCHING: AtomicBool = AtomicBool::new(false);
static INTERRUPT_UNREPORTED: AtomicBool = AtomicBool::new(false);
static INTERRUPTED_SINCE_KEY: AtomicBool = AtomicBool::new(false);
static HUNG_UP: AtomicBool = AtomicBool::new(false);
static DISTURBED: AtomicBool = AtomicBool::new(false);
/// A fatal signal that did not end the process, as none ends process 1.
static SURVIVED: AtomicI32 = AtomicI32::new(0);
static WORK_IS_SHIELDED: AtomicBool = AtomicBool::new(false);
static KEYS_ARE_LENT: AtomicBool = AtomicBool::new(false);
static CHILD_GROUP: AtomicI32 = AtomicI32::new(0);

/// Our handlers stay installed for as long as this lives. There is one at most.
pub(crate) struct Watch {
    replaced: Vec<(c_int, libc::sigaction)>,
}

impl Watch {
    pub fn start() -> io::Result<Self> {
        if WAKE_PIPE.get().is_none() {
            let (reader, writer) = UnixStream::pair()?;
            reader.set_nonblocking(true)?;
            writer.set_nonblocking(true)?;
            _ = WAKE_PIPE.set((reader, writer));
        }
        if WATCHING.swap(true, SeqCst) {
            return Err(io::Error::new(
                io::ErrorKind::ResourceBusy,
                "another thread is using it; ask from that thread, or once it has finished",
            ));
        }
        static AT_EXIT: Once = Once::new();
        extern "C" fn at_exit() {
            restore::now();
        }
        // SAFETY: `at_exit` takes no arguments and does not unwind.
        AT_EXIT.call_once(|| _ = unsafe { libc::atexit(at_exit) });
        restore::before_panics(wake);

        let mut replaced = Vec::new();
        for (signal, previous) in (0..).zip(&PREVIOUS).skip(1) {
            let old = disposition(signal);
            let wanted = match old.sa_sigaction {
                SIG_DFL => is_fatal(signal),
                SIG_IGN => matches!(signal, SIGWINCH | SIGCONT),
                _ => ALWAYS.contains(&signal) && !is_ours(signal),
            };
            if wanted {
                // Whether calls restart, for one, is for the application's handler to say.
                let flags = if matches!(old.sa_sigaction, SIG_DFL | SIG_IGN) { OUR_FLAGS } else { old.sa_flags };
                previous.handler.store(old.sa_sigaction, SeqCst);
                previous.flags.store(flags, SeqCst);
                install(signal, our_handler(), flags);
                replaced.push((signal, old));
            }
        }
        Ok(Self { replaced })
    }

    /// Becomes readable when a signal has come.
    pub fn alarm(&self) -> Option<BorrowedFd<'_>> {
        WAKE_PIPE.get().map(|(reader, _)| reader.as_fd())
    }

    pub fn silence_alarm(&self) {
        while self.alarm().is_some_and(|alarm| rustix::io::read(alarm, &mut [0; 64]) == Ok(64)) {}
    }

    /// Reports a fatal signal or a hang-up for good, and an interrupt once.
    pub fn check(&self) -> Result<(), Error> {
        if let signal @ 1.. = SURVIVED.load(SeqCst) {
            Err(Error::Signalled { signal })
        } else if HUNG_UP.load(SeqCst) {
            Err(Error::Disconnected)
        } else if INTERRUPT_UNREPORTED.swap(false, SeqCst) {
            Err(Error::Interrupted)
        } else {
            Ok(())
        }
    }

    /// The program answers to keys again, so the next Ctrl-C is a first one.
    pub fn forgive_interrupt(&self) {
        INTERRUPTED_SINCE_KEY.store(false, SeqCst);
    }

    /// Whether something else may have changed the screen or the modes since the last call.
    pub fn take_disturbance(&self) -> bool {
        DISTURBED.swap(false, SeqCst)
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        for (signal, old) in self.replaced.iter_mut().filter(|(signal, _)| is_ours(*signal)) {
            // A handler that was to run only once may have done so.
            old.sa_sigaction = PREVIOUS[*signal as usize].handler.load(SeqCst);
            // SAFETY: `old` is what the kernel gave for this signal, or the default.
            unsafe { libc::sigaction(*signal, old, std::ptr::null_mut()) };
        }
        SURVIVED.store(0, SeqCst);
        for flag in [&INTERRUPT_UNREPORTED, &INTERRUPTED_SINCE_KEY, &HUNG_UP, &WATCHING] {
            flag.store(false, SeqCst);
        }
    }
}

/// Makes a child's process group stop, continue and die with this process. 0 ends that.
pub(crate) fn forward_signals_to(group: i32) {
    CHILD_GROUP.store(group, SeqCst);
}

/// While this is on, a second interrupt is no more fatal than the first.
pub(crate) fn shield_work(on: bool) {
    WORK_IS_SHIELDED.store(on, SeqCst);
}

/// Runs a program that has the terminal, and to which Ctrl-C and Ctrl-\ then belong.
pub(crate) fn lending_keys<T>(run: impl FnOnce() -> T) -> T {
    KEYS_ARE_LENT.store(true, SeqCst);
    let result = run();
    KEYS_ARE_LENT.store(false, SeqCst);
    result
}

/// While one lives, the status of a child is kept, even if the application ignores SIGCHLD.
pub(crate) struct KeptStatuses(());

/// How many there are, and the disposition that the first one replaced.
static KEEPERS: Mutex<(usize, Option<libc::sigaction>)> = Mutex::new((0, None));

impl KeptStatuses {
    pub fn start() -> Self {
        let (count, replaced) = &mut *KEEPERS.lock().unwrap_or_else(PoisonError::into_inner);
        *count += 1;
        let old = disposition(SIGCHLD);
        if old.sa_sigaction == SIG_IGN || old.sa_flags & libc::SA_NOCLDWAIT != 0 {
            let mut keeping = old;
            keeping.sa_flags &= !libc::SA_NOCLDWAIT;
            keeping.sa_sigaction = if old.sa_sigaction == SIG_IGN { SIG_DFL } else { old.sa_sigaction };
            // SAFETY: the handler is the default, or the one that was there.
            unsafe { libc::sigaction(SIGCHLD, &keeping, std::ptr::null_mut()) };
            *replaced = Some(old);
        }
        Self(())
    }
}

impl Drop for KeptStatuses {
    fn drop(&mut self) {
        let (count, replaced) = &mut *KEEPERS.lock().unwrap_or_else(PoisonError::into_inner);
        *count -= 1;
        if let Some(old) = replaced.take_if(|_| *count == 0) {
            // SAFETY: `old` is what the kernel gave for this signal.
            unsafe { libc::sigaction(SIGCHLD, &old, std::ptr::null_mut()) };
            // The application counts on its other children leaving nothing to wait for.
            while let Ok(Some(_)) = rustix::process::wait(rustix::process::WaitOptions::NOHANG) {}
        }
    }
}

fn signal_child(signal: c_int) {
    if let group @ 1.. = CHILD_GROUP.load(SeqCst) {
        // SAFETY: `kill` touches no memory.
        unsafe { libc::kill(-group, signal) };
    }
}

fn wake() {
    if let Some((_, writer)) = WAKE_PIPE.get() {
        _ = rustix::io::write(writer, &[0]);
    }
}

fn our_handler() -> libc::sighandler_t {
    handle as Handler as libc::sighandler_t
}

fn is_ours(signal: c_int) -> bool {
    disposition(signal).sa_sigaction == our_handler()
}

fn disposition(signal: c_int) -> libc::sigaction {
    // SAFETY: all zeros are a valid `sigaction`, and a null action only asks.
    unsafe {
        let mut current = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut current);
        current
    }
}

fn install(signal: c_int, handler: libc::sighandler_t, flags: c_int) {
    let mut action = disposition(signal);
    action.sa_sigaction = handler;
    action.sa_flags = flags | libc::SA_SIGINFO;
    if flags == OUR_FLAGS {
        // Handlers that interrupt each other would overflow the small stack that they run on.
        // SAFETY: it only sets the bits of the mask.
        unsafe { libc::sigfillset(&mut action.sa_mask) };
    }
    // SAFETY: the handler is `SIG_DFL` or `handle`, which makes only async-signal-safe calls.
    unsafe { libc::sigaction(signal, &action, std::ptr::null_mut()) };
}

/// Lets the signal that is being handled do what it does by default: end or stop the process.
fn take_default_action(signal: c_int) {
    restore::now();
    signal_child(match signal {
        SIGTSTP => SIGSTOP,
        // It has had its own interrupt with the first Ctrl-C.
        SIGINT => SIGKILL,
        other => other,
    });
    install(signal, SIG_DFL, 0);
    // SAFETY: the set is initialised before it is read, and all four calls are async-signal-safe.
    unsafe {
        let mut set = std::mem::zeroed();
        libc::sigemptyset(&mut set);
        libc::sigaddset(&mut set, signal);
        libc::pthread_sigmask(libc::SIG_UNBLOCK, &set, std::ptr::null_mut());
        libc::raise(signal);
    }
    if signal != SIGTSTP {
        SURVIVED.store(signal, SeqCst);
    }
    // A fault comes again as soon as the handler returns, and then ends even process 1.
    if !matches!(signal, SIGSEGV | SIGBUS | SIGILL | SIGFPE) {
        install(signal, our_handler(), OUR_FLAGS);
    }
    signal_child(SIGCONT);
}

type Handler = extern "C" fn(c_int, *mut libc::siginfo_t, *mut c_void);

extern "C" fn handle(signal: c_int, info: *mut libc::siginfo_t, context: *mut c_void) {
    let Some(previous) = PREVIOUS.get(signal as usize).filter(|previous| !previous.running.load(SeqCst)) else {
        return;
    };
    let (handler, flags) = (previous.handler.load(SeqCst), previous.flags.load(SeqCst));
    let is_lent = matches!(signal, SIGINT | SIGQUIT) && KEYS_ARE_LENT.load(SeqCst);
    if flags & libc::SA_RESETHAND != 0 && disposition(signal).sa_sigaction == SIG_DFL {
        // The kernel took our handler for the application's, which was to run once.
        install(signal, our_handler(), if is_lent { flags } else { OUR_FLAGS });
        if !is_lent {
            previous.handler.store(SIG_DFL, SeqCst);
            previous.flags.store(OUR_FLAGS, SeqCst);
        }
    }
    if is_lent {
        return;
    }
    let ends_or_stops = match signal {
        _ if !WATCHING.load(SeqCst) => false,
        SIGWINCH | SIGCONT => {
            DISTURBED.store(true, SeqCst);
            false
        }
        SIGHUP => {
            HUNG_UP.store(true, SeqCst);
            false
        }
        SIGINT => {
            // The kernel drops unsent output with a Ctrl-C.
            DISTURBED.store(true, SeqCst);
            INTERRUPT_UNREPORTED.store(true, SeqCst);
            INTERRUPTED_SINCE_KEY.swap(true, SeqCst) && !WORK_IS_SHIELDED.load(SeqCst)
        }
        _ => true,
    };
    match handler {
        SIG_DFL if ends_or_stops && is_ours(signal) => take_default_action(signal),
        // The application has since put a handler in front of ours, and that one decides.
        SIG_DFL if ends_or_stops => restore::now(),
        SIG_DFL | SIG_IGN => {}
        handler => {
            if !matches!(signal, SIGWINCH | SIGCONT) {
                restore::now();
            }
            previous.running.store(true, SeqCst);
            // SAFETY: `handler` came from `sigaction`, and `flags` tell its calling convention.
            unsafe {
                if flags & libc::SA_SIGINFO != 0 {
                    std::mem::transmute::<usize, Handler>(handler)(signal, info, context);
                } else {
                    std::mem::transmute::<usize, extern "C" fn(c_int)>(handler)(signal);
                }
            }
            previous.running.store(false, SeqCst);
        }
    }
    wake();
}
