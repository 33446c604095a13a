//! A menu: its constant, and the function that builds it with the runtime's public calls.

use proc_macro2::Literal;
use quote::quote;

use crate::check::model::{Body, Menu, Settings};
use crate::emit::blocks::{breaks_snake_case, naming_lint};
use crate::emit::calls::Call;
use crate::emit::emitter::{Emitter, Scope};
use crate::emit::template::hole;

impl<'a> Emitter<'a> {
    pub(super) fn menu(&mut self, menu: &'a Menu, file: &str) {
        self.out.push('\n');
        let scope = Scope { name: &menu.name, state: self.state(menu) };
        let mut body = String::from("\n");
        if let Some(module) = &self.translations {
            let name = hole(0);
            self.templates.statements(&mut body, "adopt", &[module], || quote!(#name::CATALOGUE.adopt();));
        }
        let calls = self.settings(menu, &scope);
        if menu.options.is_empty() {
            self.chain(
                &mut body,
                "last",
                &calls,
                &scope,
                |calls| quote!(#[allow(clippy::let_and_return)] let mc_menu = mc_menu #(.#calls)*;),
            );
        } else {
            self.chain(&mut body, "menu", &calls, &scope, |calls| quote!(let mut mc_menu = mc_menu #(.#calls)*;));
        }
        let push = |calls: Vec<_>| quote!(mc_menu.push(::menu_runtime::Entry::#(#calls).*););
        for (page, number) in menu.pages.iter().zip(1..) {
            let calls = self.page(page, number, &scope);
            self.chain(&mut body, "entry", &calls, &scope, push);
        }
        for (option, number) in menu.options.iter().zip(1..) {
            let calls = self.option(option, number, &scope);
            self.chain(&mut body, "entry", &calls, &scope, push);
        }

        let (constant, build) = (format!("MENU_{}", menu.name), scope.function("build"));
        let doc = format!("/// The {} `{}` of `{}`.\n", menu.kind.word(), menu.name, self.file_names[menu.span.file]);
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

    /// The calls for what differs from the initial settings.
    fn settings(&mut self, menu: &Menu, scope: &Scope) -> Vec<Call> {
        let (settings, initial) = (&menu.settings, Settings::default());
        let mut calls = Vec::from_iter(menu.is_wizard().then(|| Call::bare("wizard")));
        let texts = [
            (&settings.title, ["title", "computed_title", "translated_title"]),
            (&settings.exit_label, ["exit_label", "computed_exit_label", "translated_exit_label"]),
            (&menu.help, ["help", "computed_help", "translated_help"]),
        ];
        for (text, methods) in texts {
            if let Some(text) = text {
                calls.push(self.text(text, scope.function(methods[0]), scope, methods));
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
        changed!(scrollable, always_scroll, continuous_title, form);
        if let Some(escape) = settings.escape {
            calls.push(Call::with("escape", escape));
        }
        match &menu.body {
            Some(Body::Text(text)) => calls.push(Call::with("text", self.label(text, scope.function("text"), scope))),
            Some(Body::Summary) => calls.push(Call::bare("summary")),
            None => {}
        }
        if !menu.checks.is_empty() {
            let rule =
                |(&code, number)| self.rule_function(scope.function(&format!("check_{number}")), code, &scope.state);
            let rules: Vec<String> = menu.checks.iter().zip(1..).map(rule).collect();
            calls.push(Call::with("check", format!("::menu_runtime::generated::all_rules(&[{}])", rules.join(", "))));
        }
        for (action, method) in [(menu.expand, "on_expand"), (menu.display, "on_display"), (menu.exit, "on_exit")] {
            if let Some(action) = action {
                calls.push(self.action_call(method, action, scope.function(method), scope));
            }
        }
        calls
    }
}
