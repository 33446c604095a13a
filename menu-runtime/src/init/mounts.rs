//! The file systems that a program expects to find, and those that it leaves behind.

use std::ffi::OsString;
use std::fs::{self, Permissions};
use std::os::unix::ffi::OsStringExt;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use rustix::mount::{self, MountFlags, UnmountFlags};

/// Mounts one of the kernel's file systems, unless the file `sign` shows that a script before the program has.
///
/// What cannot be mounted is left to fail where it is needed.
fn mount_missing(kind: &str, place: &str, sign: &str) {
    if !Path::new(place).join(sign).exists() {
        _ = fs::create_dir(place);
        _ = mount::mount(kind, place, kind, MountFlags::NOSUID, None);
    }
}

pub(super) fn mount_proc() {
    mount_missing("proc", "/proc", "self");
}

pub(super) fn prepare() {
    mount_missing("sysfs", "/sys", "kernel");
    mount_missing("devtmpfs", "/dev", "kmsg");
    mount_missing("devpts", "/dev/pts", "ptmx");
    for (place, mode) in [("/run", 0o755), ("/tmp", 0o1777)] {
        if fs::create_dir(place).is_ok() {
            _ = fs::set_permissions(place, Permissions::from_mode(mode));
        }
        // The root may be a read-only medium.
        if rustix::fs::access(place, rustix::fs::Access::WRITE_OK).is_err() {
            _ = mount::mount("tmpfs", place, "tmpfs", MountFlags::NOSUID, None);
        }
    }
}

/// The places, in the order in which they were mounted.
pub(super) fn list() -> Vec<PathBuf> {
    let table = fs::read("/proc/self/mounts").unwrap_or_default();
    let places = table.split(|byte| *byte == b'\n').filter_map(|row| row.split(|byte| *byte == b' ').nth(1));
    places.map(unescape).collect()
}

/// The kernel writes a blank or a backslash as three octal digits behind a backslash.
fn unescape(place: &[u8]) -> PathBuf {
    let mut parts = place.split(|byte| *byte == b'\\');
    let mut bytes = parts.next().unwrap_or_default().to_vec();
    for (digits, rest) in parts.filter_map(|part| part.split_at_checked(3)) {
        bytes.extend(u8::from_str_radix(&String::from_utf8_lossy(digits), 8));
        bytes.extend(rest);
    }
    OsString::from_vec(bytes).into()
}

pub(super) fn unmount_all_but(kept: &[PathBuf]) {
    for place in list().iter().rev().filter(|place| !kept.contains(place)) {
        if mount::unmount(place, UnmountFlags::empty()).is_err() {
            make_read_only(place);
        }
    }
}

/// That leaves a file system as clean as unmounting does.
pub(super) fn make_read_only(place: &Path) {
    _ = mount::mount_remount(place, MountFlags::RDONLY, "");
}

#[test]
fn a_place_with_blanks_is_read_whole() {
    assert_eq!(unescape(br"/mnt/new\040system\134a"), Path::new(r"/mnt/new system\a"));
}
