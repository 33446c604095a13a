//! The blocks that see a choice or an item of a list as `item`.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use crate::check::model::Extras;
use crate::emit::emitter::Emitter;
use crate::emit::fields::Body;
use crate::emit::template::hole;
use crate::source::Span;

impl Emitter<'_> {
    pub(super) fn item_blocks(&mut self, body: &mut Body, extras: &Extras) {
        for (code, method) in [(extras.id, "id"), (extras.detail, "detail")] {
            let Some(code) = code else { continue };
            self.item_statement(body, method, code, "", |value| {
                let (method, text) = (format_ident!("{method}"), text_of(value));
                quote!(let mc_field = mc_field.#method(#text);)
            });
        }
        for fact in &extras.facts {
            let name = Literal::string(self.sources.text(fact.name)).to_string();
            self.item_statement(body, "fact", fact.code, &name, |value| {
                let (name, fact) = (hole(2), fact_of(value));
                quote!(let mc_field = mc_field.fact(#name, #fact);)
            });
        }
        for (column, number) in extras.columns.iter().zip(1..) {
            let heading = self.label(&column.heading, body.function(&format!("heading_{number}")), body.scope);
            self.item_statement(body, &format!("column {}", column.right), column.cell, &heading, |value| {
                let (heading, cell, right) = (hole(2), text_of(value), column.right.then(|| quote!(.right())));
                quote!(let mc_field = mc_field.column(::menu_runtime::Column::new(#heading, #cell) #right);)
            });
        }
    }

    /// Adds the statement that `shape` makes of a reference to the value of `code`, with `name` in hole 2.
    fn item_statement(
        &mut self,
        body: &mut Body,
        key: &str,
        code: Span,
        name: &str,
        shape: impl FnOnce(TokenStream) -> TokenStream,
    ) {
        let (value, is_expression) = self.value_shape(code, 1);
        self.statement(body, &format!("{key} {is_expression}"), code, &[&self.splice(code), name], || {
            shape(if is_expression { quote!(&(#value)) } else { quote!(&#value) })
        });
    }
}

fn text_of(value: TokenStream) -> TokenStream {
    let closure = item_closure(quote!(), quote!(::menu_runtime::generated::Cell::text(#value)));
    quote!(_mc_types.text(#closure))
}

fn fact_of(value: TokenStream) -> TokenStream {
    let imports = quote! {
        #[allow(unused_imports)]
        use ::menu_runtime::generated::{ExactFact as _, TextFact as _};
    };
    let closure = item_closure(imports, quote!((&::menu_runtime::generated::Cell::observed(#value)).to_fact()));
    quote!(_mc_types.fact(#closure))
}

/// The block stays inside `result`, so that its temporaries last and rustc's error quotes it.
fn item_closure(imports: TokenStream, result: TokenStream) -> TokenStream {
    let state = hole(0);
    quote! {
        |#[allow(unused_variables)] arg: &#state, #[allow(unused_variables)] item| {
            #imports
            #[allow(unreachable_code, clippy::needless_borrow, clippy::borrow_deref_ref, clippy::double_parens)]
            #result
        }
    }
}
