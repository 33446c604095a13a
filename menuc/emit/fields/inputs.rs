//! `input` and `password`, with their validations.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::check::facts::Verdict;
use crate::check::model::{Field, MenuOption, Validator};
use crate::emit::emitter::Emitter;
use crate::emit::fields::{Body, accessor, accessor_through};
use crate::emit::template::hole;

impl Emitter<'_> {
    pub(super) fn input(&mut self, body: &mut Body, field: Field, option: &MenuOption) {
        let (place, extras) = (field.place(), option.extras());
        if matches!(field, Field::Password(_)) {
            self.statement(body, &format!("password {}", extras.confirm), place, &[&self.splice(place)], || {
                let (place, confirm) =
                    (accessor_through(quote!(PasswordPlace)), extras.confirm.then(|| quote!(.confirm())));
                quote!(let mc_field = ::menu_runtime::Input::password(#place) #confirm;)
            });
        } else {
            self.statement(body, "input", place, &[&self.splice(place)], || {
                let place = accessor();
                quote! {
                    let (mc_field, _mc_types) = ::menu_runtime::generated::InputPlace::input(#place, |mc_error| {
                        use ::menu_runtime::generated::reason::*;
                        #[allow(clippy::needless_borrow)]
                        (&Reason(mc_error)).explain()
                    });
                }
            });
        }
        self.blank(body, extras);
        for validator in &option.validators {
            self.validator(body, validator);
        }
        if let Some(code) = extras.range {
            self.statement(body, "range", code, &[&self.splice(code)], || {
                let (state, statements) = (hole(0), hole(1));
                let range = quote!(|#[allow(unused_variables)] arg: &#state| { #statements!(); });
                quote!(let mc_field = ::menu_runtime::generated::RangeOf::limit(mc_field, &_mc_types, #range);)
            });
        }
        if let Some(code) = option.complete {
            let (items, shape) = self.items_shape(code, 1);
            self.statement(body, &format!("complete {shape}"), code, &[&self.splice(code)], || {
                let closure = typed_closure(quote! {
                    let _mc_items = #items;
                    #[allow(unreachable_code)]
                    ::menu_runtime::generated::completions(_mc_items)
                });
                quote!(let mc_field = mc_field.complete(#closure);)
            });
        }
        self.statement(body, "end of input", place, &[], || quote!(let mc_entry = mc_entry.input(mc_field);));
    }

    fn validator(&mut self, body: &mut Body, validator: &Validator) {
        let code = match validator {
            Validator::Code(code) => *code,
            Validator::Named(names, span) => {
                return self.statement(body, "validate", *span, &[&Literal::string(names).to_string()], || {
                    let names = hole(1);
                    quote!(let mc_field = mc_field.validate(::menu_runtime::generated::validation(#names));)
                });
            }
        };
        let verdict = self.verdict(code);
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
            quote!(let mc_field = mc_field.validate_with #error(#closure);)
        });
    }
}

/// A closure that sees the state and the text that was typed.
fn typed_closure(body: TokenStream) -> TokenStream {
    let state = hole(0);
    quote!(|#[allow(unused_variables)] arg: &mut #state, #[allow(unused_variables)] value: &str| { #body })
}
