//! Forms, lists and wizards, built with the dynamic calls.

use std::time::Duration;

use menu_runtime::testing::{Run, Script};
use menu_runtime::{Choose, Column, Entry, Error, Input, List, Menu, Progress, Question, new_menu, process_menu};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

#[derive(Clone, Debug, Default, PartialEq)]
struct User {
    name: String,
    admin: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Plan {
    agreed: bool,
    online: bool,
    disk: Option<String>,
    zfs: bool,
    ashift: u8,
    swap: Option<u32>,
    host: String,
    password: String,
    users: Vec<User>,
    disks: Vec<String>,
    validations: usize,
    finished: usize,
}

const DISKS: [&str; 2] = [
    "nvme-Samsung_SSD_980_PRO_with_Heatsink_and_a_very_long_name_2TB_S6B0NL0T100001",
    "nvme-Samsung_SSD_980_PRO_with_Heatsink_and_a_very_long_name_2TB_S6B0NL0T100002",
];

fn plan() -> Plan {
    Plan { ashift: 12, host: "web".into(), disks: DISKS.map(String::from).into(), ..Plan::default() }
}

/// One that needs nothing more.
fn ready() -> Plan {
    Plan { agreed: true, disk: Some(DISKS[0].into()), password: "sesame".into(), ..plan() }
}

fn holds(plan: &Plan) -> bool {
    plan.agreed
        && plan.disk.as_ref().is_some_and(|disk| plan.disks.contains(disk))
        && (!plan.zfs || (9..=16).contains(&plan.ashift))
        && plan.swap.is_none_or(|swap| (1..=64).contains(&swap))
        && !(plan.zfs && plan.swap.is_some())
        && (!plan.online || !plan.host.trim().is_empty())
        && plan.password.len() >= 2
        && plan.users.iter().all(|user| !user.name.is_empty())
}

fn target() -> Menu<'static, Plan> {
    let mut zfs = new_menu("ZFS").form(true);
    zfs.push(Entry::new("ashift").input(Input::new(|ashift: &mut u8| ashift).range(|_| 9..=16u8)));
    let disk = Choose::optional(|plan: &mut Plan| &mut plan.disk, |plan| Ok(plan.disks.clone()))
        .column(Column::new("Device", |_, disk: &String| disk.clone()))
        .column(
            Column::new("容量", |_, disk: &String| if disk.ends_with('1') { "2 TB" } else { "十 TB" }.into()).right(),
        )
        .detail(|_, disk| format!("Serial {}", &disk[disk.len() - 6..]));
    let swap = Input::optional(|plan: &mut Plan| &mut plan.swap).range(|_| 1..=64u32).blank("automatic");
    let rule = |plan: &Plan| if plan.zfs && plan.swap.is_some() { Err("No swap on ZFS.") } else { Ok(()) };
    let mut menu = new_menu("Target").form(true).check(rule).help("All about disks.");
    menu.extend([
        Entry::new("Disk").choose_with(disk).required(),
        Entry::new("ZFS").toggle(|plan: &mut Plan| &mut plan.zfs),
        Entry::new("ZFS options")
            .sub_menu_with(zfs, |plan: &mut Plan| &mut plan.ashift)
            .enabled(|plan| plan.zfs)
            .disabled_reason("Only for ZFS"),
        Entry::new("Swap").input(swap).describe("Leave it blank to size it by the memory."),
    ]);
    menu
}

fn accounts() -> Menu<'static, Plan> {
    let mut user = new_menu("User").form(true);
    user.push(Entry::new("Name").input(Input::new(|user: &mut User| &mut user.name)).required());
    user.push(Entry::new("Admin").toggle(|user: &mut User| &mut user.admin));
    let password = Input::password(|plan: &mut Plan| &mut plan.password).confirm().validate_with(|plan, typed| {
        plan.validations += 1;
        if typed.len() < 2 { Err("Too short.") } else { Ok(()) }
    });
    let mut menu = new_menu("Accounts").form(true);
    menu.push(Entry::new("Password").input(password).required());
    menu.push(Entry::new("Users").list(List::new(|plan: &mut Plan| &mut plan.users, user, |_| Ok(User::default()))));
    menu
}

fn finish() -> Entry<'static, Plan> {
    Entry::new("Install").finish().action(|_, plan: &mut Plan| {
        assert!(holds(plan), "{plan:?}");
        plan.finished += 1;
        Ok(())
    })
}

fn wizard() -> Menu<'static, Plan> {
    let mut licence =
        new_menu("Licence").form(true).text((1..=40).map(|n| format!("Clause {n}.\n")).collect::<String>());
    licence.push(Entry::new("I agree").toggle(|plan: &mut Plan| &mut plan.agreed).required());
    licence.push(Entry::new("Online").toggle(|plan: &mut Plan| &mut plan.online));
    let host = Input::new(|plan: &mut Plan| &mut plan.host).validate("nonblank".parse().unwrap());
    let mut network = new_menu("Network").form(true);
    network.push(Entry::new("Host").input(host.complete(|_, _| Ok(vec!["alpha".into(), "altair".into()]))));
    let mut wizard = new_menu("Example OS").wizard();
    wizard.extend([
        Entry::page(licence),
        Entry::page(target()),
        Entry::page(network).when(|plan| plan.online),
        Entry::page(accounts()),
        Entry::page(new_menu("Summary").summary()),
        finish(),
    ]);
    wizard
}

fn hub() -> Menu<'static, Plan> {
    let mut hub = new_menu("Hub");
    hub.extend([finish().exit(), Entry::new("Disks").sub_menu(target()), Entry::new("People").sub_menu(accounts())]);
    hub
}

fn play(script: Script, mut menu: Menu<'_, Plan>, plan: &mut Plan) -> Run<Result<(), Error>> {
    script.run(|| process_menu(&mut menu, plan))
}

fn walk(script: Script) -> Script {
    let answer = |script: Script, text| script.type_text(text).press("<Enter>");
    let script = script.choose("I agree").choose("Next").choose("Disk").choose(DISKS[1]).choose("Swap");
    let script = answer(script, "8").choose("Next").choose("Password");
    let script =
        answer(answer(script, "sesame").expect("again"), "sesame").choose("Users").choose("Add").choose("Name");
    answer(script, "tom").choose("Save").choose("Done").choose("Next").expect("Summary").choose("Install")
}

#[test]
fn a_wizard_is_walked_alike_on_every_console() {
    let scripts =
        [("80x24", Script::new()), ("40x12", Script::new().size(40, 12)), ("lines", Script::new().line_mode())];
    for (name, script) in scripts {
        let mut plan = plan();
        let run = play(walk(script), wizard(), &mut plan);
        let users = vec![User { name: "tom".into(), admin: false }];
        assert_eq!(
            plan,
            Plan { disk: Some(DISKS[1].into()), swap: Some(8), users, validations: 1, finished: 1, ..ready() }
        );
        assert!(run.result().is_ok() && !run.to_string().contains("sesame"));
        insta::assert_snapshot!(name, run);
    }
}

#[test]
fn going_on_needs_every_rule_to_hold_and_going_back_none() {
    let mut plan = Plan { online: true, host: " ".into(), ashift: 99, zfs: true, swap: Some(4), ..ready() };
    plan.disks.remove(0);
    let script = Script::new().choose("Next").choose("Next").expect("not on offer").press("<Enter><Enter>");
    let script = script.choose("Next").expect("ZFS: ashift: The value must be from 9 to 16.").press("<Enter>");
    let script = script.press("300<Enter>").expect("from 9 to 16").press("<C-u>9<Enter><Enter>");
    let script = script.choose("Next").expect("No swap on ZFS.").press("<Esc>").expect("Step 1 of 5").choose("Next");
    let script =
        script.press("<Down><Space>").choose("Next").choose("Next").expect("Blank input").press("db<Enter><Enter>");
    let run = play(script.choose("Next").choose("Install"), wizard(), &mut plan);
    assert!(run.result().is_ok() && (plan.finished, &*plan.host, plan.validations) == (1, "db", 1));
}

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
fn leaving_a_wizard_asks_first() {
    let ways = [
        |script: Script| script.choose("Abort"),
        |it: Script| it.press("<Esc>"),
        |it: Script| it.press("<C-c>"),
        Script::interrupt,
    ];
    for leave in ways {
        let script =
            leave(leave(Script::new()).expect("Really abort?").press("<Enter>").expect("Licence")).choose("Yes");
        assert!(matches!(play(script, wizard(), &mut plan()).result(), Err(Error::Aborted)));
    }
    let twice = Script::new().choose("Next").choose("Disk").press("<C-c>").expect("Really").press("<C-c>");
    assert!(matches!(play(twice, wizard(), &mut ready()).result(), Err(Error::Interrupted)));

    let mut outer = new_menu("Outer");
    outer.push(Entry::new("Set up").sub_menu(wizard()).exit());
    let script = Script::new().choose("Set up").choose("Abort").choose("Yes").expect("Outer").choose("Exit");
    assert!(play(script, outer, &mut plan()).result().is_ok());
}

#[test]
fn ctrl_c_inside_an_action_is_an_interrupt_and_stay_returns_to_the_last_page() {
    let wizard = || {
        let mut page = new_menu("Only");
        page.push(Entry::new("Ask").action(|_, _| Ok(_ = Question::new("Sure?").ask()?)));
        let mut wizard = new_menu("").wizard();
        wizard.extend([
            Entry::page(page),
            Entry::new("Go").finish().action(|m, _| {
                m.stay();
                Ok(())
            }),
        ]);
        wizard
    };
    let script = Script::new().choose("Go").expect("Only").choose("Ask").press("<C-c>");
    assert!(matches!(play(script, wizard(), &mut plan()).result(), Err(Error::Interrupted)));
}

#[test]
fn a_hub_finishes_only_when_all_in_reach_holds() {
    let mut plan = Plan { password: String::new(), ..ready() };
    let script = Script::new().choose("Install").expect("Accounts: Password: This is required.").press("<Enter>");
    let run = play(script.press("pw<Enter>pw<Enter><Esc>").choose("Install"), hub(), &mut plan);
    assert_eq!((run.screens()[0].highlighted(), plan.finished), (&["b: Disks".to_owned()][..], 1));
}

#[test]
fn a_fault_on_an_earlier_page_leads_back_there() {
    let mut page = new_menu("Last");
    page.push(Entry::new("Unplug").action(|_, plan: &mut Plan| {
        plan.disks.clear();
        Ok(())
    }));
    let mut wizard = new_menu("").wizard();
    wizard.extend([Entry::page(target()), Entry::page(page), finish()]);
    let script =
        Script::new().choose("Next").choose("Unplug").choose("Install").expect("Step 1").expect("Target: Disk:");
    play(script.hang_up(), wizard, &mut ready());
}

#[test]
fn a_held_enter_and_keys_typed_ahead_never_finish() {
    let review = || {
        let mut only = new_menu("Only").form(true).exit_line(false);
        only.push(Entry::new("Host").input(Input::new(|plan: &mut Plan| &mut plan.host)));
        only
    };
    let short_wizard = || {
        let mut wizard = new_menu("").wizard();
        wizard.extend([Entry::page(new_menu("").text("Hello")), Entry::page(review()), finish()]);
        wizard
    };
    let form = || {
        let mut form = review();
        form.push(finish());
        form
    };
    let alone = || {
        let mut alone = new_menu("").exit_line(false);
        alone.push(finish());
        alone
    };
    let menus: [&dyn Fn() -> Menu<'static, Plan>; 4] = [&short_wizard, &form, &alone, &hub];
    for (menu, script) in menus.into_iter().flat_map(|menu| [(menu, Script::new()), (menu, Script::new().line_mode())])
    {
        let mut plan = ready();
        play((0..30).fold(script, |script, _| script.press("<Enter>")).hang_up(), menu(), &mut plan);
        assert_eq!(plan.finished, 0);
    }
    let mut plan = ready();
    play(
        Script::new().press("<Enter><Down><Enter>").expect("Step 2").press("<Down><Enter>"),
        short_wizard(),
        &mut plan,
    );
    assert_eq!(plan.finished, 1);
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

#[derive(Clone, Debug)]
enum Move {
    Key(&'static str),
    Resize(usize, usize),
}

fn moves() -> impl Strategy<Value = Vec<Move>> {
    let keys = "<Enter> <Enter> <Enter> <Down> <Down> <Down><Down><Down><Down><Enter> <Down><Enter> <Up> <Tab> <BackTab> \
        <Left> <Right> <Space> <Esc> <PgDn> <PgUp> <End> <Home> <BS> <C-u> <F1> / 語 0 1 2 3 4 9 x n f s b n<Enter> f<Enter>";
    let key = prop::sample::select(keys.split_whitespace().collect::<Vec<_>>()).prop_map(Move::Key);
    prop::collection::vec(
        prop_oneof![15 => key, 1 => (1..50usize, 1..16usize).prop_map(|(x, y)| Move::Resize(x, y))],
        0..150,
    )
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 150, rng_seed: RngSeed::Fixed(1), failure_persistence: None, max_shrink_iters: 200, ..ProptestConfig::default()
    })]

    /// The finish action asserts that every rule holds.
    #[test]
    fn no_keys_and_no_size_make_it_panic_or_finish_with_a_fault(
        moves in moves(), lines in prop::bool::weighted(0.2), is_hub in prop::bool::weighted(0.2), ashift in 7..11u8,
    ) {
        let mut script = if lines { Script::new().line_mode() } else { Script::new().size(40, 12) };
        for step in moves {
            script = match step {
                Move::Key(key) => script.press(key),
                Move::Resize(columns, rows) => script.resize(columns, rows),
            };
        }
        let mut plan = Plan { ashift, ..ready() };
        let run = script.hang_up().run(|| loop {
            if let Err(error @ (Error::Disconnected | Error::Action(_))) = process_menu(&mut if is_hub { hub() } else { wizard() }, &mut plan) {
                return error;
            }
        });
        prop_assert!(matches!(run.result(), Error::Disconnected));
    }
}

#[test]
fn nothing_moves_when_a_row_is_enabled() {
    for (form, (columns, rows)) in [false, true].into_iter().flat_map(|form| [(form, (80, 24)), (form, (40, 14))]) {
        let mut menu = new_menu("Steady").form(form);
        menu.push(Entry::new("On").toggle(|on: &mut bool| on));
        let reason = "This is here only for those who have switched on the row above it, as you could do now.";
        menu.push(Entry::new("The longest label").enabled(|on| *on).disabled_reason(reason).describe("More."));
        let script = Script::new().size(columns, rows).press("<Enter>").press("<Enter>").press("<Down>");
        let run = script.expect("This is here").expect("More.").hang_up().run(|| process_menu(&mut menu, &mut false));
        let outline = |step: usize, value: &str| {
            let screen = run.screens()[step].to_string();
            ["┌", "┐", "┘", value].map(|mark| {
                screen.lines().enumerate().find_map(|(y, line)| Some((y, line[..line.find(mark)?].chars().count())))
            })
        };
        assert_eq!(outline(0, "No"), outline(1, "Yes"), "{run}");
    }
}

#[test]
fn a_long_description_shows_whole_where_there_is_room() {
    let page = || {
        let mut page = new_menu("Page");
        page.push(Entry::new("Row").describe("Many words. ".repeat(35) + "The end."));
        page
    };
    let mut wizard = new_menu("").wizard();
    wizard.push(Entry::page(page()));
    for menu in [page(), wizard] {
        play(Script::new().expect("The end.").hang_up(), menu, &mut plan());
    }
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
fn keys_typed_during_a_long_action_do_not_finish() {
    let mut hub = new_menu("Hub");
    let probe = |_: &mut Menu<Plan>, _: &mut Plan| {
        std::thread::sleep(Duration::from_millis(600));
        Ok(())
    };
    hub.extend([Entry::new("Probe").action(probe), finish()]);
    let mut plan = ready();
    play(Script::new().press("<Enter><Down><Enter>").hang_up(), hub, &mut plan);
    assert_eq!(plan.finished, 0);
}

#[test]
fn a_choice_that_is_not_made_says_so() {
    let mut menu = new_menu("").form(true).summary();
    menu.push(Entry::new("Sets").choose_many(|sets: &mut Vec<u8>| sets, |_| Ok(vec![1])));
    let run = Script::new().hang_up().run(|| process_menu(&mut menu, &mut Vec::new()));
    assert_eq!(run.screens()[0].to_string().matches("Sets  (none)").count(), 2, "{run}");
}

fn names(count: usize) -> Menu<'static, String> {
    let mut form = new_menu("Names").form(true);
    form.extend((1..=count).map(|row| Entry::new(format!("Name {row}")).input(Input::new(|name: &mut String| name))));
    form
}

#[test]
fn rows_that_scroll_leave_one_row_blank_for_a_reason() {
    let run = Script::new().size(40, 8).hang_up().run(|| process_menu(&mut names(9), &mut String::new()));
    assert!(run.screens()[0].contains("Name 3") && !run.screens()[0].contains("Name 4"), "{run}");
}

#[test]
fn a_reason_shows_whole_while_its_value_is_typed() {
    for (rows, (columns, lines)) in [(1, (80, 24)), (9, (40, 12)), (9, (40, 8))] {
        let mut form = names(rows);
        let refuse = |_: &mut String, _: &str| Err("That is wrong. ".repeat(8) + "The end.");
        form.push(Entry::new("Last").input(Input::new(|name: &mut String| name).validate_with(refuse)));
        let script = Script::new().size(columns, lines).choose("Last").press("typed<Enter>");
        script.expect("The end.").expect("typed").hang_up().run(|| process_menu(&mut form, &mut String::new()));
    }
}

#[test]
fn completions_take_the_room_under_their_row() {
    let zones = |_: &mut String, _: &str| Ok((10..50).map(|number| format!("Zone/City{number}")).collect());
    let mut page = new_menu("Time").form(true);
    page.push(Entry::new("Zone").input(Input::new(|zone: &mut String| zone).complete(zones)));
    let mut wizard = new_menu("").wizard();
    wizard.push(Entry::page(page));
    let script = Script::new().press("Z<C-d>").expect("City10").expect("City49").expect("Abort");
    script.hang_up().run(|| process_menu(&mut wizard, &mut String::new()));
}

#[test]
fn a_long_label_leaves_room_for_the_values_and_they_stay_in_place() {
    let mut form = names(1);
    form.push(Entry::new("A label that is longer than the screen is wide").input(Input::new(|name: &mut String| name)));
    let script = Script::new().size(40, 12).press("web.example").press("<Enter>").press(&"w".repeat(60));
    let run = script.press("<Enter>").hang_up().run(|| process_menu(&mut form, &mut String::new()));
    let column = |step: usize| {
        let screen = run.screens()[step].to_string();
        screen.lines().find(|line| line.contains("Name 1")).and_then(|line| line.chars().position(|it| it == 'w'))
    };
    assert!(run.screens()[2].contains("web.example"), "{run}");
    assert_eq!([1, 2, 4].map(column), [Some(26); 3], "{run}");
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
