//! The installer in NetBSD's style: a hub of menus that are visited in any order, by hand or from recorded steps.

#[macro_use]
mod menus {
    menu_runtime::include_menus!("menus");
}

mod disk_menu;
mod password;
mod review;

use std::io::Write;
use std::net::Ipv4Addr;
use std::path::PathBuf;
use std::process::ExitCode;

use installer::network::Address;
use installer::plan::Plan;
use installer::users::User;
use installer::{languages, process, sets};
use lexopt::Arg::{Long, Short};
use menu_runtime::{ActionResult, Answers, Language, process_menu};

use crate::menus::MENU_main;

const USAGE: &str = "\
Usage: installer [--target DIR] [--sets DIR] [--answers FILE] [--record FILE] [--hand-over]

  --target DIR    Installs into this new or empty folder, rather than a temporary one
  --sets DIR      Offers the tar archives there, rather than tiny built-in sets
  --answers FILE  Takes the answers from this file, and needs no terminal
  --record FILE   Writes the answers to this file
  --hand-over     Goes on by hand when the answers run out";

fn main() -> ExitCode {
    process::conclude("installer", USAGE, run())
}

/// The menus edit exactly one user. Recordings that switch DHCP off may rely on the address that then shows.
fn first_plan() -> Plan {
    Plan {
        hostname: "localhost".into(),
        address: Some(Address { host: Ipv4Addr::new(192, 168, 1, 2).into(), prefix: 24 }),
        users: vec![User { administrator: true, ..User::default() }],
        ..Plan::default()
    }
}

fn run() -> ActionResult {
    let (mut plan, mut answers) = (first_plan(), Answers::for_menus(MENU_main));
    let (mut arguments, mut recording) = (lexopt::Parser::from_env(), None);
    let (mut replayed, mut hands_over) = (None, false);
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("target") => plan.target = Some(arguments.value()?.into()),
            Long("sets") => plan.offer(sets::in_folder(arguments.value()?.as_ref())?),
            Long("answers") => replayed = Some(arguments.value()?),
            Long("record") => answers = answers.record(recording.insert(PathBuf::from(arguments.value()?))),
            Long("hand-over") => hands_over = true,
            Long("help") | Short('h') => return Ok(writeln!(std::io::stdout(), "{USAGE}")?),
            _ => return Err(argument.unexpected().into()),
        }
    }
    process::prepare(&plan, recording.as_deref())?;
    let spoken = if replayed.is_none() || hands_over { languages::start() } else { Language::default() };
    match replayed {
        // An answer file must install the same, whoever replays it.
        Some(file) => answers = answers.replay(file).hand_over(hands_over),
        None => plan.language = spoken,
    }

    let outcome = answers.run(|| process_menu(MENU_main, &mut plan));
    _ = match &plan.installed {
        Some(folder) => writeln!(std::io::stdout(), "{}", tr!("Installed in {place}", place = folder.display())),
        None if outcome.is_ok() => writeln!(std::io::stdout(), "{}", tr!("Nothing was installed.")),
        None => Ok(()),
    };
    Ok(outcome?)
}
