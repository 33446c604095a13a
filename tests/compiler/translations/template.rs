//! `menuc extract`.

use std::fs;

use crate::Folder;

#[test]
fn every_shown_text_is_extracted_with_its_note() {
    let folder = Folder::with(
        r#"default exitstring "Leave";
/* Translators: the product's name stays. */
menu main, title "Example OS";
    text "Two\nlines with \"quotes\" and a \\";
    /* Not for them. */
    option "Size", input { arg.size }, blank "automatic", key "no text", validate "integer",
        /* TRANSLATORS: paging,
           not exchange. */
        describe "Swap", enabled { true } else "Not now";
    option "Disk", choose { arg.disk } from { [tr!("None")] }, column "" { item }, column "Model" { item };
    option "Use {braces}", action { notice("not marked")?; };
    help {
It's "free text: tr!("no call")
};
include "part.mc";
"#,
    );
    folder.write("part.mc", "wizard setup; page main; finish \"Install\";");
    folder.write(
        "src/deep/lib.rs",
        r##"// tr!("a comment")
fn f() {
    // Translators: lost at the end of its statement.
    let text = "tr!(\"a string\")";
    // Translators: {disk} is a device,
    // such as sda.
    let question = menus::tr!("Erase {disk}?", disk = tr![r#"a "raw" one"#]);
    tr_n!(context = "count", "{n} disk", "{n} \
        disks", 2);
    tr!("Size"); tr!("Exit"); tr!("{} of {} \u{e4}", 1, 2); str!("other"); tr!(NAME);
}"##,
    );
    let outcome = folder.menuc("extract . -o out.pot");
    assert_eq!(outcome.status, Some(0), "{}", outcome.stderr);
    let template = fs::read_to_string(folder.path("out.pot")).unwrap();
    assert_eq!(template, folder.menuc("extract .").stdout);
    let own: Vec<&str> = template.split("\n\n").filter(|entry| entry.contains("#: ")).collect();
    insta::assert_snapshot!(outcome.stderr + &own.join("\n\n"));
}

#[test]
fn a_faulty_input_leaves_the_template_as_it_was() {
    let folder = Folder::with("menu main; option \"A\" exit;");
    folder.write("out.pot", "old");
    folder.write("good.rs", "tr!(\"A\")");
    for arguments in ["in.mc good.rs -o out.pot", "missing.rs -o out.pot", "good.rs -o good.rs"] {
        assert_eq!(folder.menuc(&format!("extract {arguments}")).status, Some(1));
    }
    assert_eq!(
        ["out.pot", "good.rs"].map(|file| fs::read_to_string(folder.path(file)).unwrap()),
        ["old", "tr!(\"A\")"]
    );
}
