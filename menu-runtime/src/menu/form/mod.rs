//! Running the menus that show as sheets: forms, pages, items, and any menu with their elements.

pub(super) mod abort;
mod buttons;
pub(super) mod choice_sheet;
mod compose;
mod dialogue;
mod line_mode;
pub(super) mod list_sheet;
mod show;

use super::bound::Bound;
use super::model::Menu;
use super::scene::{Pick, Scene};
use crate::error::Error;

pub(super) fn present<'a, S>(
    menu: &mut Menu<'a, S>,
    root: Option<&mut Menu<'a, S>>,
    state: &mut S,
    scene: &mut Scene,
) -> Result<Pick, Error> {
    dialogue::present(&mut Bound::new(menu, root, state), scene)
}
