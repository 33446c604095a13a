//! What both programs do before their menus open, and after they close.

use std::env;
use std::io::{self, Write};
use std::path::{Path, absolute};
use std::process::ExitCode;

use menu_runtime::ActionResult;

use crate::plan::Plan;
use crate::sets::Set;
use crate::{drive, target, tools};

/// Finds an unusable target or a missing tool before the first question. `written` is the answer file that this run is to write.
pub fn prepare(plan: &Plan, written: Option<&Path>) -> ActionResult {
    if plan.available_sets.iter().any(Set::needs_tar) {
        tools::require(&["tar"])?;
    }
    if plan.erases_disks {
        if !rustix::process::geteuid().is_root() {
            return Err("only root can erase disks".into());
        }
        tools::require(&drive::TOOLS)?;
    } else if let Some(folder) = &plan.target {
        target::check_usable(folder)?;
        if let (Some(Ok(file)), Ok(folder)) = (written.map(absolute), absolute(folder))
            && file.starts_with(folder)
        {
            return Err("the answer file cannot go into the target, which must be empty".into());
        }
    } else if let Err(cause) = target::check_writable(&env::temp_dir()) {
        let folder = env::temp_dir();
        return Err(
            format!("cannot make a folder in {}: {cause}; set TMPDIR, or give --target", folder.display()).into()
        );
    }
    // The new system's folders must not depend on who installs it.
    rustix::process::umask(rustix::fs::Mode::from_raw_mode(0o022));
    Ok(())
}

/// Reports an error on standard error. The status is 2 for a wrong command line, and 1 for any other.
pub fn conclude(program: &str, usage: &str, outcome: ActionResult) -> ExitCode {
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    // After a hang-up there may be nowhere to say it.
    _ = writeln!(io::stderr(), "{program}: {}", printable(&error.to_string()));
    if error.is::<lexopt::Error>() {
        _ = writeln!(io::stderr(), "\n{usage}");
        return ExitCode::from(2);
    }
    ExitCode::FAILURE
}

/// A file's name may hold what the terminal would obey.
fn printable(text: &str) -> String {
    let show = |letter: char| match letter {
        '\n' => "\n".into(),
        _ if letter.is_control() => letter.escape_default().to_string(),
        _ => letter.to_string(),
    };
    text.chars().map(show).collect()
}
