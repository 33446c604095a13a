//! Generated fields.

use menu_runtime::process_menu;
use menu_runtime::testing::{Run, Script};
use programs::catalogue::{Even, Plan, Set};
use programs::form::{MENU_more, MENU_network};

fn enter(script: Script, label: &str, text: &str) -> Script {
    script.choose(label).press("<C-u>").type_text(text).press("<Enter>")
}

fn fill_in(script: Script) -> (Plan, Run<()>) {
    let script = enter(script, "Host name", " Web1 ").choose("Use DHCP");
    let script = enter(script, "Address", "10.0.0").expect("invalid IPv4").press("<C-u>10.0.0.7<Enter>");
    let script = enter(script, "Mirror", "ftp").expect("That is no URL.").press("<Esc>");
    let script = script.choose("Time zone").expect(">c: UTC").choose("Europe/Berlin");
    let script = script.choose("Sets").tick("games").tick("base").press("<Enter>");
    let mut plan = Plan::default();
    let run = enter(script, "Root password", "hunter2 ")
        .choose("Back")
        .run(|| process_menu(MENU_network, &mut plan).unwrap());
    (plan, run)
}

#[test]
fn a_form_fills_its_state_and_never_shows_the_password() {
    let (plan, run) = fill_in(Script::new().size(60, 16));
    let expected = Plan {
        hostname: "web1".into(),
        dhcp: false,
        address: [10, 0, 0, 7].into(),
        zone: "Europe/Berlin".into(),
        sets: vec![Set::Games],
        password: "hunter2 ".into(),
        ..Plan::default()
    };
    assert_eq!(plan, expected);
    assert!(!run.screens()[0].contains("Address") && !format!("{run} {run:?}").contains("hunter"));
    insta::assert_snapshot!([10, 19, 25].map(|index| run.screens()[index].to_string()).join("\n"));
}

#[test]
fn line_mode_does_the_same() {
    let mut plan = Plan::default();
    let script = enter(Script::new().line_mode(), "Host name", "Web1").choose("Host name").expect("Host name [web1]:");
    let script =
        script.press("<Enter>").choose("Sets").press("b, 3<Enter>").expect("[x] games").tick("base").press("<Enter>");
    let run = enter(script, "Root password", "hunter2").expect("Sets: man, games").choose("Back");
    let run = run.run(|| process_menu(MENU_network, &mut plan).unwrap());
    assert_eq!((plan.hostname.as_str(), plan.password.as_str()), ("web1", "hunter2"));
    assert!(!run.to_string().contains("hunter"));
}

#[test]
fn blocks_complete_validate_and_lead_on() {
    let script = enter(Script::new(), "Even", "3").expect("not a valid value").press("2<Enter>");
    let script = enter(script, "Checked", "300").expect("too large").press("<C-u>13<Enter>").expect("unlucky");
    let script = script
        .press("<BS>4<Enter>")
        .expect("taken")
        .press("<C-u>E<Tab>")
        .expect("Europe/Berlin")
        .press("<C-u>5<Enter>");
    let script = enter(script, "Matched", "Tok").choose("Speed").press("<Esc>").choose("Speed").choose("115200");
    let mut plan = Plan::default();
    script.run(|| process_menu(MENU_more, &mut plan).unwrap());
    assert_eq!(
        (plan.even, plan.hostname.as_str(), plan.zone.as_str(), plan.speed),
        (Even(32), "5!", "Asia/Tokyo", 115_200)
    );
}

#[test]
fn a_form_works_on_the_smallest_screens() {
    for (columns, rows) in [(1, 1), (3, 2), (12, 4), (13, 5)] {
        let mut plan = Plan::default();
        let script = enter(Script::new().size(columns, rows), "Host name", "").press("<Tab><Tab>語<Enter>");
        script.choose("Mirror").press("<Tab><Tab><Tab><Tab> <Esc>").press("<Esc>").hang_up().run(|| {
            _ = process_menu(MENU_network, &mut plan);
            _ = process_menu(MENU_network, &mut plan);
            _ = process_menu(MENU_network, &mut plan);
        });
        assert_eq!(plan.hostname, "語");
    }
}
