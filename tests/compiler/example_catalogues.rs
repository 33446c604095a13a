//! The example installer's PO files, against the texts in its source. They are here because they need the command.

use std::collections::BTreeMap;
use std::fs;
use std::process::Command;

use crate::{MENUC, Outcome, project, run};

fn menuc(arguments: &[&str]) -> Outcome {
    run(Command::new(MENUC).args(arguments).current_dir(project().join("examples/installer")))
}

/// The strings after `keyword` in an entry, joined and still escaped.
fn text_of(entry: &str, keyword: &str) -> Option<String> {
    let rest = entry.split_once(&format!("\n{keyword} "))?.1;
    Some(rest.lines().map_while(|line| line.strip_prefix('"')?.strip_suffix('"')).collect())
}

/// Each entry by its `msgid`, without the header.
fn entries(catalogue: &str) -> BTreeMap<String, String> {
    let entries = catalogue.split("\n\n").map(|entry| format!("\n{entry}"));
    entries.filter_map(|entry| Some((text_of(&entry, "msgid").filter(|id| !id.is_empty())?, entry))).collect()
}

#[test]
fn each_has_all_of_the_examples_texts_and_no_others() {
    let template = entries(&menuc(&["extract", "src"]).stdout);
    // The runtime's phrases have no reference, and come with translations.
    let own: Vec<&String> = template.iter().filter(|(_, entry)| entry.contains("\n#: ")).map(|(id, _)| id).collect();
    assert!(own.len() > 100, "{own:?}");
    for language in ["de", "ja"] {
        let file = fs::read_to_string(project().join(format!("examples/installer/po/{language}.po"))).unwrap();
        let mut done = entries(&file);
        done.retain(|_, entry| {
            !entry.contains("#, fuzzy") && text_of(entry, "msgstr").is_some_and(|it| !it.is_empty())
        });
        let missing: Vec<_> = own.iter().filter(|id| !done.contains_key(**id)).collect();
        let stale: Vec<_> = done.keys().filter(|id| !template.contains_key(*id)).collect();
        assert!(missing.is_empty() && stale.is_empty(), "{language}.po lacks {missing:#?} and still has {stale:#?}");
        assert!(file.contains("model-translated"));
    }
}

#[test]
fn they_give_no_warning() {
    for menus in ["src/bin/wizard/wizard.mc", "src/bin/installer/menus.mc"] {
        let outcome = menuc(&["check", "--translations", "po", menus]);
        assert!(outcome.status == Some(0) && !outcome.stderr.contains("warning"), "{}", outcome.stderr);
    }
}
