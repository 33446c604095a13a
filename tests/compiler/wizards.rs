//! What the commands make of wizards, forms and lists.

use crate::{Folder, MENUC};

const ELEMENTS: &str = include_str!("../programs/menus/elements.mc");

const SMALL: &str = "default state Plan, form;
wizard setup, title \"Set-up\";
    page people;
    page extra, when { arg.more };
    finish \"Install\", action { install(arg)?; };
menu people, title \"People\";
    option \"Users\", list { arg.users } of menu user, column \"Name\" { item.name }, column \"Id\" right { uid(item) };
    option \"Owner\", sub menu user with { arg.owner }, enabled { arg.more };
    check { arg.fits() };
menu extra, title \"Summary\";
    summary;
menu user, state User;
    option \"Name\", input { arg.name };
";

#[test]
fn every_element_passes_check_without_a_warning() {
    let outcome = Folder::with(ELEMENTS).menuc("check --deny-warnings in.mc");
    assert_eq!((outcome.status, outcome.stderr.as_str()), (Some(0), ""));
}

#[test]
fn the_graph_shows_pages_lists_and_parts() {
    let folder = Folder::with(SMALL);
    let graphs = ["graph in.mc", "graph --format mermaid in.mc"].map(|arguments| folder.menuc(arguments).stdout);
    insta::assert_snapshot!(graphs.join("\n"));
}

#[test]
fn the_outline_has_places_and_buttons() {
    let module = Folder::with(SMALL).module().replace(", K::Choice)", ")");
    for outline in [
        r#"("setup", true, &[])"#,
        r#"("people", true, &[("exit"), ("users"), ("owner"), ("back"), ("next"), ("finish"), ("abort"), ])"#,
        r#"("user", true, &[("exit"), ("name", K::Text), ("save"), ("delete"), ("cancel"), ])"#,
    ] {
        assert!(module.contains(outline), "{outline}\n{module}");
    }
}

#[test]
fn conditions_are_quoted_only_where_there_is_a_finish() {
    let module = Folder::with(SMALL).module();
    assert!(module.contains(r#".quote_when("`arg.more` (in.mc:4)")"#));
    assert!(module.contains(r#".quote_enabled("`arg.more` (in.mc:8)")"#));
    assert!(!Folder::with("menu main; option \"A\", when { true }, exit;").module().contains("quote_when"));
}

#[test]
fn a_long_chain_of_parts_is_checked_without_recursion() {
    let menus: String = (0..20_000).map(|n| format!("menu m{n}; option \"A\", sub menu m{};\n", n + 1)).collect();
    let folder = Folder::with(format!(
        "wizard setup; page m0; finish \"Go\"; {menus} menu m20000; option \"A\", sub menu ask; menu ask; summary;"
    ));
    assert!(folder.menuc("check --syntax-only in.mc").stderr.contains("cannot be called `ask`"));
}

#[test]
fn preview_prints_the_first_page_of_the_wizard() {
    let screen = Folder::with(ELEMENTS).menuc("preview --print in.mc").stdout;
    for part in ["Step 1 of 5", "Licence", "{ \"Use it well. \".repeat(2) }", "I agree", "Abort"] {
        assert!(screen.contains(part), "{screen}");
    }
}

#[test]
fn preview_shows_a_page_in_its_wizard() {
    let screen = Folder::with(ELEMENTS).menuc("preview --print in.mc review").stdout;
    for part in ["Step 5 of 5", "Summary", "Root password", "Abort"] {
        assert!(screen.contains(part), "{screen}");
    }
}

#[test]
fn preview_walks_a_wizard_and_its_list() {
    let folder = Folder::with(SMALL);
    let mut terminal = pty::Terminal::start(pty::command(MENUC).arg("preview").arg(folder.path("in.mc")));
    terminal.shows("Step 1 of 2").send("\r").shows("Add").send("\r").shows("Save");
    terminal.send("ada\r").highlights("Save").send("\r").shows("{ uid(item) }").shows("ada");
    terminal.send("\x1b").shows("Owner").send("\t\t\t").highlights("Next").send("\r");
    terminal.shows("Step 2 of 2").shows("in.mc:9: would run check { arg.fits() }").shows("ada");
    assert!(terminal.send("\t").highlights("Install").send("\r").wait().success());
    terminal.shows("in.mc:5: would run action { install(arg)?; }");
}
