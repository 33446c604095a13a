//! Running as the first program of a Linux machine, which must never exit. Needs the feature `init`.
//!
//! ```no_run
//! use menu_runtime::init::{Ending, Machine};
//! use menu_runtime::{Error, Question};
//!
//! fn install() -> Result<Ending, Error> {
//!     let restarts = Question::new("Done. Restart now?").ask()?;
//!     Ok(if restarts { Ending::Restart } else { Ending::PowerOff })
//! }
//!
//! fn main() -> Result<(), Error> {
//!     match Machine::take_over() {
//!         Some(machine) => machine.run(install),
//!         None => install().map(drop),
//!     }
//! }
//! ```

#[cfg(target_os = "linux")]
mod console;
mod log;
#[cfg(target_os = "linux")]
mod mounts;
#[cfg(target_os = "linux")]
mod rescue;
#[cfg(target_os = "linux")]
mod signals;
#[cfg(target_os = "linux")]
mod supervisor;

use std::fmt::Display;

pub use log::log;

use crate::session;

/// What becomes of the machine when the program is done. All that was written is synced first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ending {
    /// It starts anew.
    Restart,
    /// It is switched off.
    PowerOff,
}

/// A machine that the kernel has left to this program.
#[derive(Debug)]
#[must_use = "call `run` to run the program on it"]
#[cfg_attr(not(target_os = "linux"), allow(dead_code))]
pub struct Machine {
    is_unattended: bool,
    /// How the program's last process died, if this is not its first.
    crash: Option<String>,
}

impl Machine {
    /// Gives the machine if the program was started as init, and otherwise does nothing. Call it first in `main`.
    ///
    /// Process 1 mounts `/proc`, `/sys`, `/dev` and `/dev/pts`, makes `/tmp` and `/run`, and keeps the kernel's
    /// messages off the console. It then starts the program again as its child, with the same arguments, and this
    /// call returns only there. So no panic, signal or `exit` of the program can stop the kernel.
    ///
    /// The first process of a container may exit, and gets `None`. So does any process on another system than Linux.
    pub fn take_over() -> Option<Self> {
        #[cfg(target_os = "linux")]
        return supervisor::take_over();
        #[cfg(not(target_os = "linux"))]
        None
    }

    /// Whether nobody is at the console. A failure is then printed, and the machine is powered off.
    pub fn unattended(self, on: bool) -> Self {
        Self { is_unattended: on, ..self }
    }

    /// Runs `program`, and ends the machine as that says.
    ///
    /// After an error, a panic or a crash, the person sees the cause and is offered the [`log()`], a shell, another
    /// try, a restart and power off. Another try calls `program` again.
    pub fn run<E: Display>(self, mut program: impl FnMut() -> Result<Ending, E>) -> ! {
        let program: &mut dyn FnMut() -> Result<Ending, String> = &mut || program().map_err(|error| error.to_string());
        #[cfg(target_os = "linux")]
        supervisor::request(rescue::until_ending(self, program));
        #[cfg(not(target_os = "linux"))]
        unreachable!("only Linux gives a machine for {program:p}")
    }
}

/// Whether an answer file is being replayed, and has not been handed over to a person. Ask it from an action.
pub fn is_unattended() -> bool {
    session::with(|session| session.is_claimed() && session.abilities.unattended)
}
