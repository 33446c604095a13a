//! The blocks of an option that has a place. They share one function, since only rustc knows the type of that.

mod choices;
mod inputs;
mod items;
mod parts;

use proc_macro2::TokenStream;
use quote::quote;

use crate::check::model::{Extras, Field, MenuOption, Target, Way};
use crate::emit::blocks::{breaks_snake_case, naming_lint};
use crate::emit::emitter::{Emitter, Scope};
use crate::emit::template::hole;
use crate::source::Span;

/// The body of a field's function. In each of its shapes, hole 0 is the state and hole 1 the author's text.
///
/// Its statements build `mc_field`, and take the types of the place from `_mc_types`.
struct Body<'a> {
    text: String,
    scope: &'a Scope<'a>,
    /// The option's, in its menu.
    number: usize,
}

impl Body<'_> {
    fn function(&self, part: &str) -> String {
        self.scope.function(&format!("{part}_{}", self.number))
    }
}

impl Emitter<'_> {
    /// Emits the function that makes an entry into the option's field, and gives its name.
    pub(super) fn field_function(&mut self, option: &MenuOption, number: usize, scope: &Scope) -> String {
        let mut body = Body { text: "\n".into(), scope, number };
        match option.field {
            Some(Field::Toggle(place)) => self.statement(&mut body, "toggle", place, &[&self.splice(place)], || {
                let place = accessor_through(quote!(TogglePlace));
                quote!(let mc_entry = mc_entry.toggle(#place);)
            }),
            Some(field @ (Field::Input(_) | Field::Password(_))) => self.input(&mut body, field, option),
            Some(Field::Choose { place, from, many }) => self.choose(&mut body, place, from, many, option.extras()),
            None => {}
        }
        match option.target {
            Some(target @ Target { way: Way::With(place), .. }) => self.sub_menu_with(&mut body, place, target),
            Some(target @ Target { way: Way::List(place), .. }) => self.list(&mut body, place, target, option.extras()),
            _ => {}
        }
        let name = body.function("field");
        let key = format!("field {}", breaks_snake_case(&name));
        self.templates.items(&mut self.out, &key, &[&scope.state, &name, &body.text], || {
            let ([state, function, body], lint) = ([0, 1, 2].map(hole), naming_lint(&name));
            quote! {
                #lint
                fn #function(mc_entry: ::menu_runtime::Entry<'_, #state>) -> ::menu_runtime::Entry<'_, #state> {
                    #body!();
                    #[allow(clippy::let_and_return)]
                    mc_entry
                }
            }
        });
        name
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
            templates.statements(&mut body.text, key, &[&[body.scope.state.as_str()], values].concat(), shape)
        });
    }

    fn blank(&mut self, body: &mut Body, extras: &Extras) {
        let Some(text) = &extras.blank else { return };
        let label = self.label(text, body.function("blank"), body.scope);
        self.statement(body, "blank", text.span(), &[&label], || {
            let label = hole(1);
            quote!(let mc_field = mc_field.blank(::menu_runtime::generated::BlankPlace::blank(&_mc_types, #label));)
        });
    }
}

/// The closure that leads to the place in hole 1.
fn accessor() -> TokenStream {
    let (state, place) = (hole(0), hole(1));
    quote!(|arg: &mut #state| &mut #place)
}

/// The same through a trait of `generated`, which says what is wrong with a place of another type.
fn accessor_through(check: TokenStream) -> TokenStream {
    let (state, place) = (hole(0), hole(1));
    quote!(|arg: &mut #state| ::menu_runtime::generated::#check::get(&mut #place))
}
