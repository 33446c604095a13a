//! Writes `menuc/syntax/generated.rs` from `grammar.pest`: `cargo run -p parser-generator`.
//!
//! The parser is committed so that users need not build pest's generator. This is a package of its own so that it
//! runs while menuc does not compile.

use std::collections::{HashMap, HashSet};
use std::error::Error;
use std::fs;

use quote::quote;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, ExprCall, Ident, ItemFn, parse_quote};

const GRAMMAR: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../../grammar.pest");
const PARSER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../generated.rs");
const HEADING: &str =
    "// @generated from grammar.pest by `cargo run -p parser-generator`. Edit that file, not this one.\n";

fn main() -> Result<(), Box<dyn Error>> {
    Ok(fs::write(PARSER, parser()?)?)
}

fn parser() -> Result<String, Box<dyn Error>> {
    let grammar = fs::read_to_string(GRAMMAR)?;
    let derived = pest_generator::derive_parser(quote!(#[grammar_inline = #grammar] pub struct Grammar;), false);
    let mut file: syn::File = syn::parse2(quote! {
        #![allow(dead_code)]
        pub struct Grammar;
        #derived
    })?;
    let mut calls = Calls::default();
    calls.visit_file_mut(&mut file);
    BoundRecursion(calls).visit_file_mut(&mut file);
    Ok(format!("{HEADING}{}", prettyplease::unparse(&file)))
}

/// Which rules each rule calls.
#[derive(Default)]
struct Calls {
    by_rule: HashMap<Ident, Vec<Ident>>,
    of_current_rule: Vec<Ident>,
}

impl VisitMut for Calls {
    fn visit_item_fn_mut(&mut self, rule: &mut ItemFn) {
        visit_mut::visit_item_fn_mut(self, rule);
        self.by_rule.insert(rule.sig.ident.clone(), std::mem::take(&mut self.of_current_rule));
    }

    fn visit_expr_call_mut(&mut self, call: &mut ExprCall) {
        if let Expr::Path(callee) = &*call.func
            && let [module, rule] = callee.path.segments.iter().collect::<Vec<_>>()[..]
            && module.ident == "self"
        {
            self.of_current_rule.push(rule.ident.clone());
        }
        visit_mut::visit_expr_call_mut(self, call);
    }
}

impl Calls {
    fn is_recursive(&self, rule: &Ident) -> bool {
        let (mut reached, mut waiting) = (HashSet::new(), vec![rule]);
        while let Some(caller) = waiting.pop() {
            for callee in self.by_rule.get(caller).into_iter().flatten() {
                if reached.insert(callee) {
                    waiting.push(callee);
                }
            }
        }
        reached.contains(rule)
    }
}

/// Counts the levels of each rule that can reach itself. pest's own guard would need a C compiler.
struct BoundRecursion(Calls);

impl VisitMut for BoundRecursion {
    fn visit_item_fn_mut(&mut self, rule: &mut ItemFn) {
        if self.0.is_recursive(&rule.sig.ident) {
            let body = &rule.block;
            *rule.block = parse_quote!({ crate::syntax::nesting::one_level_down(state, |state| #body) });
        }
    }
}

#[test]
fn the_committed_parser_is_what_the_grammar_gives() {
    let is_fresh = fs::read_to_string(PARSER).unwrap() == parser().unwrap();
    assert!(is_fresh, "the parser is older than grammar.pest; run `cargo run -p parser-generator`");
}
