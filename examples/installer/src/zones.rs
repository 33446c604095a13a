//! The time zones that this machine knows.

use std::fs;
use std::path::Path;

const FOLDER: &str = "/usr/share/zoneinfo";

/// UTC, and then the system's list if it has one.
pub fn list() -> Vec<String> {
    let table = fs::read_to_string(Path::new(FOLDER).join("zone.tab")).unwrap_or_default();
    let rows = table.lines().filter(|row| !row.starts_with('#'));
    let mut zones: Vec<String> = rows.filter_map(|row| Some(row.split('\t').nth(2)?.into())).collect();
    zones.sort();
    zones.insert(0, "UTC".into());
    zones
}

/// What `etc/localtime` holds for `zone`. Without that file, a system takes UTC.
pub fn rules(zone: &str) -> Option<Vec<u8>> {
    fs::read(Path::new(FOLDER).join(zone)).ok()
}
