//! Generated menus, on the headless back end.

use menu_runtime::testing::Script;
use menu_runtime::{Error, process_menu};
use programs::flow::MENU_main;
use programs::{Trace, awkward};

fn trace(script: Script) -> String {
    let mut trace = Trace::new();
    script.run(|| process_menu(MENU_main, &mut trace).unwrap());
    trace.join(", ")
}

fn choosing(labels: &[&str]) -> Script {
    labels.iter().fold(Script::new(), |script, label| script.choose(*label))
}

#[test]
fn actions_run_in_order_on_the_screen_and_in_line_mode() {
    let cases: [(&[&str], &str); 6] = [
        (&["Sub", "One", "Exit", "Exit"], "expand, display, action, one, child exit, display, exit"),
        (&["Next", "Exit"], "expand, display, child exit"),
        (&["Sub and exit", "Exit"], "expand, display, action, child exit, exit"),
        (&["Stay", "Exit"], "expand, display, display, exit"),
        (&["Leave"], "expand, display, exit"),
        (&["Nested", "Exit", "Exit"], "expand, display, child exit, back, display, exit"),
    ];
    for (labels, expected) in cases {
        assert_eq!(trace(choosing(labels)), expected);
        assert_eq!(trace(choosing(labels).line_mode()), expected);
    }
}

#[test]
fn an_error_keeps_its_source_and_skips_exit_actions() {
    let mut trace = Trace::new();
    let error = choosing(&["Fail"]).run(|| process_menu(MENU_main, &mut trace)).into_result().unwrap_err();
    assert!(std::error::Error::source(&error).unwrap().is::<std::num::ParseIntError>());
    assert_eq!(trace, ["expand", "display"]);
}

#[test]
fn an_interrupt_or_hang_up_in_a_nested_call_comes_out_as_itself() {
    let run = |script: Script| script.run(|| process_menu(MENU_main, &mut Trace::new())).into_result();
    assert!(matches!(run(choosing(&["Nested"]).press("<C-c>")), Err(Error::Interrupted)));
    assert!(matches!(run(choosing(&["Nested"]).hang_up()), Err(Error::Disconnected)));
}

#[test]
fn a_next_menu_is_as_it_was_left_but_changes_are_forgotten() {
    let script =
        choosing(&["Rename"]).expect("Renamed").choose("Next").choose("Home").expect("Main").expect(">b: Next");
    trace(script.choose("Next").expect(">c: Home").choose("Home").choose("Sub").expect(">a: One").press("<Esc><Esc>"));
}

#[test]
fn screens_of_a_walk() {
    let script = Script::new().size(44, 16).press("?").press("x").choose("Sub").choose("Two");
    let script =
        script.choose("3 notes").press("<Esc>").press("<Enter><Esc>").press("/E").press("xi<Down>").press("<Enter>");
    insta::assert_snapshot!(script.run(|| process_menu(MENU_main, &mut Trace::new()).unwrap()));
}

#[test]
fn a_held_enter_cannot_overflow_the_stack() {
    let script = Script::new().size(10, 3).press(&"h<Enter>".repeat(10_000)).press("<C-c>");
    assert!(matches!(script.run(|| process_menu(MENU_main, &mut Trace::new())).result(), Err(Error::Interrupted)));
}

#[test]
fn text_stays_as_it_was_written() {
    assert_eq!(awkward::RAW, "one }\n    \"two\" /* {\n\nthree");
    let script = Script::new().expect("HOLE_00 \"{}\" \\ AAééé").choose("Exit");
    script.run(|| process_menu(awkward::MENU_escape, &mut Vec::new()).unwrap());
}

#[test]
fn a_failed_init_runs_the_error_action_and_is_tried_again() {
    choosing(&["Done", "Done"]).run(|| {
        let error = process_menu(awkward::MENU_started, &mut ()).unwrap_err();
        assert_eq!(error.to_string(), "the menus could not start: no catalogue");
        process_menu(awkward::MENU_started, &mut ()).unwrap();
        process_menu(awkward::MENU_started, &mut ()).unwrap();
    });
    assert_eq!(awkward::EVENTS.take(), ["init", "error", "init"]);
}

#[test]
fn the_readme_shows_the_screen_that_its_sample_gives() {
    use programs::manual::readme_1::{MENU_main, Plan};
    let run = Script::new().size(40, 11).hang_up().run(|| process_menu(MENU_main, &mut Plan::default()));
    assert!(include_str!("../../../README.md").contains(run.screens()[0].text()), "{}", run.screens()[0]);
}
