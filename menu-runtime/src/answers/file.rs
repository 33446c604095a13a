//! An answer file of either version, read and checked as far as that needs no menus.

use std::path::Path;

use super::document::{self, Item};
use super::faults::Fault;
use super::references::read_file;

pub(super) enum File {
    Steps(Item),
    Results(Item),
    /// One that calls itself version 2, and then is not TOML.
    BrokenResults(Fault),
}

pub(super) fn read(path: &Path) -> Result<File, Fault> {
    let bytes = read_file(path).map_err(|error| (0, format!("cannot read it: {error}")))?;
    let (top, fault) = document::read(&bytes);
    let Some(version) = top.get("version") else {
        let misplaced = top.entries().into_iter().find_map(|(_, table)| table.get("version"));
        let complaint = "the file must start with `version = 1` for a recording, or else with `version = 2`";
        return Err(fault.unwrap_or((misplaced.map_or(1, |item| item.line), complaint.into())));
    };
    match (version.text(), fault) {
        (Some("2"), Some(fault)) => Ok(File::BrokenResults(fault)),
        (_, Some(fault)) => Err(fault),
        (Some("1"), None) => Ok(File::Steps(top)),
        (Some("2"), None) => Ok(File::Results(top)),
        (Some(other), None) => {
            Err((version.line, format!("version `{other}` is unknown; this program reads version 1 and version 2")))
        }
        (None, None) => Err((version.line, "a single value belongs here".into())),
    }
}
