//! The installer as a wizard. `wizard.mc` has its pages.

#[macro_use]
mod menus {
    menu_runtime::include_menus!("wizard");
}

mod arguments;
mod disk;

use std::io::{self, Write};
use std::process::ExitCode;

use installer::plan::Plan;
use installer::{languages, process, sets};
use menu_runtime::init::{Ending, Machine};
use menu_runtime::{ActionError, ActionResult, Answers, Error, Language, Question, process_menu};

use crate::arguments::{Arguments, USAGE};
use crate::menus::MENU_setup;

fn main() -> ExitCode {
    if let Some(machine) = Machine::take_over() {
        run_as_init(machine);
    }
    let outcome = match Arguments::from_env(false) {
        Ok(arguments) => run(&arguments, &mut first_plan(&arguments)),
        Err(error) => Err(error.into()),
    };
    process::conclude("wizard", USAGE, outcome)
}

fn first_plan(arguments: &Arguments) -> Plan {
    let is_by_hand = arguments.answers.is_none() && !arguments.template && !arguments.help;
    let spoken = if is_by_hand || arguments.hand_over { languages::start() } else { Language::default() };
    // An answer file must install the same, whoever replays it.
    Plan { language: if is_by_hand { spoken } else { Language::default() }, ..Plan::default() }
}

fn run_as_init(machine: Machine) -> ! {
    let arguments = Arguments::from_env(true);
    let is_unattended = arguments.as_ref().is_ok_and(|given| given.answers.is_some() && !given.hand_over);
    // Another try starts from all that was entered.
    let mut plan = arguments.as_ref().map(first_plan).unwrap_or_default();
    machine.unattended(is_unattended).run(|| -> Result<Ending, ActionError> {
        run(arguments.as_ref().map_err(ToString::to_string)?, &mut plan)?;
        if plan.is_unattended || plan.installed.is_none() {
            return Ok(Ending::PowerOff);
        }
        let question =
            Question::new(tr!("The installation is complete.")).buttons(tr!("Restart"), tr!("Power off")).default(true);
        // Ctrl-C here must not look as if the installation had failed.
        Ok(if question.ask().unwrap_or(false) { Ending::Restart } else { Ending::PowerOff })
    })
}

fn run(arguments: &Arguments, plan: &mut Plan) -> ActionResult {
    if arguments.help {
        return Ok(writeln!(io::stdout(), "{USAGE}")?);
    }
    (plan.target, plan.erases_disks) = (arguments.target.clone(), arguments.erase_disks);
    if let Some(folder) = &arguments.sets {
        plan.offer(sets::in_folder(folder)?);
    }
    let mut answers = Answers::for_menus(MENU_setup).hand_over(arguments.hand_over);
    if arguments.template {
        let template = answers.template(|| process_menu(MENU_setup, plan))?;
        return Ok(write!(io::stdout(), "{template}")?);
    }
    process::prepare(plan, arguments.save.as_deref())?;
    if let Some(file) = &arguments.answers {
        answers = answers.replay(file);
    }
    if let Some(file) = &arguments.save {
        answers = answers.save(file);
    }
    if arguments.check {
        return Ok(answers.check(|| process_menu(MENU_setup, plan))?);
    }

    let outcome = answers.run(|| process_menu(MENU_setup, plan));
    if let Some(place) = &plan.installed {
        _ = writeln!(io::stdout(), "{}", tr!("Installed in {place}", place = place.display()));
    }
    match outcome {
        Err(Error::Aborted) => Err(tr!("aborted; nothing was installed").into()),
        outcome => Ok(outcome?),
    }
}
