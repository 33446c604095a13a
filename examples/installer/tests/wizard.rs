//! The wizard as a whole, by hand on a pty, and from answer files without a terminal.

mod common;

use std::fs;
use std::path::Path;
use std::process::Command;

use common::{PASSWORD, tree, without_terminal};
use pty::Terminal;

const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/wizard-answers.toml");
const DOWN: &str = "\x1b[B";
const KEY: &str = "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA bob@desk";

fn wizard(folder: &Path, arguments: &[&str]) -> Command {
    common::command(env!("CARGO_BIN_EXE_wizard"), folder, arguments)
}

fn sample() -> String {
    fs::read_to_string(SAMPLE).unwrap()
}

fn replay(folder: &Path, answers: &str, arguments: &[&str]) -> Result<String, String> {
    fs::write(folder.join("run.toml"), answers).unwrap();
    without_terminal(wizard(folder, &["--answers", "run.toml"]).args(arguments))
}

/// Takes the main button, which is under the last row.
fn go_on(terminal: &mut Terminal) -> &mut Terminal {
    terminal.send(format!("{}\r", DOWN.repeat(6)))
}

/// Fills in every page, with a mistake on several, and stops on the summary.
fn fill_in(terminal: &mut Terminal) {
    go_on(terminal.shows("Step 1 of 7")).shows("This is required.").send(" ");
    go_on(terminal).shows("Step 2 of 7").send("\r").shows("en_US.UTF-8").send("\r").shows("Language  English");
    go_on(terminal).shows("Step 3 of 7");
    go_on(terminal).shows("Step 4 of 7");
    go_on(terminal).shows("Step 5 of 7").send("-no\r").shows("inner hyphens").send("\x15Web1\r\r");
    terminal.send(format!("{DOWN}192.0.2.10/24\r"));
    go_on(terminal).shows("Step 6 of 7").send("\r").shows("Add").send("\rada\rAda Lovelace\r\r");
    go_on(terminal).shows("Give a password, a password hash or an SSH key.");
    terminal.send(format!("\x1b[H{}{PASSWORD}\r{PASSWORD}\r", DOWN.repeat(3)));
    go_on(terminal).shows("administrator").send(format!("{DOWN}\rbob\r{}\r", DOWN.repeat(4)));
    go_on(terminal.shows("Comment").send(format!("\r{KEY}\r"))).shows("bob@desk");
    go_on(terminal).shows("Password hash");
    go_on(terminal).shows("Role");
    go_on(terminal).shows("ada, bob");
    go_on(terminal).shows("Step 7 of 7");
}

fn install(terminal: &mut Terminal) {
    terminal.send("\t").highlights("Install").send("\r").shows("The installation is complete.").send("\r");
    assert!(terminal.wait().success() && terminal.is_restored());
}

#[test]
fn it_installs_what_was_entered_and_nothing_before_the_last_page() {
    let folder = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::start(&mut wizard(folder.path(), &["--target", "new"]));
    fill_in(&mut terminal);
    assert!(!folder.path().join("new").exists());
    install(&mut terminal);

    let files = tree(&folder.path().join("new"));
    let file = |path: &str| files[Path::new(path)].1.as_str();
    assert_eq!([file("etc/hostname"), file("etc/locale.conf")], ["web1\n", "LANG=en_US.UTF-8\n"]);
    assert_eq!(file("etc/shadow"), "root:!:::::::\nada:HASH:::::::\nbob:*:::::::\n");
    assert!(file("etc/group").contains("wheel:x:10:ada\n") && file("etc/passwd").contains(":Ada Lovelace:"));
    assert_eq!(files[Path::new("home/bob/.ssh/authorized_keys")], (0o600, format!("{KEY}\n")));
}

#[test]
fn aborting_asks_first_and_installs_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::start(&mut wizard(folder.path(), &[]));
    terminal.shows("I agree").send("\x03").shows("Really abort?").send("y\r").shows("nothing was installed");
    assert!(terminal.wait().code() == Some(1) && terminal.is_restored() && tree(folder.path()).is_empty());
}

#[test]
fn an_unknown_argument_is_refused_with_the_usage() {
    let folder = tempfile::tempdir().unwrap();
    let error = without_terminal(&mut wizard(folder.path(), &["splash"])).unwrap_err();
    assert!(error.starts_with("wizard: unexpected argument \"splash\"\n\nUsage: wizard"), "{error}");
}

#[test]
fn a_run_by_hand_is_saved_without_its_password_and_replays_to_the_same_tree() {
    let folder = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::start(&mut wizard(folder.path(), &["--target", "hand", "--save", "site.toml"]));
    fill_in(&mut terminal);
    install(&mut terminal);
    let saved = fs::read_to_string(folder.path().join("site.toml")).unwrap();
    assert!(!saved.contains(PASSWORD) && saved.contains("zone = \"UTC\""), "{saved}");

    let mut replay = wizard(folder.path(), &["--target", "replay", "--answers", "site.toml"]);
    without_terminal(replay.env("PASSWORD_1", PASSWORD)).unwrap();
    assert_eq!(tree(&folder.path().join("hand")), tree(&folder.path().join("replay")));
}

#[test]
fn the_samples_pass_the_check_which_installs_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let log = without_terminal(&mut wizard(folder.path(), &["--answers", SAMPLE, "--check"])).unwrap();
    assert!(log.contains("web1") && !log.contains(PASSWORD) && tree(folder.path()).is_empty(), "{log}");
    let of_the_image = include_str!("../image/answers.toml").replace("disk =", "# disk =");
    assert!(replay(folder.path(), &of_the_image, &["--check"]).unwrap().contains("example"));
}

#[test]
fn the_sample_installs() {
    let folder = tempfile::tempdir().unwrap();
    without_terminal(&mut wizard(folder.path(), &["--answers", SAMPLE, "--target", "new"])).unwrap();
    let files = tree(&folder.path().join("new"));
    let file = |path: &str| files[Path::new(path)].1.as_str();
    assert_eq!(file("etc/resolv.conf"), "nameserver 192.0.2.53\nnameserver 2001:db8::53\n");
    assert_eq!([file("etc/shadow"), file("etc/timezone")], ["root:!:::::::\nadmin:HASH:::::::\n", "Etc/UTC\n"]);
    assert!(file("home/admin/.ssh/authorized_keys").ends_with(" admin@desk\n"));
}

#[test]
fn a_hash_is_taken_as_it_is_and_only_in_its_own_field() {
    let (folder, hash) = (tempfile::tempdir().unwrap(), format!("$6$salt${}", "a".repeat(86)));
    let stating = |line: String| sample().replace("password = { env = \"USER_PASSWORD\" }", &line);
    let error = replay(folder.path(), &stating(format!("password = '{hash}'")), &[]).unwrap_err();
    assert!(error.contains("looks like a hash") && !error.contains("$6$salt"), "{error}");
    let both = stating(format!("password = 'other'\npassword_hash = '{hash}'"));
    assert!(replay(folder.path(), &both, &[]).unwrap_err().contains("password"));

    let log = replay(folder.path(), &stating(format!("password_hash = '{hash}'")), &["--target", "new"]).unwrap();
    let shadow = fs::read_to_string(folder.path().join("new/etc/shadow")).unwrap();
    assert!(shadow.contains(&format!("admin:{hash}:")) && !log.contains("$6$salt"), "{log}");
}

#[test]
fn a_gateway_of_the_other_family_is_handed_over() {
    let folder = tempfile::tempdir().unwrap();
    let error = replay(folder.path(), &sample().replace("\"192.0.2.1\"", "'2001:db8::1'"), &[]).unwrap_err();
    assert!(error.contains("both be IPv4"), "{error}");
    let mut terminal = Terminal::start(&mut wizard(folder.path(), &["--answers", "run.toml", "--hand-over"]));
    terminal.shows("Step 5 of 7").shows("both be IPv4").shows("2001:db8::1");
}

#[test]
fn a_place_to_type_in_is_not_underlined_where_that_looks_like_a_row_that_is_off() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("run.toml"), sample().replace("\"192.0.2.1\"", "'2001:db8::1'")).unwrap();
    for (term, underlined) in [("xterm", true), ("linux", false)] {
        let mut command = wizard(folder.path(), &["--answers", "run.toml", "--hand-over"]);
        let mut terminal = Terminal::start(command.env("TERM", term));
        let text = terminal.shows("2001:db8::1").text();
        let (row, line) = text.lines().enumerate().find(|(_, line)| line.contains("2001:db8::1")).unwrap();
        let column = line.split("2001").next().unwrap().chars().count();
        let cell = terminal.screen().cell(row as u16, column as u16).unwrap();
        assert_eq!((cell.contents(), cell.underline(), cell.bold()), ("2", underlined, !underlined), "{term}");
    }
}

#[test]
fn the_template_names_every_key() {
    let folder = tempfile::tempdir().unwrap();
    let template = without_terminal(&mut wizard(folder.path(), &["--template"])).unwrap();
    for key in ["agreed =", "disk =", "name_servers =", "password_hash =", "public_key ="] {
        assert!(template.contains(key), "{key}\n{template}");
    }
}
