//! Reading the user's text files, and replacing ours.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::os::unix::fs::{MetadataExt, OpenOptionsExt, PermissionsExt, fchown};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

/// The text of a file that a person wrote, of at most `mebibytes`.
pub fn read_text(path: &Path, mebibytes: u64) -> io::Result<String> {
    Ok(text_of(normalize(read_limited(File::open(path)?, mebibytes)?)))
}

/// All that `reader` has, if that is no more than `mebibytes`.
pub(crate) fn read_limited(reader: impl Read, mebibytes: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take((mebibytes << 20) + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > mebibytes << 20 {
        return Err(io::Error::new(ErrorKind::FileTooLarge, format!("it is larger than the limit of {mebibytes} MiB")));
    }
    Ok(bytes)
}

/// Undoes what editors do to a text: UTF-16, a byte-order mark, and CR or CRLF line ends.
pub(crate) fn normalize(mut bytes: Vec<u8>) -> Vec<u8> {
    let unit = match bytes[..] {
        [0xff, 0xfe, ..] | [1..0x80, 0, ..] => Some(u16::from_le_bytes as fn([u8; 2]) -> u16),
        [0xfe, 0xff, ..] | [0, 1..0x80, ..] => Some(u16::from_be_bytes as fn([u8; 2]) -> u16),
        _ => None,
    };
    if let Some(unit) = unit {
        bytes =
            String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>()).into_bytes();
    }
    if bytes.starts_with("\u{feff}".as_bytes()) {
        bytes.drain(..3);
    }
    if bytes.contains(&b'\r') {
        let mut previous = 0;
        bytes.retain_mut(|byte| {
            let ends_crlf = std::mem::replace(&mut previous, *byte) == b'\r' && *byte == b'\n';
            if *byte == b'\r' {
                *byte = b'\n';
            }
            !ends_crlf
        });
    }
    bytes
}

/// UTF-8 where `bytes` are that, and Latin-1 where they are not, so that no byte is lost.
pub fn text_of(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap_or_else(|error| {
        let chunks = error.as_bytes().utf8_chunks();
        chunks.flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().copied().map(char::from))).collect()
    })
}

/// A new file in `folder` that only its owner can read, and its path.
pub(crate) fn create_private(folder: &Path) -> io::Result<(File, PathBuf)> {
    static CREATED: AtomicUsize = AtomicUsize::new(0);
    loop {
        let path = folder.join(format!(".menu-{}-{}", std::process::id(), CREATED.fetch_add(1, Ordering::Relaxed)));
        match File::options().write(true).create_new(true).mode(0o600).open(&path) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
            created => return Ok((created?, path)),
        }
    }
}

/// Where `path` leads, even if nothing is there yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..40 {
        match fs::read_link(&path) {
            Ok(target) => path = path.parent().unwrap_or(Path::new("")).join(target),
            Err(_) => return Ok(path),
        }
    }
    Err(rustix::io::Errno::LOOP.into())
}

/// Replaces the file at `path` in one step, with one that only its owner can read. Gives it open at its end.
pub(crate) fn replace_private(path: &Path, write: &dyn Fn(&mut dyn Write) -> io::Result<()>) -> io::Result<File> {
    let old = fs::metadata(path).ok();
    // A device or a named pipe stays one.
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        let mut file = File::options().write(true).open(path)?;
        return write(&mut file).map(|()| file);
    }
    let path = follow_links(path)?;
    let folder = path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
    let replaced = create_private(folder).and_then(|(file, draft)| {
        if let Some(old) = &old {
            // Only root can give a file away, and only root would take it from its owner unnoticed.
            _ = fchown(&file, Some(old.uid()), Some(old.gid()));
        }
        let mut buffered = BufWriter::new(&file);
        let written = write(&mut buffered).and_then(|()| buffered.flush()).and_then(|()| file.sync_all());
        drop(buffered);
        written.and_then(|()| fs::rename(&draft, &path)).inspect_err(|_| _ = fs::remove_file(&draft)).map(|()| file)
    });
    let is_mounted = |error: &io::Error| match error.kind() {
        ErrorKind::ResourceBusy | ErrorKind::CrossesDevices | ErrorKind::ReadOnlyFilesystem => old.is_some(),
        _ => old.as_ref().zip(fs::metadata(folder).ok()).is_some_and(|(old, folder)| old.dev() != folder.dev()),
    };
    match replaced {
        Ok(file) => {
            // Until then, a power cut undoes the rename. Some file systems cannot, and need not.
            _ = File::open(folder).and_then(|folder| folder.sync_all());
            Ok(file)
        }
        Err(error) if is_mounted(&error) => overwrite(&path, write),
        Err(error) => Err(error),
    }
}

/// A file that is mounted on its own cannot be renamed over.
fn overwrite(path: &Path, write: &dyn Fn(&mut dyn Write) -> io::Result<()>) -> io::Result<File> {
    let (mut text, mut file) = (Vec::new(), File::options().write(true).open(path)?);
    write(&mut text)?;
    _ = file.set_permissions(fs::Permissions::from_mode(0o600));
    file.write_all(&text)?;
    file.set_len(text.len() as u64)?;
    file.sync_all().map(|()| file)
}
