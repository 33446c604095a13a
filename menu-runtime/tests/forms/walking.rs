//! Going from page to page, giving up and finishing.

use std::time::Duration;

use menu_runtime::testing::Script;
use menu_runtime::{Entry, Error, Input, Menu, Question, new_menu};

use crate::{DISKS, Plan, User, finish, hub, plan, play, ready, target, wizard};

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
