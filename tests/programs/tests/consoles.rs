//! A generated program on a real pseudo-terminal.

use std::io::Write;
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Stdio};
use std::time::Duration;

use pty::{Signal, Terminal};

const PROGRAM: &str = env!("CARGO_BIN_EXE_console");

fn start(command: &mut Command) -> Terminal {
    let mut terminal = Terminal::start(command);
    terminal.shows("Exit");
    terminal
}

fn console() -> Terminal {
    start(&mut pty::command(PROGRAM))
}

#[test]
fn fatal_signals_restore_the_terminal_and_still_kill() {
    for signal in [Signal::TERM, Signal::QUIT, Signal::USR1, Signal::ALARM] {
        let mut terminal = start(pty::command("sh").args(["-c", "ulimit -c 0; exec \"$0\"", PROGRAM]));
        assert_eq!(terminal.signal(signal).wait().signal(), Some(signal.as_raw()));
        assert!(terminal.is_restored());
    }
}

#[test]
fn a_panic_or_an_exit_restores_the_terminal() {
    for (keys, status, message) in [("a\r", 101, "the disk caught fire"), ("b\r", 3, ""), ("\x03", 1, "interrupted")] {
        let mut terminal = console();
        assert_eq!(terminal.send(keys).wait().code(), Some(status));
        assert!(terminal.is_restored() && terminal.text().contains(message), "{}", terminal.text());
    }
}

#[test]
fn the_applications_own_handler_and_hook_still_run() {
    let mut terminal = start(pty::command(PROGRAM).arg("own"));
    let before = terminal.output.len();
    terminal.signal(Signal::TERM).until("a repaint", |terminal| terminal.output.len() > before + 300);
    assert!(terminal.send("x\r").wait().success());
    assert_eq!(terminal.text(), "terminated: true");

    let mut terminal = start(pty::command(PROGRAM).arg("own"));
    terminal.send("a\r").wait();
    assert_eq!(terminal.text(), "own hook");
}

#[test]
fn endwin_gives_a_child_the_keyboard_even_after_cr_lf() {
    console().send("c\r\n").shows("name?").send("tom\r").shows("exit status: 0").highlights("Shell");
}

#[test]
fn ctrl_c_ends_a_long_action_at_its_next_call() {
    let mut terminal = console();
    assert_eq!(terminal.send("d\r").shows("Working").send("\x03").wait().code(), Some(1));
    assert!(terminal.is_restored());
}

#[test]
fn a_second_ctrl_c_acts_as_sigint() {
    let mut terminal = console();
    terminal.send("e\r").shows("hanging").send("\x03").shows("ignoring it");
    assert_eq!(terminal.send("\x03").wait().signal(), Some(Signal::INT.as_raw()));
    assert!(terminal.is_restored());
}

#[test]
fn ctrl_c_or_a_hang_up_stops_a_command_and_its_children() {
    for hangs_up in [false, true] {
        let mut terminal = console();
        let text = terminal.send("f\r").shows(".").text();
        let pid = text.split_once("child ").unwrap().1.split_once('.').unwrap().0;
        assert!(!if hangs_up { terminal.hang_up() } else { terminal.send("\x03") }.wait().success());
        // A zombie counts as gone: a container may have nothing that reaps it.
        let state = || std::fs::read_to_string(format!("/proc/{pid}/stat")).unwrap_or(") Z".into());
        terminal.until("the child to end", |_| state().contains(") Z"));
    }
}

#[test]
fn keys_typed_ahead_cannot_answer_a_dangerous_question() {
    let mut terminal = console();
    terminal.send("g\ry\r\r\r").shows("Erase it?").settle(Duration::from_millis(50));
    assert!(terminal.highlighted().contains("No"));
    terminal.send("y\r").shows("erased: true");
}

#[test]
fn progress_draws_a_few_frames_however_often_it_is_fed() {
    let mut terminal = console();
    let (before, started) = (terminal.output.len(), std::time::Instant::now());
    assert!(terminal.send("i\r").wait().success());
    let frames_allowed = 4 * started.elapsed().as_secs() as usize + 8;
    assert!(terminal.output.len() - before < 3000 + 300 * frames_allowed);
}

#[test]
fn a_serial_terminal_is_asked_for_its_size() {
    let mut terminal = Terminal::start_with(pty::command(PROGRAM).env("TERM", "vt100"), (0, 0), None, None);
    terminal.until("the question", |terminal| {
        terminal.output.ends_with(b"\x1b[6n\x1b8") || terminal.text().contains("Exit")
    });
    terminal.send("\x1b[9;40R").shows("page down");
    assert!(terminal.text().lines().count() <= 9);
}

#[test]
fn a_resize_lays_the_menu_out_again() {
    let mut terminal = console();
    terminal.send("h").highlights("Café").resize(30, 8).shows("page d").highlights("Café");
}

#[test]
fn without_utf_8_only_ascii_is_sent() {
    let terminal = start(pty::command(PROGRAM).env("LANG", "C"));
    assert!(terminal.output.is_ascii() && terminal.text().contains("| h: Cafe ????    |"), "{}", terminal.text());
}

#[test]
fn ctrl_z_suspends_and_fg_brings_the_screen_back() {
    let mut terminal = start(pty::command("sh").args(["-c", "set -m; \"$0\"; echo suspended; read line; fg", PROGRAM]));
    assert!(terminal.send("c\x1a").shows("suspended").is_restored());
    terminal.send("\r").highlights("Shell");
}

#[test]
fn line_mode_on_a_terminal_echoes_and_sends_no_escape() {
    let mut terminal = start(pty::command(PROGRAM).env("TERM", "dumb"));
    terminal.shows("Choice:").send("q\x1b[A\x7fh\r\n").shows("Choice: h\nchosen");
    assert!(terminal.send("x\r").wait().success() && terminal.is_restored() && !terminal.output.contains(&0x1b));
}

fn on_pipes(mode: &str, input: &str) -> (Option<i32>, String) {
    let mut command = pty::command(PROGRAM);
    command.env("MENU_MODE", mode).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = pty::in_new_session(&mut command, None).spawn().unwrap();
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    (output.status.code(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
fn line_mode_on_pipes_answers_dangerous_questions_and_ends_with_its_input() {
    let (status, output) = on_pipes("line", "g\r\nyes\r\nx");
    assert!(status == Some(0) && output.contains("erased: true"), "{output}");
    let (status, output) = on_pipes("line", "8\n");
    assert!(status == Some(1) && output.contains("chosen") && output.contains("input ended"), "{output}");
}

#[test]
fn without_a_terminal_the_error_action_runs() {
    let (status, output) = on_pipes("", "a\n");
    assert!(status == Some(1) && output.starts_with("error action\nError: no terminal"), "{output}");
}

#[test]
fn a_ctrl_c_that_comes_with_the_enter_still_stops_the_work() {
    for keys in ["d\r\x03", "f\r\x03"] {
        assert_eq!(console().send(keys).wait().code(), Some(1));
    }
}

#[test]
fn a_command_that_wants_the_terminal_is_an_error_and_no_hang() {
    let mut terminal = console();
    assert!(!terminal.send("j\r").wait().success() && terminal.text().contains("asks for the terminal"));
}

fn shell(script: &str) -> Terminal {
    Terminal::start(pty::command("sh").args(["-c", script, PROGRAM]))
}

#[test]
fn without_a_controlling_terminal_a_stream_serves_and_ctrl_c_works() {
    for (keys, sign) in [("\x1a", "Exit"), ("d\r", "Working"), ("f\r", "child")] {
        let mut terminal = shell("setsid -w \"$0\" <$(tty) >$(tty) 2>/dev/null; echo status $?");
        terminal.shows("Exit").send(keys).shows(sign).send("\x03").shows("status 1");
        assert!(terminal.is_restored());
    }
}

#[test]
fn in_the_background_it_leaves_the_modes_alone_and_can_be_ended() {
    for signal in ["TERM", "INT", "HUP"] {
        let mut terminal = shell(&format!("timeout -s {signal} .3 \"$0\" 2>/dev/null; echo status $?"));
        assert!(terminal.shows("status 124").is_restored() && !terminal.output.contains(&0x1b));
    }
    let mut terminal = shell("set -m; stty -echo; \"$0\" & sleep .3; stty echo; fg");
    assert!(terminal.shows("Exit").send("x\r").wait().success() && terminal.is_restored());
}

#[test]
#[cfg(target_os = "linux")]
fn rare_fatal_signals_restore_the_terminal_too() {
    for signal in [libc::SIGSYS, libc::SIGTRAP, libc::SIGPWR, libc::SIGVTALRM, libc::SIGRTMIN(), libc::SIGRTMAX()] {
        let mut terminal = shell("ulimit -c 0; exec \"$0\"");
        let kill = format!("kill -{signal} {}", terminal.shows("Exit").pid());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        assert_eq!(terminal.wait().signal(), Some(signal));
        assert!(terminal.is_restored());
    }
}

#[test]
fn as_process_1_a_fatal_signal_is_an_error() {
    if !Command::new("unshare").args(["-Urpf", "true"]).output().is_ok_and(|output| output.status.success()) {
        return eprintln!("skipped: this system does not let users make a PID namespace");
    }
    let work = env!("CARGO_BIN_EXE_work");
    let mut terminal = Terminal::start(pty::command("unshare").args(["-Urpf", work, "kill 1; sleep 600"]));
    assert_eq!(terminal.wait().code(), Some(1));
    assert!(terminal.text().contains("stopped by signal 15") && terminal.is_restored(), "{}", terminal.text());
}

#[test]
fn a_paste_does_not_answer_a_dangerous_question() {
    for paste in ["\x1b[200~y\r\x1b[201~", "ssh-key\r", " y\r", "yes please\r", "y\rmore\r", "\x1b[Dy\r\x1b[201~"] {
        let mut terminal = console();
        assert!(terminal.send("g\r").shows("Erase it?").screen().bracketed_paste());
        terminal
            .send(paste)
            .until("the bell", |terminal| terminal.output.contains(&7))
            .send("\r")
            .shows("erased: false");
    }
}

#[test]
fn other_consoles_have_their_keys_and_do_not_scroll() {
    let keys = [("cons25", "\x1b[G", "\x1b[I"), ("sun", "\x1b[222z", "\x1b[216z"), ("sun", "\x1b[220z", "\x1b[214z")];
    for (term, last, first) in keys {
        // The menu fills this screen, so its frame would end in the last cell.
        let mut terminal = Terminal::start_with(pty::command(PROGRAM).env("TERM", term), (19, 15), None, None);
        terminal.shows("Exit").send(last).highlights("Exit").send(first).highlights("Panic");
        assert!(terminal.text().ends_with('─') && terminal.text().contains('┐'), "{}", terminal.text());
    }
}

#[test]
fn a_kernel_message_displaces_nothing_and_goes_with_the_next_window() {
    let mut terminal = start(pty::command(PROGRAM).env("TERM", "linux"));
    terminal.send("g\r").shows("[ No ]").settle(Duration::from_millis(50));
    assert_eq!(terminal.screen().bgcolor(), Default::default());
    let row_of = |terminal: &Terminal, text| terminal.text().lines().position(|row| row.contains(text));
    let row = row_of(&terminal, "[ No ]");
    terminal.scribble("\r\n\n\n\nusb 1-2: new device\r\n").shows("new device").send("y").shows("[ Yes ]");
    assert_eq!(row_of(&terminal, "[ Yes ]"), row);
    assert!(!terminal.send("\r").shows("Exit").text().contains("usb"));
}

#[test]
#[cfg(target_os = "linux")]
fn the_linux_console_gets_what_its_font_has() {
    let mut terminal = shell("unset LANG; stty iutf8; TERM=linux exec \"$0\"");
    terminal.shows("│ h: Café ????    │").resize(14, 24).shows("Quit at~");
    shell("unset LANG; stty -iutf8; TERM=linux exec \"$0\"").shows("| h: Cafe ????    |");
}

#[test]
fn signals_that_come_together_still_restore_the_terminal() {
    let mut terminal = console();
    terminal.signal(Signal::STOP).signal(Signal::WINCH).signal(Signal::TERM).signal(Signal::CONT);
    assert_eq!(terminal.wait().signal(), Some(Signal::TERM.as_raw()));
    assert!(terminal.is_restored());
}
