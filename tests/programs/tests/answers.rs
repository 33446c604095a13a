//! Recording and replaying, on the menus of `walk.mc`.

use std::fs;
use std::io::sink;
use std::path::Path;

use menu_runtime::testing::Script;
use menu_runtime::{Answers, CommandWindow, Entry, Error, Prompt, Question, new_menu, process_menu, show_text};
use programs::walk::Walk;
use programs::walk_menus::MENU_main;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const SAMPLE: &str = include_str!("samples/answers-0.1.toml");

fn answers(file: &Path) -> Answers {
    Answers::for_menus(MENU_main).replay(file).variable("SECRET", "weak point").log(sink())
}

/// The state after replaying `content` with `SECRET` set, and the error.
fn replay(content: impl AsRef<[u8]>, secret: &str) -> (Walk, String) {
    let (folder, mut walk) = (tempfile::tempdir().unwrap(), Walk::default());
    let file = folder.path().join("a.toml");
    fs::write(&file, content).unwrap();
    let outcome = answers(&file).variable("SECRET", secret).run(|| process_menu(MENU_main, &mut walk));
    let error = outcome.err().map(|error| error.to_string()).unwrap_or_default();
    (walk, error.replace(&format!("{}/", folder.path().display()), ""))
}

/// A file with a step on each line from the third on.
fn steps(steps: &[&str]) -> String {
    format!("version = 1\nsteps = [\n{}]", steps.iter().map(|step| format!("{{ {step} }},\n")).collect::<String>())
}

#[test]
fn the_file_of_release_0_1_replays_however_it_is_saved() {
    let (walk, error) = replay(SAMPLE, "s3");
    assert_eq!(
        (&*error, &*walk.name, walk.count, &*walk.secret, &*walk.many),
        ("", "CAFÉ \"1\"", 12, "s3", &[1, 3][..])
    );
    for note in ["second twin", "512 at 3", r#"asked Some(["c d", "a"])"#] {
        assert!(walk.notes.iter().any(|noted| noted == note), "{note}: {walk:?}");
    }
    let bare =
        SAMPLE.replace("\"12\"", "0xc").replace("[\"1\", \"3\"]", "[3, 1]").replace("value = true", "value = 'yes'");
    let utf16 = format!("\u{feff}{SAMPLE}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for content in [format!("\u{feff}{}", SAMPLE.replace('\n', "\r\n")).into_bytes(), bare.into_bytes(), utf16] {
        assert_eq!(replay(content, "s3").0, walk);
    }
}

#[test]
fn a_replay_records_the_same_file() {
    let folder = tempfile::tempdir().unwrap();
    let [file, copy] = ["a.toml", "b.toml"].map(|name| folder.path().join(name));
    fs::write(&file, SAMPLE.replace("env = \"SECRET\"", "value = \"s3\"")).unwrap();
    Answers::for_menus(MENU_main)
        .replay(file)
        .record(&copy)
        .log(sink())
        .run(|| process_menu(MENU_main, &mut Walk::default()))
        .unwrap();
    assert_eq!(fs::read_to_string(copy).unwrap(), SAMPLE.split_once('\n').unwrap().1);
}

#[test]
fn the_whole_file_is_checked_before_any_action_runs() {
    let (walk, error) = replay(
        steps(&[
            "menu = 'main', choose = 'form'",
            "menu = 'from', choose = 'exit'",
            "menu = 'form', set = 'nmae', value = 1",
            "menu = 'main', choose = 'zzz'",
            "menu = 'form', choose = 'on'",
            "menu = 'main', set = 'form', value = 1",
            "menu = 'form', set = 'on', value = 'maybe'",
            "menu = 'form', set = 'many', value = 1",
            "menu = 'form', set = 'secret', env = 'NO_SUCH_VARIABLE'",
            "ask = 'sure', valeu = true",
            "ask = 'sure', dynamic = 'x'",
            "menu = 'growing', choose = 'may be added'",
        ]),
        "",
    );
    assert_eq!(walk, Walk::default());
    insta::assert_snapshot!(error);
}

#[test]
fn a_file_that_is_not_ours_is_refused() {
    let cases: [(&[u8], &str); 6] = [
        (b"new = 1\nversion = 3", "a.toml:2: version `3` is unknown; this program reads version 1 and version 2"),
        (b"", "a.toml:1: the file must start with `version = 1`"),
        (b"version = 1\n[[step]]", "a.toml:2: `step` means nothing here; did you mean `steps`?"),
        (b"version = 1\n# caf\xe9", "a.toml:2: this is not UTF-8"),
        ("\nversion = “1”".as_bytes(), "TOML needs straight quotes"),
        (&[b"steps = ".as_slice(), &[b'['; 100_000]].concat(), "a.toml:1: "),
    ];
    for (content, expected) in cases {
        assert!(replay(content, "").1.contains(expected), "{}", replay(content, "").1);
    }
    let endless = Answers::new().replay("/dev/zero").run(|| Ok::<(), Error>(()));
    assert!(endless.unwrap_err().to_string().contains("limit of 4 MiB"));
}

#[test]
fn a_step_that_does_not_fit_stops_the_run() {
    let [form, numbers] = ["menu = 'main', choose = 'form'", "menu = 'main', choose = 'Numbers'"];
    let runs: [&[&str]; 10] = [
        &[form, "menu = 'form', set = 'name', value = ' '"],
        &[form, "menu = 'form', set = 'on', value = true", "menu = 'form', set = 'count', value = 'x'"],
        &[form, "menu = 'form', set = 'count', value = 1"],
        &[form, "menu = 'form', set = 'one', value = 'gren'"],
        &[form, "menu = 'form', set = 'secret', env = 'SECRET'"],
        &[form, "menu = 'main', choose = 'exit'"],
        &[numbers, "dynamic = 'numbers', choose = 'Heading'"],
        &[numbers, "dynamic = 'number', choose = 7"],
        &[numbers],
        &["menu = 'main', choose = 'exit'", "ask = 'sure', value = true"],
    ];
    insta::assert_snapshot!(runs.map(|run| replay(steps(run), "weak point").1).join("\n"));
}

#[test]
fn a_dropped_fault_still_fails_the_run() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, steps(&["ask = 'b', value = true", "ask = 'b', value = true"])).unwrap();
    let outcome = answers(file.path()).run(|| {
        assert!(Question::new("a").ask().is_err() && Question::new("b").ask().is_err());
        Ok::<(), Error>(())
    });
    assert!(matches!(outcome, Err(Error::Answers { .. })));
}

#[test]
fn what_is_only_shown_becomes_log_lines() {
    let [file, log] = [(); 2].map(|()| tempfile::NamedTempFile::new().unwrap());
    fs::write(&file, "version = 1").unwrap();
    let outcome = answers(file.path()).log(log.reopen().unwrap()).run(|| {
        show_text("Licence", "free\x1b[2J\n".repeat(30))?;
        CommandWindow::new("Greeting").run(std::process::Command::new("echo").arg("hello"))
    });
    assert!(outcome.unwrap().status().success());
    assert_eq!(fs::read_to_string(log).unwrap(), format!("Licence\n{}\nGreeting\nhello\n", "free^[[2J\n".repeat(30)));
}

#[test]
fn the_person_takes_over_where_the_steps_end() {
    let (file, mut walk) = (tempfile::NamedTempFile::new().unwrap(), Walk::default());
    fs::write(&file, steps(&["menu = 'main', choose = 'form'", "menu = 'form', set = 'name', value = 'a'"])).unwrap();
    let script = Script::new().expect("│>a: Name").choose("On").press("<Esc>").choose("Exit");
    script.run(|| answers(file.path()).hand_over(true).run(|| process_menu(MENU_main, &mut walk)).unwrap());
    assert_eq!((&*walk.name, walk.on), ("A", true));
}

#[test]
fn different_secrets_get_different_variables() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let ask = |text| Prompt::new(text).hidden().ask();
    let script = Script::new().press("a<Enter>b<Enter>a<Enter>a<Enter>");
    script.run(|| {
        Answers::new().record(&file).run(|| ask("PIN:").and(ask("PIN:")).and(ask("PIN:")).and(ask("pwd"))).unwrap()
    });
    let recording = fs::read_to_string(&file).unwrap();
    let variables: Vec<&str> =
        recording.lines().filter_map(|line| line.strip_prefix("env = ")?.split(' ').next()).collect();
    assert_eq!(variables, ["\"PIN\"", "\"PIN_2\"", "\"PIN\"", "\"SECRET_PWD\""]);
}

#[test]
fn a_step_that_an_error_cuts_short_is_never_skipped() {
    let program = |failures: u32| {
        let failures = std::cell::Cell::new(failures);
        let (mut menu, mut speed) = (new_menu("m"), 0);
        let scan = |_: &mut u32| if failures.replace(0) > 0 { Err("no carrier".into()) } else { Ok(vec![300]) };
        menu.push(Entry::new("exit").choose(|speed| speed, scan));
        process_menu(&mut menu, &mut speed).or_else(|_| process_menu(&mut menu, &mut speed)).map(|()| speed)
    };
    let file = tempfile::NamedTempFile::new().unwrap();
    let script = Script::new().choose("exit").choose("exit").choose("300").choose("Exit");
    script.run(|| Answers::new().record(&file).run(|| program(1)).unwrap());
    assert_eq!(answers(file.path()).run(|| program(1)).unwrap(), 300);

    fs::write(&file, steps(&["dynamic = 'm', set = 'exit#2', value = 300", "dynamic = 'm', choose = 'exit'"])).unwrap();
    assert_eq!(answers(file.path()).run(|| program(0)).unwrap(), 300);
    assert!(answers(file.path()).run(|| program(1)).unwrap_err().to_string().contains("an error kept this step"));
}

#[test]
fn what_nobody_could_type_is_refused_and_no_secret_is_quoted() {
    let refusal = |step: &str, prompt: Prompt| {
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, steps(&[&format!("ask = 'p', {step}")])).unwrap();
        let error = answers(file.path()).variable("V", "pw\r").run(|| prompt.ask_many()).unwrap_err().to_string();
        error.split_once("`p`: ").unwrap().1.to_owned()
    };
    let quoting =
        || Prompt::new("p").hidden().validate("lowercase".parse().unwrap()).validate_with(|it| Err(format!("{it:?}?")));
    assert_eq!(refusal("value = 'A\"b cd'", quoting()), "\"***\"?");
    assert_eq!(refusal("value = 'aB'", quoting()), "\"***\"?");
    assert_eq!(refusal("value = \"a\\nb\"", Prompt::new("p")), "Control characters are not allowed!");
    assert_eq!(refusal("env = 'V'", Prompt::new("p").hidden()), "Control characters are not allowed!");
    assert_eq!(refusal("value = ['a b']", Prompt::new("p")), "no value in the list can be blank or contain ' '");
}

#[test]
fn an_interrupt_inside_a_validation_comes_out_as_itself() {
    let script =
        Script::new().choose("Form").choose("On").choose("Count").press("1<Enter>").expect("So many?").press("<C-c>");
    assert!(matches!(script.run(|| process_menu(MENU_main, &mut Walk::default())).result(), Err(Error::Interrupted)));
}

const KEYS: &str = "a<Enter> b<Enter> c<Enter> d<Enter> e<Enter> f<Enter> <Enter> <Enter> <Esc> <Down> <Up> <Space> t \
    1 2 y , \" \\ é <C-u> d<Enter><Enter>";

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, cases: 300, ..ProptestConfig::default() })]

    #[test]
    fn any_walk_replays_to_the_same_state_with_the_same_actions(
        keys in prop::collection::vec(prop::sample::select(KEYS.split(' ').collect::<Vec<_>>()), 0..70),
        line_mode: bool,
    ) {
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, "version = 1").unwrap();
        // Each secret is noted, so that the replay can be given them.
        let walk_on = |walk: &mut Walk| loop { process_menu(MENU_main, walk)? };
        let (mut by_hand, mut replayed) = (Walk::default(), Walk::default());
        let script = if line_mode { Script::new().line_mode() } else { Script::new() };
        let script = keys.iter().fold(script, |script, key| script.press(key)).hang_up();
        let run = script.run(|| Answers::for_menus(MENU_main).record(&file).run::<(), _>(|| walk_on(&mut by_hand)));
        prop_assert!(matches!(run.result(), Err(Error::Disconnected)));

        let mut replay = Answers::for_menus(MENU_main).replay(&file).log(sink());
        for (stem, prefix) in [("SECRET", "secret "), ("PIN", "PIN ")] {
            let mut secrets: Vec<&str> = Vec::new();
            for secret in by_hand.notes.iter().filter_map(|note| note.strip_prefix(prefix)) {
                secrets.extend((!secrets.contains(&secret)).then_some(secret));
            }
            for (number, secret) in (1..).zip(secrets) {
                replay = replay.variable(if number == 1 { stem.into() } else { format!("{stem}_{number}") }, secret);
            }
        }
        let error = replay.run::<(), _>(|| walk_on(&mut replayed)).unwrap_err().to_string();
        prop_assert!(error.contains("the steps ran out"), "{}", error);
        // A hang-up inside a field or a notice leaves one run a few notes ahead.
        let common = by_hand.notes.len().min(replayed.notes.len());
        prop_assert!(by_hand.notes.len().max(replayed.notes.len()) <= common + 2);
        by_hand.notes.truncate(common);
        replayed.notes.truncate(common);
        prop_assert_eq!(by_hand, replayed);
    }
}

#[test]
fn a_named_pipe_gets_the_whole_recording() {
    let folder = tempfile::tempdir().unwrap();
    let pipe = folder.path().join("pipe");
    assert!(std::process::Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    let recorded = std::thread::scope(|scope| {
        let reader = scope.spawn(|| fs::read_to_string(&pipe).unwrap());
        let ask = || Question::new("One?").ask().and_then(|_| Question::new("Two?").ask());
        Script::new().choose("Yes").choose("No").run(|| Answers::new().record(&pipe).run(ask).unwrap());
        reader.join().unwrap()
    });
    assert!(recorded.starts_with("version = 1") && recorded.ends_with("\"Two?\"\nvalue = false\n"), "{recorded}");
}

/// Takes a few bytes at every second call, as a slow line that does not block would.
struct SlowLine(std::rc::Rc<std::cell::RefCell<Vec<u8>>>, bool);

impl std::io::Write for SlowLine {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.1 ^= true;
        if self.1 {
            Err(std::io::ErrorKind::WouldBlock.into())
        } else {
            self.0.borrow_mut().write(&bytes[..bytes.len().min(9)])
        }
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

#[test]
fn the_log_waits_for_a_slow_line_and_masks_secrets_everywhere() {
    let (file, log) = (tempfile::NamedTempFile::new().unwrap(), std::rc::Rc::default());
    fs::write(&file, steps(&["ask = 'Word', env = 'SECRET'"])).unwrap();
    let program = || {
        let word = Prompt::new("Word").hidden().ask()?;
        show_text("", format!("pw={word}x"))?;
        let script = format!("read a; stty -icanon; cat >&2; stty icanon; read b </dev/tty; echo $? {word}");
        CommandWindow::new("Run").terminal(true).run(std::process::Command::new("sh").args(["-c", &script]))
    };
    assert!(answers(file.path()).log(SlowLine(std::rc::Rc::clone(&log), false)).run(program).is_ok());
    assert_eq!(String::from_utf8(log.take()).unwrap(), "> Word = $SECRET\npw=***x\n\nRun\n1 ***\n");
}
