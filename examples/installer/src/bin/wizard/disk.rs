//! What the wizard says about disks, which depends on whether it may erase one.

use installer::disks::{self, Obstacle};
use installer::install;
use installer::plan::Plan;
use menu_runtime::{ActionError, Question, init, notice};

pub fn introduction(plan: &Plan) -> String {
    if !plan.erases_disks {
        return tr!("The system is installed into a folder. No disk is opened or erased.");
    }
    let disks = disks::list("/".as_ref());
    let mut lines = vec![if disks.iter().all(|disk| disk.obstacle.is_some()) {
        tr!("There is no disk to install on. Attach one, or choose Abort to get to a shell.")
    } else {
        tr!("Everything on the chosen disk will be erased.")
    }];
    for disk in disks {
        lines.extend(disk.obstacle.map(|obstacle| match obstacle {
            Obstacle::ReadOnly => tr!("{disk} is read-only.", disk = disk.path()),
            Obstacle::InUse => tr!("{disk} is in use.", disk = disk.path()),
        }));
    }
    lines.join("\n")
}

/// Tells whether the system was installed. An answer file has agreed to the erasing by naming its disk.
pub fn confirm_and_install(plan: &mut Plan) -> Result<bool, ActionError> {
    plan.is_unattended = init::is_unattended();
    if let Some(disk) = plan.disk.as_ref().filter(|_| plan.erases_disks && !plan.is_unattended) {
        let question =
            Question::new(tr!("Erase everything on {disk}?", disk = disk)).buttons(tr!("Erase"), tr!("Go back"));
        if !question.key("confirmed_by_hand").dangerous().ask()? {
            return Ok(false);
        }
    }
    install::run(plan)?;
    if !plan.erases_disks {
        notice(tr!("The installation is complete."))?;
    }
    Ok(true)
}
