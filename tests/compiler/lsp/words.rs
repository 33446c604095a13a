//! Completion and the meanings of words.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{Editor, each, range};
use crate::formatting::EVERYTHING;
use crate::keywords;

fn labels(editor: &mut Editor, marked: &str) -> Vec<String> {
    each(&editor.ask("completion", marked), |item| item["label"].as_str().unwrap().into())
}

#[test]
fn completion_offers_what_fits_at_the_cursor() {
    let mut editor = Editor::start();
    let outside = "menu|wizard|default|include|allow|error";
    let menus = "\nmenu b; option \"B\", sub menu later;\nwizard c; page b; finish \"Go\";";
    let cases = [
        ("^", outside.into()),
        ("wizard a; pa^", format!("page|finish|{outside}")),
        ("menu a; option \"A\", exit; /* c */ ^", format!("option|check|exit|help|{outside}")),
        ("menu a; check { a }\n he^", format!("check|exit|help|{outside}")),
        ("wizard a, ^", "title|state|w|h".into()),
        ("menu a, bogus, always ^", "scroll".into()),
        ("allow dynamic ^", "menus|messages".into()),
        ("menu a; display ^", "action".into()),
        ("menu a; option \"A\", action ^", "(endwin)".into()),
        ("menu a; option \"A\", choose ^", "many".into()),
        ("menu a; option \"A\", choose { arg.a } ^", "from".into()),
        ("menu a; option \"A\", enabled { a } e^;", "else".into()),
        ("menu a; option \"A\", sub menu b ^", "with".into()),
        ("menu a; option \"A\", next menu b ^", String::new()),
        ("wizard a; page b, ^", "when".into()),
        ("menu a; option \"🦀\", sub menu ^", "a|b|c".into()),
        ("menu a; option \"A\", list { arg.a } of menu x^;", "a|b".into()),
        ("wizard a; page ^", "b".into()),
        ("menu ^", "later".into()),
        ("menu a; option \"A\", action { run(MENU_^) };", "MENU_a|MENU_b|MENU_c".into()),
        ("menu a; option \"A\", action { run(M^) };", "MENU_a|MENU_b|MENU_c".into()),
        (
            "menu a; option \"A\", ^, password { arg.a }, key a, exit;",
            "action|sub menu|next menu|validate|when|enabled|describe|required|confirm".into(),
        ),
        ("menu a; option \"A\", action { ^ };", String::new()),
        ("menu a; option \"^\", exit;", String::new()),
        ("menu a; option ^", String::new()),
        ("menu a; /* ^ */", String::new()),
        ("menu a; help { ^ };", String::new()),
    ];
    for (text, expected) in cases {
        assert_eq!(labels(&mut editor, &format!("{text}{menus}")).join("|"), expected, "{text}");
    }
    for text in ["\"^\";", "\"nonblank low^", "\"^\nmenu b;"] {
        let text = format!("menu a; option \"A\", input {{ arg.a }}, validate {text}");
        let items = editor.ask("completion", &text);
        assert_eq!(items[1]["label"], "lowercase", "{text}");
        assert!(items.as_array().unwrap().iter().all(|item| item["documentation"].is_object()));
    }
    let unquoted = editor.ask("completion", "menu a; option \"A\", input { arg.a }, validate ^");
    assert_eq!(unquoted[1]["textEdit"]["newText"], "\"lowercase\"");
    assert_eq!(range(&editor.ask("completion", "menu a, title \"🦀\", scr^")[0]["textEdit"]), "0:20-0:23");
}

#[test]
fn every_keyword_is_offered_where_it_stands_and_has_a_meaning() {
    let (mut editor, mut seen) = (Editor::start(), BTreeSet::new());
    let text = format!(
        "{EVERYTHING}~allow~expand~;~allow~dynamic~messages~;~include~\"a\"~;~default~clear~,~shortcut~,~scrollable~;"
    );
    let tokens: Vec<&str> = text.split('~').collect();
    for (index, &word) in tokens.iter().enumerate().filter(|(_, word)| keywords().contains(**word)) {
        let marked = format!("{} ^{}", tokens[..index].join(" "), tokens[index..].join(" "));
        let offered = labels(&mut editor, &marked);
        assert!(offered.iter().any(|label| label.split(' ').next() == Some(word)), "{marked}\n{offered:?}");
        assert!(editor.ask("hover", &marked)["contents"]["value"].is_string(), "{marked}");
        seen.insert(word.to_string());
    }
    assert_eq!(seen, keywords());
}

#[test]
fn a_word_means_what_its_place_makes_of_it() {
    let mut editor = Editor::start();
    let cases = [
        ("menu a, no ex^it;", "An exit line follows"),
        ("default default ex^it;", "The cursor starts"),
        ("menu a; option \"A\", ex^it, bogus", "Leaves the menu"),
        ("menu a; ex^it action { };", "Runs when the menu is left"),
        ("menu a; option \"A\", sub me^nu a;", "comes back"),
        ("menu a; option \"A\", input { arg.a }, validate \"integer non^zero\";", "other than 0"),
    ];
    for (text, expected) in cases {
        assert!(editor.ask("hover", text).to_string().contains(expected), "{text}");
    }
    for text in ["menu a, title fo^rm;", "menu a, title \"ex^it\";", "/* me^nu */", "error action { ex^it() };"] {
        assert_eq!(editor.ask("hover", text), Value::Null, "{text}");
    }
}
