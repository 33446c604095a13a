//! This machine's disks, as the kernel lists them. No device is ever opened.

use std::fmt;
use std::fs;
use std::path::Path;

#[derive(Clone, Debug, PartialEq)]
pub struct Disk {
    /// The kernel's, which may be another disk's after the next start.
    pub name: String,
    /// What stays the same: its world-wide name or serial number, or for want of both its `name`.
    pub id: String,
    pub bytes: u64,
    pub model: String,
    pub is_removable: bool,
}

impl Disk {
    pub fn path(&self) -> String {
        format!("/dev/{}", self.name)
    }

    /// The kernel puts a `p` between a name that ends in a digit and the partition's number.
    pub fn first_partition(&self) -> String {
        let joint = if self.name.ends_with(|last: char| last.is_ascii_digit()) { "p" } else { "" };
        format!("{}{joint}1", self.path())
    }

    pub fn size(&self) -> String {
        format!("{:.1} GiB", self.bytes as f64 / f64::from(1 << 30))
    }
}

impl fmt::Display for Disk {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({})", self.path(), format!("{} {}", self.size(), self.model).trim_end())
    }
}

/// The disks in `folder`, which is laid out like `/sys/block`.
pub fn list(folder: &Path) -> Vec<Disk> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut disks: Vec<Disk> = entries.filter_map(|entry| describe(&entry.path())).collect();
    disks.sort_by(|one, other| one.name.cmp(&other.name));
    // Cheap enclosures all report the same serial number.
    let ids: Vec<String> = disks.iter().map(|disk| disk.id.clone()).collect();
    for disk in disks.iter_mut().filter(|disk| ids.iter().filter(|id| **id == disk.id).count() > 1) {
        disk.id = format!("{}-{}", disk.id, disk.name);
    }
    disks
}

/// Only real disks have a `device`, which leaves out loops and RAM disks.
fn describe(folder: &Path) -> Option<Disk> {
    let read = |file| {
        let text = fs::read_to_string(folder.join(file)).ok()?;
        Some(text.trim().to_owned()).filter(|text| !text.is_empty())
    };
    let sectors: u64 = read("size")?.parse().ok()?;
    let name: String = folder.file_name()?.to_str()?.into();
    let id = ["wwid", "device/wwid", "serial", "device/serial"].into_iter().find_map(read);
    let disk = Disk {
        id: id.map_or(name.clone(), |id| id.split_whitespace().collect::<Vec<_>>().join("_")),
        name,
        bytes: sectors.saturating_mul(512),
        model: read("device/model").unwrap_or_default(),
        is_removable: read("removable").is_some_and(|flag| flag == "1"),
    };
    (sectors > 0 && folder.join("device").exists()).then_some(disk)
}

#[test]
fn real_disks_are_listed_under_ids_that_tell_them_apart() {
    let sys = tempfile::tempdir().unwrap();
    let files = [
        ("nvme0n1", "wwid", "eui.0025\n"),
        ("sda", "device/wwid", "t10.ATA   Acme SSD  17\n"),
        ("sdb", "device/serial", "0000\n"),
        ("sdc", "device/serial", "0000\n"),
        ("vda", "serial", ""),
    ];
    for (name, file, text) in files {
        fs::create_dir_all(sys.path().join(name).join("device")).unwrap();
        fs::write(sys.path().join(name).join("size"), "4194304\n").unwrap();
        fs::write(sys.path().join(name).join(file), text).unwrap();
    }
    fs::create_dir(sys.path().join("loop0")).unwrap();
    fs::write(sys.path().join("loop0/size"), "8\n").unwrap();
    let disks = list(sys.path());
    let ids: Vec<&str> = disks.iter().map(|disk| disk.id.as_str()).collect();
    assert_eq!(ids, ["eui.0025", "t10.ATA_Acme_SSD_17", "0000-sdb", "0000-sdc", "vda"]);
    assert_eq!([disks[0].first_partition(), disks[1].first_partition()], ["/dev/nvme0n1p1", "/dev/sda1"]);
}
