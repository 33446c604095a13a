//! Prompts: completion, cycling, listing and validation.

use menu_runtime::testing::Script;
use menu_runtime::{Error, Phrase, Phrases, Prompt, PromptKey, hold_screen, set_phrases};

fn fruit<'a>() -> Prompt<'a> {
    Prompt::new("Fruit: ").choices(["apple", "apricot", "pea", "pear"])
}

fn answer(prompt: &Prompt, keys: &str) -> String {
    Script::new().press(keys).press("<Enter>").run(|| prompt.ask().unwrap()).into_result()
}

#[test]
fn keys_complete_cycle_and_edit() {
    let table = [
        ("a<Tab>r<Tab>", "apricot"),
        ("p<Up><Up><Up>", "pear"),
        ("zz<Down>", "zz"),
        ("pa<Left>e<Esc>", "pea"),
        ("a b<C-w><C-d>", "a b"),
    ];
    for (keys, expected) in table {
        assert_eq!(answer(&fruit(), keys), expected, "{keys}");
    }
    assert_eq!(answer(&fruit().separators("/").default("a/b/"), "<C-w>"), "a");
    assert_eq!(answer(&fruit().bind(PromptKey::Complete, ["^X^X"]), "apr<Tab>i<C-x><C-x>"), "apricot");
}

#[test]
fn a_failed_validation_keeps_the_text() {
    let table = [
        ("match_one", "pea", "pea"),
        ("lowercase match_one", "COT", "apricot"),
        ("fromchoices", " apr <Enter><Tab>", "apricot"),
        ("nonzero", "1x<Enter><BS>", "1"),
        ("numeric positive", "1.2.<Enter><BS>", "1.2"),
    ];
    for (rules, keys, expected) in table {
        assert_eq!(answer(&fruit().delimiter(',').validate(rules.parse().unwrap()), keys), expected, "{rules}");
    }
    assert!("nonblank, email".parse::<menu_runtime::Validation>().unwrap_err().to_string().contains("\"email\""));
}

#[test]
fn a_long_listing_has_pages() {
    let prompt = Prompt::new("> ").choices((10..30).map(|number| format!("n{number}")));
    let run = Script::new()
        .size(20, 4)
        .press("n<Tab><Tab>")
        .press("<Enter>")
        .press(" ")
        .press("1<Enter>")
        .run(|| prompt.ask().unwrap());
    assert_eq!(run.screens()[1].text(), "> n\nn10  n11  n12  n13\nn14  n15  n16  n17\n--more--");
    assert_eq!(run.screens()[3].text(), "> n\nn22  n23  n24  n25\nn26  n27  n28  n29");
    assert_eq!(run.result(), "n1");
}

#[test]
fn several_values_are_completed_and_validated_one_by_one() {
    let prompt = fruit().validate("nonempty lowercase fromchoices".parse().unwrap());
    let script = Script::new().press("<Enter>").expect("Empty input").press("app<Tab>PEA<Enter>");
    assert_eq!(script.run(|| prompt.ask_many().unwrap()).into_result(), ["apple", "pea"]);
}

#[test]
fn paths_are_completed_as_they_are_spelt() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir_all(folder.path().join("a[b]*/inner")).unwrap();
    let prompt = Prompt::new("").paths().default(format!("{}/a[", folder.path().display()));
    assert!(answer(&prompt, "<Tab><Tab>").ends_with("/a[b]*/inner"));
    assert_eq!(answer(&prompt, "<C-u>/"), "/");
}

/// It runs itself again, since the environment is shared with the other tests.
#[test]
fn a_tilde_is_the_home_folder() {
    let Ok(home) = std::env::var("TEST_HOME") else {
        let home = tempfile::tempdir().unwrap();
        std::fs::create_dir_all(home.path().join("images/old")).unwrap();
        let mut again = std::process::Command::new(std::env::current_exe().unwrap());
        again.arg("a_tilde_is").env("TEST_HOME", home.path()).env("HOME", home.path().join(""));
        let output = String::from_utf8(again.output().unwrap().stdout).unwrap();
        return assert!(output.contains("ok. 1 passed"), "{output}");
    };
    let prompt = Prompt::new("").paths().validate("fromchoices".parse().unwrap());
    let script = Script::new().press("~<Tab><Tab>").expect("~/images/").press("o<Tab><Enter>");
    assert_eq!(script.run(|| prompt.ask().unwrap()).into_result(), format!("{home}/images/old"));
    for (typed, path) in [("~", home.as_str()), ("~/", &home), ("~x/", "~x"), ("a/~/b", "a/~/b")] {
        assert_eq!(answer(&Prompt::new("").paths(), typed), path);
    }
    assert_eq!(answer(&fruit(), "~/"), "~/");
}

#[test]
fn over_a_screen_it_is_a_box_with_translated_reasons() {
    set_phrases(Phrases::default().with(Phrase::InvalidValue, "Fehler: {}"));
    let script = Script::new().size(44, 5).press("x<Enter>").press("<Esc>");
    let run = script.run(|| hold_screen().and_then(|_screen| Prompt::new("Port: ").title("SSH").ask_optional::<u16>()));
    let expected = "\
┌─ SSH ────────────────────────────────────┐
│ Port: x                                  │
│ Fehler: invalid digit found in string    │
└──────────────────────────────────────────┘";
    assert_eq!(run.screens()[1].text(), expected);
    assert_eq!(run.into_result().unwrap(), None);
}

#[test]
fn a_hidden_answer_is_never_shown_or_trimmed() {
    let prompt = Prompt::new("Password: ").hidden().default("se");
    for script in [Script::new().type_text("cret "), Script::new().line_mode().type_text("secret ")] {
        let run = script.press("<Enter>").run(|| prompt.ask().unwrap());
        assert_eq!((run.result().as_str(), run.screens()[1].text().trim()), ("secret ", "Password:"));
    }
    assert!(!format!("{prompt:?}").contains("se\""));
}

#[test]
fn lines_take_the_default_and_can_list_choices() {
    let script =
        Script::new().line_mode().expect("Fruit [pea]:").press("a?<Enter>").expect("apple\napricot").press("<Enter>");
    assert_eq!(script.run(|| fruit().default("pea").ask().unwrap()).result(), "pea");
    let piped = Prompt::new("").input(&b"many\n 7 \n"[..]);
    assert_eq!(piped.ask_parsed::<u8>().unwrap(), 7);
    assert!(matches!(piped.ask(), Err(Error::Disconnected)));
}
