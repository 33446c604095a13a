//! `menuc cargo`: runs Cargo for its JSON, and moves each diagnostic in a generated module to the `.mc` file.

mod call;
#[cfg(unix)]
mod hand_back;
mod lines;
mod modules;
mod relay;
mod render;
mod rewrite;
mod streams;

use std::ffi::OsString;
use std::io;
use std::process::{Command, ExitStatus};

use crate::cli::cargo::call::Call;
use crate::cli::cargo::relay::Relay;

/// Gives the status to end with, unless this process is replaced.
pub fn run(arguments: Vec<OsString>) -> Result<i32, String> {
    #[cfg(unix)]
    if arguments[0] == hand_back::FLAG {
        return hand_back::describe(&arguments[1..]).map(|()| 0).map_err(|cause| cause.to_string());
    }
    let call = Call::new(arguments);
    if !call.compiles() {
        return become_process(call.unchanged());
    }
    let mut relay = Relay::new(&call);
    let mut cargo = call.for_json();
    let status = streams::pump(&mut cargo, &mut relay).map_err(|cause| cannot_run(&cargo, &cause))?;
    match relay.finish() {
        Some(program) if status.success() => become_process(program),
        _ => Ok(code(status)),
    }
}

/// On Unix the command takes this process's place, so that signals and the terminal reach it directly.
fn become_process(mut command: Command) -> Result<i32, String> {
    #[cfg(unix)]
    let outcome = Err(std::os::unix::process::CommandExt::exec(&mut command));
    #[cfg(not(unix))]
    let outcome = command.status();
    outcome.map(code).map_err(|cause| cannot_run(&command, &cause))
}

fn cannot_run(command: &Command, cause: &io::Error) -> String {
    format!("cannot run {:?}: {cause}", command.get_program())
}

/// As a shell would report it.
fn code(status: ExitStatus) -> i32 {
    #[cfg(unix)]
    if let Some(signal) = std::os::unix::process::ExitStatusExt::signal(&status) {
        return 128 + signal;
    }
    status.code().unwrap_or(1)
}
