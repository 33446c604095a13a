//! A menu that is built at run time, from the disks that are there.

use installer::disks::Disk;
use installer::plan::Plan;
use menu_runtime::{Entry, Error, new_menu, process_menu};

pub fn choose(plan: &mut Plan, disks: &[Disk]) -> Result<(), Error> {
    let mut menu =
        new_menu(tr!("Choose a disk")).key("disks").y(-2).scrollable(true).exit_label(tr!("Back")).escape(true);
    for disk in std::iter::once(None).chain(disks.iter().map(Some)) {
        if plan.disk.as_ref() == disk {
            menu.set_cursor(menu.len());
        }
        let entry = Entry::new(disk.map_or(tr!("none"), label)).action(move |_, plan: &mut Plan| {
            plan.disk = disk.cloned();
            Ok(())
        });
        menu.push(entry.key(disk.map_or("none", |disk| &disk.name)).exit());
    }
    process_menu(&mut menu, plan)
}

fn label(disk: &Disk) -> String {
    format!("{:<8} {:>11}  {}", disk.name, disk.size(), disk.model).trim_end().into()
}

pub fn chosen_name(plan: &Plan) -> String {
    plan.disk.as_ref().map_or(tr!("none"), |disk| disk.name.clone())
}

#[test]
fn a_disk_can_be_chosen() {
    let disk = Disk {
        name: "sda".into(),
        id: "17".into(),
        bytes: 2 << 30,
        model: "Acme SSD".into(),
        is_removable: false,
        obstacle: None,
    };
    let mut plan = Plan::default();
    let script = menu_runtime::testing::Script::new().choose("sda          2.0 GiB  Acme SSD");
    script.run(|| choose(&mut plan, &[disk]).unwrap());
    assert_eq!(chosen_name(&plan), "sda");
}
