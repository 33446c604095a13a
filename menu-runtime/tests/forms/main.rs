//! Forms, lists and wizards, built with the dynamic calls. This file has the menus that the tests share.

mod filling;
mod layout;
mod random;
mod walking;

use menu_runtime::testing::{Run, Script};
use menu_runtime::{Choose, Column, Entry, Error, Input, List, Menu, new_menu, process_menu};

#[derive(Clone, Debug, Default, PartialEq)]
struct User {
    name: String,
    admin: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Plan {
    agreed: bool,
    online: bool,
    disk: Option<String>,
    zfs: bool,
    ashift: u8,
    swap: Option<u32>,
    host: String,
    password: String,
    users: Vec<User>,
    disks: Vec<String>,
    validations: usize,
    finished: usize,
}

const DISKS: [&str; 2] = [
    "nvme-Samsung_SSD_980_PRO_with_Heatsink_and_a_very_long_name_2TB_S6B0NL0T100001",
    "nvme-Samsung_SSD_980_PRO_with_Heatsink_and_a_very_long_name_2TB_S6B0NL0T100002",
];

fn plan() -> Plan {
    Plan { ashift: 12, host: "web".into(), disks: DISKS.map(String::from).into(), ..Plan::default() }
}

/// One that needs nothing more.
fn ready() -> Plan {
    Plan { agreed: true, disk: Some(DISKS[0].into()), password: "sesame".into(), ..plan() }
}

fn holds(plan: &Plan) -> bool {
    plan.agreed
        && plan.disk.as_ref().is_some_and(|disk| plan.disks.contains(disk))
        && (!plan.zfs || (9..=16).contains(&plan.ashift))
        && plan.swap.is_none_or(|swap| (1..=64).contains(&swap))
        && !(plan.zfs && plan.swap.is_some())
        && (!plan.online || !plan.host.trim().is_empty())
        && plan.password.len() >= 2
        && plan.users.iter().all(|user| !user.name.is_empty())
}

fn target() -> Menu<'static, Plan> {
    let mut zfs = new_menu("ZFS").form(true);
    zfs.push(Entry::new("ashift").input(Input::new(|ashift: &mut u8| ashift).range(|_| 9..=16u8)));
    let disk = Choose::optional(|plan: &mut Plan| &mut plan.disk, |plan| Ok(plan.disks.clone()))
        .column(Column::new("Device", |_, disk: &String| disk.clone()))
        .column(
            Column::new("容量", |_, disk: &String| if disk.ends_with('1') { "2 TB" } else { "十 TB" }.into()).right(),
        )
        .detail(|_, disk| format!("Serial {}", &disk[disk.len() - 6..]));
    let swap = Input::optional(|plan: &mut Plan| &mut plan.swap).range(|_| 1..=64u32).blank("automatic");
    let rule = |plan: &Plan| if plan.zfs && plan.swap.is_some() { Err("No swap on ZFS.") } else { Ok(()) };
    let mut menu = new_menu("Target").form(true).check(rule).help("All about disks.");
    menu.extend([
        Entry::new("Disk").choose_with(disk).required(),
        Entry::new("ZFS").toggle(|plan: &mut Plan| &mut plan.zfs),
        Entry::new("ZFS options")
            .sub_menu_with(zfs, |plan: &mut Plan| &mut plan.ashift)
            .enabled(|plan| plan.zfs)
            .disabled_reason("Only for ZFS"),
        Entry::new("Swap").input(swap).describe("Leave it blank to size it by the memory."),
    ]);
    menu
}

fn accounts() -> Menu<'static, Plan> {
    let mut user = new_menu("User").form(true);
    user.push(Entry::new("Name").input(Input::new(|user: &mut User| &mut user.name)).required());
    user.push(Entry::new("Admin").toggle(|user: &mut User| &mut user.admin));
    let password = Input::password(|plan: &mut Plan| &mut plan.password).confirm().validate_with(|plan, typed| {
        plan.validations += 1;
        if typed.len() < 2 { Err("Too short.") } else { Ok(()) }
    });
    let mut menu = new_menu("Accounts").form(true);
    menu.push(Entry::new("Password").input(password).required());
    menu.push(Entry::new("Users").list(List::new(|plan: &mut Plan| &mut plan.users, user, |_| Ok(User::default()))));
    menu
}

fn finish() -> Entry<'static, Plan> {
    Entry::new("Install").finish().action(|_, plan: &mut Plan| {
        assert!(holds(plan), "{plan:?}");
        plan.finished += 1;
        Ok(())
    })
}

fn wizard() -> Menu<'static, Plan> {
    let mut licence =
        new_menu("Licence").form(true).text((1..=40).map(|n| format!("Clause {n}.\n")).collect::<String>());
    licence.push(Entry::new("I agree").toggle(|plan: &mut Plan| &mut plan.agreed).required());
    licence.push(Entry::new("Online").toggle(|plan: &mut Plan| &mut plan.online));
    let host = Input::new(|plan: &mut Plan| &mut plan.host).validate("nonblank".parse().unwrap());
    let mut network = new_menu("Network").form(true);
    network.push(Entry::new("Host").input(host.complete(|_, _| Ok(vec!["alpha".into(), "altair".into()]))));
    let mut wizard = new_menu("Example OS").wizard();
    wizard.extend([
        Entry::page(licence),
        Entry::page(target()),
        Entry::page(network).when(|plan| plan.online),
        Entry::page(accounts()),
        Entry::page(new_menu("Summary").summary()),
        finish(),
    ]);
    wizard
}

fn hub() -> Menu<'static, Plan> {
    let mut hub = new_menu("Hub");
    hub.extend([finish().exit(), Entry::new("Disks").sub_menu(target()), Entry::new("People").sub_menu(accounts())]);
    hub
}

fn play(script: Script, mut menu: Menu<'_, Plan>, plan: &mut Plan) -> Run<Result<(), Error>> {
    script.run(|| process_menu(&mut menu, plan))
}
