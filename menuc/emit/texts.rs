//! Texts as arguments of the runtime's calls.

use proc_macro2::Literal;
use quote::quote;

use crate::check::model::Text;
use crate::emit::calls::Call;
use crate::emit::emitter::{Emitter, Scope};
use crate::emit::template::hole;

impl Emitter<'_> {
    /// The call that sets `text`, by one method if it is fixed, another if it is computed, and a third if it is translated.
    pub(super) fn text(
        &mut self,
        text: &Text,
        name: String,
        scope: &Scope,
        [fixed, computed, translated]: [&'static str; 3],
    ) -> Call {
        match text.literal() {
            None => Call::pointer(computed, self.text_value(text, name, scope), "Text"),
            Some(_) if self.translator(text).is_some() => Call::with(translated, self.label(text, name, scope)),
            Some(_) => Call::with(fixed, self.text_value(text, name, scope)),
        }
    }

    /// `text` as an argument that converts to a `Label`.
    pub(super) fn label(&mut self, text: &Text, name: String, scope: &Scope) -> String {
        let value = self.text_value(text, name, scope);
        match self.translator(text) {
            Some(module) => format!("{module}::label({value})"),
            None if text.literal().is_some() => value,
            None => format!("::menu_runtime::generated::label({value})"),
        }
    }

    /// The module that translates `text`, if it is one to translate.
    fn translator(&self, text: &Text) -> Option<&str> {
        self.translations.as_deref().filter(|_| text.literal().is_some_and(|text| !text.trim().is_empty()))
    }

    /// A string for a fixed text, and otherwise a function. What has to be emitted for it is called `name`.
    fn text_value(&mut self, text: &Text, name: String, scope: &Scope) -> String {
        /// Longer texts get a constant, so that a default's text is not repeated in every menu.
        const LONGEST_INLINE: usize = 200;
        let literal = text.literal();
        if let Some(short) = literal.filter(|literal| literal.len() <= LONGEST_INLINE) {
            return Literal::string(short).to_string();
        }
        let span = text.span();
        // A constant serves menus of any state.
        let key = (span, if literal.is_some() { String::new() } else { scope.state.clone() });
        if !self.shared_texts.contains_key(&key) {
            if let Some(literal) = literal {
                let (h0, h1) = (hole(0), hole(1));
                self.templates.items(
                    &mut self.out,
                    "long text",
                    &[&name, &Literal::string(literal).to_string()],
                    || {
                        quote! { #[allow(non_upper_case_globals)] const #h0: &str = #h1; }
                    },
                );
            } else {
                self.text_function(&name, span, &scope.state);
            }
            self.shared_texts.insert(key.clone(), name);
        }
        self.shared_texts[&key].clone()
    }
}
