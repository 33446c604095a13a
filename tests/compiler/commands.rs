//! The command line.

use std::fs;

use crate::{Folder, MENUC};

const NETBSD: &[u8] = b"{\n#include <stdio.h>\n}\nmenu main, title MSG_title, y=-2;\n\
    display action { msg_display(MSG_hello); };\n\
    option {wprintw(m->mw, \"%c\", '}');}, action { /* lib/*.c */ *(int *)arg = 1; }, sub menu end;\n\
    option \"Say \\\"caf\xe9\\\" <b> & ]|\", next menu end;\n\
    menu end, no box; option \"Done\", exit;\n";

#[test]
fn the_status_tells_a_faulty_input_from_a_wrong_call() {
    let folder = Folder::with("menu main; option \"A\", exit;");
    for (arguments, status) in
        [("in.mc", 0), ("--version", 0), ("--help", 0), ("gone.mc", 1), ("", 2), ("in.mc in.mc", 2)]
    {
        assert_eq!(folder.menuc(arguments).status, Some(status), "{arguments}");
    }
    assert_eq!(folder.menuc("check --size 80 in.mc").status, Some(2));
    assert_eq!(folder.menuc("-o gone/out in.mc").status, Some(1));
}

#[test]
fn output_is_replaced_only_by_a_changed_and_faultless_module() {
    let folder = Folder::with("menu main; option \"A\", exit;");
    assert_eq!(folder.menuc("-o out in.mc").stderr, "");
    let state =
        || (fs::read(folder.path("out.rs")).unwrap(), folder.path("out.rs").metadata().unwrap().modified().unwrap());
    let first = state();
    folder.menuc("-o out in.mc");
    folder.write("in.mc", "menu main; option \"B\", exit");
    assert_eq!(folder.menuc("-o out in.mc").status, Some(1));
    assert!(state() == first && first.0.starts_with(b"// @generated"));
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 2);
}

#[test]
fn the_module_for_the_minimal_example() {
    insta::assert_snapshot!(Folder::with(include_str!("../../examples/minimal/src/menus.mc")).module());
}

#[test]
fn check_writes_nothing_and_has_json() {
    let folder = Folder::with("menu main;\n  option \"Twice\", exit;\n  option \"Twice\", exit;\n");
    let outcome = folder.menuc("check --format json --size 10x24 in.mc");
    let records: serde_json::Value = serde_json::from_str(&outcome.stdout).unwrap();
    assert_eq!((outcome.status, records.as_array().unwrap().len()), (Some(0), 2));
    assert_eq!(
        (&records[0]["line"], &records[0]["column"], &records[0]["severity"]),
        (&3.into(), &10.into(), &"warning".into())
    );
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 1);
}

#[test]
fn only_check_tells_of_unchecked_keys_and_a_deliberate_change_fails_nothing() {
    let folder = Folder::with("menu main; option \"A\", action { helper(m); };");
    assert_eq!(folder.menuc("check --deny-warnings in.mc").status, Some(1));
    assert!(folder.module().contains("(\"main\", false,"));
    let build = menuc::Build::new(folder.path("in.mc")).output(folder.path("out.rs"));
    assert_eq!(build.deny_warnings(true).run(), Ok(()));

    folder.write("in.mc", "menu main; option \"A\", action { m.extend(helper()); };");
    let outcome = folder.menuc("check --deny-warnings --format json in.mc");
    assert!(outcome.status == Some(0) && outcome.stdout.contains("\"severity\": \"note\""), "{}", outcome.stdout);
}

#[test]
fn files_with_c_can_be_checked_printed_and_drawn() {
    let folder = Folder::with(NETBSD);
    assert_eq!(folder.menuc("check in.mc").status, Some(1));
    assert_eq!(folder.menuc("check --syntax-only in.mc").status, Some(0));
    let outputs = ["preview --print --size 60x9 in.mc", "graph in.mc", "graph --format mermaid in.mc"];
    insta::assert_snapshot!(outputs.map(|arguments| folder.menuc(arguments).stdout).join("\n"));
    assert!(folder.menuc("preview --print in.mc mian").stderr.contains("did you mean `main`?"));
}

#[test]
fn preview_walks_the_menus_and_says_what_would_run() {
    let folder = Folder::with(NETBSD);
    let mut terminal = pty::Terminal::start(pty::command(MENUC).arg("preview").arg(folder.path("in.mc")));
    terminal.shows("in.mc:5: would run display action { msg_display(MSG_hello); }");
    terminal.send("\r").shows("in.mc:6: would run action {").highlights("Done");
    assert!(terminal.send("\rb\r\r").wait().success() && terminal.is_restored());
}

#[test]
fn preview_has_working_fields() {
    let folder = Folder::with(include_str!("../programs/menus/form.mc"));
    let mut terminal = pty::Terminal::start(pty::command(MENUC).arg("preview").arg(folder.path("in.mc")));
    terminal.shows("Host name").send("\r\r").shows("Blank input").send("WEB\r").shows("Host name      web");
    terminal.send("b\r").shows("Yes").send("e\r").shows("1 of { zones()? }");
}

#[test]
fn completions_and_the_manual_page_cover_the_subcommands() {
    for arguments in ["completions bash", "man"] {
        assert!(Folder::with("").menuc(arguments).stdout.replace('\\', "").contains("--deny-warnings"));
    }
}
