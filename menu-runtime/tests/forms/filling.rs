//! Entering values, and moving among the rows.

use menu_runtime::testing::Script;
use menu_runtime::{Entry, Input, new_menu, process_menu};

use crate::{DISKS, Plan, User, accounts, plan, play, ready, target, wizard};

#[test]
fn typing_starts_a_new_value_and_enter_edits_the_old() {
    let cases = [
        ("db<Tab>", "db"),
        ("<Enter>1<Down>", "web1"),
        ("db<Esc>", "web"),
        ("<BS><Up>", "we"),
        ("alt<Tab><Tab>", "altair"),
        ("al<Down><Down><Enter>", "altair"),
        ("x?/<BackTab>", "x?/"),
    ];
    for (keys, host) in cases {
        let mut plan = Plan { online: true, ..ready() };
        play(
            Script::new().choose("Next").choose("Next").press(keys).expect("Tab: move").hang_up(),
            wizard(),
            &mut plan,
        );
        assert_eq!(plan.host, host, "{keys}");
    }
}

#[test]
fn a_password_is_typed_twice_can_be_shown_and_is_kept_by_nothing() {
    let mut plan = ready();
    let script = Script::new().press("<Enter><Enter><Up>").press("abc<C-r>").expect("abc").press("<C-r>").expect("***");
    let script = script.press("<Enter>abd<Enter>").expect("do not match").press("<Esc>").hang_up();
    play(script, accounts(), &mut plan);
    assert_eq!(plan.password, "sesame");
}

#[test]
fn a_list_edits_copies() {
    let user = |name: &str| User { name: name.into(), admin: false };
    let mut plan = Plan { users: vec![user("ann"), user("bob")], ..ready() };
    let script = Script::new().expect("ann, bob").choose("Users").choose("ann").press("zoe<Enter><Esc>");
    let script = script.choose("bob").choose("Delete").choose("Add").choose("Save").expect("required");
    play(script.press("eve<Enter>").choose("Save").press("<Esc><Esc>"), accounts(), &mut plan).into_result().unwrap();
    assert_eq!(plan.users, [user("ann"), user("eve")]);
}

#[test]
fn a_disabled_row_shows_why_and_cannot_be_chosen() {
    let script = Script::new().expect("(ZFS options)").choose("ZFS options").expect("Only for ZFS").press("<F1>");
    let run = play(script.expect("All about").press("q<Esc>"), target(), &mut plan());
    assert_eq!(run.bells(), 1);
}

#[test]
fn one_key_ticks_all_that_show() {
    for form in [false, true] {
        let mut menu = new_menu("").form(form);
        menu.push(Entry::new("Numbers").choose_many(|chosen: &mut Vec<u32>| chosen, |_| Ok((1..=30).collect())));
        let (mut chosen, script) =
            (vec![30], Script::new().choose("Numbers").expect(if form { "/: filter" } else { "ticks" }));
        script.press("/3<C-t><Esc><Enter><Esc>").run(|| process_menu(&mut menu, &mut chosen).unwrap());
        assert_eq!(chosen, [3, 13, 23, 30]);
    }
}

#[test]
fn an_overflow_speaks_of_no_type() {
    let mut menu = new_menu("");
    menu.push(Entry::new("Port").input(Input::new(|port: &mut u16| port)));
    let run = Script::new().choose("Port").press("99999<Enter>").hang_up().run(|| process_menu(&mut menu, &mut 1));
    assert!(run.screens()[2].contains("ERROR: number too large "), "{run}");
}

#[test]
fn help_shows_while_a_value_is_typed() {
    let mut plan = ready();
    let script = Script::new().choose("Swap").press("1<F1>").expect("All about disks.").press("q2<Enter>");
    play(script.hang_up(), target(), &mut plan);
    assert_eq!(plan.swap, Some(12));
}

#[test]
fn line_mode_blanks_a_value_outlives_a_failed_search_and_takes_labels() {
    let mut plan = Plan { swap: Some(8), ..ready() };
    let script = Script::new().line_mode().press("swap<Enter>").expect("A single space").press("<Space><Enter>");
    let script = script.choose("Disk").press("/floppy<Enter>").expect("no match").press("2<Enter>");
    play(script.press("ZFS options<Enter>").expect("Only for ZFS").press("x<Enter>"), target(), &mut plan);
    assert_eq!(plan, Plan { disk: Some(DISKS[1].into()), ..ready() });
}

#[test]
fn tab_goes_round_the_rows_and_the_buttons_as_they_stand() {
    let script = (0..5).fold(Script::new(), |script, _| script.press("<Tab>"));
    let run = play(script.press("<BackTab>").hang_up(), wizard(), &mut ready());
    for (screen, label) in run.screens().iter().zip(["I agree", "Online", "Back", "Next", "Abort", "I agree", "Abort"])
    {
        assert!(screen.highlighted().concat().contains(label), "{run}");
    }
}
