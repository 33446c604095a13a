//! Reading the histories of other line editors.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::path::Path;

use super::History;
use super::history_file::{HEADER, MOST_MIB, decode};
use crate::error::Error;
use crate::files::{normalize, read_limited, text_of};

const RUSTYLINE_HEADER: &[u8] = b"#V2";

impl History {
    /// Adds the entries of another editor's file: readline's or bash's, rustyline's, libedit's, or any plain lines.
    ///
    /// Blank lines and readline's time stamps are left out. The file is only read, and its entries count as new for
    /// [`append_to_file`](Self::append_to_file).
    pub fn import(&mut self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let bytes = read(path).map_err(|error| Error::io(path.display(), error))?;
        let mut lines = bytes.split(|&byte| byte == b'\n').peekable();
        let is_header = |line: &&[u8]| [HEADER.as_bytes(), RUSTYLINE_HEADER].contains(&line.trim_ascii_end());
        let entry_of = match lines.next_if(is_header).map(<[u8]>::trim_ascii_end) {
            Some(RUSTYLINE_HEADER) => rustyline_entry,
            Some(_) => decode,
            None => plain_entry,
        };
        for entry in lines.map(entry_of).filter(|entry| !entry.trim().is_empty()) {
            self.add(entry);
        }
        Ok(())
    }
}

fn read(path: &Path) -> io::Result<Vec<u8>> {
    let bytes = read_limited(File::open(path)?, MOST_MIB)?;
    if bytes.starts_with(b"SQLite format 3\0") {
        return Err(io::Error::new(ErrorKind::InvalidData, "it is a database, and only text can be imported"));
    }
    Ok(normalize(bytes))
}

fn plain_entry(line: &[u8]) -> String {
    // A crash leaves runs of NUL in a file that was being appended to.
    let entry = text_of(line.to_vec()).replace('\0', "");
    // Seconds since 1970 have had nine digits since 1973, and a remark such as `#42` has fewer.
    let is_seconds = |digits: &str| digits.len() >= 9 && digits.bytes().all(|digit| digit.is_ascii_digit());
    if entry.trim_end().strip_prefix('#').is_some_and(is_seconds) { String::new() } else { entry }
}

/// Only newline and backslash are escaped.
fn rustyline_entry(line: &[u8]) -> String {
    let line = text_of(line.to_vec());
    let parts: Vec<String> = line.split(r"\\").map(|part| part.replace(r"\n", "\n")).collect();
    parts.join(r"\")
}
