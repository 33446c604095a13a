//! What a window is given, and what it must be able to do.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use super::{Phrases, Theme};
use crate::terminal::{Abilities, Grid, Key, Rect, Size};

/// The colours and built-in texts that the application chose.
#[derive(Clone, Default)]
pub(crate) struct Look {
    pub theme: Theme,
    pub phrases: Phrases,
}

/// What a widget knows of the screen.
#[derive(Clone, Copy)]
pub(crate) struct Stage<'a> {
    pub size: Size,
    /// How many rows at the top hold the message.
    pub message_rows: usize,
    /// The widget has only the rows that it asks for, from where the cursor was.
    pub inline: bool,
    /// What the windows under this one cover.
    pub beneath: Option<Rect>,
    /// The frame of the wizard under this one, in which a form or a list is to show.
    pub page: Option<Rect>,
    /// Where the window just under this one wants a value to be typed.
    pub slot: Option<Slot>,
    pub abilities: Abilities,
    pub look: &'a Look,
}

/// The place of a value that is typed in its own row.
#[derive(Clone, Copy)]
pub(crate) struct Slot {
    pub line: Rect,
    /// For a reason, or completions.
    pub note: Rect,
    /// What completions may cover if they need more: the note, and all around it that is under the line.
    pub below: Rect,
}

pub(crate) trait Window {
    fn draw(&mut self, grid: &mut Grid, stage: Stage);

    /// How many rows it needs when it is drawn inline.
    fn inline_rows(&mut self, stage: Stage) -> usize {
        stage.size.rows
    }

    /// What it covers, if a later window should keep clear of that.
    fn outline(&mut self, _stage: Stage) -> Option<Rect> {
        None
    }

    /// Its frame, if it is a wizard's page.
    fn page(&mut self, _stage: Stage) -> Option<Rect> {
        None
    }

    fn slot(&mut self, _stage: Stage) -> Option<Slot> {
        None
    }

    /// The rows that it leaves to the message, if it was meant to go below all of that and cannot.
    fn message_room(&mut self, _stage: Stage) -> Option<usize> {
        None
    }
}

/// For a window that stays on the screen while its owner changes it.
impl<W: Window> Window for Rc<RefCell<W>> {
    fn draw(&mut self, grid: &mut Grid, stage: Stage) {
        self.borrow_mut().draw(grid, stage);
    }

    fn outline(&mut self, stage: Stage) -> Option<Rect> {
        self.borrow_mut().outline(stage)
    }

    fn page(&mut self, stage: Stage) -> Option<Rect> {
        self.borrow_mut().page(stage)
    }

    fn slot(&mut self, stage: Stage) -> Option<Slot> {
        self.borrow_mut().slot(stage)
    }

    fn message_room(&mut self, stage: Stage) -> Option<usize> {
        self.borrow_mut().message_room(stage)
    }
}

/// A screen as it was, to stay under a question.
impl Window for Grid {
    fn draw(&mut self, grid: &mut Grid, _: Stage) {
        if self.size() == grid.size() {
            grid.clone_from(self);
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Reaction {
    Continue,
    /// The key could not act.
    Bell,
    /// The same, and the keys that came with it in one burst are not to be trusted either.
    Reject,
    /// The widget has an outcome for its caller.
    Done,
}

impl Reaction {
    pub fn bell_unless(acted: bool) -> Self {
        if acted { Self::Continue } else { Self::Bell }
    }
}

/// A window that takes keys.
pub(crate) trait Widget: Window {
    fn key(&mut self, key: &Key, stage: Stage) -> Reaction;

    /// Whether it wants `key` even if that is noise, Ctrl-C, Ctrl-Z or Ctrl-L.
    fn claims(&self, _key: &Key) -> bool {
        false
    }

    fn resized(&mut self) -> Reaction {
        Reaction::Continue
    }

    /// How long it waits for a key, from the last one or from the last call of `waited`.
    fn patience(&self) -> Option<Duration> {
        None
    }

    /// That time has passed.
    fn waited(&mut self) -> Reaction {
        Reaction::Continue
    }

    /// Moves to the choice with this label, so that Enter takes it. Tells whether there is one.
    fn point_at(&mut self, _label: &str, _stage: Stage) -> bool {
        false
    }
}
