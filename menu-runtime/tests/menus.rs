//! Dynamic menus: keys, layout, and what an action can change.

use std::cell::Cell;

use menu_runtime::testing::{Screen, Script};
use menu_runtime::{
    Entry, Menu, Phrase, Phrases, hold_screen, message, message_table, new_menu, process_menu, set_phrases,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn numbered(count: usize) -> Menu<'static, ()> {
    let mut menu = new_menu("Title");
    menu.extend((1..=count).map(|number| Entry::new(format!("Item {number}"))));
    menu
}

fn after(script: Script, menu: &mut Menu<'_, ()>) -> Screen {
    script.hang_up().run(|| process_menu(menu, &mut ())).screens().last().unwrap().clone()
}

fn choice_after(keys: &str, menu: &mut Menu<'_, ()>) -> String {
    after(Script::new().press(keys), menu).highlighted().concat()
}

#[test]
fn keys_move_the_cursor() {
    let cases = [
        ("<Down><C-n><Up>", "b: Item 2"),
        ("<PgDn> ><M-v>", "k: Item 11"),
        ("y", "y: Item 24"),
        ("Z<Down>", "Item 52"),
        ("<End>", "x: Exit"),
        ("x<Home>", "a: Item 1"),
        ("/ITEM 3<Down>", "E: Item 30"),
        ("/item 3<Down><Esc><Down>", "F: Item 31"),
        ("/none<Enter><C-u>exi", "x: Exit"),
    ];
    for (keys, expected) in cases {
        assert_eq!(choice_after(keys, &mut numbered(60).height(5)), expected, "{keys}");
    }
}

#[test]
fn the_cursor_avoids_what_cannot_be_chosen() {
    let mut menu = numbered(6).height(2).exit_line(false);
    for index in [0, 3, 5] {
        menu.entry_mut(index).unwrap().set_selectable(false);
    }
    *menu.entry_mut(2).unwrap() = Entry::new("Plain").shortcut(false);
    for (keys, expected) in [("", "b: Item 2"), ("ac", "b: Item 2"), (">", "e: Item 5"), ("<End><Up>", "Plain")] {
        assert_eq!(choice_after(keys, &mut menu), expected, "{keys}");
    }
    assert_eq!(Script::new().press("acx?").hang_up().run(|| process_menu(&mut menu, &mut ())).bells(), 4);
}

#[test]
fn rows_that_cannot_be_chosen_can_still_be_read() {
    let mut menu = numbered(12).height(3).exit_line(false);
    (1..12).for_each(|index| menu.entry_mut(index).unwrap().set_selectable(false));
    assert!(after(Script::new().press(&"<Down>".repeat(20)), &mut menu).contains("Item 12"));
    assert_eq!(choice_after("<PgDn><PgDn><Home>", &mut menu), "a: Item 1");
}

#[test]
fn escape_leaves_only_where_it_cannot_mean_go_ahead() {
    assert_eq!(choice_after("<Esc>", &mut numbered(1).exit_label("Install")), "x: Install");
    for mut menu in [numbered(1), numbered(1).exit_line(false).escape(true), numbered(0).exit_line(false)] {
        assert!(Script::new().press("<Esc>").run(|| process_menu(&mut menu, &mut ())).result().is_ok());
    }
}

#[test]
fn an_action_changes_its_own_menu() {
    let mut menu = numbered(1);
    menu.push(Entry::new("Change").action(|m, ()| {
        m.remove(m.cursor());
        m.insert(0, Entry::new("A much longer label"));
        m.set_title("Changed");
        m.configure(|menu| menu.boxed(false).x(0));
        m.set_cursor(1);
        Ok(())
    }));
    let screen = after(Script::new().size(40, 5).choose("Change"), &mut menu);
    assert_eq!(screen.text(), " Changed\n\n a: A much longer label\n>b: Item 1\n x: Exit");
}

#[test]
fn targets_can_be_dynamic_and_an_exit_action_can_refuse() {
    let refusals = Cell::new(0);
    let child = new_menu("Child").on_exit(|m, ()| {
        if refusals.replace(refusals.get() + 1) == 0 {
            m.stay();
        }
        Ok(())
    });
    let mut menu = new_menu("Parent");
    menu.push(Entry::new("On").next_menu(child));
    Script::new()
        .choose("On")
        .choose("Exit")
        .expect("Child")
        .choose("Exit")
        .run(|| process_menu(&mut menu, &mut ()).unwrap());
    assert_eq!(refusals.get(), 2);
}

#[test]
fn moving_evaluates_no_label() {
    let evaluations = Cell::new(0);
    let mut menu = new_menu("");
    menu.push(Entry::computed(|()| evaluations.replace(evaluations.get() + 1).to_string()));
    after(Script::new().press("<Down><Up>").expect("a: 0").press("<Enter>").resize(40, 9).expect("a: 2"), &mut menu);
    assert_eq!(evaluations.get(), 3);
}

#[test]
fn a_negative_y_goes_below_the_wrapped_message_which_a_guard_keeps() {
    let mut menu = numbered(1).title("").y(-1).x(0).boxed(false);
    let run = Script::new().size(20, 9).choose("Exit").choose("Exit").choose("Exit").run(|| {
        let guard = hold_screen().unwrap();
        message("Words wrap at the edge of the screen.").unwrap();
        message_table("a table row is cut, not wrapped").unwrap();
        (0..2).for_each(|_| process_menu(&mut menu, &mut ()).unwrap());
        drop(guard);
        process_menu(&mut menu, &mut ()).unwrap();
    });
    assert_eq!(
        run.screens()[1].text(),
        "Words wrap at the\nedge of the screen.\na table row is cut,…\n>a: Item 1\n x: Exit"
    );
    assert_eq!(run.screens()[2].text(), "\n>a: Item 1\n x: Exit");
}

#[test]
fn controls_are_shown_and_built_in_texts_can_be_replaced() {
    set_phrases(Phrases::default().with(Phrase::Exit, "Ende"));
    let mut menu = new_menu("").boxed(false).x(0);
    menu.push(Entry::new("a\x1b[2J\u{9b}\n\u{202e}"));
    assert_eq!(after(Script::new().size(30, 2), &mut menu).text(), ">a: a^[[2J<9B>^J<202E>\n x: Ende");
}

#[test]
fn help_pages_through_wrapped_lines_and_stops_at_the_end() {
    let mut menu = numbered(1).help("one two three four five six");
    assert_eq!(after(Script::new().size(10, 4).press("?ddd"), &mut menu).text(), "Help: exi…\n\nfive six");
}

#[test]
fn line_mode_lists_pages_filters_and_helps() {
    let mut menu = numbered(150).help("Some help.");
    let script = Script::new().line_mode().expect("100: Item 100").press("><Enter>").expect("150: Item 150");
    let script = script.press("0<Enter>").expect("not one of the choices").press("?<Enter>").expect("Some help.");
    let screen = after(script.press("<Enter>/m 149<Enter>"), &mut menu);
    assert_eq!(screen.text(), "\nTitle\n 149: Item 149\n  x: Exit\n  ?: help\nChoice:");
}

#[test]
#[should_panic(expected = "there is no choice labelled \"Itme 1\"")]
fn a_missing_label_fails() {
    after(Script::new().choose("Itme 1"), &mut numbered(1));
}

#[test]
#[should_panic(expected = ">a: Item 1")]
fn a_script_that_runs_out_fails_with_the_screen() {
    Script::new().run(|| process_menu(&mut numbered(1), &mut ()));
}

const KEYS: [&str; 16] = [
    "<Up>", "<Down>", "<PgUp>", "<PgDn>", "<Home>", "<End>", "<Enter>", "<BS>", "<C-l>", "/", "?", "a", "c", "d", "語",
    "<Tab>",
];

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(2), failure_persistence: None, cases: 600, ..ProptestConfig::default() })]

    #[test]
    fn any_menu_draws_inside_any_screen(
        (columns, rows) in (1..45usize, 1..14usize),
        resized in (1..45usize, 1..14usize),
        title in "(T|語| |\n){0,12}",
        entries in prop::collection::vec(("(a|語|e\u{301}|\t|\x1b| ){0,30}", prop::bool::weighted(0.8)), 0..14),
        (x, y) in (-3..50i32, prop_oneof![-20..20i32, any::<i32>()]),
        (width, height) in (prop_oneof![0..50usize, any::<usize>()], prop_oneof![Just(0), 0..16usize, any::<usize>()]),
        flags: [bool; 7],
        keys in prop::collection::vec(prop::sample::select(&KEYS[..]), 0..20),
    ) {
        let mut menu = new_menu(&title).x(x).y(y).width(width).height(height).help(&title).boxed(flags[0])
            .shortcuts(flags[1]).scrollable(flags[2]).always_scroll(flags[3]).continuous_title(flags[4])
            .default_exit(flags[5]).exit_line(flags[6]).on_exit(|m, ()| { m.stay(); Ok(()) });
        menu.extend(entries.iter().map(|(label, selectable)| Entry::new(label).selectable(*selectable)));
        let script = keys.iter().fold(Script::new().size(columns, rows), |script, key| script.press(key));
        let run = script.resize(resized.0, resized.1).hang_up().run(|| process_menu(&mut menu, &mut ()));

        let (last, earlier) = run.screens().split_last().unwrap();
        for (screen, (columns, rows)) in earlier.iter().map(|screen| (screen, (columns, rows))).chain([(last, resized)]) {
            prop_assert!(screen.text().lines().count() <= rows && !screen.text().contains(['\x1b', '\t']));
            // Clipping would hide a window that sticks out, but not the loss of its corners or its cursor.
            prop_assert_eq!(screen.contains("┌"), screen.contains("┘"), "{:?}", screen);
            let may_lack_cursor = entries.iter().any(|(_, selectable)| !selectable) && !keys.is_empty() || keys.contains(&"?") || keys.contains(&"/") || entries.is_empty() && !flags[6];
            let cursor_row = screen.text().lines().nth(screen.cursor().1).unwrap_or_default();
            prop_assert!(may_lack_cursor || cursor_row.contains('>') && screen.cursor().0 < columns, "{:?}", screen);
        }
    }
}

#[test]
fn a_field_without_choices_says_so() {
    let mut menu = new_menu("Form");
    menu.push(Entry::new("Speed").choose(|baud: &mut u32| baud, |_| Ok(Vec::new())));
    let script = Script::new().choose("Speed").expect("There is nothing to choose from.").choose("OK").choose("Exit");
    assert!(script.run(|| process_menu(&mut menu, &mut 0)).result().is_ok());
}

#[test]
fn a_filter_ignores_accents_and_kinds_of_gap_and_takes_a_paste() {
    let labels =
        ["Oslo", "America/New_York", "Espan\u{303}a", "Česko", "Straße", "Việt Nam", "Ελλάδα", "Port-au-Prince"];
    let mut menu = new_menu("").shortcuts(false);
    menu.extend(labels.map(Entry::new));
    let queries = ["ósl", "new york", "espana", "CESKO", "strasse", "viet_nam", "ελλαδα", "port au"];
    for (query, label) in queries.into_iter().zip(labels) {
        assert_eq!(choice_after(&format!("/{query}"), &mut menu), label);
    }
    let pasted = after(Script::new().paste("x\n").press("/").paste("new york\n"), &mut menu);
    assert_eq!(pasted.highlighted(), ["America/New_York"]);
}

#[test]
fn space_switches_a_toggle_but_is_text_in_a_filter() {
    let mut menu = new_menu("");
    menu.push(Entry::new("On").toggle(|state: &mut (bool, Vec<&str>)| &mut state.0));
    menu.push(
        Entry::new("Lands").choose_many(|state: &mut (_, _)| &mut state.1, |_| Ok(vec!["South Africa", "South Korea"])),
    );
    let mut state = (false, Vec::new());
    let script = Script::new().press(" ").choose("Lands").press("/south k").expect("Tab ticks").press("<Tab><Enter>");
    script.choose("Exit").run(|| process_menu(&mut menu, &mut state).unwrap());
    assert_eq!(state, (true, vec!["South Korea"]));
}

#[test]
fn an_entry_that_cannot_be_chosen_has_no_letter() {
    let mut menu = numbered(3);
    menu.entry_mut(1).unwrap().set_selectable(false);
    let screen = after(Script::new(), &mut menu);
    assert!(screen.contains("│    Item 2") && screen.contains("c: Item 3"), "{screen}");
}

#[test]
fn a_message_that_is_cut_says_so() {
    let mut menu = numbered(2).y(-1);
    let run = Script::new().size(40, 12).hang_up().run(|| {
        message((1..=9).map(|line| format!("Line {line}\n")).collect::<String>())?;
        process_menu(&mut menu, &mut ())
    });
    assert!(run.screens()[0].text().starts_with("… (lines not shown: 5)\nLine 6\n"), "{run}");
}

#[test]
fn an_edit_box_keeps_clear_of_its_menu() {
    for rows in 3..24 {
        let mut menu = new_menu("Title");
        menu.push(Entry::new("Name").input(menu_runtime::Input::new(|name: &mut String| name)));
        let run =
            Script::new().size(80, rows).choose("Name").hang_up().run(|| process_menu(&mut menu, &mut String::new()));
        let screen = &run.screens()[1];
        let frames = ["┌", "┘"].map(|corner| screen.text().matches(corner).count());
        assert!(frames[0] == frames[1] && screen.contains("Title") == screen.contains("Exit"), "{screen}");
    }
}
