//! Finding, renaming and showing menus.

use serde_json::{Value, json};

use super::{Editor, each, range};

const FAULTY: &str = r#"{ fn open() { process_menu(MENU_disk, &mut ()); let _ = "MENU_disk"; } }
wizard setup, titel "Setup"; page disk
menu main, title disk;
    option "🦀 disk", sub menu disk, action { if x { };
    option "never closed, exit;
    /* sub menu disk */ option "B", list { arg.a } of menu disk, bogus;
    option "C", next
        menu ^disk;
    help { sub menu disk };
menu disk, sub menu, x=;
    option "D", sub menu disks;
"#;

fn places(list: &Value) -> Vec<String> {
    each(list, |place| format!("{} {}", place["uri"].as_str().unwrap().rsplit('/').next().unwrap(), range(place)))
}

#[test]
fn a_menu_is_found_and_renamed_among_faults() {
    let mut editor = Editor::start();
    assert_eq!(range(&editor.ask("definition", FAULTY)), "9:5-9:9");
    assert_eq!(range(&editor.ask("definition", "menu a, no\nmenu b; option \"B\", sub menu ^b;")), "1:5-1:6");
    let mut params = editor.write("in.mc", FAULTY);
    params["context"] = json!({"includeDeclaration": false});
    let references = each(&editor.request("textDocument/references", params.clone()), range);
    assert_eq!(references, ["0:32-0:36", "1:34-1:38", "3:31-3:35", "5:59-5:63", "7:13-7:17"]);
    assert_eq!(editor.ask("documentHighlight", FAULTY).as_array().unwrap().len(), 6);
    assert_eq!(editor.ask("prepareRename", FAULTY)["placeholder"], "disk");

    for (name, reason) in [("main", "already a menu"), ("exit", "reserved"), ("two words", "cannot"), ("", "cannot")] {
        params["newName"] = name.into();
        let refusal = editor.try_request("textDocument/rename", params.clone());
        assert!(refusal["error"]["message"].as_str().unwrap().contains(reason), "{refusal}");
    }
    params["newName"] = "form".into();
    let edits = &editor.request("textDocument/rename", params)["changes"][editor.uri("in.mc")];
    assert_eq!(each(edits, range), [&references[..], &["9:5-9:9".into()]].concat());
    assert!(editor.apply("in.mc", edits).starts_with("{ fn open() { process_menu(MENU_form, "));
    assert_eq!(editor.ask("prepareRename", "me^nu a; summary;"), Value::Null);
}

#[test]
fn names_reach_through_includes_and_no_further() {
    let mut editor = Editor::start();
    editor.folder.write("shared.mc", "menu common; summary;");
    editor.folder.write("twin.mc", "include \"shared.mc\";\nmenu main; option \"A\", sub menu common;");
    editor.folder.write("stranger.mc", "menu common; option \"A\", next menu common;");
    let text = "include \"shared.mc\";\nmenu main; option \"A\", sub menu common^;";
    assert_eq!(places(&json!([editor.ask("definition", text)])), ["shared.mc 0:5-0:11"]);
    assert_eq!(places(&editor.ask("references", text)), ["in.mc 1:32-1:38", "shared.mc 0:5-0:11", "twin.mc 1:32-1:38"]);
    let at = |old: &str, new: &str| text.replace('^', "").replace(old, new);
    assert_eq!(places(&editor.ask("references", &at("main", "^main"))), ["in.mc 1:5-1:9"]);
    assert_eq!(editor.ask("definition", &at("shared", "sha^red"))["uri"], editor.uri("shared.mc"));
    let found = editor.request("workspace/symbol", json!({"query": "CMN"}));
    assert_eq!(each(&found, |symbol| symbol["name"].to_string()), ["\"common\""; 2]);
}

#[cfg(unix)]
#[test]
fn hover_draws_the_unsaved_menu_even_beside_a_fault() {
    let mut editor = Editor::start();
    let text = "wizard setup; page gone; page setup; page disk; finish \"Go\";\n\
        menu main; option \"A\", sub menu di^sk; optoin;\nmenu disk, title \"Disk\"; option \"```\", sub menu gone;";
    let hover = editor.ask("hover", text)["contents"]["value"].as_str().unwrap().replace(['┌', '┐', '└', '┘'], "+");
    let expected = "The menu `disk`, in Rust `MENU_disk`\n\n````text\n\
        +---------+\n| Disk    |\n|         |\n|>a: ```  |\n| x: Exit |\n+---------+\n````";
    assert_eq!(hover.replace('─', "-").replace('│', "|"), expected);
    let wizard = editor.ask("hover", &text.replace('^', "").replace("wizard s", "wizard ^s")).to_string();
    assert!(wizard.contains("The wizard `setup`") && wizard.contains("Step 1 of 1"), "{wizard}");
    let without_pages = editor.ask("hover", "wizard ^setup; page gone;");
    assert_eq!(without_pages["contents"]["value"], "The wizard `setup`, in Rust `MENU_setup`");
}

#[test]
fn the_outline_has_each_menu_with_its_options() {
    let text = "default form;\nwizard setup; page a; finish GO;\nmenu a, title \"First\";\n option \"\", exit;\n\
        option { name( ) }, exti;\n help \"B\";\nmenu ;\nmenu b";
    let symbols = Editor::start().ask("documentSymbol", text);
    let name = |symbol: &Value| symbol["name"].as_str().unwrap().to_string();
    let outline =
        each(&symbols, |menu| format!("{} {} {}", name(menu), range(menu), each(&menu["children"], name).join("|")));
    assert_eq!(outline, ["setup 1:0-1:32 a|GO", "a 2:0-5:10 \"\"|{ name( ) }", "b 7:0-7:6 "]);
    assert_eq!(symbols[1]["detail"], "First");
}
