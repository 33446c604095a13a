//! Translations as `cargo build` meets them.

use std::fs;

use super::{MENU, with_german};
use crate::cargo::{cargo, fresh_crate};

#[test]
fn a_rebuild_sees_each_change_of_the_folder_and_repeats_its_warnings() {
    let script = r#"for file in ["in.mc", "other.mc"] { menuc::Build::new(file).translations("po").run()?; }"#;
    let folder = fresh_crate("translating", script);
    folder.write("part.mc", MENU);
    folder.write("other.mc", "{ fn size() -> String { tr!(\"Size\") } } menu other; option \"A\", exit;");
    let main = r#"#![deny(warnings)]
        menu_runtime::include_menus!("in");
        menu_runtime::include_menus!("other");
        fn main() { menu_runtime::set_language("fr:de"); print!("{}", size()) }"#;
    folder.write("src/main.rs", main);
    let german = |size| format!("msgid \"Size\"\nmsgstr \"{size}\"\nmsgid \"{{a}}\"\nmsgstr \"{{b}}\"\n");
    let expect = |shown: &str| {
        let outcome = cargo(&folder, "run");
        assert_eq!(
            (&*outcome.stdout, outcome.stderr.matches("po/de.po:4:8").count()),
            (shown, 1),
            "{}",
            outcome.stderr
        );
    };
    folder.write("po/de.po", german("Mass"));
    expect("Mass");
    folder.write("part.mc", MENU.replace("Disk", "Drive"));
    expect("Mass");
    folder.write("po/de.po", german("Zahl"));
    expect("Zahl");
    folder.write("po/fr/LC_MESSAGES/x.po", "msgid \"Size\"\nmsgstr \"Taille\"\n");
    expect("Taille");
    fs::remove_dir_all(folder.path("po/fr")).unwrap();
    expect("Zahl");
    folder.write("po/de.po", "\n\nmsgid \"Size\"\n");
    let outcome = cargo(&folder, "run");
    assert!(outcome.status != Some(0) && outcome.stderr.contains("po/de.po:3:7"), "{}", outcome.stderr);
}

#[test]
fn rustc_refuses_a_call_that_could_not_be_filled_in() {
    let folder = fresh_crate("miscalling", r#"menuc::Build::new("in.mc").translations("po").run()?;"#);
    folder.write("part.mc", MENU);
    folder.write("po/de.po", "");
    for (call, error) in [
        (r#"tr!("Erase {disk}?")"#, "there is no argument named `disk`"),
        (r#"tr!("Erase?", disk = disk)"#, "named argument never used"),
        (r#"tr!("{size:.1}", size = 1.0)"#, "format its value before you pass it"),
        (r#"tr!("{size }", size = 1.0)"#, "is only a name"),
        (r#"tr!(disk)"#, "write `tr!(\"Erase {disk}?\", disk = name)`"),
        (r#"tr_n!("one", "{n}", 1.5)"#, "`tr_n!` cannot count with"),
    ] {
        let main = format!("menu_runtime::include_menus!(\"in\"); fn main() {{ let disk = 1; _ = (disk, {call}); }}");
        folder.write("src/main.rs", main);
        let outcome = cargo(&folder, "check");
        assert!(outcome.status != Some(0) && outcome.stderr.contains(error), "{}", outcome.stderr);
    }
}

#[test]
fn no_translation_becomes_code_and_warnings_can_be_denied() {
    let own_name = "msgid \"\"\nmsgstr \"X-Native-Name: \\\"]); boom(\\\\\\n\"\n";
    let folder = with_german(format!("{own_name}msgid \"Size\"\nmsgstr \"\\\"); boom() {{x}}\"\n"));
    let build = menuc::Build::new(folder.path("in.mc")).output(folder.path("out.rs")).translations(folder.path("po"));
    assert!(build.clone().deny_warnings(true).run().unwrap_err().to_string().contains("de.po:4:8"));
    assert!(!folder.path("out.rs").exists());
    build.run().unwrap();
    let module = fs::read_to_string(folder.path("out.rs")).unwrap();
    assert!(module.contains(r#""\"]); boom(\\""#) && module.matches("boom").count() == 1, "{module}");
}
