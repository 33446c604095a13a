//! The time zones that this machine knows.

use std::collections::{BTreeSet, HashMap};
use std::fmt::{self, Display};
use std::fs;
use std::path::Path;

const FOLDER: &str = "/usr/share/zoneinfo";

#[derive(Clone, Debug, PartialEq)]
pub struct Zone {
    pub name: String,
    pub country: String,
    /// Which part of the country, if it has several zones.
    pub region: String,
}

impl Zone {
    pub fn utc() -> Self {
        Self::named("UTC")
    }

    fn named(name: &str) -> Self {
        Self { name: name.into(), country: String::new(), region: String::new() }
    }

    /// What `etc/localtime` holds. Without that file, a system takes UTC.
    pub fn rules(&self) -> Option<Vec<u8>> {
        fs::read(Path::new(FOLDER).join(&self.name)).ok()
    }
}

impl Display for Zone {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

/// UTC, the zones of countries, and then the other names that this machine knows, such as `Etc/UTC`.
pub fn list() -> Vec<Zone> {
    let [zones, countries, rules] = ["zone.tab", "iso3166.tab", "tzdata.zi"]
        .map(|file| fs::read_to_string(Path::new(FOLDER).join(file)).unwrap_or_default());
    let countries: HashMap<&str, &str> = rows(&countries).filter_map(|row| row.split_once('\t')).collect();
    let describe = |row: &str| {
        let mut cells = row.split('\t');
        let country = countries.get(cells.next()?).copied().unwrap_or_default().into();
        Some(Zone { name: cells.nth(1)?.into(), country, region: cells.next().unwrap_or_default().into() })
    };
    let mut zones: Vec<Zone> = rows(&zones).filter_map(describe).collect();
    zones.sort_by(|one, other| one.name.cmp(&other.name));
    zones.insert(0, Zone::utc());
    let mut others: BTreeSet<&str> = rows(&rules).filter_map(name_defined_by).chain(["Etc/UTC"]).collect();
    for zone in &zones {
        others.remove(zone.name.as_str());
    }
    // Some systems ship the old names apart from their list.
    others.retain(|name| *name == "Etc/UTC" || Path::new(FOLDER).join(name).is_file());
    zones.extend(others.into_iter().map(Zone::named));
    zones
}

/// `Z` starts a zone, and `L` gives one another name.
fn name_defined_by(row: &str) -> Option<&str> {
    match row.split_once(' ')? {
        ("Z", rest) => rest.split(' ').next(),
        ("L", rest) => rest.split(' ').nth(1),
        _ => None,
    }
}

fn rows(table: &str) -> impl Iterator<Item = &str> {
    table.lines().filter(|row| !row.starts_with('#'))
}
