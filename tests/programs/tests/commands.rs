//! Command and progress windows on a real pseudo-terminal.

use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::time::Duration;

use pty::{Signal, Terminal};

const PROGRAM: &str = env!("CARGO_BIN_EXE_work");
const QUIET: Duration = Duration::from_millis(100);

fn work(arguments: &[&str]) -> Terminal {
    Terminal::start(pty::command(PROGRAM).args(arguments))
}

#[test]
fn a_command_on_a_terminal_is_live_and_can_ask() {
    let script =
        "printf 'a\\033[2J\\033]0;b\\007'; stty -echo; printf 'Word: ' >/dev/tty; read w </dev/tty; echo ${#w}";
    for term in ["xterm", "dumb"] {
        let mut terminal = Terminal::start(pty::command(PROGRAM).args(["terminal", script]).env("TERM", term));
        assert!(terminal.shows("Word:").send("sesame\r").wait().success());
        assert!(terminal.text().ends_with(r#"got exit status: 0: "a\nWord: 6\n""#), "{}", terminal.text());
        let sent = String::from_utf8_lossy(&terminal.output);
        assert!(!sent.contains("sesame") && !sent.contains("]0;b") && terminal.is_restored());
    }
}

#[test]
fn ctrl_c_gives_the_whole_group_its_time() {
    for mode in ["pipe", "terminal"] {
        let folder = tempfile::tempdir().unwrap();
        let worker = "trap 'sleep .3; : >cleaned; exit' INT; echo ready; while :; do sleep .05; done";
        let mut command = pty::command(PROGRAM);
        command.args([mode, "echo | exec xargs sh -c \"$WORKER\""]).env("WORKER", worker).current_dir(&folder);
        assert_eq!(Terminal::start(&mut command).shows("ready").send("\x03").wait().code(), Some(1));
        assert!(folder.path().join("cleaned").exists());
    }
}

#[test]
fn a_daemon_outlives_its_window_and_the_program() {
    for mode in ["pipe", "terminal"] {
        let folder = tempfile::tempdir().unwrap();
        let script = "(until test -e go; do sleep .05; done; echo renewed && : >alive) &";
        let mut terminal = Terminal::start(pty::command(PROGRAM).args([mode, script]).current_dir(&folder));
        assert!(terminal.wait().success());
        fs::write(folder.path().join("go"), "").unwrap();
        terminal.until("the daemon's write", |_| folder.path().join("alive").exists());
    }
}

#[test]
fn a_wrapped_command_that_wants_the_terminal_does_not_hang() {
    let mut terminal = work(&["timeout 600 sh -c 'read x </dev/tty' 2>&-; echo end"]);
    assert!(terminal.wait().success() && terminal.text().contains("end"));
}

#[test]
fn the_same_command_reads_the_terminal_after_endwin() {
    let mut terminal = work(&["again", "test -z $AGAIN || { echo name?; read x </dev/tty; echo hello $x; }"]);
    terminal.shows("name?").send("tom\r").shows("hello tom");
}

#[test]
fn a_status_is_kept_although_sigchld_is_ignored() {
    let mut terminal = Terminal::start(pty::command("env").args(["--ignore-signal=CHLD", PROGRAM, "exit 3"]));
    terminal.shows("got exit status: 3");
}

#[test]
fn output_scrolls_and_ctrl_l_repaints_it() {
    let mut terminal = work(&["seq -f line-%g. 200; sleep 600"]);
    terminal.shows("line-200.").send("\x1b[H").shows("line-1.").send("\x1b[6~").shows("line-36.");
    let before = terminal.settle(QUIET).text();
    terminal.scribble("kernel\r\n").shows("kernel").send("\x0c").until("a repaint", |it| it.text() == before);
    terminal.send("\x1b[F").shows("line-200.").send("\x03").wait();
}

const UNTIL_GO: &str = ": >started; until test -e go; do sleep .05; done; : >done";

#[test]
fn a_step_that_refuses_outlasts_ctrl_c_and_a_hang_up() {
    for (window, hangs_up) in [("command", false), ("progress", false), ("command", true)] {
        let folder = tempfile::tempdir().unwrap();
        let mut terminal =
            Terminal::start(pty::command(PROGRAM).args([window, "refuse", UNTIL_GO]).current_dir(&folder));
        terminal.until("the start", |_| folder.path().join("started").exists());
        terminal.send("\x03\x03").shows("cannot be interrupted").send("\x03").settle(QUIET);
        if hangs_up {
            terminal.hang_up().settle(QUIET);
        }
        fs::write(folder.path().join("go"), "").unwrap();
        assert_eq!(terminal.wait().success(), !hangs_up);
        assert!(folder.path().join("done").exists());
    }
}

#[test]
fn a_step_that_asks_stops_only_on_yes() {
    let mut terminal = work(&["ask", "echo running; sleep 600"]);
    terminal.shows("running").send("\x03").shows("Stop now?").send("\x03").settle(QUIET).send("\r");
    terminal.until("the question to go", |terminal| !terminal.text().contains("Stop now?"));
    assert_eq!(terminal.send("\x03").shows("Stop now?").send("y\r").wait().code(), Some(1));
}

#[test]
fn ctrl_c_in_the_external_editor_belongs_to_it() {
    let editor = "sh -c 'trap \"echo caught\" INT; echo editing; until read x; do :; done; echo $x >$0'";
    let mut terminal = Terminal::start(pty::command(PROGRAM).arg("editor").env("VISUAL", editor));
    terminal.shows("first>").send("\x1bv").shows("editing").send("\x03").shows("caught").send("\x03").settle(QUIET);
    terminal.send("new\r").shows("second>").send("next\r").shows(r#"got [Some("new"), Some("next")]"#);
}

#[test]
fn a_hidden_answer_loses_no_byte_unseen() {
    for term in ["xterm", "dumb"] {
        let mut terminal = Terminal::start(pty::command(PROGRAM).arg("password").env("TERM", term));
        terminal.shows("Password:").send(b"gr\xfc\xdfe1\r").shows("not UTF-8");
        terminal.send("\x1b[200~grüße\r\x1b[201~\x1bOq\x1b[M #%\r").shows("got \"grüße1\"");
    }
}

#[test]
fn the_applications_handler_keeps_its_flags() {
    let mut terminal = work(&["handler"]);
    terminal.shows("reading").settle(QUIET).signal(Signal::TERM).shows("the read was Interrupted");
    assert_eq!(terminal.signal(Signal::TERM).wait().signal(), Some(Signal::TERM.as_raw()));
    assert!(terminal.is_restored());
}
