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
use std::path::{PathBuf, absolute};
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
    let (mut arguments, mut recording) = (lexopt::Parser::from_env(), None);
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("target") => plan.target = Some(arguments.value()?.into()),
            Long("sets") => plan.offer(sets::in_folder(arguments.value()?.as_ref())?),
            Long("answers") => answers = answers.replay(arguments.value()?),
            Long("record") => answers = answers.record(recording.insert(PathBuf::from(arguments.value()?))),
            Long("hand-over") => answers = answers.hand_over(true),
            Long("help") | Short('h') => return Ok(writeln!(std::io::stdout(), "{USAGE}")?),
            _ => return Err(argument.unexpected().into()),
        }
    }
    if let Some(folder) = &plan.target {
        target::check_usable(folder)?;
        if recording
            .is_some_and(|file| absolute(file).is_ok_and(|file| absolute(folder).is_ok_and(|it| file.starts_with(it))))
        {
            return Err("the recording cannot go into the target, which must be empty".into());
        }
    }
    // The new system's folders must not depend on who installs it.
    rustix::process::umask(rustix::fs::Mode::from_raw_mode(0o022));

    let outcome = answers.run(|| process_menu(MENU_main, &mut plan));
    _ = match &plan.installed {
        Some(folder) => writeln!(std::io::stdout(), "{} {}", texts::INSTALLED_IN, folder.display()),
        None if outcome.is_ok() => writeln!(std::io::stdout(), "{}", texts::NOT_INSTALLED),
        None => Ok(()),
    };
    Ok(outcome?)
}
