//! `tr!`, `tr_n!` and the list of languages.

#[macro_use]
mod translations {
    menu_runtime::include_translations!();
}

use std::process::Command;

use menu_runtime::testing::Script;
use menu_runtime::{Phrase, Progress, Question, set_language, set_phrases};
use translations::{LANGUAGES, current_language};

#[test]
fn placeholders_contexts_and_escapes() {
    set_language("de");
    assert_eq!(tr!("Erase {disk}?", disk = "{disk}"), "{disk} löschen?");
    assert_eq!(tr!("{} of {} sets", 1, 9), "Von 9 Sätzen 1");
    assert_eq!(tr!("{{{name}}}", name = 7), "{{7}}");
    assert_eq!([tr!("Open"), tr!(context = "verb", "Open"), tr!(context = "x", "Open")], ["Offen", "Öffnen", "Open"]);
    assert_eq!(tr!("Escapes"), "a\tb \"c\" \\ AB ä");
    assert_eq!([tr!("Cancel"), tr!("Gone"), tr!("Empty"), tr!("")], ["Cancel", "Gone", "Empty", ""]);
    assert_eq!(tr_n!("{n} set on {disk}", "{n} sets on {disk}", -1, disk = "sda"), "-1 set on sda");
}

#[test]
fn plurals_follow_each_rule() {
    let disks = |code, counts: &[usize]| {
        set_language(code);
        counts.iter().map(|&count| translated::disks(count)).collect::<Vec<_>>().join(", ")
    };
    assert_eq!(disks("en", &[0, 1, 2]), "0 disks, 1 disk, 2 disks");
    assert_eq!(disks("de", &[0, 1, 2]), "0 Platten, Eine Platte, 2 Platten");
    assert_eq!(disks("ja", &[1]), "1 台のディスク");
    assert_eq!(disks("pl", &[1, 2, 5, 12, 22]), "1 dysk, 2 dyski, 5 dysków, 12 dysków, 22 dyski");
    assert_eq!(disks("ar", &[0, 1, 2, 3, 11, 100]), "لا أقراص, قرص واحد, قرصان, 3 أقراص, 11 قرصًا, 100 قرص");
    // An untranslated plural has the rule of English, and not Brazil's.
    assert_eq!(disks("pt_BR", &[0]), "0 disks");
    set_language("pl");
    assert_eq!(tr_n!("{n} disk", "{n} disks", u128::MAX - 3), format!("{} dyski", u128::MAX - 3));
}

#[test]
fn codes_fall_back_text_by_text() {
    for (wanted, code, texts) in [
        ("pt_BR.UTF-8", "pt_BR", "Instalar agora, Troca"),
        ("pt-br", "pt_BR", "Instalar agora, Troca"),
        ("pt_PT", "pt", "Instalar, Troca"),
        ("de_DE@euro", "de", "Installieren, Auslagerung"),
        ("zh_CN", "zh-CN", "安装, Swap"),
        ("zh-Hans", "zh-CN", "安装, Swap"),
        ("zh_Hans_SG", "zh-CN", "安装, Swap"),
        ("zh_SG", "en", "Install, Swap"),
        ("zh_TW", "en", "Install, Swap"),
        ("sr_RS.UTF-8@latin", "sr@latin", "Instaliraj, Swap"),
        ("sr", "en", "Install, Swap"),
        ("xx:pl:de", "pl", "Zainstaluj całość, Auslagerung"),
        ("en_GB:de", "en", "Install, Swap"),
        ("", "en", "Install, Swap"),
        ("@.:_-\u{1b}é", "en", "Install, Swap"),
    ] {
        set_language(wanted);
        assert_eq!((current_language().code(), &*format!("{}, {}", tr!("Install"), tr!("Swap"))), (code, texts));
    }
}

#[test]
fn an_english_catalogue_rewords_the_source_but_not_for_the_c_locale() {
    for (wanted, expected) in [("en_US.UTF-8", "Color"), ("C.UTF-8", "Colour"), ("POSIX:en", "Colour")] {
        set_language(wanted);
        assert_eq!(tr!("Colour"), expected);
    }
}

#[test]
fn languages_are_listed_by_their_own_names() {
    let names: Vec<String> = LANGUAGES.iter().map(ToString::to_string).collect();
    assert_eq!(names.join("|"), "English|العربية|Deutsch|日本語|Polski|Português|Português (Brasil)|Srpski|简体中文");
}

#[test]
fn the_environment_gives_the_first_language() {
    for (variables, expected) in [
        ("", "en: Install, Swap, 5 disks"),
        ("LANG=de_DE.UTF-8", "de: Installieren, Auslagerung, 5 Platten"),
        ("LANG=de_DE.UTF-8 LC_MESSAGES=pl_PL", "pl: Zainstaluj całość, Swap, 5 dysków"),
        ("LC_MESSAGES=pl_PL LC_ALL=pt_BR LANGUAGE=", "pt_BR: Instalar agora, Troca, 5 disks"),
        ("LC_ALL=pt_BR LANGUAGE=ja:de", "ja: インストール, Auslagerung, 5 台のディスク"),
        ("LC_ALL=C LANGUAGE=de", "en: Install, Swap, 5 disks"),
    ] {
        let variables = variables.split_whitespace().filter_map(|pair| pair.split_once('='));
        let output = Command::new(env!("CARGO_BIN_EXE_translated-hub")).env_clear().envs(variables).output().unwrap();
        assert_eq!(String::from_utf8(output.stdout).unwrap().trim_end(), expected);
    }
}

#[test]
fn a_worker_inherits_the_language_and_another_thread_does_not() {
    set_language("de");
    let run = Script::new().run(|| Progress::new("Work").run_on_thread(|_| Ok(tr!("Install"))));
    assert_eq!(run.into_result().unwrap(), "Installieren");
    std::thread::spawn(|| set_language("pl")).join().unwrap();
    assert_eq!(tr!("Install"), "Installieren");
}

#[test]
fn built_in_phrases_serve_only_the_languages_of_the_program_and_set_phrases_wins() {
    let buttons = |code, expected: &str| {
        set_language(code);
        Script::new().line_mode().expect(expected).press("<Enter>").run(|| Question::new(tr!("Sure?")).ask());
    };
    buttons("de", "Ja/Nein");
    buttons("pl", "Tak/Nie");
    buttons("zh_CN", "是/否");
    buttons("fr", "Yes/No");
    set_phrases([(Phrase::Yes, "Jawohl")].into_iter().collect());
    buttons("de", "Jawohl/Nein");
    assert_eq!(tr!("No"), "No");
}

#[test]
fn buttons_in_another_script_take_y_and_n() {
    set_language("ja");
    for script in [Script::new(), Script::new().line_mode()] {
        for (keys, answer) in [("y<Enter>", true), ("n<Enter>", false)] {
            let run =
                script.clone().expect("はい").press(keys).run(|| Question::new(tr!("Sure?")).default(!answer).ask());
            assert_eq!(run.into_result().unwrap(), answer);
        }
    }
}

#[test]
fn a_button_is_typed_without_its_accents_unless_that_is_doubtful() {
    let ask = |script: Script, [yes, no]: [&str; 2]| script.run(|| Question::new("Sure?").buttons(yes, no).ask());
    for script in [Script::new(), Script::new().line_mode()] {
        for (buttons, keys, answer) in [
            (["Sí", "No"], "si<Enter>", true),
            (["Écrire", "Annuler"], "e<Enter>", true),
            (["Écrire", "Effacer"], "e<Enter>", false),
            (["Écrire", "Effacer"], "é<Enter>", true),
        ] {
            assert_eq!(ask(script.clone().press(keys), buttons).into_result().unwrap(), answer);
        }
    }
    let doubtful = Script::new().line_mode().press("e<Enter>").expect("That is not one of the choices.");
    set_language("en");
    assert!(!ask(doubtful.press("<Enter>"), ["Écrire", "Être prudent"]).into_result().unwrap());
}
