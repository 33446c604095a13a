//! A field's blocks. They share one function, since only rustc knows the type of the place.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use crate::check::facts::Verdict;
use crate::check::model::{Field, MenuOption, Validator};
use crate::emit::blocks::{breaks_snake_case, naming_lint};
use crate::emit::emitter::Emitter;
use crate::emit::template::hole;
use crate::source::Span;

/// The body of a field's function. In each of its shapes, hole 0 is the state and hole 1 the author's text.
struct Body<'a> {
    text: String,
    state: &'a str,
}

impl Emitter<'_> {
    /// Emits the function `name`, which makes an entry into the option's field.
    pub(super) fn field_function(&mut self, name: &str, field: Field, option: &MenuOption, state: &str) {
        let mut body = Body { text: "\n".into(), state };
        self.place(&mut body, field);
        for validator in &option.validators {
            self.validator(&mut body, validator);
        }
        if let Some(code) = option.complete {
            let (items, is_expression) = self.value_shape(code, 1);
            self.statement(&mut body, &format!("complete {is_expression}"), code, &[&self.splice(code)], || {
                let closure = typed_closure(quote! {
                    let _mc_items = #items;
                    #[allow(unreachable_code)]
                    ::menu_runtime::generated::completions(_mc_items)
                });
                quote!(let mc_input = mc_input.complete(#closure);)
            });
        }
        let is_typed = matches!(field, Field::Input(_) | Field::Password(_));
        let key = format!("field {is_typed} {}", breaks_snake_case(name));
        self.templates.items(&mut self.out, &key, &[state, name, &body.text], || {
            let ([state, function, body], lint) = ([0, 1, 2].map(hole), naming_lint(name));
            let result = if is_typed {
                quote!(mc_entry.input(mc_input))
            } else {
                quote!(
                    #[allow(clippy::let_and_return)]
                    mc_entry
                )
            };
            quote! {
                #lint
                fn #function(mc_entry: ::menu_runtime::Entry<'_, #state>) -> ::menu_runtime::Entry<'_, #state> {
                    #body!();
                    #result
                }
            }
        });
    }

    /// Adds a statement, all of whose lines are marked with `place`: rustc may blame any for a type that does not fit.
    fn statement(
        &mut self,
        body: &mut Body,
        key: &str,
        place: Span,
        values: &[&str],
        shape: impl FnOnce() -> TokenStream,
    ) {
        let mark = self.mark(place);
        self.templates.marked(&mark, |templates| {
            templates.statements(&mut body.text, key, &[&[body.state], values].concat(), shape)
        });
    }

    fn place(&mut self, body: &mut Body, field: Field) {
        let (state, code, place) = (hole(0), hole(1), field.place());
        let (accessor, written) = (quote!(|arg: &mut #state| &mut #code), self.splice(place));
        match field {
            Field::Toggle(_) => self.statement(
                body,
                "toggle",
                place,
                &[&written],
                || quote!(let mc_entry = mc_entry.toggle(#accessor);),
            ),
            Field::Password(_) => {
                self.statement(
                    body,
                    "password",
                    place,
                    &[&written],
                    || quote!(let mc_input = ::menu_runtime::Input::password(#accessor);),
                );
            }
            Field::Input(_) => self.statement(body, "input", place, &[&written], || {
                quote! {
                    let mc_input = ::menu_runtime::generated::input(#accessor, |mc_error| {
                        use ::menu_runtime::generated::reason::*;
                        #[allow(clippy::needless_borrow)]
                        (&Reason(mc_error)).explain()
                    });
                }
            }),
            Field::Choose { from, many, .. } => {
                let method = if many { "choose_many" } else { "choose" };
                let (items, is_expression) = self.value_shape(from, 2);
                self.statement(
                    body,
                    &format!("{method} {is_expression}"),
                    from,
                    &[&written, &self.splice(from)],
                    || {
                        let method = format_ident!("{method}");
                        quote! {
                            let mc_entry = mc_entry.#method(#accessor, |#[allow(unused_variables)] arg: &mut #state| {
                                let _mc_items = #items;
                                #[allow(unreachable_code)]
                                ::menu_runtime::generated::choices(_mc_items)
                            });
                        }
                    },
                );
            }
        }
    }

    fn validator(&mut self, body: &mut Body, validator: &Validator) {
        let code = match validator {
            Validator::Code(code) => *code,
            Validator::Named(names, span) => {
                return self.statement(body, "validate", *span, &[&Literal::string(names).to_string()], || {
                    let names = hole(1);
                    quote!(let mc_input = mc_input.validate(::menu_runtime::generated::validation(#names));)
                });
            }
        };
        let verdict = self.facts.verdicts.get(&code).copied().unwrap_or(Verdict::Converted);
        let (result, is_expression) = self.value_shape(code, 1);
        self.statement(body, &format!("validate {verdict:?} {is_expression}"), code, &[&self.splice(code)], || {
            let statements = hole(1);
            let closure = typed_closure(match verdict {
                Verdict::Own | Verdict::Boxed => quote!(#statements!();),
                Verdict::Converted => quote! {
                    let _mc_result = #result;
                    #[allow(unreachable_code)]
                    ::menu_runtime::generated::verdict(_mc_result)
                },
            });
            let error = (verdict != Verdict::Own).then(|| quote!(::<::menu_runtime::ActionError>));
            quote!(let mc_input = mc_input.validate_with #error(#closure);)
        });
    }
}

/// A closure that sees the state and the text that was typed.
fn typed_closure(body: TokenStream) -> TokenStream {
    let state = hole(0);
    quote!(|#[allow(unused_variables)] arg: &mut #state, #[allow(unused_variables)] value: &str| { #body })
}
