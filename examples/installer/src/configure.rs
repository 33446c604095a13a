//! The files in `etc` that carry out the plan.

use std::io;

use menu_runtime::ActionResult;

use crate::plan::Plan;
use crate::target::{PUBLIC, Target};
use crate::{account_files, languages};

/// `mounts` are the rows of `fstab` for the system's own file systems.
pub fn write(plan: &Plan, target: &Target, mounts: &str) -> ActionResult {
    write_network(plan, target)?;
    target.write("etc/fstab", PUBLIC, format!("{mounts}proc /proc proc defaults 0 0\n"))?;
    target.write("etc/locale.conf", PUBLIC, format!("LANG={}\n", languages::locale(plan.language)))?;
    target.write("etc/timezone", PUBLIC, format!("{}\n", plan.zone))?;
    if let Some(rules) = plan.zone.rules() {
        target.write("etc/localtime", PUBLIC, rules)?;
    }
    account_files::write(&plan.users, target)
}

/// What was left blank is left out.
fn write_network(plan: &Plan, target: &Target) -> io::Result<()> {
    let (hostname, address) = (&plan.hostname, plan.static_address());
    let own_address = address.map_or("127.0.1.1".into(), |address| address.host.to_string());
    target.write("etc/hostname", PUBLIC, format!("{hostname}\n"))?;
    target.write("etc/hosts", PUBLIC, format!("127.0.0.1 localhost\n::1 localhost\n{own_address} {hostname}\n"))?;
    let gateway = plan.gateway.map(|gateway| format!("\n    gateway {gateway}")).unwrap_or_default();
    let method = address.map_or("dhcp".into(), |address| format!("static\n    address {address}{gateway}"));
    let family = if address.is_some_and(|address| address.host.is_ipv6()) { "inet6" } else { "inet" };
    let interfaces = format!("auto lo\niface lo inet loopback\n\nauto eth0\niface eth0 {family} {method}\n");
    target.write("etc/network/interfaces", PUBLIC, interfaces)?;
    let Some(servers) = plan.name_servers.as_ref().filter(|_| !plan.dhcp) else { return Ok(()) };
    let lines: Vec<String> = servers.0.iter().map(|server| format!("nameserver {server}\n")).collect();
    target.write("etc/resolv.conf", PUBLIC, lines.concat())
}
