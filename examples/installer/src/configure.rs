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
    let tables = [
        ("etc/passwd", PUBLIC, format!("root:x:0:0::/root:/bin/sh\n{user}:x:1000:1000::/home/{user}:/bin/sh\n")),
        ("etc/group", PUBLIC, format!("root:x:0:\nwheel:x:10:{user}\n{user}:x:1000:\n")),
        ("etc/shadow", PRIVATE, format!("root:!:::::::\n{user}:{hash}:::::::\n")),
    ];
    for (path, mode, ours) in tables {
        // The sets may have brought accounts of their own.
        let name = |row: &str| row.split(':').next().map(String::from);
        let theirs = target.read(path)?;
        let kept = theirs.lines().filter(|row| ours.lines().all(|our_row| name(our_row) != name(row)));
        target.write(path, mode, kept.fold(ours.clone(), |table, row| table + row + "\n"))?;
    }
    target.folder(&Path::new("home").join(user))?;
    Ok(())
}
