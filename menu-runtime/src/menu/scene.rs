//! What lasts while one menu is open, and how it ends.

use std::time::Instant;

use super::node::Identity;
use crate::session::Parked;
use crate::terminal::Code;

/// What a menu is to the one that opened it, which decides its buttons.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Role {
    #[default]
    Plain,
    /// This entry of a wizard.
    Page(usize),
    /// It edits an item of a list.
    Item,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Closing {
    #[default]
    Exit,
    Back,
    Next,
    Finish,
    /// Finishing found a fault on another page.
    Detour,
    Abort,
    Save,
    Delete,
    Cancel,
}

/// What came of showing a menu once.
pub(super) enum Pick {
    /// The entry under the cursor is to be carried out. Its field has been edited.
    Entry,
    Close(Closing),
    /// Show it again.
    Nothing,
}

/// Why one cannot go on.
#[derive(Clone, Default)]
pub(crate) struct Fault {
    /// Each menu on the way to it, with the entry that leads on. For a menu's own rule, the last is past the entries.
    pub path: Vec<(Identity, usize)>,
    /// The title of the menu, and the label of the field if it is one's.
    pub place: String,
    pub reason: String,
    /// The sub menus on the way to it open by themselves.
    pub opens_menus: bool,
}

impl Fault {
    pub fn text(&self) -> String {
        match self.place.as_str() {
            "" => self.reason.clone(),
            place => format!("{place}: {}", self.reason.trim_start_matches("ERROR: ")),
        }
    }
}

#[derive(Default)]
pub(crate) struct Scene {
    pub role: Role,
    /// Its `expand` action has run already.
    pub is_open: bool,
    /// To be shown next.
    pub fault: Option<Fault>,
    /// Its picture, while something else has the keys.
    pub parked: Option<Parked>,
    /// It has been on the screen since it opened or came back from a sub menu.
    pub has_shown: bool,
    /// When it last gave up the keys, for a choice to be carried out.
    pub left_at: Option<Instant>,
    /// The key that ended the typing of a value, and moves on once the rows are evaluated anew.
    pub move_by: Option<Code>,
    /// An option has asked to leave, which on a page or an item means going on.
    pub wants_to_go_on: bool,
    /// An exit action has run since everything was checked.
    pub may_have_changed: bool,
    /// The button that has the cursor.
    pub button: Option<usize>,
    pub body_top: usize,
    /// In line mode, the text that has been printed already.
    pub printed_body: String,
}

impl Scene {
    pub fn new(role: Role, fault: Option<Fault>) -> Self {
        Self { role, fault, ..Self::default() }
    }
}
