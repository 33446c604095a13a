//! What both programs do before their menus open, and after they close.

use std::io::{self, Write};
use std::path::{Path, absolute};
use std::process::ExitCode;

use menu_runtime::ActionResult;

use crate::plan::Plan;
use crate::target;

/// Refuses an unusable target before the first question. `written` is the answer file that this run is to write.
pub fn prepare(plan: &Plan, written: Option<&Path>) -> ActionResult {
    if let Some(folder) = &plan.target {
        target::check_usable(folder)?;
        if let (Some(Ok(file)), Ok(folder)) = (written.map(absolute), absolute(folder))
            && file.starts_with(folder)
        {
            return Err("the recording cannot go into the target, which must be empty".into());
        }
    }
    // The new system's folders must not depend on who installs it.
    rustix::process::umask(rustix::fs::Mode::from_raw_mode(0o022));
    Ok(())
}

/// Reports an error on standard error. The status is 2 for a wrong command line, and 1 for any other.
pub fn conclude(program: &str, usage: &str, outcome: ActionResult) -> ExitCode {
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    // After a hang-up there may be nowhere to say it.
    _ = writeln!(io::stderr(), "{program}: {error}");
    if error.is::<lexopt::Error>() {
        _ = writeln!(io::stderr(), "\n{usage}");
        return ExitCode::from(2);
    }
    ExitCode::FAILURE
}
