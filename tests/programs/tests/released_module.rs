//! A module that an earlier compiler wrote, and that a user committed, runs on today's runtime.

use menu_runtime::{process_menu, testing::Script};

include!("samples/module-0.1.rs");

#[test]
fn a_module_of_the_first_release_still_runs() {
    let mut plan = Plan::default();
    let script =
        Script::new().expect("Added").choose("Host").press("db<Enter>").expect("taken").press("<C-u>Web<Enter>");
    let script = script.choose("SSH").choose("Port").press("<C-u>22<Enter>").choose("Zone").choose("CET");
    let script = script.choose("Sets").tick("man").press("<Enter>").choose("Secret").press("s3<Enter>");
    let script = script.choose("More on web").choose("Note").choose("Done").choose("Leave");
    script.run(|| process_menu(MENU_main, &mut plan).unwrap());

    plan.trace.dedup();
    let expected = Plan {
        host: "web".into(),
        port: 22,
        sshd: true,
        zone: "CET".into(),
        sets: vec!["man".into()],
        secret: "s3".into(),
        trace: vec!["display", "note", "display", "exit"],
    };
    assert_eq!(plan, expected);
}
