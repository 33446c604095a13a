//! A system installer that unpacks sets into a folder and configures them, by hand or from an answer file.

mod configure;
mod disks;
mod install;
mod plan;
mod sets;
mod target;
mod texts;
mod zones;

mod menus {
    menu_runtime::include_menus!("menus");
}

use std::io::Write;
use std::process::ExitCode;

use lexopt::Arg::{Long, Short};
use menu_runtime::{ActionResult, Answers, process_menu};

use crate::menus::MENU_main;
use crate::plan::Plan;

const USAGE: &str = "\
Usage: installer [--target DIR] [--sets DIR] [--answers FILE] [--record FILE] [--hand-over]

  --target DIR    Installs into this new or empty folder, rather than a temporary one
  --sets DIR      Offers the .tar files there, rather than tiny built-in sets
  --answers FILE  Takes the answers from this file, and needs no terminal
  --record FILE   Writes the answers to this file
  --hand-over     Goes on by hand when the answers run out";

fn main() -> ExitCode {
    let Err(error) = run() else { return ExitCode::SUCCESS };
    // After a hang-up there may be nowhere to say it.
    _ = writeln!(std::io::stderr(), "installer: {error}");
    if error.is::<lexopt::Error>() {
        _ = writeln!(std::io::stderr(), "\n{USAGE}");
        return ExitCode::from(2);
    }
    ExitCode::FAILURE
}

fn run() -> ActionResult {
    let (mut plan, mut answers) = (Plan::default(), Answers::for_menus(MENU_main));
    let mut arguments = lexopt::Parser::from_env();
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("target") => plan.target = Some(arguments.value()?.into()),
            Long("sets") => plan.offer(sets::in_folder(arguments.value()?.as_ref())?),
            Long("answers") => answers = answers.replay(arguments.value()?),
            Long("record") => answers = answers.record(arguments.value()?),
            Long("hand-over") => answers = answers.hand_over(true),
            Long("help") | Short('h') => return Ok(writeln!(std::io::stdout(), "{USAGE}")?),
            _ => return Err(argument.unexpected().into()),
        }
    }
    plan.target.as_deref().map(target::check_unused).transpose()?;

    answers.run(|| process_menu(MENU_main, &mut plan))?;
    _ = match &plan.installed {
        Some(folder) => writeln!(std::io::stdout(), "{} {}", texts::INSTALLED_IN, folder.display()),
        None => writeln!(std::io::stdout(), "{}", texts::NOT_INSTALLED),
    };
    Ok(())
}
