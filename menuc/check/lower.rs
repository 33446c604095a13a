//! From statements to the model: groups them into menus, and applies defaults.

use crate::check::model::{Menu, Model, Settings, State};
use crate::check::names::Names;
use crate::check::options;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span, excerpt};
use crate::syntax::ast::{Kind, Part, Setting, Statement, Statements, Switch};

/// The parts of a menu, in the order that they must have.
const PARTS: [&str; 5] = ["expand action", "display action", "option", "exit action", "help"];
const OPTION: usize = 2;

struct Lowering<'a> {
    sources: &'a Sources,
    diagnostics: &'a mut Diagnostics,
    model: Model,
    defaults: Settings,
    names: Names<'a>,
    /// False if some input was not read, which may have held what seems missing.
    complete: bool,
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

pub fn lower(statements: Statements, complete: bool, sources: &Sources, diagnostics: &mut Diagnostics) -> Model {
    let mut lowering = Lowering {
        sources,
        diagnostics,
        model: Model::default(),
        defaults: Settings::default(),
        names: Names::new(sources),
        complete,
        position: Position::Outside,
    };
    for statement in statements {
        // No further fault would be shown, and a model of millions of them takes gigabytes.
        if lowering.diagnostics.is_full() {
            return lowering.model;
        }
        lowering.statement(statement);
    }
    lowering.end_menu();
    lowering.names.resolve(&mut lowering.model.menus, complete, lowering.diagnostics);
    lowering.model
}

impl Lowering<'_> {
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
                if let Some(menu) = self.model.menus.last_mut() {
                    menu.damaged = true;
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
        self.end_menu();
        let name = self.sources.text(span).into();
        let menu = Menu {
            name,
            span,
            damaged,
            settings,
            expand: None,
            display: None,
            options: Vec::new(),
            exit: None,
            help: None,
        };
        self.model.menus.push(menu);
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
        if let Some(fault) = fault {
            self.diagnostics.push(fault);
        }
        let Some(menu) = self.model.menus.last_mut() else { return };
        match part {
            Part::Expand(action) => menu.expand = Some(action),
            Part::Display(action) => menu.display = Some(action),
            Part::Option(label, elements) => {
                let option =
                    options::lower(label, elements, &mut self.model.overridden, self.sources, self.diagnostics);
                menu.options.push(option);
            }
            Part::Exit(action) => menu.exit = Some(action),
            Part::Help(text) => menu.help = Some(text),
        }
    }

    /// Checks the latest menu, to which nothing more will be added.
    fn end_menu(&mut self) {
        let Some(menu) = self.model.menus.last_mut() else { return };
        menu.options.shrink_to_fit();
        if self.complete && menu.options.is_empty() && !menu.damaged {
            let error = Diagnostic::error(menu.span, format!("menu `{}` has no options", excerpt(&menu.name)));
            self.diagnostics.push(error.with_help("add one, such as `option \"Done\", exit;`"));
        }
        self.names.define(&self.model.menus, self.model.menus.len() - 1, self.diagnostics);
    }
}
