//! What a sheet shows, and that it stays in place.

use menu_runtime::testing::Script;
use menu_runtime::{Entry, Input, Menu, new_menu, process_menu};

use crate::{plan, play};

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
