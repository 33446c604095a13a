//! Diagnostics for people and for programs.

use std::env;
use std::io::{self, IsTerminal, Write};
use std::path::Path;

use serde_json::{Value, json};

use crate::compile::Compilation;
use crate::diagnostic::{Diagnostics, Severity};
use crate::source::Sources;

/// What went wrong, unless diagnostics have already said so.
pub type Outcome = Result<(), Option<String>>;

/// Prints the diagnostics, and fails if one is an error.
pub fn to_stderr(compilation: &Compilation) -> Outcome {
    show(&compilation.diagnostics, &compilation.sources)
}

pub fn show(diagnostics: &Diagnostics, sources: &Sources) -> Outcome {
    let report = diagnostics.render(sources, stderr_takes_color());
    if !report.is_empty() {
        _ = writeln!(io::stderr(), "{report}");
    }
    if diagnostics.errors() > 0 { Err(None) } else { Ok(()) }
}

pub fn stderr_takes_color() -> bool {
    let plain = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
        || env::var("TERM").is_ok_and(|term| term == "dumb");
    io::stderr().is_terminal() && !plain
}

pub fn records(input: &Path, compilation: &Compilation) -> Vec<Value> {
    let diagnostics = compilation.diagnostics.sorted().into_iter();
    diagnostics
        .map(|diagnostic| {
            let place = diagnostic.span.map(|span| (compilation.sources.file(span.file), span));
            let severity = match diagnostic.severity {
                Severity::Error => "error",
                Severity::Warning => "warning",
                Severity::Note => "note",
            };
            json!({
                "severity": severity,
                "file": place.map_or(input, |(source, _)| &source.path).to_string_lossy(),
                "line": place.map(|(source, span)| source.line(span.start)),
                "column": place.map(|(source, span)| source.column(span.start)),
                "end_line": place.map(|(source, span)| source.line(span.end)),
                "end_column": place.map(|(source, span)| source.column(span.end)),
                "message": diagnostic.message,
                "help": diagnostic.help,
            })
        })
        .collect()
}
