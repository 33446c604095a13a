//! Host names and addresses, and what makes one valid.

use std::fmt::{self, Display};
use std::net::IpAddr;
use std::str::FromStr;

/// What Linux takes, which is less than DNS allows.
const LONGEST_HOSTNAME: usize = 64;

/// A host's address with the length of its network's prefix.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Address {
    pub host: IpAddr,
    pub prefix: u8,
}

impl FromStr for Address {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parts = text.split_once('/').and_then(|(host, prefix)| host.parse().ok().zip(prefix.parse().ok()));
        match parts {
            Some((host @ IpAddr::V4(_), prefix @ 1..=32) | (host @ IpAddr::V6(_), prefix @ 1..=128)) => {
                Ok(Self { host, prefix })
            }
            _ => Err(tr!("Write it like 192.168.1.2/24 or 2001:db8::2/64.")),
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
    type Err = String;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let servers = text.split([',', ' ']).filter(|word| !word.is_empty()).map(str::parse);
        match servers.collect::<Result<Vec<_>, _>>() {
            // The resolver would ignore a fourth.
            Ok(servers) if (1..=3).contains(&servers.len()) => Ok(Self(servers)),
            _ => Err(tr!("Give up to three addresses, like 192.168.1.1, 192.168.1.53.")),
        }
    }
}

impl Display for NameServers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(IpAddr::to_string).collect::<Vec<_>>().join(", "))
    }
}

pub fn check_hostname(name: &str) -> Result<(), String> {
    let is_label = |label: &str| {
        let is_plain = label.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '-');
        is_plain && (1..=63).contains(&label.len()) && label.trim_matches('-') == label
    };
    if name.len() > LONGEST_HOSTNAME {
        Err(tr!("Use at most 64 characters."))
    } else if name.split('.').all(is_label) {
        Ok(())
    } else {
        Err(tr!("Use letters, digits and inner hyphens, with dots between."))
    }
}

#[test]
fn a_host_name_must_fit_the_kernel() {
    let name = |length: usize| format!("a.{}", "b".repeat(length - 2));
    assert_eq!([check_hostname(&name(64)).is_ok(), check_hostname(&name(65)).is_ok()], [true, false]);
}

#[test]
fn a_prefix_must_fit_its_address() {
    let texts = ["192.0.2.1/32", "2001:db8::2/128", "192.0.2.1/33", "2001:db8::2/129", "192.0.2.1/0", "2001:db8::2"];
    assert_eq!(texts.map(|text| text.parse::<Address>().is_ok()), [true, true, false, false, false, false]);
}
