//! Translated menus: on the screen, and in answer files.

mod hub {
    menu_runtime::include_menus!("hub");
}
mod wizard {
    menu_runtime::include_menus!("wizard");
}

use std::{fs, io};

use menu_runtime::testing::Script;
use menu_runtime::{Answers, Picker, StaticMenu, process_menu, set_language};
use pty::Terminal;
use translated::{Layout, Plan};

fn replay(menu: StaticMenu<Plan>, file: &std::path::Path, code: &str) -> Result<Plan, menu_runtime::Error> {
    set_language(code);
    let mut plan = Plan::default();
    Answers::for_menus(menu).replay(file).log(io::sink()).run(|| process_menu(menu, &mut plan)).map(|()| plan)
}

#[test]
fn switching_retitles_an_open_wizard_and_translates_each_kind_of_text() {
    for script in [Script::new(), Script::new().line_mode()] {
        set_language("en");
        let script = script.expect("Set-up").expect("Step 1 of 2").choose("Language").choose("Deutsch");
        let script = ["Einrichtung", "Schritt 1 von 2", "Wählen Sie eine Sprache.", "Abbrechen"]
            .into_iter()
            .fold(script, Script::expect);
        let script = script.choose("Weiter").expect("Ziel").expect("keines");
        let script = script.choose("Aufteilung").expect("Art").choose("Von Hand");
        let script = script.choose("Installieren").expect("Ganze Platte löschen?").choose("Ja");
        let mut plan = Plan::default();
        script.run(|| process_menu(wizard::MENU_setup, &mut plan)).into_result().unwrap();
        assert_eq!((plan.language.code(), plan.layout, plan.erased), ("de", Layout::Manual, true));
    }
}

#[test]
fn descriptions_and_reasons_are_translated() {
    set_language("de");
    let script = Script::new().choose("Weiter").press("<Down>").expect("Platz zum Auslagern.");
    let script = script.press("x<Enter>").expect("Die Zahl enthält ein ungültiges Zeichen");
    let script = script.press("<BS>99<Enter>").expect("Der Wert muss zwischen 0 und 64 liegen.");
    let script = script.press("<Esc><Down>1.2<Enter>").expect("Das ist keine gültige IPv4-Adresse");
    let script = script.press("<Esc><Down>").expect("Braucht ein Gateway.").hang_up();
    assert!(script.run(|| process_menu(wizard::MENU_setup, &mut Plan::default())).result().is_err());
}

#[test]
fn steps_that_were_recorded_in_german_replay_in_any_language() {
    let folder = tempfile::tempdir().unwrap();
    let (file, mut plan) = (folder.path().join("steps.toml"), Plan::default());
    set_language("en");
    let script = Script::new().choose("Deutsch").expect("Einrichtung").press("?").expect("Wählen und installieren.");
    let labels = ["Aufteilung", "Von Hand", "Spiegel", "Schnellster", "Öffnen", "Platten", "Von Hand", "Schluss"];
    let script = labels.into_iter().fold(script.press("x"), Script::choose);
    let script = script.choose("Installieren").choose("Ja").choose("Schluss");
    let run = script.run(|| Answers::new().record(&file).run(|| process_menu(hub::MENU_main, &mut plan)));
    run.into_result().unwrap();

    let steps = fs::read_to_string(&file).unwrap();
    for key in ["By hand", "Fastest", "Disks", "Install", "Erase sda?"] {
        assert!(steps.contains(&format!("\"{key}\"")), "{key} in {steps}");
    }
    assert_eq!(replay(hub::MENU_main, &file, "en").unwrap(), plan);
    fs::write(&file, steps.replace("\"Deutsch\"", "\"layout\"\nvalue = \"By hand\"").replacen("choose", "set", 1))
        .unwrap();
    assert_eq!(replay(hub::MENU_main, &file, "pl").unwrap(), Plan { mirror: "Fastest".into(), ..plan });
}

#[test]
fn a_result_that_was_saved_in_german_replays_in_english_and_its_faults_are_english() {
    let folder = tempfile::tempdir().unwrap();
    let (file, mut plan) = (folder.path().join("result.toml"), Plan::default());
    set_language("de");
    let script =
        ["Weiter", "Aufteilung", "Von Hand", "Installieren", "Ja"].into_iter().fold(Script::new(), Script::choose);
    let run = script.run(|| Answers::new().save(&file).run(|| process_menu(wizard::MENU_setup, &mut plan)));
    run.into_result().unwrap();
    let saved = fs::read_to_string(&file).unwrap();
    assert!(saved.contains("layout = \"By hand\"") && saved.contains("\"Erase Whole disk?\" = true"), "{saved}");
    assert_eq!(replay(wizard::MENU_setup, &file, "en").unwrap(), plan);

    fs::write(&file, saved.replace("swap = 0", "swap = 99").replace("\"en\"", "\"de\"")).unwrap();
    let fault = replay(wizard::MENU_setup, &file, "de").unwrap_err().to_string();
    assert!(fault.contains("The value must be from 0 to 64."), "{fault}");
}

#[test]
fn a_choice_keeps_its_source_when_another_text_had_the_same_translation() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("steps.toml");
    set_language("de");
    assert_eq!(hub::tr!("Next one"), "Nächster");
    let script = ["Spiegel", "Nächster", "Schluss"].into_iter().fold(Script::new(), Script::choose);
    let run = script.run(|| Answers::new().record(&file).run(|| process_menu(hub::MENU_main, &mut Plan::default())));
    run.into_result().unwrap();
    assert_eq!(replay(hub::MENU_main, &file, "en").unwrap().mirror, "Nearest");
}

#[test]
fn a_pick_is_recorded_by_its_source() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("steps.toml");
    let pick = || Picker::new([Layout::Whole, Layout::Manual]).key("layout").pick();
    set_language("de");
    let run = Script::new().choose("Von Hand").run(|| Answers::new().record(&file).run(pick));
    assert_eq!(run.into_result().unwrap(), Some(Layout::Manual));
    for code in ["en", "de"] {
        set_language(code);
        assert_eq!(Answers::new().replay(&file).log(io::sink()).run(pick).unwrap(), Some(Layout::Manual));
    }
}

#[test]
fn each_console_is_offered_the_languages_that_it_can_show() {
    for (term, locale, offered) in [
        ("xterm", "C.UTF-8", "English Deutsch 日本語 Polski Português Srpski 简体中文"),
        ("linux", "C.UTF-8", "English Deutsch Português Srpski"),
        ("linux", "pl_PL.UTF-8", "English Deutsch Polski Português Srpski"),
        ("vt100", "C", "English Srpski"),
    ] {
        let mut command = pty::command(env!("CARGO_BIN_EXE_translated-wizard"));
        let mut terminal = Terminal::start(command.env("TERM", term).env("LANG", locale).env("LANGUAGE", "en"));
        let screen = terminal.shows("Pick a language.").send("\r").shows("Srpski").settle(QUIET).text();
        let names = ["English", "العربية", "Deutsch", "日本語", "Polski", "Português", "Srpski", "简体中文"];
        assert_eq!(names.into_iter().filter(|name| screen.contains(name)).collect::<Vec<_>>().join(" "), offered);
        assert!(!screen.contains('?'), "{screen}");
    }
}

const QUIET: std::time::Duration = std::time::Duration::from_millis(100);
