//! The folder that is installed into. Every write goes through here, and none leaves it.

use std::fs::{self, Permissions};
use std::io::{self, ErrorKind, Read, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::{Component, Path, PathBuf};

use rustix::fs::Access;

pub const PUBLIC: u32 = 0o644;
pub const PRIVATE: u32 = 0o600;

/// Puts `path` in front of an error.
pub fn about(path: &Path) -> impl Fn(io::Error) -> io::Error {
    move |error| {
        let cause = std::error::Error::source(&error).map(|cause| format!(": {cause}")).unwrap_or_default();
        io::Error::new(error.kind(), format!("{}: {error}{cause}", path.display()))
    }
}

/// Refuses a folder that cannot be written, or has something to lose. A fresh file system's `lost+found` is nothing.
pub fn check_usable(folder: &Path) -> io::Result<()> {
    let nearest = folder.ancestors().find(|above| above.exists()).unwrap_or(".".as_ref());
    rustix::fs::access(nearest, Access::WRITE_OK).map_err(io::Error::from).map_err(about(folder))?;
    let is_used = match fs::read_dir(folder) {
        Err(error) if error.kind() == ErrorKind::NotFound && !folder.as_os_str().is_empty() => false,
        entries => entries.map_err(about(folder))?.flatten().any(|entry| entry.file_name() != "lost+found"),
    };
    if is_used { Err(about(folder)(io::Error::other("the target must be a new or empty folder"))) } else { Ok(()) }
}

pub struct Target(pub PathBuf);

impl Target {
    pub fn create(folder: Option<&Path>) -> io::Result<Self> {
        let Some(folder) = folder else {
            return Ok(Self(tempfile::Builder::new().prefix("installer-").tempdir()?.keep()));
        };
        check_usable(folder)?;
        fs::create_dir_all(folder).map_err(about(folder))?;
        Ok(Self(folder.into()))
    }

    pub fn unpack(&self, archive: impl Read) -> io::Result<()> {
        let mut archive = tar::Archive::new(archive);
        for entry in archive.entries()? {
            let mut entry = entry?;
            let (path, kind) = (entry.path()?.into_owned(), entry.header().entry_type());
            if path.components().any(|part| part == Component::ParentDir) {
                return Err(about(&path)(io::Error::other("it would be outside the target")));
            } else if path.iter().any(|part| part.as_encoded_bytes().starts_with(b"GNUSparseFile.")) {
                return Err(about(&path)(io::Error::other("sparse files in the pax format are not supported")));
            } else if kind.is_dir() {
                // It must stay writable, since there may be no root to override that.
                let mode = Permissions::from_mode(entry.header().mode()? & 0o1777 | 0o700);
                if path.file_name().is_some() {
                    fs::set_permissions(self.folder(&path)?, mode)?;
                }
            } else if !(kind.is_block_special() || kind.is_character_special() || kind.is_fifo()) {
                if kind.is_hard_link() {
                    // Unlike other files, it would not replace that of an earlier set.
                    _ = fs::remove_file(self.place(&path)?.0);
                }
                entry.unpack_in(&self.0).map_err(about(&path))?;
            }
        }
        // An archive ends in two empty blocks, of which one is still unread.
        let padding = io::copy(&mut archive.into_inner(), &mut io::sink())?;
        if padding < 512 { Err(io::Error::other("the archive is cut off")) } else { Ok(()) }
    }

    /// Makes a folder and those above it. An archive's link that leads out of the target is not followed.
    pub fn folder(&self, path: &Path) -> io::Result<PathBuf> {
        let root = self.0.canonicalize()?;
        let mut folder = root.clone();
        for part in path.components().filter(|part| matches!(part, Component::Normal(_))) {
            folder.push(part);
            if fs::symlink_metadata(&folder).is_err() {
                fs::create_dir(&folder).map_err(about(path))?;
            }
            let inside = folder.canonicalize().ok().filter(|real| real.starts_with(&root) && real.is_dir());
            folder = inside.ok_or_else(|| about(path)(io::Error::other("it is no folder inside the target")))?;
        }
        Ok(folder)
    }

    fn place(&self, path: &Path) -> io::Result<(PathBuf, PathBuf)> {
        let folder = self.folder(path.parent().unwrap_or(path))?;
        Ok((folder.join(path.file_name().unwrap_or_default()), folder))
    }

    /// What the sets put at `path`, if that is a plain file. It is about to be replaced.
    pub fn read(&self, path: &str) -> io::Result<String> {
        let (file, _) = self.place(path.as_ref())?;
        let is_plain = fs::symlink_metadata(&file).is_ok_and(|file| file.is_file());
        if !is_plain {
            return Ok(String::new());
        }
        // Some systems ship their shadow file with no permissions at all.
        fs::set_permissions(&file, Permissions::from_mode(0o600))
            .and_then(|()| fs::read_to_string(&file))
            .map_err(about(&file))
    }

    /// Replaces what is at `path` in one step, and so never writes through a link.
    pub fn write(&self, path: &str, mode: u32, content: impl AsRef<[u8]>) -> io::Result<()> {
        let (file, folder) = self.place(path.as_ref())?;
        let mut draft = tempfile::NamedTempFile::new_in(folder).map_err(about(&file))?;
        draft.write_all(content.as_ref()).map_err(about(&file))?;
        draft.as_file().set_permissions(Permissions::from_mode(mode))?;
        draft.persist(&file).map(drop).map_err(|failure| about(&file)(failure.error))
    }
}
