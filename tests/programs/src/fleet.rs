//! The state of `fleet.mc`.

use std::fmt;

#[derive(Clone, Debug, PartialEq)]
pub struct Fleet {
    pub agreed: bool,
    pub online: bool,
    pub disk: Option<Disk>,
    pub mirrors: Vec<Disk>,
    pub swap: Option<u32>,
    pub fs: String,
    pub zfs: Zfs,
    pub net: Net,
    pub root_password: String,
    pub users: Vec<User>,
    pub motto: String,
    pub installs: usize,
    pub trace: crate::Trace,
}

impl Default for Fleet {
    fn default() -> Self {
        Self {
            agreed: false,
            online: false,
            disk: disks().into_iter().next(),
            mirrors: Vec::new(),
            swap: None,
            fs: "ext4".into(),
            zfs: Zfs { ashift: 9, compress: false },
            net: Net { host: "localhost".into(), port: 22 },
            root_password: String::new(),
            users: Vec::new(),
            motto: "none".into(),
            installs: 0,
            trace: Vec::new(),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Zfs {
    pub ashift: u8,
    pub compress: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Net {
    pub host: String,
    pub port: u16,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct User {
    pub name: String,
    pub password: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Disk {
    pub id: &'static str,
    pub model: &'static str,
    pub bytes: u64,
    pub is_removable: bool,
}

impl fmt::Display for Disk {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.id, self.model)
    }
}

pub fn disks() -> Vec<Disk> {
    let disk = |id, model, bytes, is_removable| Disk { id, model, bytes, is_removable };
    vec![
        disk("usb", "Stick", 16_000_000_000, true),
        disk("nvme0", "Samsung 980", 250 << 30, false),
        disk("nvme1", "Samsung 990", 1_000_000_000_000, false),
        disk("sda", "Seagate", 1_000_000_000_000, false),
    ]
}
