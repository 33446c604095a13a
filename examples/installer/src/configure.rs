//! The files in `etc` that carry out the plan.

use std::io;
use std::path::Path;

use menu_runtime::ActionResult;
use sha_crypt::password_hash::try_generate_salt;
use sha_crypt::{PasswordHasher, ShaCrypt};

use crate::plan::Plan;
use crate::target::Target;
use crate::zones;

const PUBLIC: u32 = 0o644;
const PRIVATE: u32 = 0o600;

pub fn write(plan: &Plan, target: &Target) -> ActionResult {
    write_network(plan, target)?;
    let root = plan
        .disk
        .as_ref()
        .map_or("tmpfs / tmpfs defaults 0 0".into(), |disk| format!("{} / ext4 defaults 0 1", disk.first_partition()));
    target.write("etc/fstab", PUBLIC, format!("{root}\nproc /proc proc defaults 0 0\n"))?;
    target.write("etc/locale.conf", PUBLIC, format!("LANG={}\n", plan.language.locale()))?;
    target.write("etc/timezone", PUBLIC, format!("{}\n", plan.zone))?;
    if let Some(rules) = zones::rules(&plan.zone) {
        target.write("etc/localtime", PUBLIC, rules)?;
    }
    write_accounts(plan, target)
}

fn write_network(plan: &Plan, target: &Target) -> io::Result<()> {
    let Plan { hostname, address, gateway, name_server, .. } = plan;
    let own_address = if plan.dhcp { "127.0.1.1".into() } else { address.host.to_string() };
    target.write("etc/hostname", PUBLIC, format!("{hostname}\n"))?;
    target.write("etc/hosts", PUBLIC, format!("127.0.0.1 localhost\n::1 localhost\n{own_address} {hostname}\n"))?;
    let method =
        if plan.dhcp { "dhcp".into() } else { format!("static\n    address {address}\n    gateway {gateway}") };
    let interfaces = format!("auto lo\niface lo inet loopback\n\nauto eth0\niface eth0 inet {method}\n");
    target.write("etc/network/interfaces", PUBLIC, interfaces)?;
    if plan.dhcp { Ok(()) } else { target.write("etc/resolv.conf", PUBLIC, format!("nameserver {name_server}\n")) }
}

/// Root stays locked, and the user is in `wheel`.
fn write_accounts(plan: &Plan, target: &Target) -> ActionResult {
    let user = &plan.user;
    // crypt(3) keeps 16 characters of salt, and so could never match the 22 that this crate takes by itself.
    let salt = try_generate_salt().map_err(|error| format!("cannot get a salt: {error}"))?;
    let hash = ShaCrypt::default().hash_password_with_salt(plan.password.as_bytes(), &salt[..12]);
    let hash = hash.map_err(|error| format!("cannot hash the password: {error}"))?;
    // The sets may have brought accounts of their own.
    let read = |path| target.read(path).map(|text| Table { path, rows: text.lines().map(String::from).collect() });
    let (mut users, mut groups, mut shadow) = (read("etc/passwd")?, read("etc/group")?, read("etc/shadow")?);
    if users.row(user).or(groups.row(user)).is_some() {
        return Err(format!("the sets already have a user or group `{user}`").into());
    }
    let (uid, gid, wheel) = (users.free_id(1000), groups.free_id(1000), groups.free_id(10));
    users.add("root:x:0:0::/root:/bin/sh").add(&format!("{user}:x:{uid}:{gid}::/home/{user}:/bin/sh"));
    groups.add("root:x:0:").add(&format!("wheel:x:{wheel}:")).add(&format!("{user}:x:{gid}:"));
    if let Some(members) = groups.row("wheel") {
        members.extend([if members.ends_with(':') { "" } else { "," }, user]);
    }
    shadow.rows.retain(|row| !row.starts_with("root:"));
    shadow.add("root:!:::::::").add(&format!("{user}:{hash}:::::::"));
    for (table, mode) in [(users, PUBLIC), (groups, PUBLIC), (shadow, PRIVATE)] {
        target.write(table.path, mode, table.rows.join("\n") + "\n")?;
    }
    target.folder(&Path::new("home").join(user))?;
    Ok(())
}

/// A file whose rows have a name, and in their third field a number.
struct Table {
    path: &'static str,
    rows: Vec<String>,
}

impl Table {
    fn row(&mut self, name: &str) -> Option<&mut String> {
        self.rows.iter_mut().find(|row| row.split(':').next() == Some(name))
    }

    /// Adds `row`, unless there is one of its name.
    fn add(&mut self, row: &str) -> &mut Self {
        if self.row(row.split(':').next().unwrap_or(row)).is_none() {
            self.rows.push(row.into());
        }
        self
    }

    fn free_id(&self, from: u32) -> u32 {
        let is_free = |id: &u32| self.rows.iter().all(|row| row.split(':').nth(2) != Some(&id.to_string()));
        (from..).find(is_free).unwrap_or(from)
    }
}
