//! An installer's menus over a typed plan.

mod disks;

use std::fmt;

#[derive(Default)]
struct Plan {
    disk: Option<disks::Disk>,
    hostname: String,
    dhcp: bool,
    confirmed: bool,
}

impl Plan {
    fn disk_name(&self) -> &str {
        self.disk.as_ref().map_or("none", |disk| &disk.name)
    }
}

impl fmt::Display for Plan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "Host:    {}", self.hostname)?;
        writeln!(f, "Disk:    {}\nNetwork: {}", self.disk_name(), if self.dhcp { "DHCP" } else { "none" })
    }
}

mod menus {
    use crate::Plan;
    menu_runtime::include_menus!("menus");
}

fn main() -> Result<(), menu_runtime::Error> {
    let mut plan = Plan::default();
    menu_runtime::process_menu(menus::MENU_main, &mut plan)?;
    if plan.confirmed {
        print!("{plan}");
    }
    Ok(())
}

#[test]
fn nothing_is_confirmed_until_the_last_question_gets_a_yes() {
    let mut plan = Plan::default();
    menu_runtime::testing::Script::new()
        .choose("Network")
        .choose("Ask a DHCP server")
        .choose("Back")
        .choose("Install")
        .press("<Enter>")
        .choose("Install")
        .expect("Network: DHCP")
        .choose("Yes")
        .run(|| menu_runtime::process_menu(menus::MENU_main, &mut plan).unwrap());
    assert!(plan.confirmed);
}
