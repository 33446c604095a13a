//! The entry for build scripts: Cargo's variables and directives around a compilation.

use std::env;
use std::path::{Path, PathBuf};

use crate::Error;
use crate::compile::{Compilation, Passes};
use crate::lint::USUAL_SCREEN;
use crate::source::printable;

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
    screen: (usize, usize),
    deny_warnings: bool,
}

impl Build {
    /// A build of the file at `path`, which is relative to the package.
    pub fn new(path: impl AsRef<Path>) -> Self {
        Self { input: path.as_ref().into(), output: None, screen: USUAL_SCREEN, deny_warnings: false }
    }

    /// Writes the module to this file rather than into `OUT_DIR`.
    pub fn output(self, path: impl AsRef<Path>) -> Self {
        Self { output: Some(path.as_ref().into()), ..self }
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
    pub fn run(&self) -> Result<(), Error> {
        let output = self.output.clone().map_or_else(|| self.default_output(), Ok)?;
        let mut compilation =
            Compilation::new(&self.input, Passes { rust: true, lint: Some(self.screen), keys: false });
        for path in &compilation.paths {
            println!("cargo::rerun-if-changed={}", printable(&path.to_string_lossy()));
        }
        let denied = self.deny_warnings && compilation.diagnostics.warnings() > 0;
        if !denied {
            compilation.write(&output);
        }
        let Compilation { diagnostics, sources, .. } = &compilation;
        if denied || diagnostics.errors() > 0 {
            let name = printable(&self.input.to_string_lossy());
            return Err(Error {
                report: format!("could not compile `{name}`\n\n{}", diagnostics.render(sources, false)),
            });
        }
        for warning in diagnostics.sorted() {
            let help = warning.help.as_ref().map(|help| format!(" ({help})")).unwrap_or_default();
            println!("cargo::warning={}{help}", warning.headline(sources));
        }
        Ok(())
    }

    fn default_output(&self) -> Result<PathBuf, Error> {
        let folder = env::var_os("OUT_DIR").ok_or_else(|| Error {
            report: "OUT_DIR is not set: call `menuc::build` from build.rs, or name a file with `Build::output`".into(),
        })?;
        Ok(Path::new(&folder).join(self.input.with_extension("rs").file_name().unwrap_or_default()))
    }
}
