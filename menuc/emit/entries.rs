//! The calls that make an entry of an option or a page.

use proc_macro2::Literal;

use crate::check::model::{Action, MenuOption, Page, Target, Way};
use crate::emit::calls::Call;
use crate::emit::emitter::{Emitter, Scope};
use crate::source::{Span, printable};

impl Emitter<'_> {
    pub(super) fn page(&mut self, page: &Page, number: usize, scope: &Scope) -> Vec<Call> {
        let mut calls = vec![Call::with("page", self.constant(page.target))];
        if let Some(code) = page.when {
            calls.extend(self.condition(
                code,
                scope.function(&format!("page_{number}")),
                scope,
                ["when", "quote_when"],
            ));
        }
        calls
    }

    pub(super) fn option(&mut self, option: &MenuOption, number: usize, scope: &Scope) -> Vec<Call> {
        let (extras, name) = (option.extras(), |part: &str| scope.function(&format!("{part}_{number}")));
        let mut calls = vec![self.text(&option.label, name("label"), scope, ["new", "computed", "labelled"])];
        let key = option.key(self.sources);
        if option.label.literal() != Some(&key) {
            calls.push(Call::with("key", Literal::string(&key)));
        }
        if option.place().is_some() {
            calls.push(Call::pointer("apply", self.field_function(option, number, scope), "Field"));
        }
        if let Some(code) = option.when {
            calls.extend(self.condition(code, name("when"), scope, ["when", "quote_when"]));
        }
        if let Some(code) = extras.enabled {
            calls.extend(self.condition(code, name("enabled"), scope, ["enabled", "quote_enabled"]));
        }
        for (text, method) in [(&extras.disabled_reason, "disabled_reason"), (&extras.description, "describe")] {
            if let Some(text) = text {
                calls.push(Call::with(method, self.label(text, name(method), scope)));
            }
        }
        calls.extend(extras.required.then(|| Call::bare("required")));
        calls.extend(extras.finish.then(|| Call::bare("finish")));
        if let Some(action) = option.action {
            calls.push(self.action_call("action", Action { endwin: false, ..action }, name("option"), scope));
            calls.extend(action.endwin.then(|| Call::bare("endwin")));
        }
        match option.target {
            Some(target @ Target { way: Way::Sub, .. }) => calls.push(Call::with("sub_menu", self.constant(target))),
            Some(target @ Target { way: Way::Next, .. }) => calls.push(Call::with("next_menu", self.constant(target))),
            // The other ways have a place, and so are in the field's function.
            _ => {}
        }
        calls.extend(option.exit.then(|| Call::bare("exit")));
        calls
    }

    pub(super) fn constant(&self, target: Target) -> String {
        format!("MENU_{}", self.model.menus[target.menu].name)
    }

    pub(super) fn action_call(&mut self, method: &'static str, action: Action, name: String, scope: &Scope) -> Call {
        Call::pointer(method, self.action(name, action, Some(&scope.state)), "Action")
    }

    /// The calls that set a condition, and its text for the messages of answer files.
    fn condition(&mut self, code: Span, name: String, scope: &Scope, [set, quote]: [&'static str; 2]) -> Vec<Call> {
        self.condition_function(&name, code, &scope.state);
        let mut calls = vec![Call::pointer(set, name, "Condition")];
        if self.quotes_conditions {
            let written = self.sources.text(code);
            let line = self.sources.file(code.file).line(code.end - written.trim_start().len());
            let written = printable(&written.split_whitespace().collect::<Vec<_>>().join(" "));
            calls.push(Call::with(
                quote,
                Literal::string(&format!("`{written}` ({}:{line})", self.file_names[code.file])),
            ));
        }
        calls
    }
}
