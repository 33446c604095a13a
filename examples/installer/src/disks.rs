//! This machine's disks, as the kernel lists them. No device is ever opened.

use std::collections::HashSet;
use std::fmt;
use std::fs;
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, PartialEq)]
pub struct Disk {
    /// The kernel's, which may be another disk's after the next start.
    pub name: String,
    /// What stays the same: its world-wide name or serial number, or for want of both its `name`.
    pub id: String,
    pub bytes: u64,
    pub model: String,
    pub is_removable: bool,
    /// Why it cannot be installed on.
    pub obstacle: Option<Obstacle>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Obstacle {
    ReadOnly,
    /// It or a partition is mounted, is swap, or is part of another device.
    InUse,
}

impl Disk {
    /// `/sys` writes a `/` in a name as `!`.
    pub fn path(&self) -> String {
        format!("/dev/{}", self.name.replace('!', "/"))
    }

    /// The kernel puts a `p` between a name that ends in a digit and the partition's number.
    pub fn partition(&self, number: u32) -> String {
        let joint = if self.name.ends_with(|last: char| last.is_ascii_digit()) { "p" } else { "" };
        format!("{}{joint}{number}", self.path())
    }

    pub fn size(&self) -> String {
        size_text(self.bytes)
    }
}

pub fn size_text(bytes: u64) -> String {
    if bytes < 1 << 30 {
        format!("{} MiB", bytes >> 20)
    } else {
        format!("{:.1} GiB", bytes as f64 / f64::from(1 << 30))
    }
}

impl fmt::Display for Disk {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({})", self.path(), format!("{} {}", self.size(), self.model).trim_end())
    }
}

/// The disks of the machine whose `sys` and `proc` are in `root`.
pub fn list(root: &Path) -> Vec<Disk> {
    let read = |file| String::from_utf8_lossy(&fs::read(root.join(file)).unwrap_or_default()).into_owned();
    // Each mount is there with its device's number and path, and each swap area with its path.
    let uses = read("proc/self/mountinfo") + &read("proc/swaps");
    let used: HashSet<&str> = uses.split_whitespace().collect();
    let mut disks: Vec<Disk> = entries(&root.join("sys/block")).filter_map(|folder| describe(&folder, &used)).collect();
    disks.sort_by(|one, other| one.name.cmp(&other.name));
    // Cheap enclosures all report the same serial number.
    let ids: Vec<String> = disks.iter().map(|disk| disk.id.clone()).collect();
    for disk in disks.iter_mut().filter(|disk| ids.iter().filter(|id| **id == disk.id).count() > 1) {
        disk.id = format!("{}-{}", disk.id, disk.name);
    }
    disks
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
}

fn attribute(folder: &Path, file: &str) -> Option<String> {
    let text = String::from_utf8_lossy(&fs::read(folder.join(file)).ok()?).trim().to_owned();
    Some(text).filter(|text| !text.is_empty())
}

/// Only real disks have a `device`, which leaves out loops and RAM disks. A hidden one is one path to another disk.
fn describe(folder: &Path, used: &HashSet<&str>) -> Option<Disk> {
    let read = |file| attribute(folder, file);
    let is_set = |file| read(file).is_some_and(|flag| flag == "1");
    let sectors: u64 = read("size")?.parse().ok()?;
    if sectors == 0 || is_set("hidden") || !folder.join("device").exists() {
        return None;
    }
    let name: String = folder.file_name()?.to_str()?.into();
    let id = ["wwid", "device/wwid", "serial", "device/serial"].into_iter().find_map(read);
    let kind = name.starts_with("vd").then(|| "VirtIO disk".into());
    let mut partitions = entries(folder).filter(|entry| entry.join("partition").exists());
    let is_in_use = is_used(folder, used) || partitions.any(|partition| is_used(&partition, used));
    Some(Disk {
        id: id.map_or(name.clone(), |id| id.split_whitespace().collect::<Vec<_>>().join("_")),
        name,
        bytes: sectors.saturating_mul(512),
        model: read("device/model").or_else(|| read("device/name")).or(kind).unwrap_or_default(),
        is_removable: is_set("removable"),
        obstacle: if is_set("ro") { Some(Obstacle::ReadOnly) } else { is_in_use.then_some(Obstacle::InUse) },
    })
}

fn is_used(folder: &Path, used: &HashSet<&str>) -> bool {
    let path = format!("/dev/{}", folder.file_name().unwrap_or_default().to_string_lossy().replace('!', "/"));
    let is_named = |name: &str| used.contains(name);
    is_named(&path)
        || attribute(folder, "dev").is_some_and(|number| is_named(&number))
        || entries(&folder.join("holders")).next().is_some()
}
