//! The names of the menus: each is defined once, and each use finds its menu.

use std::collections::HashMap;
use std::mem::take;

use crate::check::links::misfit;
use crate::check::model::Menu;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span, excerpt};

/// Comparing with every name is slow in a huge file, so only the first faults get a suggestion.
const MOST_SUGGESTIONS: usize = 50;

pub struct Names<'a> {
    sources: &'a Sources,
    indices: HashMap<&'a str, usize>,
}

impl<'a> Names<'a> {
    pub fn new(sources: &'a Sources) -> Self {
        Self { sources, indices: HashMap::new() }
    }

    pub fn define(&mut self, menus: &[Menu], index: usize, diagnostics: &mut Diagnostics) {
        let span = menus[index].span;
        let name = self.sources.text(span);
        // A faulty menu may have no name.
        if name.is_empty() {
            return;
        }
        let first = *self.indices.entry(name).or_insert(index);
        if first != index {
            let error = Diagnostic::error(span, format!("menu `{}` is defined twice", excerpt(name)));
            diagnostics.push(error.with_related(menus[first].span, "first defined here"));
        }
    }

    /// Gives each use of a name its index. Unless the input is `complete`, a name may be missing.
    pub fn resolve(&self, menus: &mut [Menu], complete: bool, diagnostics: &mut Diagnostics) {
        for from in 0..menus.len() {
            let (mut pages, mut options) = (take(&mut menus[from].pages), take(&mut menus[from].options));
            let of_options = options.iter_mut().filter_map(|option| option.target.as_mut());
            for target in pages.iter_mut().map(|page| &mut page.target).chain(of_options) {
                let Some(&to) = self.indices.get(self.sources.text(target.span)) else {
                    if complete {
                        diagnostics.push(self.undefined(target.span, diagnostics.errors() < MOST_SUGGESTIONS));
                    }
                    continue;
                };
                target.menu = to;
                if let Some(error) = misfit(&menus[from], *target, &menus[to], self.sources) {
                    diagnostics.push(error);
                }
            }
            (menus[from].pages, menus[from].options) = (pages, options);
        }
    }

    fn undefined(&self, span: Span, suggests: bool) -> Diagnostic {
        let name = self.sources.text(span);
        let error = Diagnostic::error(span, format!("menu `{}` is not defined", excerpt(name)))
            .with_help(format!("define it with `menu {};` and at least one option", excerpt(name)));
        if suggests { error.with_suggestion(name, self.indices.keys().copied()) } else { error }
    }
}
