//! A menu: its constant, and the function that builds it with the runtime's public calls.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use crate::check::model::{Action, Menu, MenuOption, Settings, Text};
use crate::emit::blocks::{breaks_snake_case, naming_lint};
use crate::emit::emitter::Emitter;
use crate::emit::template::hole;

/// One link in a chain of builder calls.
pub(super) struct Call {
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
    fn bare(method: &'static str) -> Self {
        Self { method, argument: Argument::None }
    }

    fn with(method: &'static str, value: impl ToString) -> Self {
        Self { method, argument: Argument::Value(value.to_string()) }
    }

    fn pointer(method: &'static str, function: String, kind: &'static str) -> Self {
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

/// A menu that is being emitted.
struct Scope<'a> {
    name: &'a str,
    state: String,
}

impl Scope<'_> {
    fn function(&self, part: &str) -> String {
        format!("mc_{}_{part}", self.name)
    }
}

impl<'a> Emitter<'a> {
    pub(super) fn menu(&mut self, menu: &'a Menu, file: &str) {
        self.out.push('\n');
        let scope = Scope { name: &menu.name, state: self.state(menu) };
        let mut body = String::from("\n");
        let calls = self.settings(menu, &scope);
        self.chain(&mut body, &calls, &scope, |calls| quote!(let mut mc_menu = mc_menu #(.#calls)*;));
        for (index, option) in menu.options.iter().enumerate() {
            let calls = self.option(option, index + 1, &scope);
            self.chain(&mut body, &calls, &scope, |calls| quote!(mc_menu.push(::menu_runtime::Entry::#(#calls).*);));
        }

        let (constant, build) = (format!("MENU_{}", menu.name), scope.function("build"));
        let doc = format!("/// The menu `{}` of `{}`.\n", menu.name, self.file_names[menu.span.file]);
        self.out.push_str(&doc);
        let values = [&constant, &scope.state, file, &Literal::string(&menu.name).to_string(), &build, &body];
        self.templates.items(&mut self.out, &format!("menu {}", breaks_snake_case(&build)), &values, || {
            let ([constant, state, file, name, function, body], lint) =
                ([0, 1, 2, 3, 4, 5].map(hole), naming_lint(&build));
            quote! {
                #[allow(non_upper_case_globals, dead_code, private_interfaces)]
                pub const #constant: ::menu_runtime::StaticMenu<#state> = #file.menu(#name, #function);
                #lint
                fn #function(mc_menu: ::menu_runtime::Menu<'_, #state>) -> ::menu_runtime::Menu<'_, #state> {
                    #body!();
                    mc_menu
                }
            }
        });
    }

    /// Writes the statement that `statement` makes of `calls`.
    fn chain(
        &mut self,
        out: &mut String,
        calls: &[Call],
        scope: &Scope,
        statement: fn(Vec<TokenStream>) -> TokenStream,
    ) {
        let key = calls.iter().fold(String::from("chain"), |key, call| key + " " + call.method);
        let values: Vec<&str> = std::iter::once(scope.state.as_str()).chain(calls.iter().map(Call::value)).collect();
        let shapes = || calls.iter().enumerate().map(|(index, call)| call.shape(index + 1)).collect();
        self.templates.statements(out, &key, &values, || statement(shapes()));
    }

    /// The calls for what differs from the initial settings.
    fn settings(&mut self, menu: &Menu, scope: &Scope) -> Vec<Call> {
        let (settings, initial) = (&menu.settings, Settings::default());
        let mut calls = Vec::new();
        let texts = [
            (&settings.title, "title", "computed_title"),
            (&settings.exit_label, "exit_label", "computed_exit_label"),
            (&menu.help, "help", "computed_help"),
        ];
        for (text, fixed, computed) in texts {
            if let Some(text) = text {
                calls.push(self.text(text, scope.function(fixed), scope, [fixed, computed]));
            }
        }
        macro_rules! changed {
            ($($field:ident),*) => {$(
                if settings.$field != initial.$field {
                    calls.push(Call::with(stringify!($field), settings.$field));
                }
            )*};
        }
        changed!(x, y, width, height, exit_line, default_exit, boxed, shortcuts, clear);
        changed!(scrollable, always_scroll, continuous_title);
        if let Some(escape) = settings.escape {
            calls.push(Call::with("escape", escape));
        }
        for (action, method) in [(menu.expand, "on_expand"), (menu.display, "on_display"), (menu.exit, "on_exit")] {
            if let Some(action) = action {
                calls.push(self.action_call(method, action, scope.function(method), scope));
            }
        }
        calls
    }

    fn option(&mut self, option: &MenuOption, number: usize, scope: &Scope) -> Vec<Call> {
        let mut calls =
            vec![self.text(&option.label, scope.function(&format!("label_{number}")), scope, ["new", "computed"])];
        let key = option.key(self.sources);
        if option.label.literal() != Some(&key) {
            calls.push(Call::with("key", Literal::string(&key)));
        }
        if let Some(field) = option.field {
            let name = scope.function(&format!("field_{number}"));
            self.field_function(&name, field, option, &scope.state);
            calls.push(Call::pointer("apply", name, "Field"));
        }
        if let Some(condition) = option.when {
            let name = scope.function(&format!("when_{number}"));
            self.condition_function(&name, condition, &scope.state);
            calls.push(Call::pointer("when", name, "Condition"));
        }
        if let Some(action) = option.action {
            let name = scope.function(&format!("option_{number}"));
            calls.push(self.action_call("action", Action { endwin: false, ..action }, name, scope));
            if action.endwin {
                calls.push(Call::bare("endwin"));
            }
        }
        if let Some(target) = option.target {
            let method = if target.replaces { "next_menu" } else { "sub_menu" };
            calls.push(Call::with(method, format!("MENU_{}", self.model.menus[target.menu].name)));
        }
        if option.exit {
            calls.push(Call::bare("exit"));
        }
        calls
    }

    fn action_call(&mut self, method: &'static str, action: Action, name: String, scope: &Scope) -> Call {
        Call::pointer(method, self.action(name, action, Some(&scope.state)), "Action")
    }

    /// The call that sets `text`, by one method if it is fixed and another if it is not.
    fn text(&mut self, text: &Text, name: String, scope: &Scope, [fixed, computed]: [&'static str; 2]) -> Call {
        /// Longer texts get a constant, so that a default's text is not repeated in every menu.
        const LONGEST_INLINE: usize = 200;
        let literal = text.literal();
        if let Some(short) = literal.filter(|literal| literal.len() <= LONGEST_INLINE) {
            return Call::with(fixed, Literal::string(short));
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
        let name = self.shared_texts[&key].clone();
        if literal.is_some() { Call::with(fixed, name) } else { Call::pointer(computed, name, "Text") }
    }
}
