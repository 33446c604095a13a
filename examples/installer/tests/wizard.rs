//! The wizard as a whole, by hand on a pty.

mod common;

use std::path::Path;
use std::process::Command;

use common::{PASSWORD, tree, without_terminal};
use pty::Terminal;

const DOWN: &str = "\x1b[B";
const KEY: &str = "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA bob@desk";

fn wizard(folder: &Path, arguments: &[&str]) -> Command {
    common::command(env!("CARGO_BIN_EXE_wizard"), folder, arguments)
}

/// Takes the main button, which is under the last row.
fn go_on(terminal: &mut Terminal) -> &mut Terminal {
    terminal.send(format!("{}\r", DOWN.repeat(6)))
}

/// Fills in every page, with a mistake on several, and stops on the summary.
fn fill_in(terminal: &mut Terminal) {
    go_on(terminal.shows("Step 1 of 7")).shows("This is required.").send(" ");
    go_on(terminal).shows("Step 2 of 7").send("\r").shows("German").send("/germ\r").shows("Language  Deutsch");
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
    assert_eq!([file("etc/hostname"), file("etc/locale.conf")], ["web1\n", "LANG=de_DE.UTF-8\n"]);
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
