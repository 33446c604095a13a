//! `menuc fmt`: the formatter on files and on standard input.

use std::io;
use std::path::{Path, PathBuf};

use crate::cli::print;
use crate::cli::report::{self, Outcome};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::format::format;
use crate::output;
use crate::source::{Sources, shown_path};
use crate::syntax::saved::Saved;

/// A fault in one file does not keep the others from being formatted.
pub fn run(files: &[PathBuf], only_check: bool) -> Outcome {
    let mut outcome = Ok(());
    for file in files {
        if let Err(message) = format_file(file, only_check) {
            let error = message.map(|message| Diagnostic::error(None, message));
            outcome = fail(error, &Sources::default());
        }
    }
    outcome
}

fn format_file(path: &Path, only_check: bool) -> Outcome {
    let is_piped = path == Path::new("-");
    let name = if is_piped { "<stdin>".into() } else { shown_path(path) };
    let saved = if is_piped { Saved::read(io::stdin()) } else { Saved::open(path) };
    let saved = saved.map_err(|cause| format!("cannot read `{name}`: {cause}"))?;
    let formatted = match format(&saved) {
        Ok(formatted) => formatted,
        Err(errors) => {
            let mut sources = Sources::default();
            sources.add(name.clone().into(), saved.text);
            _ = fail(errors, &sources);
            return Err(Some(format!("`{name}` was not formatted")));
        }
    };
    if is_piped && !only_check {
        return print(&saved.encode(&formatted));
    }
    if formatted == saved.raw {
        return Ok(());
    }
    if only_check {
        let line = first_different_line(&saved.text, &Saved::new(formatted).text);
        print(format!("{name}:{line}: not formatted\n").as_bytes())?;
        return Err(None);
    }
    output::replace(path, saved.encode(&formatted)).map_err(|cause| format!("cannot write `{name}`: {cause}"))?;
    Ok(())
}

fn first_different_line(before: &str, after: &str) -> usize {
    let alike = before.split_inclusive('\n').zip(after.split_inclusive('\n')).take_while(|(old, new)| old == new);
    (alike.count() + 1).min(before.lines().count().max(1))
}

fn fail(errors: impl IntoIterator<Item = Diagnostic>, sources: &Sources) -> Outcome {
    let mut diagnostics = Diagnostics::default();
    errors.into_iter().for_each(|error| diagnostics.push(error));
    report::show(&diagnostics, sources).and(Err(None))
}
