//! The hub program as a whole: by hand on a pty, and from answer files without a terminal.

mod common;

use std::fs;
use std::path::Path;
use std::process::Command;

use common::{PASSWORD, tree};
use pty::Terminal;
use tar::EntryType;

const ANSWERS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/answers.toml");

fn installer(folder: &Path, arguments: &[&str]) -> Command {
    common::command(env!("CARGO_BIN_EXE_installer"), folder, arguments)
}

fn unattended(folder: &Path, arguments: &[&str]) -> Result<String, String> {
    common::without_terminal(&mut installer(folder, arguments))
}

#[test]
fn the_sample_answers_install_into_a_temporary_folder() {
    let folder = tempfile::tempdir().unwrap();
    let log = unattended(folder.path(), &["--answers", ANSWERS]).unwrap();
    assert!(!log.contains(PASSWORD) && !log.contains('\x1b') && log.contains("Unpacking: 100%"), "{log}");
    let files = tree(Path::new(log.trim_end().rsplit("Installed in ").next().unwrap()));
    let file = |path: &str| files.get(Path::new(path)).map(|(mode, text)| (*mode, text.as_str()));
    assert_eq!(file("etc/hostname"), Some((0o644, "web1\n")));
    assert_eq!(file("etc/shadow"), Some((0o600, "root:!:::::::\nadmin:HASH:::::::\n")));
    assert!(
        file("etc/hosts").unwrap().1.contains("192.0.2.10 web1") && file("etc/fstab").unwrap().1.contains("tmpfs /")
    );
    assert_eq!((file("bin/hello").unwrap().0, file("usr/games/dice")), (0o755, None));
}

#[test]
fn a_run_recorded_by_hand_replays_to_the_same_tree() {
    let folder = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::start(&mut installer(folder.path(), &["--target", "hand", "--record", "run.toml"]));
    terminal.shows("Language").send("a\r").shows("Deutsch").send("b\r").shows("Netzwerk");
    terminal.send("g\r").shows("Es fehlt noch: Benutzername, Passwort").send("\r");
    terminal.send("c\ra\r\x15-no\r").shows("Nur Buchstaben").send("\x15Mail.Example\rx\r");
    terminal.send("e\ra\rops\rb\rslip\rslop\r").shows("verschieden").send(format!("{PASSWORD}\r{PASSWORD}\rx\r"));
    terminal.send("f\rb \rg\r").shows("Jetzt installieren?");
    assert!(!folder.path().join("hand").exists());
    terminal.send("j\r").shows("abgeschlossen").send("\r");
    assert!(terminal.wait().success() && terminal.is_restored());

    let recording = fs::read_to_string(folder.path().join("run.toml")).unwrap();
    assert!(!recording.contains(PASSWORD) && !recording.contains("slo"), "{recording}");
    unattended(folder.path(), &["--target", "replay", "--answers", "run.toml"]).unwrap();
    let by_hand = tree(&folder.path().join("hand"));
    assert_eq!(by_hand[Path::new("etc/hostname")].1, "mail.example\n");
    assert!(by_hand.contains_key(Path::new("usr/games/dice")));
    assert_eq!(by_hand, tree(&folder.path().join("replay")));
}

#[test]
fn a_killed_run_goes_on_from_its_recording() {
    let folder = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::start(&mut installer(folder.path(), &["--record", "run.toml"]));
    terminal.shows("Network").send("c\rb\r").shows("Gateway").signal(pty::Signal::KILL).wait();

    let error = unattended(folder.path(), &["--answers", "run.toml", "--hand-over"]).unwrap_err();
    assert!(
        error.contains("the steps ran out, and menu `network` needs an answer, but there is no terminal"),
        "{error}"
    );
    let resume = ["--answers", "run.toml", "--record", "run.toml", "--hand-over"];
    let mut terminal = Terminal::start(&mut installer(folder.path(), &resume));
    terminal.shows("Gateway").shows("Welcome").send("x\rx\r").shows("Nothing was installed.");
    assert!(terminal.wait().success() && terminal.is_restored());
    assert!(unattended(folder.path(), &["--answers", "run.toml"]).unwrap().contains("> network: dhcp = false"));
}

#[test]
fn a_used_target_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("thesis"), "").unwrap();
    let error = unattended(folder.path(), &["--answers", ANSWERS, "--target", "."]).unwrap_err();
    assert_eq!(error, "installer: .: the target must be a new or empty folder\n");
}

#[test]
fn no_archive_writes_outside_the_target() {
    use EntryType::{Directory, Link, Regular, Symlink};
    /// Path, kind and the target of a link.
    type Member = (&'static str, EntryType, &'static str);
    let cases: [(&[Member], bool); 6] = [
        (&[("../outside/file", Regular, "")], false),
        (&[("etc", Symlink, "../outside")], false),
        (&[("lib", Symlink, "../outside"), ("lib/file", Regular, "")], false),
        (&[("lib", Symlink, "../outside"), ("lib", Directory, "")], false),
        (&[("etc/hostname", Link, "../outside/file")], false),
        (&[("./", Directory, ""), ("etc", Directory, ""), ("etc/shadow", Symlink, "../../outside/file")], true),
    ];
    for (members, installs) in cases {
        let folder = tempfile::tempdir().unwrap();
        let path = |name: &str| folder.path().join(name);
        ["outside", "sets"].into_iter().for_each(|name| fs::create_dir(path(name)).unwrap());
        fs::write(path("outside/file"), "kept").unwrap();
        fs::write(path("sets/man.tar"), [0; 1024]).unwrap();
        let mut archive = tar::Builder::new(fs::File::create(path("sets/base.tar")).unwrap());
        for (name, kind, link) in members {
            let mut header = tar::Header::new_old();
            header.as_old_mut().name[..name.len()].copy_from_slice(name.as_bytes());
            header.set_link_name_literal(link).unwrap();
            header.set_entry_type(*kind);
            header.set_mode(0o500);
            header.set_size(0);
            header.set_cksum();
            archive.append(&header, &[][..]).unwrap();
        }
        archive.finish().unwrap();
        let before = tree(&path("outside"));
        let outcome = unattended(folder.path(), &["--answers", ANSWERS, "--sets", "sets", "--target", "new"]);
        assert_eq!((outcome.is_ok(), tree(&path("outside"))), (installs, before), "{members:?}: {outcome:?}");
    }
}

#[test]
fn the_accounts_of_a_set_are_kept_and_a_broken_set_is_an_error() {
    let mut archive = tar::Builder::new(Vec::new());
    for (path, text) in
        [("etc/passwd", "pi:x:1000:1000::/:/bin/sh\n"), ("etc/group", "uucp:*:10:\n"), ("etc/shadow", "")]
    {
        let mut header = tar::Header::new_gnu();
        header.set_mode(0);
        header.set_size(text.len() as u64);
        archive.append_data(&mut header, path, text.as_bytes()).unwrap();
    }
    let (whole, folder) = (archive.into_inner().unwrap(), tempfile::tempdir().unwrap());
    let install = |base: &[u8], target| {
        fs::write(folder.path().join("base.tar"), base).unwrap();
        fs::write(folder.path().join("man.tar"), [0; 1024]).unwrap();
        unattended(folder.path(), &["--answers", ANSWERS, "--sets", ".", "--target", target])
    };
    install(&whole, "whole").unwrap();
    let read = |file| fs::read_to_string(folder.path().join("whole/etc").join(file)).unwrap();
    assert!(read("passwd").starts_with("pi:") && read("passwd").contains("admin:x:1001:1000:"));
    assert!(read("group").contains("wheel:x:11:admin\n"));
    assert!(install(&whole[..1024], "cut").unwrap_err().contains("cut off"));
    assert!(install(b"\x1f\x8b", "gzip").unwrap_err().contains("compressed"));
}
