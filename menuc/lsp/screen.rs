//! A menu's screen, as `menuc preview --print` draws it.
//!
//! A preview lives as long as its program, as static menus do, so each is drawn by a process of its own.

use std::collections::HashMap;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::check::model::{Model, Target, Way};
use crate::compile::{Compilation, Passes};
use crate::lsp::workspace::{Unsaved, compile};
use crate::source::Sources;

/// The screen without its empty margins.
pub(super) fn draw(root: &Path, menu: &str, unsaved: &Unsaved) -> Option<String> {
    let order = serde_json::to_vec(&(root, menu, unsaved)).ok()?;
    let mut command = Command::new(std::env::current_exe().ok()?);
    let mut child = command.args(["lsp", "--draw"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().ok()?;
    _ = child.stdin.take()?.write_all(&order);
    let screen = String::from_utf8(child.wait_with_output().ok()?.stdout).ok()?;
    let blanks = |row: &str| row.len() - row.trim_start_matches(' ').len();
    let margin = screen.lines().filter(|row| !row.trim().is_empty()).map(blanks).min()?;
    let rows: Vec<&str> = screen.lines().map(|row| row.get(margin..).unwrap_or_default().trim_end()).collect();
    Some(rows.join("\n").trim_matches('\n').into())
}

/// In that process: the program and the index of the menu. Faults elsewhere in the program are passed over.
pub fn take_order() -> Option<(Compilation, usize)> {
    let (root, name, texts): (PathBuf, String, HashMap<PathBuf, String>) =
        serde_json::from_reader(io::stdin().lock()).ok()?;
    let unsaved = texts.iter().map(|(path, text)| (&**path, &**text)).collect();
    let mut compilation = compile(&root, Passes { rust: false, lint: None, usage: false }, &unsaved);
    drop_broken_links(&mut compilation.model, &compilation.sources);
    let index = compilation.model.menus.iter().position(|menu| menu.name == name)?;
    let menu = &compilation.model.menus[index];
    let has_screen = !menu.is_wizard() || !menu.pages.is_empty();
    has_screen.then_some((compilation, index))
}

fn drop_broken_links(model: &mut Model, sources: &Sources) {
    let menus: Vec<(String, bool)> = model.menus.iter().map(|menu| (menu.name.clone(), menu.is_wizard())).collect();
    let is_sound = |target: &Target| {
        let (name, is_wizard) = &menus[target.menu];
        name == sources.text(target.span) && !(*is_wizard && matches!(target.way, Way::Page | Way::List(_)))
    };
    for menu in &mut model.menus {
        menu.pages.retain(|page| is_sound(&page.target));
        for option in &mut menu.options {
            option.target = option.target.filter(is_sound);
        }
    }
}
