//! The sets: tar archives in a folder, or tiny built-in ones.

use std::fmt::{self, Display};
use std::path::{Path, PathBuf};
use std::{fs, io};

use menu_runtime::{ActionError, ActionResult, Meter};

use crate::archive::Archive;
use crate::target::{Target, about};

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

const ENDINGS: [&str; 7] = [".tar", ".tar.gz", ".tgz", ".tar.xz", ".txz", ".tar.zst", ".tar.bz2"];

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
    let refuse = |reason: String| Err(about(folder)(io::Error::other(reason)));
    let mut sets: Vec<Set> = Vec::new();
    for entry in fs::read_dir(folder).map_err(about(folder))? {
        let path = entry.map_err(about(folder))?.path();
        let file = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let Some(name) = ENDINGS.iter().find_map(|ending| file.strip_suffix(ending)).filter(|_| path.is_file()) else {
            continue;
        };
        if sets.iter().any(|set| set.name == name) {
            return refuse(format!("it holds two sets called {name}"));
        }
        sets.push(Set { name: name.into(), source: Source::File(path) });
    }
    sets.sort_by_key(|set| (set.name != "base", set.name.clone()));
    if sets.is_empty() { refuse("it holds no .tar file, plain or compressed".into()) } else { Ok(sets) }
}

impl Set {
    pub(crate) fn needs_tar(&self) -> bool {
        matches!(self.source, Source::File(_))
    }
}

impl Display for Set {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

/// What a set turned out to hold.
pub(crate) enum Contents {
    Archive(Archive),
    BuiltIn(&'static [Member]),
}

impl Contents {
    pub fn of(set: &Set, meter: &Meter) -> Result<Self, ActionError> {
        match &set.source {
            Source::File(path) => Archive::inspect(path, meter).map(Self::Archive),
            Source::BuiltIn(members) => Ok(Self::BuiltIn(members)),
        }
    }

    pub fn bytes(&self) -> u64 {
        match self {
            Self::Archive(archive) => archive.bytes,
            Self::BuiltIn(members) => members.iter().map(|(_, _, content)| content.len() as u64).sum(),
        }
    }

    pub fn has(&self, path: &str) -> bool {
        match self {
            Self::Archive(archive) => archive.has(path),
            Self::BuiltIn(members) => members.iter().any(|member| member.0 == path),
        }
    }

    pub fn unpack(&self, target: &Target, meter: &Meter) -> ActionResult {
        match self {
            Self::Archive(archive) => archive.unpack(target, meter),
            Self::BuiltIn(members) => {
                members.iter().try_for_each(|(path, mode, content)| target.write(path, *mode, content))?;
                Ok(meter.advance(self.bytes())?)
            }
        }
    }
}
