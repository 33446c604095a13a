//! The `menuc` command. This is no interface for programs: call the command instead.

#[cfg(unix)]
mod answers;
mod arguments;
mod cargo;
mod fmt;
mod graph;
mod labels;
mod lsp;
mod manual_page;
#[cfg(unix)]
mod preview;
mod report;
mod translations;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::thread;

use clap::{CommandFactory, Parser};

use crate::cli::arguments::{Arguments, Command, Format};
use crate::cli::report::Outcome;
use crate::cli::translations::Review;
use crate::compile::{Compilation, Passes};
use crate::syntax::nesting;

const UNREAD_BLOCKS: Passes = Passes { rust: false, lint: None, usage: false };

/// Runs the command line. The status is 0 for success, 1 for a faulty input and 2 for a wrong call.
pub fn main() -> ExitCode {
    let arguments = Arguments::try_parse().unwrap_or_else(|error| arguments::explain(error).exit());
    let Err(message) = run(arguments) else {
        return ExitCode::SUCCESS;
    };
    if let Some(message) = message {
        _ = writeln!(io::stderr(), "error: {message}");
    }
    ExitCode::FAILURE
}

fn run(arguments: Arguments) -> Outcome {
    match arguments.command {
        None => compile(&arguments.file.unwrap_or_default(), arguments.output),
        #[cfg(unix)]
        Some(Command::Check { files, answers, deny_warnings, format, .. }) if !answers.is_empty() => {
            answers::check::run(&files, &answers, deny_warnings, format)
        }
        #[cfg(unix)]
        Some(Command::Schema { file }) => print(format!("{:#}\n", answers::schema::schema(&read(&file)?)?).as_bytes()),
        #[cfg(not(unix))]
        Some(Command::Check { answers, .. }) if !answers.is_empty() => Err(needs_unix("--answers")),
        #[cfg(not(unix))]
        Some(Command::Schema { .. }) => Err(needs_unix("schema")),
        Some(Command::Check { files, syntax_only, deny_warnings, size, translations, format, .. }) => {
            let passes = Passes { rust: !syntax_only, lint: Some(size), usage: !syntax_only };
            check(&files, passes, translations.as_deref(), deny_warnings, format)
        }
        #[cfg(unix)]
        Some(Command::Preview { file, menu, print: only_print, size, translations, language }) => {
            let mut compilation = read(&file)?;
            if let Some(folder) = translations {
                let (catalogue, faults) = translations::load(&folder);
                report::to_stderr(&faults)?;
                preview::translate(&mut compilation, catalogue, language.as_deref())?;
            }
            let start = preview::find_menu(&compilation.model, menu.as_deref())?;
            print(preview::preview_in_place(compilation, start, only_print.then_some(size))?.as_bytes())
        }
        #[cfg(not(unix))]
        Some(Command::Preview { .. }) => Err(needs_unix("preview")),
        Some(Command::Extract { files, output }) => translations::extract(&files, output.as_deref()),
        Some(Command::Graph { file, format }) => print(graph::draw(&read(&file)?, format).as_bytes()),
        Some(Command::Cargo { arguments }) => std::process::exit(cargo::run(arguments)?),
        Some(Command::Fmt { files, check }) => on_parser_stack(|| fmt::run(&files, check)),
        Some(Command::Lsp { draw: true, .. }) => lsp::draw(),
        Some(Command::Lsp { .. }) => on_parser_stack(lsp::serve),
        Some(Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "menuc", &mut script);
            print(&script)
        }
        Some(Command::Man) => print(&manual_page::manual_page().map_err(|error| error.to_string())?),
    }
}

#[cfg(not(unix))]
fn needs_unix(what: &str) -> Option<String> {
    Some(format!("`{what}` needs a Unix system, as the runtime does"))
}

fn compile(file: &Path, name: PathBuf) -> Outcome {
    let mut output = name.into_os_string();
    if !output.as_encoded_bytes().ends_with(b".rs") {
        output.push(".rs");
    }
    let mut compilation = Compilation::new(file, Passes { rust: true, lint: None, usage: false });
    if let Some(module) = compilation.module(None)
        && let Err(error) = compilation.write(output.as_ref(), &module)
    {
        compilation.diagnostics.push(error);
    }
    report::to_stderr(&compilation)
}

fn check(
    files: &[PathBuf],
    passes: Passes,
    translations: Option<&Path>,
    deny_warnings: bool,
    format: Format,
) -> Outcome {
    let (mut failed, mut records) = (false, Vec::new());
    let mut report = |input: &Path, compilation: &Compilation| {
        failed |= compilation.diagnostics.errors() > 0 || deny_warnings && compilation.diagnostics.warnings() > 0;
        match format {
            Format::Text => _ = report::to_stderr(compilation),
            Format::Json => records.extend(report::records(input, compilation)),
        }
    };
    let mut review = translations.and_then(|folder| {
        let (catalogue, faults) = translations::load(folder);
        report(folder, &faults);
        (faults.diagnostics.errors() == 0).then(|| Review::new(catalogue))
    });
    let read = if translations.is_some() { translations::read_source } else { Compilation::new };
    for file in files {
        let mut compilation = read(file, passes);
        if let Some((review, screen)) = review.as_mut().zip(passes.lint) {
            review.add(&mut compilation, screen);
        }
        report(file, &compilation);
    }
    match format {
        Format::Text => print(review.map(|review| review.progress()).unwrap_or_default().as_bytes())?,
        Format::Json => print(format!("{:#}\n", serde_json::Value::Array(records)).as_bytes())?,
    }
    if failed { Err(None) } else { Ok(()) }
}

fn read(file: &Path) -> Result<Compilation, Option<String>> {
    let compilation = Compilation::new(file, UNREAD_BLOCKS);
    report::to_stderr(&compilation).map(|()| compilation)
}

/// For the commands that call the parser themselves.
fn on_parser_stack<T: Send>(work: impl FnOnce() -> Result<T, Option<String>> + Send) -> Result<T, Option<String>> {
    thread::scope(|scope| {
        let worker = thread::Builder::new().stack_size(nesting::STACK).spawn_scoped(scope, work);
        let worker = worker.map_err(|cause| format!("cannot start a thread: {cause}"))?;
        worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

fn print(output: &[u8]) -> Outcome {
    match io::stdout().write_all(output).and_then(|()| io::stdout().flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Some(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}
