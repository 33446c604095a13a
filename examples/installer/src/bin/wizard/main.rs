//! The installer as a wizard. `wizard.mc` has its pages.

mod arguments;
mod disk;

mod menus {
    menu_runtime::include_menus!("wizard");
}

use std::io::{self, Write};
use std::process::ExitCode;

use installer::plan::Plan;
use installer::{process, sets};
use menu_runtime::init::{Ending, Machine};
use menu_runtime::{ActionError, ActionResult, Answers, Error, Question, process_menu};

use crate::arguments::{Arguments, USAGE};
use crate::menus::MENU_setup;

fn main() -> ExitCode {
    if let Some(machine) = Machine::take_over() {
        run_as_init(machine);
    }
    let outcome = match Arguments::from_env(false) {
        Ok(arguments) => run(&arguments, &mut Plan::default()),
        Err(error) => Err(error.into()),
    };
    process::conclude("wizard", USAGE, outcome)
}

fn run_as_init(machine: Machine) -> ! {
    let arguments = Arguments::from_env(true);
    let is_unattended = arguments.as_ref().is_ok_and(|given| given.answers.is_some() && !given.hand_over);
    // Another try starts from all that was entered.
    let mut plan = Plan::default();
    machine.unattended(is_unattended).run(|| -> Result<Ending, ActionError> {
        run(arguments.as_ref().map_err(ToString::to_string)?, &mut plan)?;
        if plan.is_unattended || plan.installed.is_none() {
            return Ok(Ending::PowerOff);
        }
        let question = Question::new("The installation is complete.").buttons("Restart", "Power off").default(true);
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
        _ = writeln!(io::stdout(), "Installed in {}", place.display());
    }
    match outcome {
        Err(Error::Aborted) => Err("aborted; nothing was installed".into()),
        outcome => Ok(outcome?),
    }
}
