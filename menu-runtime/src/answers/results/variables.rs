//! Naming the variables that stand for passwords in a file that is written.

use std::collections::HashSet;

use super::address::{Path, Segment};
use crate::answers::references::Reference;
use crate::answers::secrets::variable_stem;

/// The names that are in use.
#[derive(Clone, Default)]
pub(super) struct Variables(pub HashSet<String>);

impl Variables {
    /// A new one for the field at `path`, as TOML: its key in capitals, and the number of each item that it is in.
    pub fn reference_for(&mut self, path: &Path) -> String {
        let mut stem = variable_stem(path.last_name());
        for segment in &path.0 {
            if let Segment::Item(index) = segment {
                stem += &format!("_{}", index + 1);
            }
        }
        let (mut name, mut number) = (stem.clone(), 1);
        while !self.0.insert(name.clone()) {
            number += 1;
            name = format!("{stem}_{number}");
        }
        Reference::Variable(name).to_toml()
    }
}
