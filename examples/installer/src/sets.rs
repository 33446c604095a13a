//! The sets: tar archives in a folder, or tiny built-in ones.

use std::fmt::{self, Display};
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::{Path, PathBuf};

use crate::target::about;

/// Path, mode and content.
type Member = (&'static str, u32, &'static str);

const BUILT_IN: [(&str, &[Member]); 3] = [
    (
        "base",
        &[
            ("bin/hello", 0o755, "#!/bin/sh\necho \"Hello from $(cat /etc/hostname).\"\n"),
            ("etc/motd", 0o644, "This system was installed with menuc.\n"),
        ],
    ),
    ("games", &[("usr/games/dice", 0o755, "#!/bin/sh\necho $(($$ % 6 + 1))\n")]),
    ("man", &[("usr/share/man/man1/hello.1", 0o644, ".TH HELLO 1\n.SH NAME\nhello \\- greet the user\n")]),
];

#[derive(Clone, PartialEq)]
pub struct Set {
    pub name: String,
    source: Source,
}

#[derive(Clone, PartialEq)]
enum Source {
    File(PathBuf),
    BuiltIn(&'static [Member]),
}

pub fn built_in() -> Vec<Set> {
    BUILT_IN.map(|(name, members)| Set { name: name.into(), source: Source::BuiltIn(members) }).into()
}

/// The archives in `folder`, with `base` first, since the others may replace its files.
pub fn in_folder(folder: &Path) -> io::Result<Vec<Set>> {
    let mut sets = Vec::new();
    for entry in fs::read_dir(folder).map_err(about(folder))? {
        let path = entry.map_err(about(folder))?.path();
        if path.extension().is_some_and(|kind| kind == "tar") && path.is_file() {
            let name = path.file_stem().unwrap_or_default().to_string_lossy().into();
            sets.push(Set { name, source: Source::File(path) });
        }
    }
    sets.sort_by_key(|set| (set.name != "base", set.name.clone()));
    if sets.is_empty() { Err(about(folder)(io::Error::other("it holds no .tar file"))) } else { Ok(sets) }
}

impl Set {
    /// The archive, and its size.
    pub fn open(&self) -> io::Result<(Box<dyn Read>, u64)> {
        match &self.source {
            Source::File(path) => {
                let file = File::open(path).map_err(about(path))?;
                let size = file.metadata()?.len();
                let mut reader = BufReader::with_capacity(1 << 16, file);
                if !reader
                    .fill_buf()?
                    .get(257..)
                    .is_some_and(|rest| rest.starts_with(b"ustar") || rest.starts_with(&[0; 8]))
                {
                    return Err(about(path)(io::Error::other("it is no tar archive, or a compressed one")));
                }
                Ok((Box::new(reader), size))
            }
            Source::BuiltIn(members) => {
                let mut archive = tar::Builder::new(Vec::new());
                for (path, mode, content) in *members {
                    let mut header = tar::Header::new_gnu();
                    header.set_mode(*mode);
                    header.set_size(content.len() as u64);
                    archive.append_data(&mut header, path, content.as_bytes())?;
                }
                let bytes = archive.into_inner()?;
                let size = bytes.len() as u64;
                Ok((Box::new(Cursor::new(bytes)), size))
            }
        }
    }
}

impl Display for Set {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}
