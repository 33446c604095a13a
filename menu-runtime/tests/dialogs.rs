//! Notices, questions, texts, progress and commands, on the headless back end.

use std::process::Command;
use std::time::Duration;

use menu_runtime::testing::Script;
use menu_runtime::{
    CommandOutput, CommandWindow, Error, Phrase, Phrases, Progress, Question, notice, set_phrases, show_text,
};

#[test]
fn a_question_has_a_default_and_escape_means_no() {
    let cases = [(true, "<Enter>", true), (false, "<Enter>", false), (true, "<Esc>", false), (false, "Y<Enter>", true)];
    for (default, keys, expected) in cases {
        let run = Script::new().press(keys).run(|| Question::new("Go?").default(default).ask().unwrap());
        assert_eq!(*run.result(), expected, "{keys}");
    }
}

#[test]
fn a_dangerous_question_drops_keys_typed_ahead_and_starts_on_no() {
    let run = Script::new().size(30, 7).press("<Enter>y<Enter>").press("<Enter>").run(|| {
        notice("First this.").unwrap();
        Question::new("Erase the disk?").title("sda").default(true).dangerous().ask().unwrap()
    });
    assert!(!run.result());
    let expected = "
     ┌─ sda ───────────┐
     │ Erase the disk? │
     │                 │
     │   Yes    [ No ] │
     └─────────────────┘";
    assert_eq!(run.screens()[1].text(), expected);
}

#[test]
fn line_mode_asks_again_and_takes_translated_answers() {
    set_phrases([(Phrase::Yes, "Ja"), (Phrase::No, "Nein")].into_iter().collect::<Phrases>());
    let script =
        Script::new().line_mode().expect("Ja/Nein [Nein]:").press("y<Enter>").expect("not one of").press("j<Enter>");
    assert!(script.run(|| Question::new("Weiter?").ask().unwrap()).result());
}

#[test]
fn a_long_text_scrolls_to_its_end() {
    let text: String = (1..=100).map(|number| format!("Line {number}.\n")).collect();
    let script =
        Script::new().expect("Line 20.").press(" <Down>").expect("Line 41.").press("<End>").expect("Line 100.");
    let run = script.expect("100%").press("<Down>q").run(|| show_text("Licence", &text).unwrap());
    assert_eq!(run.bells(), 1);
    let script = Script::new().line_mode().expect("Line 20.").press("<Enter>").expect("Line 21.").choose("OK");
    script.run(|| show_text("Licence", &text).unwrap());
}

#[test]
fn dialogs_work_on_the_smallest_screens() {
    for (columns, rows) in (1..14).flat_map(|columns| (1..7).map(move |rows| (columns, rows))) {
        let run = Script::new().size(columns, rows).press("<PgDn><Left><Enter>").run(|| {
            Progress::new("Title").run(|meter| Ok(meter.advance(1)?)).unwrap();
            Question::new("日本語 and more").ask().unwrap()
        });
        assert!(run.result() & !run.screens()[1].highlighted().is_empty());
    }
}

#[test]
fn progress_can_be_fed_from_several_threads() {
    let run = Script::new().run(|| {
        Progress::new("Copying").bytes().total(3 << 20).run_on_thread(|meter| {
            std::thread::scope(|scope| (0..3).for_each(|_| _ = scope.spawn(|| meter.advance(1 << 19))));
            Ok("done")
        })
    });
    assert!(run.screens()[0].contains(" 50% █") && run.screens()[0].contains("1.5 MiB of 3.0 MiB"), "{run}");
    assert_eq!(run.into_result().unwrap(), "done");
}

#[test]
fn progress_prints_few_lines_in_line_mode() {
    let work = |meter: &menu_runtime::Meter| Ok((0..100_000).try_for_each(|_| meter.advance(1))?);
    let run = Script::new().line_mode().run(|| Progress::new("Copying").total(100_000).run(work).unwrap());
    let lines: Vec<&str> = run.screens()[0].text().lines().collect();
    assert!(lines.len() < 16 && lines[lines.len() - 1].starts_with("Copying: 100%"), "{run}");
}

fn shell(window: CommandWindow, script: &str) -> CommandOutput {
    Script::new().run(|| window.run(Command::new("sh").args(["-c", script])).unwrap()).into_result()
}

#[test]
fn a_log_is_plain_text_with_each_line_in_its_last_state() {
    let script =
        r"printf '10%%\r99%%\r\n\033[1;31mred\033[m\033]0;title\007 \377\n'; echo failed >&2; printf 'ab\bc'; exit 3";
    let output = shell(CommandWindow::new("Work"), script);
    assert_eq!((output.log(), output.status().code()), ("99%\nred \u{fffd}\nfailed\nac\n", Some(3)));
}

#[test]
fn a_log_keeps_only_its_end() {
    let output =
        shell(CommandWindow::new("Work").log_limit(10_000), "yes | tr -d '\\n' | head -c 1000000; echo; echo end");
    assert!(output.is_truncated() && output.log().len() <= 10_000 && output.log().ends_with("y\nend\n"));
}

#[test]
fn a_command_ends_although_its_daemon_keeps_the_pipe() {
    let output = shell(CommandWindow::new("Work"), "(while echo; do sleep 0.1; done) & echo started");
    assert!(output.log().contains("started"));
}

#[test]
fn a_missing_command_is_named() {
    let error =
        Script::new().run(|| CommandWindow::new("").run(&mut Command::new("no-such"))).into_result().unwrap_err();
    assert!(matches!(error, Error::Io(_)) && error.to_string().starts_with("cannot run `no-such`: "));
}

#[test]
fn a_command_gets_its_input() {
    assert_eq!(shell(CommandWindow::new("Work").input(vec![b'a'; 1 << 20]), "wc -c").log().trim(), "1048576");
}

#[test]
fn a_script_can_watch_work_and_drop_the_connection_during_it() {
    let run = Script::new()
        .expect("started")
        .hang_up()
        .run(|| CommandWindow::new("Work").run(Command::new("sh").args(["-c", "echo started; sleep 600"])));
    assert!(matches!(run.result(), Err(Error::Disconnected)));
    let run = Script::new().interrupt().run(|| Progress::new("Work").run(|_| Ok(())));
    assert!(matches!(run.result(), Err(Error::Interrupted)));
}

#[test]
fn a_question_that_is_cut_says_so() {
    let run =
        Script::new().size(18, 2).press("<Enter>").run(|| Question::new("Erase all data on the second disk?").ask());
    assert!(run.screens()[0].text().starts_with("Erase all data on…"), "{run}");
}

#[test]
fn redrawn_progress_leaves_its_last_state() {
    let cases = [
        (r"\033[2K\033[1G25\033[2K\033[1G100\n", "100\n"),
        (r"a 1\nb 1\n\033[2Aa 2\033[K\nb 2\033[K\n", "a 2\nb 2\n"),
        (r"inodes: 1/8\b\b\b   \b\b\bok\n", "inodes: ok\n"),
        (r"one\ntwo\n\033[2F\033[Jdone\n", "done\n"),
        (r"語語\b\bx \n", "語x\n"),
        (r"one\n\0337\033[24;0f50%%\0338two\033(B\n", "one\ntwo\n"),
        (r"50%%\r\033[K\n\033[2Jx", "x\n"),
        (r"one\n\033[H\033[Jtwo\n", "one\ntwo\n"),
    ];
    for (output, log) in cases {
        for on_terminal in [false, true] {
            let window = CommandWindow::new("Work").terminal(on_terminal);
            assert_eq!(shell(window, &format!("printf '{output}'")).log(), log, "{output}");
        }
    }
}

#[test]
fn a_script_answers_a_command_on_a_terminal() {
    let mut command = Command::new("sh");
    command.args(["-c", "printf 'Name: '; read name; test $name = tom"]);
    let script = Script::new().expect("Name:").type_text("tom").press("<Enter>").expect("true").press("<Enter>");
    script.run(|| notice(CommandWindow::new("").terminal(true).run(&mut command).unwrap().status().success()).unwrap());
}

#[test]
fn a_question_from_a_worker_says_what_to_do() {
    let run = Script::new().run(|| Progress::new("Work").run_on_thread(|_| Ok(Question::new("Go on?").ask()?)));
    assert!(run.into_result().unwrap_err().to_string().contains("use `Progress::run`"));
}

#[test]
fn the_last_lines_of_a_long_question_stay_with_its_buttons() {
    let text = (1..=14).map(|row| format!("Setting {row}\n")).collect::<String>() + "\nInstall now?";
    for rows in 5..=17 {
        let script = Script::new().size(40, rows).expect("Install now?").expect("Setting 1 ").paste("y\n");
        let script = script.press("<End>").expect("Install now?").press("<Enter>");
        assert!(!script.run(|| Question::new(&text).ask().unwrap()).result());
    }
}

proptest::proptest! {
    #![proptest_config(proptest::test_runner::Config {
        cases: 40, rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn no_output_leaves_an_escape_in_the_log(
        output in "(\x1b\\[[0-9;]{0,5}[A-KXfsun]|\x1b[78M]|[a語\r\n\n\x08\t]|\n{120}){0,200}", rows in 1..30usize,
    ) {
        let window = CommandWindow::new("Work").input(output).log_limit(300);
        let run = Script::new().size(20, rows).run(|| window.run(&mut Command::new("cat")).unwrap());
        proptest::prop_assert!(!run.result().log().contains(['\x1b', '\r', '\x08']) && run.result().log().len() <= 300);
    }
}

#[test]
fn a_question_has_its_own_buttons_and_counts_down_unless_it_is_dangerous() {
    let question = Question::new("Done.").buttons("Restart", "Shell").default(true).countdown(Duration::from_secs(5));
    let second = Duration::from_secs(1);
    for script in [Script::new(), Script::new().line_mode()] {
        assert!(script.clone().expect("Restart in 5 s").wait(5 * second).run(|| question.ask().unwrap()).result());
        let script = script.wait(4 * second).press("s").wait(60 * second).press("<Enter>");
        assert!(!script.run(|| question.ask().unwrap()).result());
    }
    let script = Script::new().wait(60 * second).choose("Restart");
    assert!(script.run(|| question.clone().dangerous().ask().unwrap()).result());
}

#[test]
fn progress_can_show_the_percentage_alone() {
    let run = Script::new().run(|| Progress::new("Work").percent().run(|meter| Ok(meter.set(40)?)).unwrap());
    assert!(run.screens()[0].contains(" 40% █") && !run.screens()[0].contains("of"));
}
