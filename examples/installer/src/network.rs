//! Host names and addresses, and what makes one valid.

use std::fmt::{self, Display};
use std::net::{IpAddr, Ipv4Addr};
use std::str::FromStr;

/// A host's address with the length of its network's prefix.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Address {
    pub host: Ipv4Addr,
    pub prefix: u8,
}

impl FromStr for Address {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parts = text.split_once('/').and_then(|(host, prefix)| host.parse().ok().zip(prefix.parse().ok()));
        match parts {
            Some((host, prefix @ 1..=32)) => Ok(Self { host, prefix }),
            _ => Err("Write it like 192.168.1.2/24."),
        }
    }
}

impl Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.host, self.prefix)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct NameServers(pub Vec<IpAddr>);

impl FromStr for NameServers {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let servers = text.split([',', ' ']).filter(|word| !word.is_empty()).map(str::parse);
        match servers.collect::<Result<Vec<_>, _>>() {
            // The resolver would ignore a fourth.
            Ok(servers) if (1..=3).contains(&servers.len()) => Ok(Self(servers)),
            _ => Err("Give up to three addresses, like 192.168.1.1, 192.168.1.53."),
        }
    }
}

impl Display for NameServers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(IpAddr::to_string).collect::<Vec<_>>().join(", "))
    }
}

pub fn check_hostname(name: &str) -> Result<(), &'static str> {
    let is_label = |label: &str| {
        let is_plain = label.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '-');
        is_plain && (1..=63).contains(&label.len()) && label.trim_matches('-') == label
    };
    let is_name = name.len() <= 253 && name.split('.').all(is_label);
    if is_name { Ok(()) } else { Err("Use letters, digits and inner hyphens, with dots between.") }
}
