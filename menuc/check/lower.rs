//! From statements to the model: groups them into menus, and applies defaults.

use crate::check::model::{Menu, MenuKind, MenuOption, Model, Page, Settings, Target, Way};
use crate::check::names::Names;
use crate::check::order::Rank;
use crate::check::{options, reach, settings};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span, excerpt};
use crate::syntax::ast::{Kind, Part, Statement, Statements};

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
    After(Rank, Span),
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
    if lowering.diagnostics.errors() == 0 {
        reach::check_table_names(&lowering.model, lowering.diagnostics);
    }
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
            Kind::Default(written) => self.defaults = settings::apply(&self.defaults, written, self.sources),
            Kind::Menu(kind, name, written) => {
                let settings = match kind {
                    MenuKind::Menu => settings::apply(&self.defaults, written, self.sources),
                    MenuKind::Wizard => {
                        settings::apply_to_wizard(&self.defaults, written, self.sources, self.diagnostics)
                    }
                };
                self.start_menu(kind, name, settings, false);
            }
            Kind::FaultyMenu(kind, name) => self.start_menu(kind, name.unwrap_or(span), self.defaults.clone(), true),
            Kind::Faulty => {
                self.position = Position::Unsure;
                if let Some(menu) = self.model.menus.last_mut() {
                    menu.damaged = true;
                }
            }
            Kind::Part(part) => self.part(part, span, before),
        }
    }

    fn start_menu(&mut self, kind: MenuKind, span: Span, settings: Settings, damaged: bool) {
        self.end_menu();
        let name = self.sources.text(span).into();
        let menu = Menu {
            kind,
            name,
            span,
            damaged,
            settings,
            expand: None,
            display: None,
            body: None,
            pages: Vec::new(),
            options: Vec::new(),
            checks: Vec::new(),
            exit: None,
            help: None,
        };
        self.model.menus.push(menu);
        self.position = Position::AfterHeading;
    }

    fn part(&mut self, part: Part, span: Span, before: Position) {
        let rank = Rank::of(&part);
        let (name, owner) = (rank.name(), rank.owner());
        let latest = self.model.menus.last();
        self.position = Position::After(rank, span);
        let fault = match before {
            Position::Outside => {
                let owner = owner.word();
                Some(
                    Diagnostic::error(span, format!("this `{name}` belongs to no {owner}"))
                        .with_help(format!("it must follow `{owner} NAME;` or another part of that {owner}")),
                )
            }
            _ if latest.is_some_and(|menu| menu.span.file > span.file) => Some(
                Diagnostic::error(span, format!("this `{name}` would join a menu of the included file"))
                    .with_help("move the `include` to before or after this menu"),
            ),
            Position::Unsure => None,
            _ if latest.is_some_and(|menu| menu.kind != owner) => {
                self.position = before;
                Some(rank.misplaced(span))
            }
            Position::After(last, place) => rank.fault_after(last, span, place),
            Position::AfterHeading => None,
        };
        if let Some(fault) = fault {
            self.diagnostics.push(fault);
        }
        let Some(menu) = self.model.menus.last_mut() else { return };
        if menu.kind != owner {
            menu.damaged = true;
            if matches!(before, Position::Unsure) {
                self.position = before;
            }
            return;
        }
        match part {
            Part::Expand(action) => menu.expand = Some(action),
            Part::Display(action) => menu.display = Some(action),
            Part::Option(label, elements) => {
                let option =
                    options::lower(label, elements, &mut self.model.overridden, self.sources, self.diagnostics);
                menu.options.push(option);
            }
            Part::Body(body) => menu.body = Some(body),
            Part::Check(code) => menu.checks.push(code),
            Part::Page { name, when } => {
                menu.pages.push(Page { target: Target { menu: 0, way: Way::Page, span: name }, when })
            }
            Part::Finish(label, action) => {
                let mut finish = MenuOption::new(label);
                (finish.action, finish.key, finish.extras_mut().finish) = (action, Some("finish".into()), true);
                menu.options.push(finish);
            }
            Part::Exit(action) => menu.exit = Some(action),
            Part::Help(text) => menu.help = Some(text),
        }
    }

    /// Checks the latest menu, to which nothing more will be added.
    fn end_menu(&mut self) {
        let Some(menu) = self.model.menus.last_mut() else { return };
        menu.options.shrink_to_fit();
        let mut lacks = |what: &str, help: &str| {
            let message = format!("{} `{}` has no {what}", menu.kind.word(), excerpt(&menu.name));
            self.diagnostics.push(Diagnostic::error(menu.span, message).with_help(help));
        };
        match menu.kind {
            _ if !self.complete || menu.damaged => {}
            MenuKind::Menu if menu.options.is_empty() && menu.body.is_none() => {
                lacks("options", "add one, such as `option \"Done\", exit;`");
            }
            MenuKind::Menu => {}
            MenuKind::Wizard => {
                if menu.pages.is_empty() {
                    lacks("pages", "add `page NAME;` for each menu that it shows");
                }
                if menu.options.is_empty() {
                    lacks("`finish`", "end it with one, such as `finish \"Install\", action { ... };`");
                }
            }
        }
        self.names.define(&self.model.menus, self.model.menus.len() - 1, self.diagnostics);
    }
}
