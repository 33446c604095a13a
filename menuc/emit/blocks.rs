//! The author's Rust, each piece in a function of its own.

use std::fmt::Write;

use quote::quote;

use crate::check::facts::Verdict;
use crate::check::model::{Action, Menu};
use crate::emit::emitter::Emitter;
use crate::emit::template::hole;
use crate::emit::{COPY, SCAFFOLDING};
use crate::source::Span;

/// The lint to allow on a function with this name, which is the menu's but for its ends.
pub fn naming_lint(name: &str) -> Option<proc_macro2::TokenStream> {
    breaks_snake_case(name).then(|| quote!(#[allow(non_snake_case)]))
}

pub fn breaks_snake_case(name: &str) -> bool {
    name.contains("__") || name.bytes().any(|byte| byte.is_ascii_uppercase())
}

impl<'a> Emitter<'a> {
    /// The text at `span` on lines of its own, each marked with its place so that rustc's errors show that.
    ///
    /// rustc cuts long lines, mark and all, so no indentation is added.
    pub(super) fn splice(&self, span: Span) -> String {
        let first_line = self.sources.file(span.file).line(span.start);
        let unmarkable = self.facts.unmarkable.get(&span);
        let (mut spliced, mut offset) = (String::from("\n"), 0);
        for (index, line) in self.sources.text(span).split('\n').enumerate() {
            let follows_literal = index > 0 && unmarkable.is_some_and(|lines| lines.contains(&(index - 1)));
            if unmarkable.is_some_and(|lines| lines.contains(&index)) {
                spliced.extend([line, &self.trace(COPY, span.part(offset, line.len())), "\n"]);
            } else if follows_literal || !line.trim().is_empty() {
                let (code, name) = (line.trim_end(), &self.file_names[span.file]);
                let trace = self.trace(COPY, span.part(offset, code.len()));
                _ = writeln!(spliced, "{code} // {name}:{}{trace}", first_line + index);
            }
            offset += line.len() + 1;
        }
        spliced
    }

    /// The comment that tells where `span` starts, for the end of a line.
    pub(super) fn mark(&self, span: Span) -> String {
        let line = self.sources.file(span.file).line(span.start);
        format!(" // {}:{line}{}", self.file_names[span.file], self.trace(SCAFFOLDING, span))
    }

    /// What a mark leaves unsaid, for `menuc cargo`. It starts with a NUL, which no other text of a module has.
    fn trace(&self, kind: &str, Span { file, start, end }: Span) -> String {
        if self.facts.wants_traces { format!("\0{kind} {file} {start} {end}") } else { String::new() }
    }

    /// How a block that gives a value stands in a shape, as hole `index`, and whether it is one expression.
    ///
    /// Braces around that would be warned of, and would move a field out of the state.
    pub(super) fn value_shape(&self, code: Span, index: usize) -> (proc_macro2::TokenStream, bool) {
        let (hole, is_expression) = (hole(index), self.facts.expressions.contains(&code));
        (if is_expression { quote!(#hole) } else { quote!({ #hole!(); }) }, is_expression)
    }

    /// The same for a block that gives choices, and the name of that shape. A list in the state is copied.
    pub(super) fn items_shape(&self, code: Span, index: usize) -> (proc_macro2::TokenStream, String) {
        let (items, is_expression) = self.value_shape(code, index);
        if self.facts.state_fields.contains(&code) {
            (quote!(::core::clone::Clone::clone(&#items)), "copied".into())
        } else {
            (items, is_expression.to_string())
        }
    }

    /// The name for the menu's state type. An alias makes a fault in the type show once, with its place.
    pub(super) fn state(&mut self, menu: &'a Menu) -> String {
        let state = &menu.settings.state;
        let Some(span) = state.span else { return "()".into() };
        if !self.states.contains_key(&*state.spelling) {
            let (alias, written) = (format!("McState_{}", menu.name), self.splice(span));
            let (h0, h1) = (hole(0), hole(1));
            self.templates.items(&mut self.out, "state", &[&alias, &written], || {
                quote! { #[allow(non_camel_case_types)] type #h0 = #h1; }
            });
            self.states.insert(&state.spelling, alias);
        }
        self.states[&*state.spelling].clone()
    }

    /// Emits an action as the function `name`. The error action has no state.
    pub(super) fn action(&mut self, name: String, action: Action, state: Option<&str>) -> String {
        let code = self.splice(action.code);
        let key = format!("action {} {} {}", action.endwin, state.is_some(), breaks_snake_case(&name));
        self.templates.items(&mut self.out, &key, &[&name, state.unwrap_or(""), &code], || {
            let (h0, h1, h2, lint) = (hole(0), hole(1), hole(2), naming_lint(&name));
            let endwin = action.endwin.then(|| quote!(::menu_runtime::endwin();));
            let parameters = state.map(|_| {
                quote! {
                    #[allow(unused_variables)] m: &mut ::menu_runtime::Menu<'_, #h1>,
                    #[allow(unused_variables)] arg: &mut #h1
                }
            });
            quote! {
                #lint
                fn #h0(#parameters) -> ::menu_runtime::ActionResult {
                    #endwin
                    { #h2!(); }
                    #[allow(unreachable_code)]
                    ::menu_runtime::generated::DONE
                }
            }
        });
        name
    }

    /// Emits a named or computed text as the function `name`.
    pub(super) fn text_function(&mut self, name: &str, span: Span, state: &str) {
        let (code, mark) = (self.splice(span), self.mark(span));
        let (value, is_expression) = self.value_shape(span, 2);
        let shape = || {
            let (h0, h1, lint) = (hole(0), hole(1), naming_lint(name));
            // `&` in place of `ref` would be warned of after `todo!()`.
            quote! {
                #lint
                fn #h0(#[allow(unused_variables)] arg: &#h1) -> ::std::string::String {
                    #[allow(clippy::toplevel_ref_arg)]
                    let ref _mc_text = #value;
                    #[allow(unreachable_code)]
                    ::menu_runtime::generated::text(_mc_text)
                }
            }
        };
        // rustc blames the last call for a value that is not `Display`.
        let key = format!("text {is_expression} {}", breaks_snake_case(name));
        self.templates.marked(&mark, |templates| templates.items(&mut self.out, &key, &[name, state, &code], shape));
    }

    pub(super) fn verdict(&self, code: Span) -> Verdict {
        self.facts.verdicts.get(&code).copied().unwrap_or(Verdict::Converted)
    }

    /// Emits a `check` block as the function `name`.
    pub(super) fn rule_function(&mut self, name: String, span: Span, state: &str) -> String {
        let (code, mark, verdict) = (self.splice(span), self.mark(span), self.verdict(span));
        let (value, is_expression) = self.value_shape(span, 2);
        let shape = || {
            let ([h0, h1, h2], lint) = ([0, 1, 2].map(hole), naming_lint(&name));
            let body = match verdict {
                Verdict::Boxed => quote!(#h2!();),
                Verdict::Converted => quote!(::menu_runtime::generated::Ruling::verdict(#value)),
                Verdict::Own => quote! {
                    #[allow(clippy::redundant_closure_call)]
                    ::menu_runtime::generated::Ruling::verdict((|| { #h2!(); })())
                },
            };
            quote! { #lint fn #h0(#[allow(unused_variables)] arg: &#h1) -> ::menu_runtime::generated::Ruled { #body } }
        };
        let key = format!("check {verdict:?} {is_expression} {}", breaks_snake_case(&name));
        self.templates.marked(&mark, |templates| templates.items(&mut self.out, &key, &[&name, state, &code], shape));
        name
    }

    /// Emits a `when` or `enabled` block as the function `name`.
    pub(super) fn condition_function(&mut self, name: &str, span: Span, state: &str) {
        let (code, mark) = (self.splice(span), self.mark(span));
        let shape = || {
            let ([h0, h1, h2], lint) = ([0, 1, 2].map(hole), naming_lint(name));
            quote! { #lint fn #h0(#[allow(unused_variables)] arg: &#h1) -> bool { #h2!(); } }
        };
        let key = format!("when {}", breaks_snake_case(name));
        self.templates.marked(&mark, |templates| templates.items(&mut self.out, &key, &[name, state, &code], shape));
    }
}
