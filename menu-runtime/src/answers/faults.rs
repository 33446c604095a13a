//! What is wrong with an answer file, as its reader is told.

use std::path::Path;

use crate::error::Error;
use crate::text;

pub(super) const MOST_FAULTS: usize = 20;
const LONGEST_MESSAGE: usize = 500;

/// A line of the file, or 0 for none, and what is wrong there.
pub(super) type Fault = (usize, String);

pub(super) fn report(path: &Path, mut faults: Vec<Fault>) -> Error {
    faults.sort_by_key(|(line, _)| *line);
    if faults.len() > MOST_FAULTS {
        faults.splice(MOST_FAULTS.., [(0, "there are more faults".into())]);
    }
    let describe = |(line, message): &Fault| {
        let line = if *line == 0 { String::new() } else { format!(":{line}") };
        let mut shown: String = message.chars().take(LONGEST_MESSAGE).collect();
        shown.push_str(if shown.len() < message.len() { "..." } else { "" });
        text::printable(&format!("{}{line}: {shown}", path.display()))
    };
    Error::Answers { message: faults.iter().map(describe).collect::<Vec<_>>().join("\n") }
}
