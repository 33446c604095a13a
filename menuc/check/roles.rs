//! How each menu is used, which decides whether it has buttons in the place of its exit line.

use crate::check::model::{Menu, Model, Way};
use crate::check::walk::opened_by;

#[derive(Clone, Copy)]
pub struct Role {
    pub is_page: bool,
    pub edits_items: bool,
    is_sub_menu: bool,
}

impl Role {
    /// Whether every use that the file shows gives it buttons.
    pub fn always_has_buttons(self) -> bool {
        (self.is_page || self.edits_items) && !self.is_sub_menu
    }

    pub fn shows_exit_line(self, menu: &Menu) -> bool {
        menu.settings.exit_line && !menu.is_wizard() && !self.always_has_buttons()
    }

    /// The names of its buttons in answer files.
    pub fn button_keys(self) -> impl Iterator<Item = &'static str> {
        let of_page = ["back", "next", "finish", "abort"].into_iter().filter(move |_| self.is_page);
        of_page.chain(["save", "delete", "cancel"].into_iter().filter(move |_| self.edits_items))
    }
}

/// The role of each menu, in the model's order.
pub fn roles(model: &Model) -> Vec<Role> {
    let pages = opened_by(model, |way| way == Way::Page);
    let item_menus = opened_by(model, |way| matches!(way, Way::List(_)));
    let sub_menus = opened_by(model, |way| matches!(way, Way::Sub | Way::With(_)));
    let role =
        |index: usize| Role { is_page: pages[index], edits_items: item_menus[index], is_sub_menu: sub_menus[index] };
    (0..model.menus.len()).map(role).collect()
}
