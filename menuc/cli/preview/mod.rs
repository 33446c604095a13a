//! Runs a file's menus on the real runtime. In place of each block, the message area says that it would run.

mod fields;
mod handles;
mod language;
mod menus;
mod trail;

use std::cell::{Cell, RefCell};

use menu_runtime::testing::Script;
use menu_runtime::{Error, process_menu};

pub use self::language::translate;
use crate::check::lint::size::ScreenSize;
use crate::check::model::{Menu, Model};
use crate::cli::preview::trail::Trail;
use crate::compile::Compilation;
use crate::diagnostic::closest;
use crate::source::excerpt;

/// One run. It lives as long as the program, as static menus do.
struct Preview {
    compilation: Compilation,
    trail: RefCell<Trail>,
    /// The page that was asked for, until the wizard has got there.
    wanted_page: Cell<Option<&'static Menu>>,
}

pub fn find_menu(model: &Model, name: Option<&str>) -> Result<usize, String> {
    let named = |name: &str| model.menus.iter().position(|menu| menu.name == name);
    let is_root = |&index: &usize| model.menus.iter().flat_map(Menu::targets).all(|target| target.menu != index);
    match name {
        None if model.menus.is_empty() => Err("the file has no menus".into()),
        None => Ok(named("main").or_else(|| model.menus.iter().position(Menu::is_wizard).filter(is_root)).unwrap_or(0)),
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
///
/// A page shows in the frame of its wizard.
pub fn preview_in_place(compilation: Compilation, start: usize, print: Option<ScreenSize>) -> Result<String, String> {
    let has_page = |menu: &Menu| menu.pages.iter().any(|page| page.target.menu == start);
    let wizard = compilation.model.menus.iter().position(has_page);
    run(compilation, start, wizard, print)
}

/// The same for the menu by itself, which takes less room.
pub fn preview(compilation: Compilation, start: usize, print: Option<ScreenSize>) -> Result<String, String> {
    run(compilation, start, None, print)
}

fn run(
    compilation: Compilation,
    start: usize,
    wizard: Option<usize>,
    print: Option<ScreenSize>,
) -> Result<String, String> {
    let trail = RefCell::new(Trail::new(print.is_none()));
    let preview = &*Box::leak(Box::new(Preview { compilation, trail, wanted_page: Cell::new(None) }));
    preview.wanted_page.set(wizard.map(|_| &preview.compilation.model.menus[start]));
    let menu = preview.handle(wizard.unwrap_or(start));
    let run = || process_menu(menu, &mut fields::Values::default());
    if let Some((columns, rows)) = print {
        let run = Script::new().size(columns, rows).hang_up().run(run);
        return Ok(run.screens().iter().map(|screen| format!("{screen}\n")).collect());
    }
    match run() {
        Ok(()) | Err(Error::Interrupted | Error::Aborted) => Ok(preview.trail.borrow().listing()),
        Err(error @ Error::NoTerminal(_)) => Err(format!("{error}, or use --print")),
        Err(error) => Err(error.to_string()),
    }
}
