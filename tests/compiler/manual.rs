//! The tutorial works as written, and the manual's links lead somewhere.

use std::fs;
use std::path::{Path, PathBuf};

use crate::cargo::{cargo, fresh_crate};
use crate::project;

fn tutorial_blocks(language: &str) -> Vec<&'static str> {
    let starts = include_str!("../../docs/tutorial.md").split("\n```").filter_map(|part| part.split_once('\n'));
    starts.filter(|(name, _)| *name == language).map(|(_, block)| block).collect()
}

#[test]
#[cfg(unix)]
fn the_tutorial_ends_with_a_translated_tested_and_unattended_wizard() {
    let [first_script, first_main, script, test, main] = tutorial_blocks("rust")[..] else { panic!("a new example") };
    let (menus, answers) = (tutorial_blocks("mc")[0], tutorial_blocks("toml")[0]);
    let folder = fresh_crate("tutorial", "");
    let succeeds = |arguments| {
        let outcome = cargo(&folder, arguments);
        assert!(
            outcome.status == Some(0) && !outcome.stderr.contains("warning"),
            "{}{}",
            outcome.stdout,
            outcome.stderr
        );
        outcome.stdout
    };
    let manifest = fs::read_to_string(folder.path("Cargo.toml")).unwrap();
    let with_answers = "[dependencies]\nmenu-runtime.features = ['answers']";
    folder.write("Cargo.toml", manifest.replace("[dependencies]", with_answers));
    folder.write("build.rs", first_script);
    folder.write("src/setup.mc", menus);
    folder.write("src/main.rs", first_main);
    succeeds("build");

    folder.write("src/setup.mc", menus.replace("format!", "tr!"));
    folder.write("po/de.po", tutorial_blocks("po")[0]);
    folder.write("build.rs", script);
    folder.write("src/main.rs", [first_main.split("fn main").next().unwrap(), main, test].join("\n"));
    assert!(succeeds("test").contains("1 passed"));

    folder.write(".cargo/config.toml", "[env]\nPASSWORD = 'secret'");
    folder.write("answers.toml", answers);
    let log = succeeds("run answers.toml");
    assert!(log.lines().last().is_some_and(|line| line.starts_with("web1 ") && line.contains("nvme0n1")), "{log}");
}

fn pages() -> Vec<PathBuf> {
    let manual = fs::read_dir(project().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let readmes = ["README.md", "menu-runtime/README.md", "examples/installer/README.md"];
    let all = manual.chain(readmes.map(|readme| project().join(readme)));
    all.filter(|path| path.extension().is_some_and(|kind| kind == "md")).collect()
}

fn has_heading(page: &Path, anchor: &str) -> bool {
    let text = fs::read_to_string(page).unwrap();
    text.lines().filter(|line| line.starts_with('#')).any(|heading| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.chars().filter(|&letter| letter.is_alphanumeric() || "-_".contains(letter)).eq(anchor.chars())
    })
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let mut broken = Vec::new();
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        let prose: String = text.split('`').step_by(2).collect();
        let links = prose.split("](").skip(1).filter_map(|rest| rest.split(')').next());
        for link in links.filter(|link| !link.contains("://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            if !target.exists() || !anchor.is_empty() && !has_heading(&target, anchor) {
                broken.push(format!("{}: {link}", page.display()));
            }
        }
    }
    assert_eq!(broken, [""; 0]);
}
