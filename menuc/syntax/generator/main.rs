//! Writes `menuc/syntax/generated.rs` from `grammar.pest`: `cargo run -p parser-generator`.
//!
//! The parser is committed so that users need not build pest's generator. This is a package of its own so that it
//! runs while menuc does not compile.

use std::collections::{HashMap, HashSet};
use std::error::Error;
use std::fs;

use quote::{format_ident, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, ExprCall, ExprMethodCall, Ident, ItemFn, ItemMod, Stmt, parse_quote};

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
        type State<'i> = Box<::pest::ParserState<'i, Rule>>;
        type Step = for<'i> fn(State<'i>) -> ::pest::ParseResult<State<'i>>;
        #derived
    })?;
    let mut calls = Calls::default();
    calls.visit_file_mut(&mut file);
    ShareClosures::default().visit_file_mut(&mut file);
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

/// Turns each closure into a function pointer, and equal ones into the same.
///
/// A user's build then compiles each of pest's combinators once, and not for each use.
#[derive(Default)]
struct ShareClosures {
    /// The bodies of those in the current module.
    bodies: Vec<Expr>,
}

impl ShareClosures {
    fn function_for(&mut self, body: &Expr) -> Expr {
        if let Expr::Block(braced) = body
            && let [Stmt::Expr(only, None)] = &braced.block.stmts[..]
        {
            return self.function_for(only);
        }
        if let Expr::Call(call) = body
            && call.args == parse_quote!(state)
        {
            return (*call.func).clone();
        }
        let known = self.bodies.iter().position(|other| other == body);
        let name = format_ident!("part_{}", known.unwrap_or(self.bodies.len()));
        if known.is_none() {
            self.bodies.push(body.clone());
        }
        parse_quote!(#name)
    }
}

impl VisitMut for ShareClosures {
    fn visit_item_mod_mut(&mut self, module: &mut ItemMod) {
        visit_mut::visit_item_mod_mut(self, module);
        let Some((_, items)) = module.content.as_mut().filter(|_| !self.bodies.is_empty()) else { return };
        items.insert(0, parse_quote! { use crate::syntax::generated::{State, Step}; });
        for (number, body) in self.bodies.drain(..).enumerate() {
            let name = format_ident!("part_{number}");
            items.push(parse_quote! { fn #name(state: State<'_>) -> ::pest::ParseResult<State<'_>> { #body } });
        }
    }

    fn visit_expr_method_call_mut(&mut self, call: &mut ExprMethodCall) {
        visit_mut::visit_expr_method_call_mut(self, call);
        if let Some(argument) = call.args.last_mut()
            && let Expr::Closure(closure) = argument
        {
            let function = self.function_for(&closure.body);
            *argument = parse_quote!(#function as Step);
        }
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
