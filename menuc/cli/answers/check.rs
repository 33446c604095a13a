//! Checking the names and kinds in answer files.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use menu_runtime::for_menuc::{self, Menus, Outline};
use menu_runtime::generated::Kind;
use serde_json::{Value, json};

use crate::check::roles::roles;
use crate::check::step_keys::{self, is_fixed, step_keys};
use crate::cli::answers::shapes::Shapes;
use crate::cli::arguments::Format;
use crate::cli::report::Outcome;
use crate::cli::{print, read};
use crate::compile::Compilation;
use crate::source::printable;

pub fn run(menu_files: &[PathBuf], answer_files: &[PathBuf], deny_warnings: bool, format: Format) -> Outcome {
    let mut checker = Checker::default();
    for file in menu_files {
        checker.add(&read(file)?);
    }
    let findings = checker.check(answer_files);
    match format {
        Format::Text => findings.iter().for_each(|finding| _ = writeln!(io::stderr(), "{}", finding.text())),
        Format::Json => print(format!("{:#}\n", Value::from_iter(findings.iter().map(Finding::record))).as_bytes())?,
    }
    if findings.iter().any(|finding| finding.is_error || deny_warnings) { Err(None) } else { Ok(()) }
}

/// The menus of all the files that were named.
#[derive(Default)]
struct Checker {
    shapes: Shapes,
    outlines: Vec<OwnedOutline>,
}

type OwnedOutline = (String, bool, Vec<(String, Kind)>);

struct Finding<'p> {
    file: &'p Path,
    line: Option<usize>,
    is_error: bool,
    message: String,
}

impl Checker {
    fn add(&mut self, compilation: &Compilation) {
        self.shapes.add(compilation);
        let Compilation { model, sources, .. } = compilation;
        for (menu, role) in model.menus.iter().zip(roles(model)) {
            let keys = step_keys(menu, role, sources).into_iter().map(|(key, kind)| (key, runtime_kind(kind)));
            self.outlines.push((menu.name.clone(), is_fixed(menu, sources), keys.collect()));
        }
    }

    fn check<'p>(&self, files: &'p [PathBuf]) -> Vec<Finding<'p>> {
        let borrowed = self.outlines.iter().map(|(.., keys)| keys.iter().map(|(key, kind)| (&**key, *kind)).collect());
        let keys: Vec<Vec<(&str, Kind)>> = borrowed.collect();
        let outlines = self.outlines.iter().zip(&keys).map(|((name, is_fixed, _), keys)| (&**name, *is_fixed, &**keys));
        let (outlines, shapes): (Vec<Outline>, _) = (outlines.collect(), &self.shapes);
        let menus =
            Menus { outlines: &outlines, shapes: &shapes.menus, roots: &shapes.roots, certain: shapes.certain() };

        let mut findings = Vec::new();
        for file in files {
            let start = findings.len();
            for (faults, is_error) in for_menuc::check(file, &menus).into_iter().zip([true, false]) {
                for (line, message) in faults {
                    findings.push(Finding { file, line: Some(line).filter(|line| *line > 0), is_error, message });
                }
            }
            findings[start..].sort_by_key(|finding| finding.line);
        }
        findings
    }
}

fn runtime_kind(kind: step_keys::Kind) -> Kind {
    match kind {
        step_keys::Kind::Choice => Kind::Choice,
        step_keys::Kind::Text => Kind::Text,
        step_keys::Kind::Flag => Kind::Flag,
        step_keys::Kind::List => Kind::List,
    }
}

impl Finding<'_> {
    fn severity(&self) -> &'static str {
        if self.is_error { "error" } else { "warning" }
    }

    /// The line itself is not shown, since it may hold a password.
    fn text(&self) -> String {
        let line = self.line.map_or(String::new(), |line| format!(":{line}"));
        printable(&format!("{}{line}: {}: {}", self.file.display(), self.severity(), self.message))
    }

    fn record(&self) -> Value {
        json!({
            "severity": self.severity(),
            "file": self.file.to_string_lossy(),
            "line": self.line,
            "column": null,
            "end_line": self.line,
            "end_column": null,
            "message": self.message,
            "help": null,
        })
    }
}
