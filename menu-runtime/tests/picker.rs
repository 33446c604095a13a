//! The picker, on the headless back end.

use std::time::Duration;

use menu_runtime::testing::Script;
use menu_runtime::{Entry, Layout, OnTimeout, Picker, Search, new_menu, process_menu};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const TREES: [&str; 7] = ["alder", "birch", "black locust", "Érable", "larch", "linden", "oak"];

fn trees() -> Picker<&'static str> {
    Picker::new(TREES)
}

fn first_screen(columns: usize, picker: Picker<impl std::fmt::Display>) -> Vec<String> {
    Script::new().size(columns, 10).press("q").run(|| picker.pick().is_ok()).screens()[0]
        .text()
        .lines()
        .map(String::from)
        .collect()
}

#[test]
fn keys_move_and_search() {
    let cases = [
        ("jj", "black locust"),
        ("<PgDn>", "linden"),
        ("<C-End>k", "linden"),
        ("<End>", "larch"),
        ("/lcs<Enter>", "black locust"),
        ("/éRB<Enter>", "Érable"),
        ("^l<Enter>n", "linden"),
        ("'rch<Enter>nn", "larch"),
        ("/lqa<Enter>s", "larch"),
        ("/l<End><Home><Esc>", "alder"),
        ("/n<End><Enter>", "linden"),
        ("/oak<BS><BS><BS>bi<Down>", "black locust"),
        ("/la<Enter>ssS", "black locust"),
        ("?qj", "birch"),
    ];
    for (keys, expected) in cases {
        let run = Script::new().press(keys).press("<Enter>").run(|| trees().pick().unwrap());
        assert_eq!(*run.result(), Some(expected), "{keys}");
    }
}

#[test]
fn each_layout_has_its_shape() {
    assert_eq!(
        first_screen(30, trees().height(3).title("Tree")),
        ["Tree", "", "alder         ┐", "birch         █", "black locust  ▼"]
    );
    assert_eq!(first_screen(30, trees().layout(Layout::Flow)), ["alder birch black locust", "Érable larch linden oak"]);
    assert_eq!(first_screen(30, Picker::new(8..13).table_columns(3).gutter('|')), ["8 |9 |10|", "11|12"]);
    assert_eq!(
        first_screen(30, Picker::from_lines([["a", "語語", "c"], ["ddd", "e", "f"]])),
        ["a   語語 c", "ddd e    f"]
    );
    assert_eq!(first_screen(14, Picker::from_lines([TREES]).layout(Layout::Lines)), [" alder birch▶"]);
    assert_eq!(first_screen(12, Picker::new(["\x1b[2J"]).centered()), ["  ^[[2J"]);
}

#[test]
fn numbers_reach_the_selectable_items() {
    let picker = trees().selectable(|tree| !tree.starts_with('b')).numbered();
    let run = Script::new().press("3").wait(Duration::from_secs(1)).press("2<Enter>").run(|| picker.pick().unwrap());
    assert!(run.screens()[0].contains(" 1) alder         ┐\n    birch         █"), "{run}");
    assert_eq!(*run.result(), Some("Érable"));
}

#[test]
fn tags_come_back_in_either_order_and_need_no_clone() {
    struct Tree(&'static str);
    impl std::fmt::Display for Tree {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str(self.0)
        }
    }
    for script in [Script::new(), Script::new().line_mode()] {
        let script = script.tick("oak").tick("birch").tick("alder").tick("birch").press("<Enter>");
        let pinned = script.clone().run(|| Picker::new(TREES.map(Tree)).pick_in_order().unwrap().unwrap());
        assert_eq!(pinned.result().iter().map(|tree| tree.0).collect::<Vec<_>>(), ["oak", "alder"]);
        assert_eq!(*script.run(|| trees().pick_many().unwrap()).result(), Some(vec!["alder", "oak"]));
    }
}

#[test]
fn a_timeout_counts_down_from_the_last_key() {
    let second = Duration::from_secs(1);
    let picker = |then| trees().start_on(|tree| *tree == "larch").timeout(3 * second, then);
    let script =
        Script::new().wait(2 * second).expect("    1s before").press("j").expect("    3s before").wait(3 * second);
    assert_eq!(*script.clone().run(|| picker(OnTimeout::Pick).pick().unwrap()).result(), Some("linden"));
    assert_eq!(*script.run(|| picker(OnTimeout::Quit).pick().unwrap()).result(), None);
    let in_lines = Script::new().line_mode().wait(3 * second).run(|| picker(OnTimeout::Pick).pick().unwrap());
    assert_eq!(*in_lines.result(), Some("larch"));
}

#[test]
fn line_mode_lists_searches_and_asks_again() {
    let script =
        Script::new().line_mode().press("/rch<Enter>").press("9<Enter>").expect("not one of").press("5<Enter>");
    let run = script.run(|| trees().search(Search::Substring).pick().unwrap());
    assert!(run.screens()[1].contains(">  2: birch\n   5: larch\n"), "{run}");
    assert_eq!(*run.result(), Some("larch"));
}

#[test]
fn over_a_menu_it_has_a_box_and_escape_gives_nothing() {
    let mut menu = new_menu("Forest");
    menu.push(Entry::new("Plant").action(|_, planted: &mut Vec<_>| {
        planted.push(trees().pick()?);
        Ok(())
    }));
    let (script, mut planted) = (Script::new().choose("Plant").expect("│ alder         ┐ │"), Vec::new());
    script
        .choose("oak")
        .choose("Plant")
        .press("<Esc>")
        .choose("Exit")
        .run(|| process_menu(&mut menu, &mut planted).unwrap());
    assert_eq!(planted, [Some("oak"), None]);
}

#[test]
fn nothing_selectable_ends_at_once() {
    let run =
        Script::new().run(|| (Picker::<u8>::new([]).pick().unwrap(), trees().selectable(|_| false).pick().unwrap()));
    assert_eq!(*run.result(), (None, None));
}

#[test]
fn a_match_is_found_wherever_the_work_is_split() {
    for place in [16_383, 16_384, 32_767, 32_768, 49_152, 99_999] {
        let items = (0..100_000).map(|index| if index >= place { format!("x{index}") } else { index.to_string() });
        let run = Script::new().press("/x<Enter><Enter>").run(|| Picker::new(items).pick().unwrap());
        assert_eq!(*run.result(), Some(format!("x{place}")));
    }
}

#[test]
fn a_fuzzy_search_goes_to_the_fewest_gaps_and_ignores_accents() {
    let long = "x".repeat(70);
    let cases: [(&[&str], &str, usize); 10] = [
        (&["Africa/Lome", "Europe/Rome", "Jerome"], "rome", 1),
        (&["a-b-c", "a-b-ab-----c", "a-bc"], "abc", 1),
        (&["Belize", "Belém"], "belem", 1),
        (&["bel-em", "Bele\u{301}m"], "belem", 1),
        (&["Belize", "BELEM"], "bele\u{301}m", 1),
        (&["stras-se", "Straße"], "strasse", 1),
        (&["Орск", "Орёл"], "ОРЕЛ", 1),
        (&["x", "Hà Nội"], "noi", 1),
        (&["東 京", "東京"], "東京", 1),
        (&[&format!("{long}-y"), &format!("{long}y")], &format!("{long}y"), 1),
    ];
    for (items, query, expected) in cases {
        let search = |script: Script| script.type_text(format!("/{query}")).press("<Enter><Enter>");
        let pasted = Script::new().press("/").paste(query).press("<Enter><Enter>");
        for script in [search(Script::new()), search(Script::new().line_mode()), pasted] {
            assert_eq!(script.run(|| Picker::new(items).pick().unwrap()).into_result(), Some(&items[expected]));
        }
    }
}

#[test]
fn the_best_match_is_found_wherever_the_work_is_split() {
    for place in [16_383, 16_384, 32_768, 49_152, 69_999] {
        let shape = |index: usize| if index < place { "a-b-c" } else { ["á-bc", "ab-c"][index % 2] };
        let items = (0..70_000).map(|index| format!("{}{index}", shape(index)));
        let run = Script::new().press("/abc<Enter><Enter>").run(|| Picker::new(items).pick().unwrap());
        assert_eq!(*run.result(), Some(format!("{}{place}", shape(place))));
    }
}

#[test]
fn nothing_tagged_can_give_nothing() {
    for script in [Script::new(), Script::new().line_mode()] {
        let run = script.press("<Enter><Enter>").tick("oak").press("<Enter><Enter>").run(|| {
            let empty = || trees().allow_empty();
            ([trees().pick_many(), empty().pick_many(), empty().pick_in_order()].map(Result::unwrap), empty().pick())
        });
        assert_eq!(run.result().0, [Some(vec!["alder"]), Some(vec![]), Some(vec!["oak"])]);
        assert!(matches!(run.result().1, Ok(Some("alder"))));
    }
}

#[cfg(feature = "answers")]
#[test]
fn nothing_tagged_is_replayed_only_where_it_is_allowed() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let answers = || menu_runtime::Answers::new().log(std::io::sink());
    let pick = || trees().key("trees").allow_empty().pick_many();
    Script::new().press("<Enter>").run(|| answers().record(&file).run(pick).unwrap());
    assert_eq!(Script::new().run(|| answers().replay(&file).run(pick).unwrap()).into_result(), Some(vec![]));
    let refused = Script::new().run(|| answers().replay(&file).run(|| trees().key("trees").pick_many()));
    assert!(refused.into_result().unwrap_err().to_string().contains("at least one item"));
}

/// Tries every way in which `word` has `letters`. `previous` is where the letter before them stood.
fn fewest_gaps(word: &[char], letters: &[char], previous: Option<usize>) -> Option<usize> {
    let Some((letter, rest)) = letters.split_first() else { return Some(0) };
    let places = (previous.map_or(0, |place| place + 1)..word.len()).filter(|&place| word[place] == *letter);
    let gap_before = |place| usize::from(previous.is_some_and(|previous| previous + 1 < place));
    places.filter_map(|place| Some(gap_before(place) + fewest_gaps(word, rest, Some(place))?)).min()
}

const KEYS: &str = "h j k l H J K L <Home> <End> <C-Home> <C-End> / ^ ' a 語 é 1 2 n N s S t T U <BS> <C-z> <Ins> ?";

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(6), failure_persistence: None, cases: 600, ..ProptestConfig::default() })]

    #[test]
    fn any_picker_stays_on_any_screen_and_gives_selectable_items(
        (columns, rows) in (1..40usize, 1..10usize),
        resized in (1..40usize, 1..10usize),
        title in "(T|語|\n){0,8}",
        lines in prop::collection::vec(prop::collection::vec("(a|b|語|e\u{301}|é|\t|\x1b| ){0,14}", 0..6), 0..12),
        layout in prop::sample::select(vec![Layout::Flow, Layout::Lines, Layout::Columns, Layout::Table]),
        (height, numbered, boxed) in (prop_oneof![0..6usize, any::<usize>()], any::<bool>(), any::<bool>()),
        keys in prop::collection::vec(prop::sample::select(KEYS.split(' ').collect::<Vec<_>>()), 0..25),
    ) {
        let picker = Picker::from_lines(lines.into_iter().chain([vec!["a".into()]])).layout(layout).title(title)
            .height(height).gutter('語').centered().selectable(|item| !item.starts_with('b'));
        let picker = if numbered { picker.numbered() } else { picker };
        let script = keys.iter().fold(Script::new().size(columns, rows), |script, key| script.press(key));
        let run = script.resize(resized.0, resized.1).press("<Up><Up><Enter>").run(|| {
            let _screen = boxed.then(menu_runtime::hold_screen);
            picker.pick_many().unwrap().unwrap()
        });
        prop_assert!(!run.result().is_empty() && run.result().iter().all(|item| !item.starts_with('b')));
        let (last, earlier) = run.screens().split_last().unwrap();
        prop_assert!(last.text().lines().count() <= resized.1 && earlier.iter().all(|screen| screen.text().lines().count() <= rows));
    }

    #[test]
    fn the_cursor_is_on_the_best_match_after_any_typing(
        items in prop::collection::vec("[abAéEжЖ-]{1,12}", 1..12),
        bursts in prop::collection::vec("[abeÉж<]{1,3}", 1..6),
    ) {
        let fold = |text: &str| text.to_lowercase().replace('é', "e").chars().collect::<Vec<_>>();
        let best = |query: &str| {
            let gaps = |index: usize| Some((fewest_gaps(&fold(&items[index]), &fold(query), None)?, index));
            (0..items.len()).filter_map(gaps).min().map(|(_, index)| index)
        };
        let (mut query, mut expected) = (String::new(), 0);
        for key in bursts.concat().chars() {
            if key == '<' {
                query.pop();
            } else if best(&format!("{query}{key}")).is_some() {
                query.push(key);
            }
            expected = best(&query).filter(|_| !query.is_empty()).unwrap_or(expected);
        }
        let script = bursts.iter().fold(Script::new().press("/"), |script, keys| script.press(&keys.replace('<', "<BS>")));
        let run = script.press("<Enter><Enter>").run(|| Picker::new(&items).pick().unwrap().unwrap());
        prop_assert!(std::ptr::eq(*run.result(), &items[expected]), "{query}: {}", run.result());
    }

    #[test]
    fn a_fuzzy_search_finds_what_a_plain_one_would(
        items in prop::collection::vec("[abAéÉ]{1,6}", 1..30),
        query in "[abBé]{1,4}",
    ) {
        let has = |item: &String, letters: &str| {
            let mut rest = item.chars().flat_map(char::to_lowercase);
            letters.to_lowercase().chars().all(|letter| rest.any(|other| other == letter))
        };
        let mut accepted = String::new();
        for letter in query.chars() {
            accepted.extend(items.iter().any(|item| has(item, &format!("{accepted}{letter}"))).then_some(letter));
        }
        let run = Script::new().type_text(format!("/{query}")).press("<Enter>T<Enter>").run(|| Picker::new(&items).pick_many());
        let expected = items.iter().filter(|item| has(item, &accepted)).take(if accepted.is_empty() { 1 } else { 30 });
        prop_assert_eq!(run.result().as_ref().unwrap().clone(), Some(expected.collect()));
    }
}

#[test]
fn line_mode_keeps_rows_and_tells_numbers_from_items() {
    let disks = || {
        Picker::from_lines([["disk", "GiB"], ["sda", "2"], ["nvme0", "1"]])
            .selectable(|cell| cell.len() != 4 && *cell != "GiB")
    };
    let run = Script::new()
        .line_mode()
        .press("2<Enter>#3<Enter>/nv<Enter><Enter>")
        .run(|| [(); 3].map(|()| disks().pick().unwrap()));
    assert!(run.screens()[0].contains("      disk       GiB\n> #1: sda    #2: 2\n  #3: nvme0  #4: 1"), "{run}");
    assert_eq!(*run.result(), [Some("2"), Some("nvme0"), Some("nvme0")]);
}

#[test]
fn space_tags_and_says_so() {
    let run = Script::new().expect("Space ticks").press(" j <Enter>").run(|| trees().pick_many().unwrap());
    assert_eq!(*run.result(), Some(vec!["alder", "birch"]));
}
