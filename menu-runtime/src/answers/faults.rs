//! What is wrong with an answer file, as its reader is told.

use std::collections::BinaryHeap;
use std::path::Path;

use crate::error::Error;
use crate::text;

/// In a log of steps or in one value, where one slip can make all that follow wrong.
pub(super) const MOST_FAULTS: usize = 20;
const LONGEST_MESSAGE: usize = 500;

/// A line of the file, or 0 for none, and what is wrong there.
pub(super) type Fault = (usize, String);

pub(super) fn report(path: &Path, faults: Vec<Fault>) -> Error {
    report_up_to(path, faults, MOST_FAULTS, LONGEST_MESSAGE)
}

/// For version 2, whose faults stand alone and may list choices.
pub(super) fn report_all(path: &Path, faults: Vec<Fault>) -> Error {
    report_up_to(path, faults, 200, 4000)
}

fn report_up_to(path: &Path, faults: Vec<Fault>, most: usize, longest: usize) -> Error {
    // A heap takes a fraction of the code of a sort.
    let order: BinaryHeap<(usize, usize)> =
        faults.iter().enumerate().map(|(index, (line, _))| (*line, index)).collect();
    let order = order.into_sorted_vec();
    let mut lines: Vec<String> = order.iter().take(most).map(|&(_, at)| describe(path, &faults[at], longest)).collect();
    if faults.len() > most {
        lines.push(describe(path, &(0, "there are more faults".into()), longest));
    }
    Error::Answers { message: lines.join("\n") }
}

fn describe(path: &Path, (line, message): &Fault, longest: usize) -> String {
    let line = if *line == 0 { String::new() } else { format!(":{line}") };
    let mut shown: String = message.chars().take(longest).collect();
    shown.push_str(if shown.len() < message.len() { "..." } else { "" });
    text::printable(&format!("{}{line}: {shown}", path.display()))
}
