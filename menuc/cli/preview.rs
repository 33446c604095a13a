//! Runs a file's menus on the real runtime. In place of each block, the message area says that it would run.

use std::cell::Cell;
use std::collections::HashMap;

use menu_runtime::generated::File;
use menu_runtime::testing::Script;
use menu_runtime::{ActionResult, Entry, Error, Input, Menu, StaticMenu, message_table, process_menu};

use crate::check::lint::size::ScreenSize;
use crate::check::model::{self, Action, Field, Model, Validator};
use crate::cli::labels::{label, one_line};
use crate::compile::Compilation;
use crate::diagnostic::closest;
use crate::source::{Span, excerpt};

/// How many of the latest blocks the message area shows.
const BLOCKS_SHOWN: usize = 3;

static FILE: File = File::new(None, None, &[]);

thread_local! {
    /// The menu that opens next. A static menu is built by a plain function, which has no other way to know.
    static OPENING: Cell<Option<(&'static Compilation, usize)>> = const { Cell::new(None) };
}

/// What would have run.
#[derive(Default)]
struct Trail {
    blocks: Vec<String>,
    /// Where the blocks since the last choice start.
    recent: usize,
    quiet: bool,
    /// What was entered in the fields, by their places as written. Their types are not known.
    texts: HashMap<&'static str, String>,
    switches: HashMap<&'static str, bool>,
    lists: HashMap<&'static str, Vec<String>>,
}

pub fn find_menu(model: &Model, name: Option<&str>) -> Result<usize, String> {
    let named = |name: &str| model.menus.iter().position(|menu| menu.name == name);
    match name {
        None if model.menus.is_empty() => Err("the file has no menus".into()),
        None => Ok(named("main").unwrap_or(0)),
        Some(name) => named(name).ok_or_else(|| {
            let advice = match closest(name, model.menus.iter().map(|menu| menu.name.as_str())) {
                Some(nearest) => format!("did you mean `{nearest}`?"),
                None => "`menuc graph` shows them all".into(),
            };
            format!("there is no menu `{}`; {advice}", excerpt(name))
        }),
    }
}

/// Gives the first screen if `print` is a size, and otherwise the list of what would have run.
pub fn preview(compilation: Compilation, start: usize, print: Option<ScreenSize>) -> Result<String, String> {
    // Static menus live as long as the program.
    let compilation = Box::leak(Box::new(compilation));
    OPENING.set(Some((compilation, start)));
    let menu = handle(compilation, start);
    let mut trail = Trail { quiet: print.is_some(), ..Trail::default() };
    if let Some((columns, rows)) = print {
        let run = Script::new().size(columns, rows).hang_up().run(|| process_menu(menu, &mut trail));
        return Ok(run.screens().iter().map(|screen| format!("{screen}\n")).collect());
    }
    match process_menu(menu, &mut trail) {
        Ok(()) | Err(Error::Interrupted) => Ok(trail.blocks.iter().map(|block| format!("{block}\n")).collect()),
        Err(error @ Error::NoTerminal(_)) => Err(format!("{error}, or use --print")),
        Err(error) => Err(error.to_string()),
    }
}

fn handle(compilation: &'static Compilation, index: usize) -> StaticMenu<Trail> {
    FILE.menu(&compilation.model.menus[index].name, build)
}

impl Trail {
    fn note(&mut self, compilation: &Compilation, what: &str, code: Span) -> ActionResult {
        let source = compilation.sources.file(code.file);
        let code_start = one_line(compilation.sources.text(code));
        self.blocks.push(format!("{}:{}: would run {what} {{ {code_start} }}", source.name(), source.line(code.start)));
        self.show()
    }

    fn show(&self) -> ActionResult {
        if !self.quiet {
            let first = self.recent.max(self.blocks.len().saturating_sub(BLOCKS_SHOWN));
            menu_runtime::message("")?;
            message_table(self.blocks[first..].join("\n"))?;
        }
        Ok(())
    }
}

fn build(menu: Menu<'_, Trail>) -> Menu<'_, Trail> {
    let Some((compilation, index)) = OPENING.get() else { return menu };
    let (source, sources) = (&compilation.model.menus[index], &compilation.sources);
    let settings = &source.settings;
    let hook = |what: &'static str, action: Option<Action>| {
        move |_: &mut Menu<'_, Trail>, trail: &mut Trail| {
            action.map_or(Ok(()), |action| trail.note(compilation, what, action.code))
        }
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
        .on_expand(hook("expand action", source.expand))
        .on_display(hook("display action", source.display))
        .on_exit(hook("exit action", source.exit));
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
    menu.extend(source.options.iter().map(|option| entry(compilation, option)));
    menu.exit_line(settings.exit_line)
}

fn entry<'a>(compilation: &'static Compilation, option: &'static model::MenuOption) -> Entry<'a, Trail> {
    let mut entry = Entry::new(label(&option.label, &compilation.sources)).action(move |_, trail: &mut Trail| {
        OPENING.set(option.target.map(|target| (compilation, target.menu)));
        trail.recent = trail.blocks.len();
        for validator in &option.validators {
            if let Validator::Code(code) = validator {
                trail.note(compilation, "validate", *code)?;
            }
        }
        if let Some(code) = option.when {
            trail.note(compilation, "when", code)?;
        }
        match option.action {
            Some(action) => {
                trail.note(compilation, if action.endwin { "action (endwin)" } else { "action" }, action.code)
            }
            None => trail.show(),
        }
    });
    if let Some(field) = option.field {
        entry = with_field(entry, field, option, compilation);
    }
    if let Some(target) = option.target {
        let menu = handle(compilation, target.menu);
        entry = if target.replaces { entry.next_menu(menu) } else { entry.sub_menu(menu) };
    }
    if option.exit { entry.exit() } else { entry }
}

fn with_field<'a>(
    entry: Entry<'a, Trail>,
    field: Field,
    option: &model::MenuOption,
    compilation: &'static Compilation,
) -> Entry<'a, Trail> {
    let place = compilation.sources.text(field.place()).trim();
    let stand_ins = move |code: Span| {
        (1..=3).map(|number| format!("{number} of {{ {} }}", one_line(compilation.sources.text(code)))).collect()
    };
    let mut input = match field {
        Field::Toggle(_) => return entry.toggle(move |trail| trail.switches.entry(place).or_default()),
        Field::Choose { from, many: true, .. } => {
            return entry.choose_many(move |trail| trail.lists.entry(place).or_default(), move |_| Ok(stand_ins(from)));
        }
        Field::Choose { from, .. } => {
            return entry.choose(move |trail| trail.texts.entry(place).or_default(), move |_| Ok(stand_ins(from)));
        }
        Field::Input(_) => Input::new(move |trail: &mut Trail| trail.texts.entry(place).or_default()),
        Field::Password(_) => Input::password(move |trail: &mut Trail| trail.texts.entry(place).or_default()),
    };
    for validator in &option.validators {
        if let Validator::Named(names, _) = validator {
            input = input.validate(names.parse().unwrap_or_default());
        }
    }
    entry.input(match option.complete {
        Some(code) => input.complete(move |_, _| Ok(stand_ins(code))),
        None => input,
    })
}
