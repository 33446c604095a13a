//! What is to be installed.

use std::net::IpAddr;
use std::path::PathBuf;

use menu_runtime::Language;

use crate::disks::{self, Disk};
use crate::network::{Address, NameServers};
use crate::sets::{self, Set};
use crate::users::User;
use crate::zones::Zone;

pub struct Plan {
    pub agreed: bool,
    pub language: Language,
    pub disk: Option<Disk>,
    pub sets: Vec<Set>,
    pub zone: Zone,
    pub hostname: String,
    /// While this is on, the three fields below do not count, whatever they hold.
    pub dhcp: bool,
    pub address: Option<Address>,
    pub gateway: Option<IpAddr>,
    pub name_servers: Option<NameServers>,
    pub users: Vec<User>,

    /// Whether the system goes onto `disk`, and not into a folder.
    pub erases_disks: bool,
    pub available_sets: Vec<Set>,
    /// Without one, a temporary folder is made.
    pub target: Option<PathBuf>,
    /// The folder or the disk, once all is done.
    pub installed: Option<PathBuf>,
    /// Whether an answer file took the last step, and no person.
    pub is_unattended: bool,
}

impl Default for Plan {
    fn default() -> Self {
        let mut plan = Self {
            agreed: false,
            language: Language::default(),
            disk: None,
            sets: Vec::new(),
            zone: Zone::utc(),
            hostname: String::new(),
            dhcp: true,
            address: None,
            gateway: None,
            name_servers: None,
            users: Vec::new(),
            erases_disks: false,
            available_sets: Vec::new(),
            target: None,
            installed: None,
            is_unattended: false,
        };
        plan.offer(sets::built_in());
        plan
    }
}

impl Plan {
    /// Offers `sets`, with `base` ticked, or all if there is none of that name. The same offer keeps its ticks.
    pub fn offer(&mut self, sets: Vec<Set>) {
        if sets == self.available_sets {
            return;
        }
        self.sets = sets.iter().find(|set| set.name == "base").map_or(sets.clone(), |base| vec![base.clone()]);
        self.available_sets = sets;
    }

    /// Looks afresh each time, since disks come and go.
    pub fn available_disks(&self) -> Vec<Disk> {
        let mut disks = disks::list("/".as_ref());
        disks.retain(|disk| !self.erases_disks || disk.obstacle.is_none());
        disks
    }

    pub fn check_disk(&self) -> Result<(), String> {
        if self.erases_disks && self.disk.is_none() { Err(tr!("Choose the disk to install on.")) } else { Ok(()) }
    }

    pub fn check_gateway(&self) -> Result<(), String> {
        match self.static_address().zip(self.gateway) {
            Some((address, gateway)) if address.host.is_ipv6() != gateway.is_ipv6() => {
                Err(tr!("The address and the gateway must both be IPv4, or both IPv6."))
            }
            _ => Ok(()),
        }
    }

    pub fn static_address(&self) -> Option<Address> {
        self.address.filter(|_| !self.dhcp)
    }
}
