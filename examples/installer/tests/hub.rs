//! The hub program as a whole: by hand on a pty, and from answer files without a terminal.

mod common;

use std::fs;
use std::path::Path;
use std::process::Command;

use common::{PASSWORD, tree};
use pty::Terminal;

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
fn a_missing_temporary_folder_is_found_before_the_first_question() {
    let folder = tempfile::tempdir().unwrap();
    let error = common::without_terminal(installer(folder.path(), &[]).env("TMPDIR", "gone")).unwrap_err();
    assert!(error.starts_with("installer: cannot make a folder in gone"), "{error}");
}

#[test]
fn a_gateway_and_a_name_server_that_nobody_gave_are_left_out() {
    let folder = tempfile::tempdir().unwrap();
    let sample = fs::read_to_string(ANSWERS).unwrap().replace("192.0.2.10/24", "2001:db8::10/64");
    let steps: Vec<&str> = sample.lines().filter(|step| !step.contains("192.0.2.")).collect();
    fs::write(folder.path().join("run.toml"), steps.join("\n").replace("\"UTC", "\"Etc/UTC")).unwrap();
    unattended(folder.path(), &["--answers", "run.toml", "--target", "new"]).unwrap();
    let files = tree(&folder.path().join("new/etc"));
    assert!(files[Path::new("network/interfaces")].1.ends_with("eth0 inet6 static\n    address 2001:db8::10/64\n"));
    assert_eq!((files[Path::new("timezone")].1.as_str(), files.get(Path::new("resolv.conf"))), ("Etc/UTC\n", None));
}
