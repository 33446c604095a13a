//! The passes, in order.

use std::fmt::Display;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::thread;

use crate::check::facts::Facts;
use crate::check::lint::size::ScreenSize;
use crate::check::lint::{lint, lint_usage};
use crate::check::model::Model;
use crate::check::{lower, rust};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::emit::translations::Translations;
use crate::source::{Sources, shown_path};
use crate::syntax::{load, nesting};
use crate::{emit, output};

/// Enough for syn at the limits of `rust_depth`, unoptimised. Only what is used gets memory.
const RUST_STACK: usize = 256 << 20;

#[derive(Clone, Copy)]
pub struct Passes {
    /// Whether blocks are parsed as Rust, which emitting needs.
    pub rust: bool,
    /// The screen to lint for, if lints are wanted.
    pub lint: Option<ScreenSize>,
    /// Whether to lint also what depends on how the program uses the menus, as with answer files.
    pub usage: bool,
}

#[derive(Default)]
pub struct Compilation {
    pub sources: Sources,
    pub diagnostics: Diagnostics,
    /// Every file that the result depends on.
    pub paths: Vec<PathBuf>,
    /// It is whole only if there are no errors.
    pub model: Model,
    facts: Facts,
}

impl Compilation {
    pub fn new(path: &Path, passes: Passes) -> Self {
        Self::with_opener(path, passes, &|path| Ok(Box::new(File::open(path)?)))
    }

    pub fn with_opener(path: &Path, passes: Passes, opener: load::Opener) -> Self {
        let mut this = Self::default();
        this.with_stack(nesting::STACK, |this| {
            let loaded = load::load(path, opener, &mut this.sources, &mut this.diagnostics);
            this.paths = loaded.paths;
            this.model = lower::lower(loaded.statements, loaded.complete, &this.sources, &mut this.diagnostics);
        });
        if let Some(screen) = passes.lint
            && this.diagnostics.errors() == 0
        {
            lint(&this.model, screen, &this.sources, &mut this.diagnostics);
            if passes.usage {
                lint_usage(&this.model, &this.sources, &mut this.diagnostics);
            }
        }
        if passes.rust {
            this.with_stack(RUST_STACK, |this| {
                this.facts = rust::check(&this.model, &this.sources, &mut this.diagnostics)
            });
        }
        this
    }

    /// The text of the module, unless there are errors.
    pub fn module(&self, translations: Option<Translations>) -> Option<String> {
        (self.diagnostics.errors() == 0).then(|| emit::emit(&self.model, &self.facts, &self.sources, translations))
    }

    /// The same with the exact origin of each marked line.
    #[cfg(feature = "cli")]
    pub fn traced_module(&mut self) -> Option<String> {
        self.facts.wants_traces = true;
        self.module(None)
    }

    /// Puts `module` at `path`, and tells whether that changed the file.
    pub fn write(&self, path: &Path, module: &str) -> Result<bool, Diagnostic> {
        let fault =
            |cause: &dyn Display| Diagnostic::error(None, format!("cannot write `{}`: {cause}", shown_path(path)));
        if let Ok(existing) = path.canonicalize()
            && self.paths.iter().any(|input| input.canonicalize().is_ok_and(|input| input == existing))
        {
            return Err(fault(&"it is also an input"));
        }
        output::replace(path, module).map_err(|cause| fault(&cause))
    }

    fn with_stack(&mut self, size: usize, pass: impl FnOnce(&mut Self) + Send) {
        let outcome = thread::scope(|scope| {
            thread::Builder::new().stack_size(size).spawn_scoped(scope, || pass(self)).map(|worker| worker.join())
        });
        match outcome {
            Ok(Ok(())) => {}
            Ok(Err(panic)) => std::panic::resume_unwind(panic),
            Err(cause) => self.diagnostics.push(Diagnostic::error(None, format!("cannot start a thread: {cause}"))),
        }
    }
}
