//! The names of the menus: each is defined once, and each use finds its menu.

use std::collections::HashMap;

use crate::check::model::{Menu, State};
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

    /// Gives each `sub menu` and `next menu` its index. Unless the input is `complete`, a name may be missing.
    pub fn resolve(&self, menus: &mut [Menu], complete: bool, diagnostics: &mut Diagnostics) {
        for from in 0..menus.len() {
            let mut options = std::mem::take(&mut menus[from].options);
            for target in options.iter_mut().filter_map(|option| option.target.as_mut()) {
                let Some(&to) = self.indices.get(self.sources.text(target.span)) else {
                    if complete {
                        diagnostics.push(self.undefined(target.span, diagnostics.errors() < MOST_SUGGESTIONS));
                    }
                    continue;
                };
                target.menu = to;
                let (own, other) = (&menus[from].settings.state, &menus[to].settings.state);
                if own.spelling != other.spelling && !menus[from].damaged && !menus[to].damaged {
                    diagnostics.push(other_state(target.span, own, other, self.sources));
                }
            }
            menus[from].options = options;
        }
    }

    fn undefined(&self, span: Span, suggests: bool) -> Diagnostic {
        let name = self.sources.text(span);
        let error = Diagnostic::error(span, format!("menu `{}` is not defined", excerpt(name)))
            .with_help(format!("define it with `menu {};` and at least one option", excerpt(name)));
        if suggests { error.with_suggestion(name, self.indices.keys().copied()) } else { error }
    }
}

fn other_state(span: Span, own: &State, other: &State, sources: &Sources) -> Diagnostic {
    let written = |state: &State| excerpt(state.span.map_or("()", |span| sources.text(span)));
    let name = excerpt(sources.text(span));
    Diagnostic::error(
        span,
        format!("menu `{name}` has the state `{}`, but this one has `{}`", written(other), written(own)),
    )
    .with_help(format!(
        "give both the same `state`, spelt alike, or call `process_menu(MENU_{name}, ...)` in an action"
    ))
}
