//! The last question: what is still missing, or else what is about to be installed.

use installer::install;
use installer::plan::Plan;
use installer::sets::Set;
use menu_runtime::{ActionError, Question, notice};

use crate::disk_menu;

/// Tells whether the system was installed.
pub fn confirm_and_install(plan: &mut Plan) -> Result<bool, ActionError> {
    if let missing @ [_, ..] = &missing(plan)[..] {
        notice(tr!("Still missing: {fields}", fields = missing.join(", ")))?;
        return Ok(false);
    }
    if let Err(reason) = plan.check_gateway() {
        notice(reason)?;
        return Ok(false);
    }
    let question =
        Question::new(format!("{}\n{}", summary(plan), tr!("Install now?"))).title(tr!("Install")).key("install_now");
    if !question.dangerous().ask()? {
        return Ok(false);
    }
    install::run(plan)?;
    notice(tr!("The installation is complete."))?;
    Ok(true)
}

fn missing(plan: &Plan) -> Vec<String> {
    let needs = [
        (!plan.dhcp && plan.address.is_none(), tr!("Address")),
        (plan.users[0].name.is_empty(), tr!("User name")),
        (plan.users[0].password.is_empty(), tr!("Password")),
        (plan.sets.is_empty(), tr!("Sets")),
    ];
    needs.into_iter().filter(|(is_missing, _)| *is_missing).map(|(_, name)| name).collect()
}

fn summary(plan: &Plan) -> String {
    let gateway = plan.gateway.map(|gateway| format!(", {} {gateway}", tr!("Gateway"))).unwrap_or_default();
    let rows = [
        (tr!("Folder"), plan.target.as_ref().map_or(tr!("a new temporary one"), |folder| folder.display().to_string())),
        (tr!("Disk"), disk_menu::chosen_name(plan)),
        (tr!("Host name"), plan.hostname.clone()),
        (tr!("Network"), plan.static_address().map_or("DHCP".into(), |address| format!("{address}{gateway}"))),
        (tr!("Time zone"), plan.zone.to_string()),
        (tr!("User name"), plan.users[0].name.clone()),
        (tr!("Sets"), plan.sets.iter().map(Set::to_string).collect::<Vec<_>>().join(", ")),
    ];
    rows.map(|(name, value)| format!("{name}: {value}\n")).concat()
}
