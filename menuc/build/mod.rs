//! The entry for build scripts: Cargo's variables and directives around a compilation.

mod cache;
mod claims;
pub mod error;
mod translations;

use std::env;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use crate::build::claims::claim;
use crate::build::error::Error;
use crate::build::translations::Prepared;
use crate::catalogue::fit::lint_fit;
use crate::check::lint::size::USUAL_SCREEN;
use crate::compile::{Compilation, Passes};
use crate::diagnostic::Diagnostic;
use crate::source::{Sources, shown_path};

/// Compiles `NAME.mc` to `$OUT_DIR/NAME.rs`, for `menu_runtime::include_menus!("NAME")`.
///
/// It tells Cargo which files were read, and passes warnings on to it. See [`Build`] for options.
///
/// ```no_run
/// menuc::build("src/menus.mc")?;
/// # Ok::<(), menuc::Error>(())
/// ```
pub fn build(path: impl AsRef<Path>) -> Result<(), Error> {
    Build::new(path).run()
}

/// [`build`], with options.
///
/// ```no_run
/// menuc::Build::new("src/menus.mc").screen_size(40, 16).deny_warnings(true).run()?;
/// # Ok::<(), menuc::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "call `run` to compile"]
pub struct Build {
    input: PathBuf,
    output: Option<PathBuf>,
    translations: Option<PathBuf>,
    screen: (usize, usize),
    deny_warnings: bool,
}

impl Build {
    /// A build of the file at `path`, which is relative to the package.
    pub fn new(path: impl AsRef<Path>) -> Self {
        Self {
            input: path.as_ref().into(),
            output: None,
            translations: None,
            screen: USUAL_SCREEN,
            deny_warnings: false,
        }
    }

    /// Writes the module to this file rather than into `OUT_DIR`.
    pub fn output(self, path: impl AsRef<Path>) -> Self {
        Self { output: Some(path.as_ref().into()), ..self }
    }

    /// Compiles in the gettext catalogues of this folder: `de.po`, or `de/LC_MESSAGES/*.po`, for each language.
    ///
    /// Every quoted text of the menus is then translated, and the module gains `tr!`, `tr_n!` and `LANGUAGES`.
    ///
    /// ```no_run
    /// menuc::Build::new("src/menus.mc").translations("po").run()?;
    /// # Ok::<(), menuc::Error>(())
    /// ```
    pub fn translations(self, folder: impl AsRef<Path>) -> Self {
        Self { translations: Some(folder.as_ref().into()), ..self }
    }

    /// The smallest screen that the menus should fit, if it is not 80 by 24.
    pub fn screen_size(self, columns: usize, rows: usize) -> Self {
        Self { screen: (columns, rows), ..self }
    }

    /// Whether a warning fails the build.
    pub fn deny_warnings(self, deny_warnings: bool) -> Self {
        Self { deny_warnings, ..self }
    }

    /// Compiles. After an error, earlier output is left as it was.
    ///
    /// It is an error to replace the module that the same build script made of another file.
    pub fn run(&self) -> Result<(), Error> {
        let output = match &self.output {
            Some(output) => output.clone(),
            None => self.default_output()?,
        };
        let mut compilation =
            Compilation::new(&self.input, Passes { rust: true, lint: Some(self.screen), usage: false });
        for path in &compilation.paths {
            watch(path);
        }
        let mut translations = None;
        if let Some(folder) = self.translations.as_ref().filter(|_| compilation.diagnostics.errors() == 0) {
            let prepared = translations.insert(Prepared::new(folder, &output, self.deny_warnings)?);
            let Compilation { model, sources, diagnostics, .. } = &mut compilation;
            lint_fit(model, sources, &prepared.catalogue, self.screen, diagnostics);
        }
        let denied = self.deny_warnings && compilation.diagnostics.warnings() > 0;
        if !denied && let Err(error) = self.write(&compilation, translations.as_ref(), &output) {
            compilation.diagnostics.push(error);
        }
        let Compilation { diagnostics, sources, .. } = &compilation;
        if denied || diagnostics.errors() > 0 {
            let name = shown_path(&self.input);
            return Err(Error {
                report: format!("could not compile `{name}`\n\n{}", diagnostics.render(sources, false)),
            });
        }
        for warning in diagnostics.sorted() {
            println!("cargo::warning={}", warning_line(warning, sources));
        }
        Ok(())
    }

    fn write(
        &self,
        compilation: &Compilation,
        translations: Option<&Prepared>,
        output: &Path,
    ) -> Result<(), Diagnostic> {
        let translations = translations.map(|prepared| prepared.for_module(output));
        let Some(module) = compilation.module(translations) else { return Ok(()) };
        let in_build_script = env::var_os("OUT_DIR").is_some();
        if !in_build_script {
            return compilation.write(output, &module).map(drop);
        }
        claim(&self.input, output, &module)?;
        if compilation.write(output, &module)? {
            backdate(output, &compilation.paths);
        }
        watch(output);
        Ok(())
    }

    fn default_output(&self) -> Result<PathBuf, Error> {
        let folder = env::var_os("OUT_DIR").ok_or_else(|| Error {
            report: "OUT_DIR is not set: call `menuc::build` from build.rs, or name a file with `Build::output`".into(),
        })?;
        Ok(Path::new(&folder).join(self.input.with_extension("rs").file_name().unwrap_or_default()))
    }
}

fn warning_line(warning: &Diagnostic, sources: &Sources) -> String {
    let help = warning.help.as_ref().map(|help| format!(" ({help})")).unwrap_or_default();
    warning.headline(sources) + &help
}

/// Has Cargo run the script again once this file changes or is gone.
fn watch(path: &Path) {
    println!("cargo::rerun-if-changed={}", shown_path(path));
}

/// Gives `output` the time of the latest of its causes, which are the inputs and the script.
///
/// Cargo takes a watched file that is newer than the script's start for a change, and would run it once more.
fn backdate(output: &Path, inputs: &[PathBuf]) {
    let script = env::current_exe().ok();
    let times = inputs.iter().chain(&script).filter_map(|cause| fs::metadata(cause).ok()?.modified().ok());
    if let Some(latest) = times.max()
        && let Ok(file) = File::options().write(true).open(output)
    {
        _ = file.set_modified(latest);
    }
}
