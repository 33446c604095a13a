//! The editor on a real pseudo-terminal, and on pipes.

use std::fs;
use std::process::Stdio;

use pty::Terminal;

const SHELL: &str = env!("CARGO_BIN_EXE_shell");

fn shell(size: (u16, u16)) -> Terminal {
    let mut terminal = Terminal::start_with(&mut pty::command(SHELL), size, None, None);
    terminal.shows("shell>");
    terminal
}

fn last_row_is(terminal: &mut Terminal, row: &str) {
    terminal.until(row, |terminal| terminal.text().lines().next_back() == Some(row));
}

#[test]
fn lines_stay_on_the_screen_and_in_the_history_file() {
    let folder = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::start(pty::command(SHELL).arg(folder.path().join("history")));
    terminal.shows("shell>").send("ec\t'a\r").shows("...").send("b'\r");
    last_row_is(&mut terminal, "shell>");
    assert!(terminal.screen().cell(0, 0).unwrap().bold());
    terminal.send("e\t").shows("editrc").send("\x03");
    last_row_is(&mut terminal, "shell>");
    assert!(terminal.send("\x04").wait().success() && terminal.is_restored());
    assert_eq!(terminal.text(), "shell> echo 'a\n... b'\n[\"a\\nb\"]\nshell> e\nshell>");
    assert_eq!(fs::read_to_string(folder.path().join("history")).unwrap(), "_HiStOrY_V2_\necho\\040'a\\012b'\n");
}

#[test]
fn a_long_line_wraps_scrolls_and_survives_a_resize() {
    let mut terminal = shell((20, 4));
    terminal.send(format!("echo {}end", "x".repeat(100))).shows("end").send("\x01").shows("shell> echo");
    terminal.resize(60, 4).send("\x05!").shows("end!");
    assert_eq!(terminal.text(), format!("shell> echo {}\n{}end!", "x".repeat(48), "x".repeat(52)));
}

#[test]
fn a_paste_is_text() {
    let mut terminal = shell((80, 24));
    assert!(terminal.screen().bracketed_paste());
    terminal.send("\x1b[200~exit\r\x03\x15\x1b[201~").shows("shell> exit\n^C^U");
}

#[test]
fn editrc_is_read_past_a_bad_line_and_vi_can_call_an_editor() {
    let home = tempfile::tempdir().unwrap();
    fs::write(home.path().join(".editrc"), "\u{feff}bnid\r\nsh.*:bind -v\r\n").unwrap();
    let mut terminal = Terminal::start(pty::command(SHELL).env("HOME", home.path()).env("EDITOR", "echo echo new >"));
    terminal.shows(".editrc:1: there is no command `bnid`").shows("shell>").send("old\x1bv").shows("[\"new\"]");
}

#[test]
fn without_a_terminal_it_reads_plain_lines() {
    let input = tempfile::NamedTempFile::new().unwrap();
    fs::write(&input, "echo one\r\necho \\\ntwo").unwrap();
    let output = pty::command(SHELL).stdin(input.reopen().unwrap()).stdout(Stdio::piped()).output().unwrap();
    assert_eq!(String::from_utf8(output.stdout).unwrap(), "[\"one\"]\n[\"two\"]\n");
}

#[test]
fn every_pasted_command_runs_and_is_an_entry_of_its_own() {
    let commands = "echo one\recho 'two\rlines' \\\rmore\r\rhistory\rexit\recho never";
    for paste in [format!("\x1b[200~{commands}\x1b[201~\r"), format!("{commands}\r")] {
        let mut terminal = shell((80, 24));
        assert!(terminal.send(paste).wait().success());
        let text = terminal.text();
        let printed: Vec<&str> = text.lines().filter(|line| line.starts_with(['[', '"'])).collect();
        let history = [r#""echo one""#, r#""echo 'two\nlines' \\\nmore""#, r#""history""#];
        assert_eq!(printed, [&[r#"["one"]"#, r#"["two\nlines", "more"]"#][..], &history].concat(), "{text}");
    }
}

#[test]
fn two_shells_share_a_history_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("history");
    let mut shells = [(); 2].map(|()| Terminal::start(pty::command(SHELL).arg(&path)));
    shells.iter_mut().for_each(|shell| _ = shell.shows("shell>"));
    for (shell, command) in shells.iter_mut().zip(["one", "two"]) {
        assert!(shell.send(format!("{command}\rexit\r")).wait().success());
    }
    assert_eq!(fs::read_to_string(path).unwrap(), "_HiStOrY_V2_\none\nexit\ntwo\nexit\n");
}
