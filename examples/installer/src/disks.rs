//! This machine's disks, as the kernel lists them. No device is ever opened.

use std::fmt;
use std::fs;
use std::path::Path;

use menu_runtime::{Entry, Error, new_menu, process_menu};

use crate::plan::Plan;
use crate::texts::{BACK, CHOOSE_DISK, NONE};

#[derive(Clone, Debug, PartialEq)]
pub struct Disk {
    pub name: String,
    bytes: u64,
    model: String,
}

impl Disk {
    /// The kernel puts a `p` between a name that ends in a digit and the partition's number.
    pub fn first_partition(&self) -> String {
        let joint = if self.name.ends_with(|last: char| last.is_ascii_digit()) { "p" } else { "" };
        format!("/dev/{}{joint}1", self.name)
    }
}

impl fmt::Display for Disk {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let gibibytes = self.bytes as f64 / f64::from(1 << 30);
        f.write_str(format!("{:<8} {gibibytes:>7.1} GiB  {}", self.name, self.model).trim_end())
    }
}

pub fn detect() -> Vec<Disk> {
    list(Path::new("/sys/block"))
}

fn list(folder: &Path) -> Vec<Disk> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut disks: Vec<Disk> = entries.filter_map(|entry| describe(&entry.path())).collect();
    disks.sort_by(|one, other| one.name.cmp(&other.name));
    disks
}

/// Only real disks have a `device`, which leaves out loops and RAM disks.
fn describe(folder: &Path) -> Option<Disk> {
    let read = |file| fs::read_to_string(folder.join(file)).map(|text| text.trim().to_owned());
    let sectors: u64 = read("size").ok()?.parse().ok()?;
    let name = folder.file_name()?.to_str()?.into();
    let disk = Disk { name, bytes: sectors.saturating_mul(512), model: read("device/model").unwrap_or_default() };
    (sectors > 0 && folder.join("device").exists()).then_some(disk)
}

pub fn choose(plan: &mut Plan, disks: &[Disk]) -> Result<(), Error> {
    let mut menu = new_menu(CHOOSE_DISK).key("disks").y(-2).scrollable(true).exit_label(BACK).escape(true);
    for disk in std::iter::once(None).chain(disks.iter().map(Some)) {
        if plan.disk.as_ref() == disk {
            menu.set_cursor(menu.len());
        }
        let entry = Entry::new(disk.map_or(NONE.to_string(), Disk::to_string)).action(move |_, plan: &mut Plan| {
            plan.disk = disk.cloned();
            Ok(())
        });
        menu.push(entry.key(disk.map_or("none", |disk| &disk.name)).exit());
    }
    process_menu(&mut menu, plan)
}

#[test]
fn real_disks_are_listed_and_one_can_be_chosen() {
    let sys = tempfile::tempdir().unwrap();
    for (file, text) in [("sda/size", "4194304\n"), ("sda/device/model", "Acme SSD \n"), ("loop0/size", "8\n")] {
        fs::create_dir_all(sys.path().join(file).parent().unwrap()).unwrap();
        fs::write(sys.path().join(file), text).unwrap();
    }
    let (disks, mut plan) = (list(sys.path()), Plan::default());
    let script = menu_runtime::testing::Script::new().choose("sda          2.0 GiB  Acme SSD");
    let run = script.run(|| choose(&mut plan, &disks).unwrap());
    assert!(!run.screens()[0].contains("loop0"));
    assert_eq!(plan.disk.unwrap().first_partition(), "/dev/sda1");
}
