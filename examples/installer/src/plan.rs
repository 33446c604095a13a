//! What is to be installed.

use std::net::Ipv4Addr;
use std::path::PathBuf;

use crate::disks::{self, Disk};
use crate::languages::Language;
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
    pub gateway: Option<Ipv4Addr>,
    pub name_servers: Option<NameServers>,
    pub users: Vec<User>,

    /// Where the kernel lists the disks.
    pub disk_listing: PathBuf,
    pub available_sets: Vec<Set>,
    /// Without one, a temporary folder is made.
    pub target: Option<PathBuf>,
    pub installed: Option<PathBuf>,
}

impl Default for Plan {
    fn default() -> Self {
        let mut plan = Self {
            agreed: false,
            language: Language::ENGLISH,
            disk: None,
            sets: Vec::new(),
            zone: Zone::utc(),
            hostname: String::new(),
            dhcp: true,
            address: None,
            gateway: None,
            name_servers: None,
            users: Vec::new(),
            disk_listing: "/sys/block".into(),
            available_sets: Vec::new(),
            target: None,
            installed: None,
        };
        plan.offer(sets::built_in());
        plan
    }
}

impl Plan {
    /// Offers `sets`, with `base` ticked, or all if there is none of that name.
    pub fn offer(&mut self, sets: Vec<Set>) {
        self.sets = sets.iter().find(|set| set.name == "base").map_or(sets.clone(), |base| vec![base.clone()]);
        self.available_sets = sets;
    }

    /// Looks afresh each time, since disks come and go.
    pub fn available_disks(&self) -> Vec<Disk> {
        disks::list(&self.disk_listing)
    }

    pub fn static_address(&self) -> Option<Address> {
        self.address.filter(|_| !self.dhcp)
    }
}
