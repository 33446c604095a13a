//! From statements to the model: groups them into menus, applies defaults and resolves names.

use std::collections::HashMap;

use crate::check::model::{Menu, Model, Settings, State};
use crate::check::options;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span, excerpt};
use crate::syntax::ast::{Kind, Part, Setting, Statement, Switch};

/// The parts of a menu, in the order that they must have.
const PARTS: [&str; 5] = ["expand action", "display action", "option", "exit action", "help"];
const OPTION: usize = 2;
/// Comparing with every name is slow in a huge file, so only the first faults get a suggestion.
const MOST_SUGGESTIONS: usize = 50;

struct Checker<'a> {
    sources: &'a Sources,
    diagnostics: &'a mut Diagnostics,
    model: Model,
    defaults: Settings,
    /// For each menu, whether one of its statements had a fault, so that it may be incomplete.
    damaged: Vec<bool>,
    /// The latest part of the last menu, while more parts may follow.
    position: Position,
}

#[derive(Clone, Copy)]
enum Position {
    Outside,
    AfterHeading,
    After(usize, Span),
    /// After a faulty statement, which may have started a menu.
    Unsure,
}

pub fn lower(statements: Vec<Statement>, complete: bool, sources: &Sources, diagnostics: &mut Diagnostics) -> Model {
    let (model, defaults, damaged) = Default::default();
    let mut checker = Checker { sources, diagnostics, model, defaults, damaged, position: Position::Outside };
    statements.into_iter().for_each(|statement| checker.statement(statement));
    if complete {
        checker.require_options();
    }
    checker.resolve(complete);
    checker.model
}

impl Checker<'_> {
    fn statement(&mut self, Statement { span, kind }: Statement) {
        let before = std::mem::replace(&mut self.position, Position::Outside);
        match kind {
            Kind::Items(code) => {
                self.model.items.push(code);
                self.position = before;
            }
            Kind::AllowDynamicMenus => self.model.dynamic_menus = true,
            Kind::AllowOther | Kind::Include(..) => {}
            Kind::ErrorAction(action) => {
                if let Some(earlier) = self.model.error_action.replace(action) {
                    self.model.overridden.push((action, earlier));
                }
            }
            Kind::Default(settings) => self.defaults = self.apply(settings),
            Kind::Menu(name, settings) => self.start_menu(name, self.apply(settings), false),
            Kind::FaultyMenu(name) => self.start_menu(name.unwrap_or(span), self.defaults.clone(), true),
            Kind::Faulty => {
                self.position = Position::Unsure;
                if let Some(damaged) = self.damaged.last_mut() {
                    *damaged = true;
                }
            }
            Kind::Part(part) => self.part(part, span, before),
        }
    }

    fn apply(&self, written: Vec<Setting>) -> Settings {
        let mut settings = self.defaults.clone();
        for setting in written {
            match setting {
                Setting::X(x) => settings.x = x,
                Setting::Y(y) => settings.y = y,
                Setting::Width(width) => settings.width = width.unsigned_abs() as usize,
                Setting::Height(height) => settings.height = height.unsigned_abs() as usize,
                Setting::Title(text) => settings.title = Some(text).filter(|text| text.literal() != Some("")),
                Setting::ExitString(text) => (settings.exit_label, settings.exit_line) = (Some(text), true),
                Setting::State(span) => {
                    let spelling: String = self.sources.text(span).split_whitespace().collect();
                    settings.state = State { spelling: spelling.into(), span: Some(span) };
                }
                Setting::Switch(switch, on) => match switch {
                    Switch::Exit => settings.exit_line = on,
                    Switch::DefaultExit => settings.default_exit = on,
                    Switch::Box => settings.boxed = on,
                    Switch::Shortcut => settings.shortcuts = on,
                    Switch::Clear => settings.clear = on,
                    Switch::Scrollable => settings.scrollable = on,
                    Switch::AlwaysScroll => settings.always_scroll = on,
                    Switch::ContinuousTitle => settings.continuous_title = on,
                    Switch::Escape => settings.escape = Some(on),
                    // Whatever a menu covered always comes back.
                    Switch::SubMenu => {}
                },
            }
        }
        settings
    }

    fn start_menu(&mut self, span: Span, settings: Settings, damaged: bool) {
        let name = self.sources.text(span).into();
        let menu =
            Menu { name, span, settings, expand: None, display: None, options: Vec::new(), exit: None, help: None };
        self.model.menus.push(menu);
        self.damaged.push(damaged);
        self.position = Position::AfterHeading;
    }

    fn part(&mut self, part: Part, span: Span, before: Position) {
        let rank = match part {
            Part::Expand(_) => 0,
            Part::Display(_) => 1,
            Part::Option(..) => OPTION,
            Part::Exit(_) => 3,
            Part::Help(_) => 4,
        };
        let name = PARTS[rank];
        self.position = Position::After(rank, span);
        let fault = match before {
            Position::Outside => Some(
                Diagnostic::error(span, format!("this `{name}` belongs to no menu"))
                    .with_help("it must follow `menu NAME;` or another part of that menu"),
            ),
            _ if self.model.menus.last().is_some_and(|menu| menu.span.file > span.file) => Some(
                Diagnostic::error(span, format!("this `{name}` would join a menu of the included file"))
                    .with_help("move the `include` to before or after this menu"),
            ),
            Position::After(last, place) if last == rank && rank != OPTION => Some(
                Diagnostic::error(span, format!("a menu can have only one `{name}`")).with_related(place, "the first"),
            ),
            Position::After(last, _) if last > rank => Some(
                Diagnostic::error(span, format!("`{name}` must come before `{}`", PARTS[last]))
                    .with_help(format!("the parts of a menu go in this order: {}", PARTS.join(", "))),
            ),
            _ => None,
        };
        fault.into_iter().for_each(|fault| self.diagnostics.push(fault));
        let Some(mut menu) = self.model.menus.pop() else { return };
        match part {
            Part::Expand(action) => menu.expand = Some(action),
            Part::Display(action) => menu.display = Some(action),
            Part::Option(label, elements) => menu.options.push(options::option(
                label,
                elements,
                &mut self.model.overridden,
                self.sources,
                self.diagnostics,
            )),
            Part::Exit(action) => menu.exit = Some(action),
            Part::Help(text) => menu.help = Some(text),
        }
        self.model.menus.push(menu);
    }

    fn require_options(&mut self) {
        for (menu, _) in
            self.model.menus.iter().zip(&self.damaged).filter(|(menu, damaged)| menu.options.is_empty() && !**damaged)
        {
            let error = Diagnostic::error(menu.span, format!("menu `{}` has no options", excerpt(&menu.name)));
            self.diagnostics.push(error.with_help("add one, such as `option \"Done\", exit;`"));
        }
    }

    fn resolve(&mut self, complete: bool) {
        let sources = self.sources;
        let mut indices: HashMap<&str, usize> = HashMap::new();
        for (index, menu) in self.model.menus.iter().enumerate().filter(|(_, menu)| !menu.name.is_empty()) {
            let first = *indices.entry(sources.text(menu.span)).or_insert(index);
            if first != index {
                let error = Diagnostic::error(menu.span, format!("menu `{}` is defined twice", excerpt(&menu.name)));
                self.diagnostics.push(error.with_related(self.model.menus[first].span, "first defined here"));
            }
        }
        let states: Vec<State> = self.model.menus.iter().map(|menu| menu.settings.state.clone()).collect();
        for (from, menu) in self.model.menus.iter_mut().enumerate() {
            for target in menu.options.iter_mut().filter_map(|option| option.target.as_mut()) {
                let name = sources.text(target.span);
                match indices.get(name) {
                    Some(&to) => {
                        target.menu = to;
                        if states[from].spelling != states[to].spelling && !self.damaged[from] && !self.damaged[to] {
                            self.diagnostics.push(other_state(target.span, &states[from], &states[to], sources));
                        }
                    }
                    None if complete => {
                        let suggests = self.diagnostics.errors() < MOST_SUGGESTIONS;
                        let error = Diagnostic::error(target.span, format!("menu `{}` is not defined", excerpt(name)))
                            .with_help(format!("define it with `menu {};` and at least one option", excerpt(name)));
                        self.diagnostics
                            .push(error.with_suggestion(name, indices.keys().copied().take_while(|_| suggests)));
                    }
                    None => {}
                }
            }
        }
    }
}

fn other_state(span: Span, own: &State, other: &State, sources: &Sources) -> Diagnostic {
    let written = |state: &State| excerpt(state.span.map_or("()", |span| sources.text(span)));
    let name = excerpt(sources.text(span));
    Diagnostic::error(
        span,
        format!("menu `{name}` has the state `{}`, but this one has `{}`", written(other), written(own)),
    )
    .with_help(format!(
        "give both the same `state`, spelt alike, or call `process_menu(MENU_{name}, ...)` in an action"
    ))
}
