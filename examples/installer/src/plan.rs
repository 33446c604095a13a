//! What is to be installed, and the rules for its values.

use std::fmt::{self, Display};
use std::net::Ipv4Addr;
use std::path::PathBuf;
use std::str::FromStr;

use menu_runtime::{ActionResult, Prompt};

use crate::disks::Disk;
use crate::sets::{self, Set};
use crate::texts::*;

pub struct Plan {
    pub language: Language,
    pub disk: Option<Disk>,
    pub hostname: String,
    pub dhcp: bool,
    pub address: Address,
    pub gateway: Ipv4Addr,
    pub name_server: Ipv4Addr,
    pub zone: String,
    pub user: String,
    pub password: String,
    pub available_sets: Vec<Set>,
    pub sets: Vec<Set>,
    /// Without one, a temporary folder is made.
    pub target: Option<PathBuf>,
    pub installed: Option<PathBuf>,
}

impl Default for Plan {
    fn default() -> Self {
        let mut plan = Self {
            language: Language::English,
            disk: None,
            hostname: "localhost".into(),
            dhcp: true,
            address: Address { host: Ipv4Addr::new(192, 168, 1, 2), prefix: 24 },
            gateway: Ipv4Addr::new(192, 168, 1, 1),
            name_server: Ipv4Addr::new(192, 168, 1, 1),
            zone: "UTC".into(),
            user: String::new(),
            password: String::new(),
            available_sets: Vec::new(),
            sets: Vec::new(),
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

    pub fn disk_name(&self) -> String {
        self.disk.as_ref().map_or(NONE.to_string(), |disk| disk.name.clone())
    }

    /// What must still be given before installing.
    pub fn missing(&self) -> Vec<String> {
        let needs =
            [(self.user.is_empty(), USER_NAME), (self.password.is_empty(), PASSWORD), (self.sets.is_empty(), SETS)];
        needs.iter().filter(|(is_missing, _)| *is_missing).map(|(_, name)| name.to_string()).collect()
    }

    pub fn summary(&self) -> String {
        let rows = [
            (TARGET, self.target.as_ref().map_or(TEMPORARY.to_string(), |folder| folder.display().to_string())),
            (DISK, self.disk_name()),
            (HOST_NAME, self.hostname.clone()),
            (NETWORK, if self.dhcp { "DHCP".into() } else { format!("{}, {GATEWAY} {}", self.address, self.gateway) }),
            (TIME_ZONE, self.zone.clone()),
            (USER_NAME, self.user.clone()),
            (SETS, self.sets.iter().map(Set::to_string).collect::<Vec<_>>().join(", ")),
        ];
        rows.map(|(name, value)| format!("{name:<14}{value}\n")).concat()
    }
}

/// A host's address with the length of its network's prefix.
pub struct Address {
    pub host: Ipv4Addr,
    prefix: u8,
}

impl FromStr for Address {
    type Err = Text;

    fn from_str(text: &str) -> Result<Self, Text> {
        let (host, prefix) = text.split_once('/').ok_or(BAD_ADDRESS)?;
        let prefix = prefix.parse().ok().filter(|prefix| (1..=32).contains(prefix));
        host.parse().ok().zip(prefix).map(|(host, prefix)| Self { host, prefix }).ok_or(BAD_ADDRESS)
    }
}

impl Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.host, self.prefix)
    }
}

pub fn check_hostname(name: &str) -> Result<(), Text> {
    let is_label = |label: &str| {
        let is_plain = label.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '-');
        is_plain && (1..=63).contains(&label.len()) && label.trim_matches('-') == label
    };
    if name.len() <= 253 && name.split('.').all(is_label) { Ok(()) } else { Err(BAD_HOST_NAME) }
}

pub fn check_user(name: &str) -> Result<(), Text> {
    let is_plain = name.chars().all(|letter| matches!(letter, 'a'..='z' | '0'..='9' | '_' | '-'));
    let is_name = is_plain && name.len() <= 32 && name.starts_with(|first: char| first.is_ascii_lowercase());
    if is_name && !["root", "wheel"].contains(&name) { Ok(()) } else { Err(BAD_USER_NAME) }
}

pub fn confirm_password(password: &str) -> ActionResult {
    if !(1..=256).contains(&password.len()) {
        return Err(BAD_PASSWORD.to_string().into());
    }
    // With the field's own key, a recording names the same variable for both.
    let again: Option<String> = Prompt::new("").title(PASSWORD_AGAIN).key("user_password").hidden().ask_optional()?;
    if again.as_deref() == Some(password) { Ok(()) } else { Err(PASSWORDS_DIFFER.to_string().into()) }
}
