//! Both programs in German and Japanese, and on consoles that cannot show them.

mod common;

use std::fs;
use std::path::Path;

use common::{command, tree, without_terminal};
use pty::Terminal;

const WIZARD: &str = env!("CARGO_BIN_EXE_wizard");
const HUB: &str = env!("CARGO_BIN_EXE_installer");
const NEXT: &str = "\x1b[B\x1b[B\r";

#[test]
fn only_languages_that_can_be_shown_are_offered() {
    let folder = tempfile::tempdir().unwrap();
    let consoles =
        [("xterm", "C.UTF-8", [true, true]), ("linux", "C.UTF-8", [true, false]), ("vt100", "C", [false; 2])];
    for (term, locale, offered) in consoles {
        let mut terminal = Terminal::start(command(WIZARD, folder.path(), &[]).env("TERM", term).env("LANG", locale));
        terminal.shows("I agree").send(format!(" {NEXT}\r")).shows("en_US").shows("Esc: back");
        assert_eq!(["de_DE", "ja_JP"].map(|locale| terminal.text().contains(locale)), offered, "{term}");
    }
}

#[test]
fn they_start_in_the_language_of_the_environment_if_it_can_be_shown() {
    let folder = tempfile::tempdir().unwrap();
    let starts = [
        (WIZARD, "xterm", "同意します"),
        (HUB, "xterm", "日本語"),
        (WIZARD, "linux", "I agree"),
        (HUB, "linux", "Quit"),
    ];
    for (program, term, text) in starts {
        Terminal::start(command(program, folder.path(), &[]).env("TERM", term).env("LANG", "ja_JP.UTF-8")).shows(text);
    }
}

#[test]
fn the_wizard_switches_at_once_and_so_do_the_reasons_of_the_back_end() {
    let folder = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::start(&mut command(WIZARD, folder.path(), &[]));
    terminal.shows("I agree").send(format!(" {NEXT}\r/deu\r")).shows("Example OS installieren").shows("Weiter");
    terminal.send(NEXT.repeat(3)).shows("Rechnername").send("-no\r").shows("Nur Buchstaben");
}

#[test]
fn the_language_of_a_file_is_not_spoken_on_a_console_that_lacks_it() {
    let folder = tempfile::tempdir().unwrap();
    let sample = include_str!("../wizard-answers.toml").replace("web1", "-no");
    fs::write(folder.path().join("run.toml"), format!("{sample}\n[language]\nlanguage = 'ja'")).unwrap();
    let mut wizard = command(WIZARD, folder.path(), &["--answers", "run.toml", "--hand-over"]);
    Terminal::start(wizard.env("TERM", "linux")).shows("Step 5 of 7").shows("inner hyphens");
}

#[test]
fn a_file_installs_the_language_that_it_names_whoever_replays_it() {
    let sample = include_str!("../wizard-answers.toml");
    let cases = [
        (WIZARD, format!("{sample}\n[language]\nlanguage = 'ja'"), "LANG=ja_JP.UTF-8\n"),
        (WIZARD, sample.into(), "LANG=en_US.UTF-8\n"),
        (HUB, include_str!("../answers.toml").into(), "LANG=en_US.UTF-8\n"),
    ];
    for (program, answers, locale) in cases {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("run.toml"), answers).unwrap();
        let mut replay = command(program, folder.path(), &["--answers", "run.toml", "--target", "new"]);
        assert!(without_terminal(replay.env("LANG", "de_DE.UTF-8")).unwrap().contains("100%"));
        assert_eq!(tree(&folder.path().join("new"))[Path::new("etc/locale.conf")].1, locale);
    }
}
