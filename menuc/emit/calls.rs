//! Chains of builder calls.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::emit::emitter::{Emitter, Scope};
use crate::emit::template::hole;

/// One link in a chain of builder calls.
pub struct Call {
    method: &'static str,
    argument: Argument,
}

enum Argument {
    None,
    Value(String),
    /// A function's name, and the pointer type in `generated` to pass it as.
    Pointer(String, &'static str),
}

impl Call {
    pub fn bare(method: &'static str) -> Self {
        Self { method, argument: Argument::None }
    }

    pub fn with(method: &'static str, value: impl ToString) -> Self {
        Self { method, argument: Argument::Value(value.to_string()) }
    }

    pub fn pointer(method: &'static str, function: String, kind: &'static str) -> Self {
        Self { method, argument: Argument::Pointer(function, kind) }
    }

    fn value(&self) -> &str {
        match &self.argument {
            Argument::None => "",
            Argument::Value(value) | Argument::Pointer(value, _) => value,
        }
    }

    /// The call with hole `index` for its argument, where hole 0 is the state.
    fn shape(&self, index: usize) -> TokenStream {
        let (method, value, state) = (format_ident!("{}", self.method), hole(index), hole(0));
        match self.argument {
            Argument::None => quote!(#method()),
            Argument::Value(_) => quote!(#method(#value)),
            Argument::Pointer(_, kind) => {
                let kind = format_ident!("{kind}");
                quote!(#method(#value as ::menu_runtime::generated::#kind<#state>))
            }
        }
    }
}

impl Emitter<'_> {
    /// Writes the statement that `statement` makes of `calls`. `kind` stands for it among the shapes.
    pub(super) fn chain(
        &mut self,
        out: &mut String,
        kind: &str,
        calls: &[Call],
        scope: &Scope,
        statement: fn(Vec<TokenStream>) -> TokenStream,
    ) {
        let key = calls.iter().fold(format!("chain {kind}"), |key, call| key + " " + call.method);
        let values: Vec<&str> = std::iter::once(scope.state.as_str()).chain(calls.iter().map(Call::value)).collect();
        let shapes = || calls.iter().enumerate().map(|(index, call)| call.shape(index + 1)).collect();
        self.templates.statements(out, &key, &values, || statement(shapes()));
    }
}
