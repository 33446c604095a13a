//! Sets as they come, sound or not, installed into a folder. Reading them takes GNU tar.
#![cfg(target_os = "linux")]

mod common;

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::process::Command;

use common::tree;
use tar::EntryType::{self, Char, Directory, Link, Regular, Symlink};

const ANSWERS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/answers.toml");

/// Path, kind, mode, and the content or the goal of a link.
type Member<'a> = (&'a str, EntryType, u32, &'a [u8]);

fn archive(members: &[Member]) -> Vec<u8> {
    let mut archive = tar::Builder::new(Vec::new());
    for &(name, kind, mode, text) in members {
        let (content, link) = if kind == Regular { (text, &[][..]) } else { (&[][..], text) };
        let mut header = tar::Header::new_gnu();
        header.as_old_mut().name[..name.len()].copy_from_slice(name.as_bytes());
        header.set_link_name_literal(link).unwrap();
        header.set_entry_type(kind);
        header.set_mode(mode);
        header.set_size(content.len() as u64);
        header.set_cksum();
        archive.append(&header, content).unwrap();
    }
    archive.into_inner().unwrap()
}

/// A folder with the sets `base` and `man`, which the sample answers choose, and a file outside the target.
struct Site(tempfile::TempDir);

impl Site {
    fn with(base: &[u8], man: &[Member]) -> Self {
        let site = Self(tempfile::tempdir().unwrap());
        ["outside", "sets"].into_iter().for_each(|name| fs::create_dir(site.path(name)).unwrap());
        fs::write(site.path("outside/file"), "kept").unwrap();
        fs::write(site.path("sets/base.tar"), base).unwrap();
        fs::write(site.path("sets/man.tar"), archive(man)).unwrap();
        site
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn installer(&self) -> Command {
        let arguments = ["--answers", ANSWERS, "--sets", "sets", "--target", "new"];
        common::command(env!("CARGO_BIN_EXE_installer"), self.0.path(), &arguments)
    }

    fn install(&self) -> Result<String, String> {
        common::without_terminal(&mut self.installer())
    }

    fn read(&self, file: &str) -> Vec<u8> {
        fs::read(self.path("new").join(file)).unwrap()
    }

    fn mode(&self, file: &str) -> u32 {
        fs::metadata(self.path("new").join(file)).unwrap().permissions().mode() & 0o7777
    }
}

#[test]
fn no_set_writes_outside_the_target() {
    let out: Member = ("lib", Symlink, 0o777, b"../outside");
    let through: Member = ("lib/file", Regular, 0o644, b"");
    let cases: [(&[Member], &[Member], bool); 9] = [
        (&[("../outside/file", Regular, 0o644, b"")], &[], false),
        (&[("etc", Symlink, 0o777, b"../outside")], &[], false),
        (&[out, through], &[], false),
        (&[out], &[through], false),
        (&[out], &[("lib", Directory, 0o500, b"")], false),
        (&[out], &[("inner", Symlink, 0o777, b"lib"), ("inner/file", Regular, 0o644, b"")], false),
        (&[out], &[("etc/hostname", Link, 0o644, b"lib/file")], false),
        (&[("etc/hostname", Link, 0o644, b"../outside/file")], &[], false),
        (&[("etc", Directory, 0o500, b""), ("etc/shadow", Symlink, 0o777, b"../../outside/file")], &[], true),
    ];
    for (base, man, installs) in cases {
        let site = Site::with(&archive(base), man);
        let before = tree(&site.path("outside"));
        let outcome = site.install();
        assert_eq!((outcome.is_ok(), tree(&site.path("outside"))), (installs, before), "{base:?} {man:?}: {outcome:?}");
    }
}

#[test]
fn a_later_set_replaces_files_and_links_and_keeps_the_rest() {
    let base = archive(&[
        ("usr/bin", Directory, 0o755, b""),
        ("bin", Symlink, 0o777, b"usr/bin"),
        ("etc/motd", Symlink, 0o777, b"/run/motd"),
        ("var/run", Symlink, 0o777, b"/run"),
    ]);
    let man: [Member; 3] =
        [("bin", Directory, 0o755, b""), ("bin/man", Regular, 0o755, b"man"), ("etc/motd", Regular, 0o644, b"new")];
    let site = Site::with(&base, &man);
    site.install().unwrap();
    assert_eq!([site.read("usr/bin/man"), site.read("etc/motd")], [b"man", b"new"]);
    assert_eq!(fs::read_link(site.path("new/var/run")).unwrap(), Path::new("/run"));
}

#[test]
fn a_folder_gets_the_modes_but_no_device_and_nothing_setuid() {
    let base = archive(&[
        ("dev/null", Char, 0o666, b""),
        ("tmp", Directory, 0o1777, b""),
        ("su", Regular, 0o4755, b""),
        ("key", Regular, 0o600, b""),
    ]);
    let site = Site::with(&base, &[]);
    site.install().unwrap();
    assert_eq!(["", "tmp", "su", "key"].map(|file| site.mode(file)), [0o755, 0o1777, 0o755, 0o600]);
    assert!(!site.path("new/dev/null").exists());
}

#[test]
fn nobody_else_can_look_into_the_target_while_it_is_filled() {
    let site = Site::with(&archive(&[("key", Regular, 0o600, b"")]), &[]);
    let spy = "#!/bin/sh\n[ $1 = --extract ] && stat -c %a new >>modes\nPATH=${PATH#*:} exec tar \"$@\"\n";
    // Written by another process, since a thread of this one might fork while it is open, and so keep it from running.
    let script = ["-c", "mkdir spy && printf %s \"$0\" >spy/tar && chmod +x spy/tar", spy];
    assert!(Command::new("sh").args(script).current_dir(site.path("")).status().unwrap().success());
    let path = format!("{}:{}", site.path("spy").display(), std::env::var("PATH").unwrap());
    common::without_terminal(site.installer().env("PATH", path)).unwrap();
    assert_eq!((fs::read_to_string(site.path("modes")).unwrap().as_str(), site.mode("")), ("700\n700\n", 0o755));
}

#[test]
fn a_missing_tar_is_found_before_the_first_question() {
    let site = Site::with(&archive(&[]), &[]);
    let error = common::without_terminal(site.installer().env("PATH", "/nowhere")).unwrap_err();
    assert_eq!(error, "installer: `tar` is needed, and is not in PATH\n");
}

#[test]
fn all_that_tar_writes_is_read() {
    let site = Site::with(&[], &[]);
    fs::remove_file(site.path("sets/base.tar")).unwrap();
    fs::create_dir(site.path("files")).unwrap();
    fs::write(site.path("files/twice"), "kept").unwrap();
    fs::write(site.path("files/sparse"), "head").unwrap();
    fs::File::options().write(true).open(site.path("files/sparse")).unwrap().set_len(1 << 20).unwrap();
    symlink("/nowhere", site.path("files/dangling")).unwrap();
    fs::hard_link(site.path("files/dangling"), site.path("files/hard")).unwrap();
    let words = "--create --gzip --sparse --format=pax --label=Base -f sets/base.tar.gz -C files . ./twice".split(' ');
    assert!(Command::new("tar").args(words).current_dir(site.path("")).status().unwrap().success());

    site.install().unwrap();
    assert_eq!(
        [site.read("twice"), site.read("sparse")],
        [b"kept".into(), fs::read(site.path("files/sparse")).unwrap()]
    );
    assert_eq!(fs::read_link(site.path("new/hard")).unwrap(), Path::new("/nowhere"));
}

#[test]
fn a_damaged_set_is_found_before_anything_is_written() {
    let whole = archive(&[("a", Regular, 0o644, b"a"), ("empty", Regular, 0o644, b""), ("c", Regular, 0o644, b"c")]);
    let mut zeroed = whole.clone();
    zeroed[1024..1536].fill(0);
    let cases: [(&[u8], &str); 5] = [
        (&whole[..1024], "it is cut off"),
        (&[], "cannot read the set base"),
        (&whole[..700], "Unexpected EOF"),
        (&zeroed, "a header is zeroed"),
        (&[b'x'; 2048], "does not look like a tar archive"),
    ];
    for (base, cause) in cases {
        let site = Site::with(base, &[]);
        let error = site.install().unwrap_err();
        assert!(error.contains(cause) && !site.path("new").exists(), "{cause}: {error}");
    }
}

#[test]
fn no_name_reaches_the_terminal_raw() {
    let site = Site::with(&archive(&[("../\x1b[2J\u{9b}", Regular, 0o644, b"")]), &[]);
    let of_a_member = site.install().unwrap_err();
    ["sets/\x1b[2J.tar", "sets/\x1b[2J.tgz"].iter().for_each(|name| fs::write(site.path(name), "").unwrap());
    for error in [of_a_member, site.install().unwrap_err()] {
        assert!(error.contains("[2J") && !error.contains(['\x1b', '\u{9b}']), "{error:?}");
    }
}

#[test]
fn the_accounts_of_a_set_are_kept_but_none_stays_open() {
    let base = archive(&[
        ("etc/passwd", Regular, 0, b"root::0:0::/root:/bin/sh\npi:x:1000:1000:Andr\xe9:/:/bin/sh\n"),
        ("etc/group", Regular, 0, b"uucp:*:10:\n"),
        ("etc/shadow", Regular, 0, b"root::1::::::\npi::1::::::\nadmin:stale:1::::::\n"),
    ]);
    let site = Site::with(&base, &[]);
    site.install().unwrap();
    let passwd =
        b"root:x:0:0::/root:/bin/sh\npi:x:1000:1000:Andr\xe9:/:/bin/sh\nadmin:x:1001:1000::/home/admin:/bin/sh\n";
    assert_eq!(site.read("etc/passwd"), passwd);
    let files = tree(&site.path("new"));
    assert_eq!(files[Path::new("etc/shadow")].1, "pi:!:1::::::\nroot:!:::::::\nadmin:HASH:::::::\n");
    assert!(files[Path::new("etc/group")].1.contains("wheel:x:11:admin\n"));
}

#[test]
fn the_administrator_joins_the_wheel_of_a_set() {
    for (row, joined) in [("wheel:x:4", "wheel:x:4:admin\n"), ("wheel:x:4:pi", "wheel:x:4:pi,admin\n")] {
        let site = Site::with(&archive(&[("etc/group", Regular, 0o644, row.as_bytes())]), &[]);
        site.install().unwrap();
        assert!(site.read("etc/group").starts_with(joined.as_bytes()), "{row}");
    }
}
