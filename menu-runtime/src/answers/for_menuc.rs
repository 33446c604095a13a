//! What the `menuc` command needs of answer files. Applications have no need of it, and it may change.

use std::path::Path;

use super::file::{self, File};
use super::results::shape;
pub use super::results::shape::{MenuShape, OptionShape, Role, menus_on_state};
use super::steps::asks::Asks;
pub use super::steps::check::Outline;
use super::steps::{check, parse};

/// A line of the answer file, or 0 for none, and what is wrong there.
pub type Fault = (usize, String);

/// All that is known of the menus without running anything.
#[derive(Debug)]
pub struct Menus<'m> {
    /// For version 1.
    pub outlines: &'m [Outline<'m>],
    /// For version 2.
    pub shapes: &'m [MenuShape],
    /// The menus that have a `finish` in reach.
    pub roots: &'m [usize],
    /// The one that has the `finish`, if there is just one.
    pub certain: Option<usize>,
}

/// Checks the names and kinds in the answer file at `path`. Gives the errors, and then the warnings.
pub fn check(path: &Path, menus: &Menus) -> [Vec<Fault>; 2] {
    match file::read(path) {
        Err(fault) | Ok(File::BrokenResults(fault)) => [vec![fault], Vec::new()],
        Ok(File::Steps(top)) => {
            let (steps, mut faults) = parse::parse(&top);
            faults.extend(check::check_keys(&steps, &menus.outlines.iter().collect::<Vec<_>>()));
            [faults, Vec::new()]
        }
        Ok(File::Results(top)) if menus.roots.is_empty() => {
            let line = top.get("version").map_or(0, |version| version.line);
            [vec![(line, "the menus have no `finish`, which a file of version 2 needs".into())], Vec::new()]
        }
        Ok(File::Results(top)) => {
            let [mut errors, warnings] = shape::check(&top, menus.shapes, menus.roots, menus.certain);
            Asks::parse(&top, &mut errors);
            [errors, warnings]
        }
    }
}
