/* Every element of forms, lists and wizards. */
{
use std::fmt;
use std::io;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Setup {
    pub agreed: bool,
    pub online: bool,
    pub disk: Option<Disk>,
    pub mirrors: Vec<Disk>,
    pub fs: String,
    pub keymap: Option<String>,
    pub swap: Option<u32>,
    pub ratio: f64,
    pub zfs: Zfs,
    pub spare: Box<Zfs>,
    pub net: Net,
    pub password: String,
    pub secret: Secret,
    pub users: Vec<User>,
    pub pools: Vec<Zfs>,
    pub installs: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Disk {
    pub path: String,
    pub bytes: u64,
    pub solid: bool,
}

impl fmt::Display for Disk {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "disk {}", self.path)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Zfs {
    pub ashift: u8,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Net {
    pub host: String,
    pub ports: [u16; 2],
}

/// It has no `Default`.
#[derive(Clone, Debug, PartialEq)]
pub struct User {
    pub name: String,
    pub uid: u32,
}

/// Like the types that wipe a password when it is dropped.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Secret(pub String);

impl std::ops::Deref for Secret {
    type Target = String;

    fn deref(&self) -> &String {
        &self.0
    }
}

impl std::ops::DerefMut for Secret {
    fn deref_mut(&mut self) -> &mut String {
        &mut self.0
    }
}

impl Setup {
    fn swap_fits(&self) -> Result<(), &str> {
        let size = self.disk.as_ref().map_or(0, |disk| disk.bytes >> 30);
        if u64::from(self.swap.unwrap_or(0)) < size { Ok(()) } else { Err("The swap does not fit.") }
    }
}

pub fn disks() -> io::Result<Vec<Disk>> {
    let disk = |path: &str, size: u64, solid| Disk { path: path.into(), bytes: size << 30, solid };
    Ok(vec![disk("sda", 8, false), disk("nvme0", 512, true)])
}

/// A reason that is no `Error`.
struct Unfit;

impl fmt::Display for Unfit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Unfit.")
    }
}

const HEADING: &str = "Device";
const INSTALL: &str = "Install";
}

default state Setup, form, y=-2, no exit;

wizard setup, title { format!("Set-up {}", arg.installs + 1) }, w=60;
    page licence;
    page target;
    page network, when { arg.online };
    page accounts;
    page review;
    finish INSTALL, action { arg.installs += 1; };

menu licence, title "Licence";
    text { "Use it well. ".repeat(2) };
    option "I agree", required, toggle { arg.agreed };
    option "Online", toggle { arg.online };

menu target, title "Target disk";
    option "Disk",
        choose { arg.disk } from { disks()? },
        required,
        id { item.path },
        fact size { item.bytes },
        fact type { if item.solid { "ssd" } else { "hdd" } },
        column HEADING { item.path },
        column { format!("Size{}", arg.fs) } right { format!("{} GiB", item.bytes >> 30) };
    option "File system",
        detail { format!("All about {item}.") },
        choose { arg.fs } from { ["ext4", "zfs"] };
    option "Swap", blank "automatic", range { 1..=64 }, input { arg.swap }, describe "In GiB.";
    option "ZFS options",
        sub menu zfs with { arg.zfs },
        enabled { arg.fs == "zfs" } else "Only for ZFS";
    check { arg.swap_fits() };

menu network, title "Network";
    option "Host", input { arg.net.host }, required;
    option "Port", input { arg.net.ports[0] }, range { 1..=u16::MAX };

menu accounts, title { format!("Accounts on {}", arg.net.host) };
    option "Root password", password { arg.password }, confirm, required;
    option "Users",
        list { arg.users } of menu user
            new { User { name: String::new(), uid: 1000 + u32::try_from(arg.users.len())? } },
        column "Name" { item.name },
        column "" right { item.uid },
        detail { format!("Home is /home/{}.", item.name) };

menu review, title "Summary";
    summary;

menu user, title "User", state User;
    option "Name", input { arg.name }, required;

default exit;

menu zfs, title "ZFS", state Zfs, exitstring { format!("Keep {}", arg.ashift) };
    option "Sector shift", input { arg.ashift }, range { let least = 9; least..=least + 7 };

/* A hub, with the other ways to write the elements. */
menu hub, no form;
    text INSTALL;
    option "Keymap",
        choose { arg.keymap } from { ["de", "us"] },
        blank { format!("as {}", arg.fs) },
        fact length { item.len() },
        fact is_default { &arg.online },
        fact fixed { 7 },
        fact itself { item },
        column "Name" { item.to_uppercase().trim() },
        id { *item };
    option "Mirrors",
        column "Path" { let path = &item.path; path.to_uppercase() },
        choose many { arg.mirrors } from { disks()? };
    option "Boot disk", choose { arg.disk } from { disks()? };
    option "Ratio", input { arg.ratio }, range { 0.0..=1.0 }, describe { arg.ratio * 100.0 };
    option "Secret", password { arg.secret };
    option "Pools", list { arg.pools } of menu zfs;
    option "First pool",
        else { format!("There are {} pools.", arg.pools.len()) },
        enabled { !arg.pools.is_empty() },
        sub menu zfs with { arg.pools[0] };
    option "Spare", sub menu zfs with { arg.spare }, when { arg.online };
    option "Guests",
        new { User { name: "guest".into(), uid: 99 } },
        list { arg.users } of menu user;
    option "Write", exit, action { arg.installs += 1; }, finish;
    check { if arg.ratio == 0.25 { return Err("Not a quarter."); } Ok(()) };
    check { if arg.ratio == 0.5 { "half".parse::<u8>()?; } Ok(()) };
    check { if arg.ratio == 0.125 { Err(Unfit)?; } Ok(()) };
    check { if arg.ratio == 0.75 { Err(format!("Not {}.", arg.ratio)) } else { Ok(()) } };
    check {
        let shift: u64 = arg.zfs.ashift.into();
        if shift > 16 { return Err(format!("Not {shift}.")); }
        Ok(())
    };

menu among_mirrors;
    option "Disk", choose { arg.disk } from { arg.mirrors };

/* The new words still name menus. */
menu form, no form;
    option "Page", sub menu page;
    option "With", sub menu with with { arg.zfs };

menu page;
    text "Only a text.";

menu with, state Zfs;
    summary;
