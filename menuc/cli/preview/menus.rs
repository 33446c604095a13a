//! Builds a menu of the model as generated code would, but with a note in the place of each block.

use menu_runtime::{ActionResult, Entry, Menu};

use crate::check::model::{self, Action, Body, MenuOption, Validator, Way};
use crate::cli::labels::label;
use crate::cli::preview::Preview;
use crate::cli::preview::fields::Values;
use crate::source::Span;

impl Preview {
    pub(super) fn build<'a>(&'static self, menu: Menu<'a, Values>, source: &'static model::Menu) -> Menu<'a, Values> {
        let (settings, sources) = (&source.settings, &self.compilation.sources);
        let hook = move |what: &'static str, action: Option<Action>| {
            move |_: &mut Menu<'_, Values>, _: &mut Values| self.would_run(action.map(|action| (what, action.code)))
        };
        let mut menu = menu
            .x(settings.x)
            .y(settings.y)
            .width(settings.width)
            .height(settings.height)
            .default_exit(settings.default_exit)
            .boxed(settings.boxed)
            .shortcuts(settings.shortcuts)
            .clear(settings.clear)
            .scrollable(settings.scrollable)
            .always_scroll(settings.always_scroll)
            .continuous_title(settings.continuous_title)
            .form(settings.form)
            .on_expand(move |menu, values| {
                self.wanted_page.set(self.wanted_page.get().filter(|&wanted| !std::ptr::eq(wanted, source)));
                if self.wanted_page.get().is_some() {
                    menu.leave();
                    return Ok(());
                }
                hook("expand action", source.expand)(menu, values)
            })
            .on_display(hook("display action", source.display))
            .on_exit(move |_, _| {
                let checks = source.checks.iter().map(|&code| ("check", code));
                self.would_run(checks.chain(source.exit.map(|action| ("exit action", action.code))))
            });
        if let Some(title) = &settings.title {
            menu = menu.title(label(title, sources));
        }
        if let Some(exit_label) = &settings.exit_label {
            menu = menu.exit_label(label(exit_label, sources));
        }
        if let Some(help) = &source.help {
            menu = menu.help(label(help, sources));
        }
        // A menu that only its blocks can leave would trap the author.
        let is_trap = !settings.exit_line && !source.options.iter().any(|option| option.exit);
        if is_trap {
            menu = menu.escape(true);
        } else if let Some(escape) = settings.escape {
            menu = menu.escape(escape);
        }
        menu = match &source.body {
            Some(Body::Text(text)) => menu.text(label(text, sources)),
            Some(Body::Summary) => menu.summary(),
            None if source.is_wizard() => menu.wizard(),
            None => menu,
        };
        menu.extend(source.pages.iter().map(|page| Entry::page(self.handle(page.target.menu))));
        menu.extend(source.options.iter().map(|option| self.entry(option)));
        menu.exit_line(settings.exit_line)
    }

    fn would_run(&self, blocks: impl IntoIterator<Item = (&'static str, Span)>) -> ActionResult {
        let (mut trail, mut blocks) = (self.trail.borrow_mut(), blocks.into_iter().peekable());
        if blocks.peek().is_none() || self.wanted_page.get().is_some() {
            return Ok(());
        }
        for (what, code) in blocks {
            trail.note(what, code, &self.compilation.sources);
        }
        trail.show()
    }

    fn entry<'a>(&'static self, option: &'static MenuOption) -> Entry<'a, Values> {
        let (extras, sources) = (option.extras(), &self.compilation.sources);
        let mut entry = Entry::new(label(&option.label, sources)).action(move |_, _| {
            let mut trail = self.trail.borrow_mut();
            trail.start_choice();
            for (what, code) in blocks_of_choice(option) {
                trail.note(what, code, sources);
            }
            trail.show()
        });
        if let Some(text) = &extras.description {
            entry = entry.describe(label(text, sources));
        }
        if extras.required {
            entry = entry.required();
        }
        if extras.finish {
            entry = entry.finish();
        }
        if let Some(field) = option.field {
            entry = self.with_field(entry, field, option);
        }
        if let Some(target) = option.target {
            let menu = self.handle(target.menu);
            entry = match target.way {
                Way::Sub | Way::Page => entry.sub_menu(menu),
                Way::Next => entry.next_menu(menu),
                Way::With(place) => self.with_part(entry, menu, place),
                Way::List(place) => self.with_list(entry, menu, place, extras),
            };
        }
        if option.exit { entry.exit() } else { entry }
    }
}

/// The blocks that choosing `option` would have run.
fn blocks_of_choice(option: &MenuOption) -> impl Iterator<Item = (&'static str, Span)> {
    let validators = option.validators.iter().filter_map(|validator| match validator {
        Validator::Code(code) => Some(("validate", *code)),
        Validator::Named(..) => None,
    });
    let others = [("range", option.extras().range), ("when", option.when), ("enabled", option.extras().enabled)];
    let action = option.action.map(|action| (if action.endwin { "action (endwin)" } else { "action" }, action.code));
    validators.chain(others.into_iter().filter_map(|(what, code)| Some((what, code?)))).chain(action)
}
