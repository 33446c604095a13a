//! The passes, in order.

use std::path::{Path, PathBuf};
use std::thread;

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::lint::{ScreenSize, lint, lint_keys};
use crate::model::Model;
use crate::rust::Facts;
use crate::source::{Sources, printable};
use crate::{check, emit, load, output, rust};

/// pest stops by itself when this runs out, after some thousand levels.
const GRAMMAR_STACK: usize = 32 << 20;
/// Enough for syn at the limits of `depth`, unoptimised. Only what is used gets memory.
const RUST_STACK: usize = 256 << 20;

#[derive(Clone, Copy)]
pub struct Passes {
    /// Whether blocks are parsed as Rust, which emitting needs.
    pub rust: bool,
    /// The screen to lint for, if lints are wanted.
    pub lint: Option<ScreenSize>,
    /// Whether keys are linted too, which matters only to a program with answer files.
    pub keys: bool,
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
        let mut this = Self::default();
        this.with_stack(GRAMMAR_STACK, |this| {
            let loaded = load::load(path, &mut this.sources, &mut this.diagnostics);
            this.paths = loaded.paths;
            this.model = check::check(loaded.statements, loaded.complete, &this.sources, &mut this.diagnostics);
        });
        if let Some(screen) = passes.lint.filter(|_| this.diagnostics.errors() == 0) {
            lint(&this.model, screen, &this.sources, &mut this.diagnostics);
            if passes.keys {
                lint_keys(&this.model, &this.sources, &mut this.diagnostics);
            }
        }
        if passes.rust {
            this.with_stack(RUST_STACK, |this| {
                this.facts = rust::check(&this.model, &this.sources, &mut this.diagnostics)
            });
        }
        this
    }

    /// Writes the module to `path`, unless there are errors. Failing to is one more error.
    pub fn write(&mut self, path: &Path) {
        if self.diagnostics.errors() > 0 {
            return;
        }
        let is_input = |input: &PathBuf| {
            input.canonicalize().is_ok_and(|input| path.canonicalize().is_ok_and(|path| path == input))
        };
        let written = match self.paths.iter().any(is_input) {
            true => Err(std::io::Error::other("it is also an input")),
            false => output::replace(path, &emit::emit(&self.model, &self.facts, &self.sources)),
        };
        if let Err(cause) = written {
            let shown = printable(&path.to_string_lossy());
            self.diagnostics.push(Diagnostic::error(None, format!("cannot write `{shown}`: {cause}")));
        }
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
