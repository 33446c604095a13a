//! Scaffolding that is formatted once for each shape, and then filled in.
//!
//! A build script runs unoptimised, where formatting every option anew would take longer than rustc does.

use std::collections::HashMap;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

const HOLE: &str = "HOLE_";

/// What stands for value `index` in a shape.
pub fn hole(index: usize) -> Ident {
    format_ident!("{HOLE}{index:02}")
}

#[derive(Default)]
pub struct Templates {
    /// The pieces of each shape: text, and the hole after it.
    shapes: HashMap<String, Vec<(String, Option<usize>)>>,
    /// What to end each line of scaffolding with, for now.
    mark: String,
}

impl Templates {
    /// Writes the items that `shape` gives, with `values` in the holes. `key` stands for the shape.
    ///
    /// A value that starts with a newline is the author's text, and gets its lines to itself.
    pub fn items(&mut self, out: &mut String, key: &str, values: &[&str], shape: impl FnOnce() -> TokenStream) {
        self.fill(out, key, values, || format(shape()));
    }

    /// The same for statements, indented for the body of a function.
    pub fn statements(&mut self, out: &mut String, key: &str, values: &[&str], shape: impl FnOnce() -> TokenStream) {
        self.fill(out, key, values, || {
            let body = shape();
            let function = format(quote!(fn function() { #body }));
            let lines: Vec<&str> = function.split_inclusive('\n').collect();
            lines[1..lines.len() - 1].concat()
        });
    }

    /// Has `write` end each line of its scaffolding with `mark`.
    pub fn marked(&mut self, mark: &str, write: impl FnOnce(&mut Self)) {
        self.mark = mark.into();
        write(self);
        self.mark.clear();
    }

    fn fill(&mut self, out: &mut String, key: &str, values: &[&str], text: impl FnOnce() -> String) {
        if !self.shapes.contains_key(key) {
            self.shapes.insert(key.into(), split(&text()));
        }
        for (text, hole) in &self.shapes[key] {
            let value = hole.map_or("", |hole| values[hole]);
            let text = if out.ends_with('\n') { text.strip_prefix('\n').unwrap_or(text) } else { text };
            let text = if value.starts_with('\n') { text.trim_end() } else { text };
            if self.mark.is_empty() {
                out.push_str(text);
            } else {
                out.push_str(&text.replace('\n', &format!("{}\n", self.mark)));
            }
            if value.starts_with('\n') {
                out.push_str(&self.mark);
            }
            out.push_str(value);
        }
    }
}

fn format(tokens: TokenStream) -> String {
    prettyplease::unparse(&syn::parse2(tokens).expect("shapes hold none of the author's text, and are valid"))
}

fn split(text: &str) -> Vec<(String, Option<usize>)> {
    let (mut pieces, mut rest) = (Vec::new(), text);
    while let Some((before, after)) = rest.split_once(HOLE) {
        let (index, after) = after.split_at(2);
        pieces.push((before.into(), index.parse().ok()));
        // A hole for statements is written as a macro call, to be valid in the shape.
        rest = after.strip_prefix("!();").unwrap_or(after);
    }
    pieces.push((rest.into(), None));
    pieces
}
