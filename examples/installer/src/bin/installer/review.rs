//! The last question: what is still missing, or else what is about to be installed.

use installer::install;
use installer::plan::Plan;
use installer::sets::Set;
use menu_runtime::{ActionError, Question, notice};

use crate::disk_menu;
use crate::texts::*;

/// Tells whether the system was installed.
pub fn confirm_and_install(plan: &mut Plan) -> Result<bool, ActionError> {
    if let missing @ [_, ..] = &missing(plan)[..] {
        notice(format!("{MISSING} {}", missing.join(", ")))?;
        return Ok(false);
    }
    if let Err(reason) = plan.check_gateway() {
        notice(reason)?;
        return Ok(false);
    }
    let question = Question::new(format!("{}\n{INSTALL_NOW}", summary(plan))).title(INSTALL).key("install_now");
    if !question.dangerous().ask()? {
        return Ok(false);
    }
    install::run(plan)?;
    notice(COMPLETE)?;
    Ok(true)
}

fn missing(plan: &Plan) -> Vec<String> {
    let needs = [
        (!plan.dhcp && plan.address.is_none(), ADDRESS),
        (plan.users[0].name.is_empty(), USER_NAME),
        (plan.users[0].password.is_empty(), PASSWORD),
        (plan.sets.is_empty(), SETS),
    ];
    needs.iter().filter(|(is_missing, _)| *is_missing).map(|(_, name)| name.to_string()).collect()
}

fn summary(plan: &Plan) -> String {
    let gateway = plan.gateway.map(|gateway| format!(", {GATEWAY} {gateway}")).unwrap_or_default();
    let rows = [
        (TARGET, plan.target.as_ref().map_or(TEMPORARY.to_string(), |folder| folder.display().to_string())),
        (DISK, disk_menu::chosen_name(plan)),
        (HOST_NAME, plan.hostname.clone()),
        (NETWORK, plan.static_address().map_or("DHCP".into(), |address| format!("{address}{gateway}"))),
        (TIME_ZONE, plan.zone.to_string()),
        (USER_NAME, plan.users[0].name.clone()),
        (SETS, plan.sets.iter().map(Set::to_string).collect::<Vec<_>>().join(", ")),
    ];
    rows.map(|(name, value)| format!("{name:<14}{value}\n")).concat()
}
