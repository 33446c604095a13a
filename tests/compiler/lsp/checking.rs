//! Diagnostics, their fixes, and formatting.

use serde_json::{Value, json};

use super::Editor;

const NONE: [&str; 0] = [];

#[test]
fn unsaved_text_is_checked_as_it_is_typed_in_units_of_utf_16() {
    let mut editor = Editor::start();
    let file = "new é/not saved.mc";
    editor.write(file, "menu main;\r\n\x0coption \"🦀é\", sub menu mian;\r\noption \"B\", action { let = 1; };");
    let problems = editor.problems(file);
    assert_eq!(problems[0], "1:24-1:28 menu `mian` is not defined");
    assert!(problems.len() == 2 && problems[1].starts_with("2:25-2:26 invalid Rust"), "{problems:?}");

    let edit = |line, start, end, text| {
        let range = json!({"start": {"line": line, "character": start}, "end": {"line": line, "character": end}});
        json!({"range": range, "text": text})
    };
    let changes = [edit(1, 25, 27, "ai"), edit(2, 25, 25, "_ ")];
    editor.notify(
        "textDocument/didChange",
        json!({"textDocument": {"uri": editor.uri(file)}, "contentChanges": changes}),
    );
    assert_eq!(editor.problems(file), NONE);

    editor.write(file, "menu a; summary;\rmenu a; summary;");
    assert_eq!(editor.problems(file), ["1:5-1:6 menu `a` is defined twice"]);
    assert_eq!(editor.diagnostics[&editor.uri(file)][0]["relatedInformation"][0]["message"], "first defined here");
    editor.notify("textDocument/didClose", json!({"textDocument": {"uri": editor.uri(file)}}));
    assert_eq!(editor.problems(file), NONE);
}

#[test]
fn an_included_file_is_checked_as_a_part_of_its_program() {
    let mut editor = Editor::start();
    editor.folder.write("in.mc", "\u{feff}menu main; option \"A\", sub menu part;\ninclude \"deep/../deep/part.mc\";");
    editor.folder.write("deep/part.mc", "menu part; option \"Back\", next menu main;");
    editor.write("deep/part.mc", "menu part; option \"Back\", next menu main;");
    assert_eq!(editor.problems("deep/part.mc"), NONE);

    editor.write("deep/part.mc", "menu renamed; option \"Back\", next menu main;");
    assert_eq!(editor.problems("in.mc"), ["0:32-0:36 menu `part` is not defined"]);
    editor.write("in.mc", "menu other; option \"A\", sub menu renamed;\ninclude \"deep/part.mc\";");
    assert_eq!(editor.problems("in.mc"), NONE);
    assert_eq!(editor.problems("deep/part.mc"), ["0:39-0:43 menu `main` is not defined"]);

    editor.notify("textDocument/didClose", json!({"textDocument": {"uri": editor.uri("deep/part.mc")}}));
    assert_eq!(editor.problems("in.mc"), ["0:33-0:40 menu `renamed` is not defined"]);
    editor.folder.write("deep/part.mc", "menu renamed; summary;");
    editor.notify("workspace/didChangeWatchedFiles", json!({"changes": []}));
    assert_eq!((editor.problems("in.mc"), editor.problems("deep/part.mc")), (vec![], vec![]));
}

#[test]
fn includes_that_lead_nowhere_are_errors() {
    let mut editor = Editor::start();
    editor.write("in.mc", "include \"in.mc\"; include \"missing.mc\"; include \".\";");
    let problems = editor.problems("in.mc");
    assert_eq!(problems.len(), 3);
    for (problem, expected) in problems.iter().zip(["includes itself", "cannot read", "not a regular file"]) {
        assert!(problem.contains(expected), "{problem}");
    }
}

#[test]
fn each_suggestion_is_a_fix_that_leaves_no_error() {
    let mut editor = Editor::start();
    let cases = [
        ("menu main; option \"🦀\", sub menu mi^an;", "menu main; option \"🦀\", sub menu main;"),
        ("menu a; ^optoin \"A\", exit;", "menu a; option \"A\", exit;"),
        ("menu a; option \"A\", ^sbu  menu a;", "menu a; option \"A\", sub menu a;"),
        ("menu a; option \"A\", ^submenu a;", "menu a; option \"A\", sub menu a;"),
        ("menu a; option \"A\", ^sub-menu a;", "menu a; option \"A\", sub menu a;"),
        (
            "menu a; option \"A\", input { arg.a }, validate \"^non-blank\";",
            "menu a; option \"A\", input { arg.a }, validate \"nonblank\";",
        ),
        ("menu a, ^nobox; summary;", "menu a, no box; summary;"),
        ("menu a; option \"A\", exit^\nhelp \"B\";", "menu a; option \"A\", exit;\nhelp \"B\";"),
        (
            "menu a; option \"A\", input { arg.a }, validate \"integer ^postive\";",
            "menu a; option \"A\", input { arg.a }, validate \"integer positive\";",
        ),
    ];
    for (faulty, mended) in cases {
        let actions = editor.ask("codeAction", faulty);
        assert_eq!(editor.apply("in.mc", &actions[0]["edit"]["changes"][editor.uri("in.mc")]), mended);
        editor.write("in.mc", mended);
        assert_eq!(editor.problems("in.mc"), NONE);
    }
    assert_eq!(editor.ask("codeAction", "^menu main;\noption \"A\", sub menu mian;"), json!([]));
}

#[test]
fn formatting_touches_only_what_differs_and_never_a_faulty_file() {
    let mut editor = Editor::start();
    let edits = editor.ask("formatting", "menu a;\r\noption  \"🦀\",exit;\r\n    help \"B\";\r\n");
    assert_eq!(super::range(&edits[0]), "1:0-2:0");
    assert_eq!(editor.apply("in.mc", &edits), "menu a;\r\n    option \"🦀\", exit;\r\n    help \"B\";\r\n");
    assert_eq!(editor.ask("formatting", "menu a;\n"), json!([]));
    assert_eq!(editor.ask("formatting", "menu  a"), Value::Null);
}

#[test]
fn after_a_save_rustcs_errors_show_until_their_lines_change() {
    let mut editor = Editor::unstarted();
    editor.folder = crate::cargo::fresh_crate("served", "menuc::build(\"in.mc\")?;");
    editor.request("initialize", json!({"initializationOptions": {"cargo": ["check", "--offline"]}}));
    let text = "menu main;\noption \"🦀\", action { let size = 1; drop(sise); };";
    editor.folder.write("in.mc", text);
    let params = editor.write("in.mc", text);
    editor.notify("textDocument/didSave", params);
    let started = std::time::Instant::now();
    while editor.problems("in.mc").is_empty() && started.elapsed().as_secs() < 600 {
        std::thread::sleep(std::time::Duration::from_millis(100));
    }
    assert_eq!(editor.problems("in.mc"), ["1:41-1:45 cannot find value `sise` in this scope"]);
    editor.write("in.mc", &format!("{text}\n\n/* Below. */"));
    assert_eq!(editor.problems("in.mc"), ["1:41-1:45 cannot find value `sise` in this scope"]);
    let actions = editor.ask("codeAction", &text.replace("sise", "^sise").replace("main;", "other;\n/* Above. */"));
    let mended = editor.apply("in.mc", &actions[0]["edit"]["changes"][editor.uri("in.mc")]);
    assert!(mended.ends_with("drop(size); };"));
    editor.write("in.mc", &mended);
    assert_eq!(editor.problems("in.mc"), NONE);
}
