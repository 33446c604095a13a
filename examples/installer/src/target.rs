//! The folder that is installed into. Every write goes through here, and none leaves it.

use std::fs::{self, Metadata, Permissions};
use std::io::{self, ErrorKind, Write};
use std::os::unix::fs::{PermissionsExt, lchown, symlink};
use std::path::{Component, Path, PathBuf};

use menu_runtime::ActionResult;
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

pub fn check_writable(folder: &Path) -> io::Result<()> {
    Ok(rustix::fs::access(folder.join("."), Access::WRITE_OK)?)
}

/// Refuses a folder that cannot be written, or has something to lose. A fresh file system's `lost+found` is nothing.
pub fn check_usable(folder: &Path) -> io::Result<()> {
    let nearest = folder.ancestors().find(|above| above.exists()).unwrap_or(".".as_ref());
    check_writable(nearest).map_err(about(folder))?;
    let is_used = match fs::read_dir(folder) {
        Err(error) if error.kind() == ErrorKind::NotFound && !folder.as_os_str().is_empty() => false,
        entries => entries.map_err(about(folder))?.flatten().any(|entry| entry.file_name() != "lost+found"),
    };
    if is_used { Err(about(folder)(io::Error::other("the target must be a new or empty folder"))) } else { Ok(()) }
}

pub struct Target {
    pub root: PathBuf,
    /// Whether files get their owners and setuid bits, as on a disk. In a folder, all belongs to whoever installs.
    pub has_owners: bool,
}

impl Target {
    pub fn create(folder: Option<&Path>) -> io::Result<Self> {
        let Some(folder) = folder else {
            let root = tempfile::Builder::new().prefix("installer-").tempdir()?.keep();
            return Ok(Self { root, has_owners: false });
        };
        check_usable(folder)?;
        fs::create_dir_all(folder).map_err(about(folder))?;
        Ok(Self { root: folder.into(), has_owners: false })
    }

    /// Runs `unpack` with the target closed to other users, and without the links that may lead out of it.
    ///
    /// tar holds such links back within one archive, but would follow those of an earlier one.
    pub fn guarding(&self, unpack: impl FnOnce() -> ActionResult) -> ActionResult {
        let usual = fs::metadata(&self.root)?.permissions();
        // It may be someone else's folder, and is then as open as they want it.
        let set_mode = |mode| _ = fs::set_permissions(&self.root, mode);
        set_mode(Permissions::from_mode(0o700));
        let mut links = Vec::new();
        visit(&self.root, &mut |path, found| {
            let goal = if found.is_symlink() { fs::read_link(path)? } else { return Ok(()) };
            if goal.components().any(|part| matches!(part, Component::RootDir | Component::ParentDir)) {
                fs::remove_file(path)?;
                links.push((path.to_owned(), goal));
            }
            Ok(())
        })?;
        let unpacked = unpack();
        set_mode(Permissions::from_mode(0o700));
        if !self.has_owners {
            visit(&self.root, &mut make_harmless)?;
        }
        set_mode(usual);
        unpacked?;
        for (link, goal) in links {
            match fs::symlink_metadata(&link) {
                Err(_) => symlink(goal, &link).map_err(about(&link))?,
                Ok(found) if found.is_dir() => Err(format!("it writes through {link:?}, a link to {goal:?}"))?,
                Ok(_replacement) => {}
            }
        }
        Ok(())
    }

    pub fn is_full(&self) -> bool {
        rustix::fs::statvfs(&self.root).is_ok_and(|space| space.f_blocks > 0 && space.f_bavail == 0)
    }

    pub fn give(&self, path: &Path, (user, group): (u32, u32)) -> io::Result<()> {
        if self.has_owners { lchown(path, Some(user), Some(group)).map_err(about(path)) } else { Ok(()) }
    }

    /// Makes a folder and those above it. An archive's link that leads out of the target is not followed.
    pub fn folder(&self, path: &Path) -> io::Result<PathBuf> {
        let root = self.root.canonicalize()?;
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
    pub fn read(&self, path: &str) -> io::Result<Vec<u8>> {
        let (file, _) = self.place(path.as_ref())?;
        let is_plain = fs::symlink_metadata(&file).is_ok_and(|file| file.is_file());
        if !is_plain {
            return Ok(Vec::new());
        }
        // Some systems ship their shadow file with no permissions at all.
        fs::set_permissions(&file, Permissions::from_mode(0o600)).and_then(|()| fs::read(&file)).map_err(about(&file))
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

/// Calls `look` for all that is below `folder`, and for a folder before what it holds.
fn visit(folder: &Path, look: &mut dyn FnMut(&Path, &Metadata) -> io::Result<()>) -> io::Result<()> {
    let mut waiting = vec![folder.to_owned()];
    while let Some(folder) = waiting.pop() {
        for entry in fs::read_dir(&folder).map_err(about(&folder))? {
            let path = entry?.path();
            let found = fs::symlink_metadata(&path).map_err(about(&path))?;
            look(&path, &found).map_err(about(&path))?;
            waiting.extend(found.is_dir().then_some(path));
        }
    }
    Ok(())
}

/// A setuid file would run as whoever installed it, and a folder must stay writable for one who is not root.
fn make_harmless(path: &Path, found: &Metadata) -> io::Result<()> {
    let mode = found.permissions().mode() & 0o7777;
    let harmless = if found.is_dir() { mode & 0o1777 | 0o700 } else { mode & 0o777 };
    if mode == harmless { Ok(()) } else { fs::set_permissions(path, Permissions::from_mode(harmless)) }
}
