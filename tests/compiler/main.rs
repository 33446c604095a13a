//! The compiler, through the `menuc` command and `menuc::Build`.
#![cfg(feature = "cli")]

#[cfg(unix)]
mod answers;
mod cargo;
mod commands;
mod diagnostics;
mod editors;
mod example_catalogues;
mod files;
mod formatting;
mod limits;
mod lsp;
mod manual;
#[cfg(unix)]
mod output;
mod rustc_places;
mod translations;
mod type_errors;
mod wizards;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const MENUC: &str = env!("CARGO_BIN_EXE_menuc");

struct Outcome {
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

fn run(command: &mut Command) -> Outcome {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

fn project() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Every word of the grammar.
fn keywords() -> BTreeSet<String> {
    let rules = include_str!("../../grammar.pest").lines().filter(|line| line.starts_with("kw_"));
    rules.map(|rule| rule.split('"').nth(1).unwrap().into()).collect()
}

/// A temporary folder that holds `in.mc`.
struct Folder(tempfile::TempDir);

impl Folder {
    fn with(input: impl AsRef<[u8]>) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("in.mc", input);
        folder
    }

    fn path(&self, file: &str) -> PathBuf {
        self.0.path().join(file)
    }

    fn write(&self, file: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(file).parent().unwrap()).unwrap();
        fs::write(self.path(file), content).unwrap();
    }

    fn menuc(&self, arguments: &str) -> Outcome {
        run(Command::new(MENUC).args(arguments.split_whitespace()).current_dir(self.0.path()))
    }

    #[track_caller]
    fn module(&self) -> String {
        let outcome = self.menuc("in.mc");
        assert_eq!(outcome.status, Some(0), "{}", outcome.stderr);
        fs::read_to_string(self.path("menu_defs.rs")).unwrap()
    }
}
