//! A state with a field of each kind, and what forms call.

use std::fmt;
use std::net::Ipv4Addr;
use std::str::FromStr;

#[derive(Debug, PartialEq)]
pub struct Plan {
    pub hostname: String,
    pub dhcp: bool,
    pub address: Ipv4Addr,
    pub mirror: String,
    pub zone: String,
    pub sets: Vec<Set>,
    pub password: String,
    pub speed: u32,
    pub even: Even,
}

impl Default for Plan {
    fn default() -> Self {
        let (hostname, mirror, password, even) = Default::default();
        let (address, zone, sets) = (Ipv4Addr::UNSPECIFIED, "UTC".into(), vec![Set::Base]);
        Self { hostname, dhcp: true, address, mirror, zone, sets, password, speed: 9600, even }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Set {
    Base,
    Man,
    Games,
}

impl Set {
    pub const ALL: &[Self] = &[Self::Base, Self::Man, Self::Games];
}

impl fmt::Display for Set {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&format!("{self:?}").to_lowercase())
    }
}

/// A type whose parse error cannot be shown.
#[derive(Debug, Default, PartialEq)]
pub struct Even(pub u8);

impl FromStr for Even {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        text.parse().ok().filter(|number| number % 2 == 0).map(Self).ok_or(())
    }
}

impl fmt::Display for Even {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

pub fn mirrors() -> Vec<&'static str> {
    vec!["https://one.example", "https://two.example"]
}

pub fn zones() -> std::io::Result<Vec<String>> {
    Ok(["Asia/Tokyo", "Europe/Berlin", "UTC"].map(String::from).into())
}

pub fn check_url(url: &str) -> Result<(), &'static str> {
    if url.starts_with("https://") { Ok(()) } else { Err("That is no URL.") }
}
