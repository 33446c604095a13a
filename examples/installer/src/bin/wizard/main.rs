//! The installer as a wizard. `wizard.mc` has all of its screens.

mod arguments;

mod menus {
    menu_runtime::include_menus!("wizard");
}

use std::io::{self, Write};
use std::process::ExitCode;

use installer::plan::Plan;
use installer::{process, sets};
use menu_runtime::{ActionResult, Error, process_menu};

use crate::arguments::{Arguments, USAGE};
use crate::menus::MENU_setup;

fn main() -> ExitCode {
    process::conclude("wizard", USAGE, run())
}

fn run() -> ActionResult {
    let arguments = Arguments::from_env()?;
    if arguments.help {
        return Ok(writeln!(io::stdout(), "{USAGE}")?);
    }
    let mut plan = Plan { target: arguments.target, ..Plan::default() };
    if let Some(folder) = &arguments.sets {
        plan.offer(sets::in_folder(folder)?);
    }
    process::prepare(&plan, None)?;

    let outcome = process_menu(MENU_setup, &mut plan);
    if let Some(folder) = &plan.installed {
        _ = writeln!(io::stdout(), "Installed in {}", folder.display());
    }
    match outcome {
        Err(Error::Aborted) => Err("aborted; nothing was installed".into()),
        outcome => Ok(outcome?),
    }
}
