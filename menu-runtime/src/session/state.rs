//! What one thread knows about its terminal and what is on it.

use std::collections::BTreeSet;
use std::io;
use std::rc::Rc;

use super::journal::Journal;
use crate::error::Error;
use crate::terminal::{Abilities, Backend, Grid, Rect, Size, Surface, Tty};
use crate::window::message::MessageArea;
use crate::window::{Look, Stage, Window};

/// Asks, over the window that has the keys, whether a Ctrl-C was meant. `Ok` takes it back.
pub(crate) type SecondThoughts = fn(Option<&mut dyn Window>) -> Result<(), Error>;

/// A static menu: the address of its file's record, and its name.
pub(crate) type MenuId = (usize, &'static str);

/// What Ctrl-C does in a [`Progress`](crate::Progress) or [`CommandWindow`](crate::CommandWindow).
///
/// With `Ask` and `Refuse` the work also outlasts a hang-up, and an interrupt during a replay, where
/// nobody can be asked. That error is returned when the work has ended. Windows that such work opens keep to the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum OnInterrupt {
    /// It stops the work.
    #[default]
    Stop,
    /// It asks whether to stop. The question is no part of answer files.
    Ask,
    /// It only says that the step cannot be interrupted.
    Refuse,
}

pub(crate) struct Session {
    pub backend: Box<dyn Backend>,
    pub abilities: Abilities,
    pub surface: Surface,
    pub look: Rc<Look>,
    pub message: MessageArea,
    /// The application has the terminal in its normal state, after `endwin`.
    pub handed_over: bool,
    /// The cursor's entry and the top row of each static menu, as it was last left.
    pub positions: Vec<(MenuId, (usize, usize))>,
    /// The files whose `user_menu_init` has run.
    pub started_files: Vec<usize>,
    pub journal: Option<Rc<dyn Journal>>,
    /// Another thread shows the progress of this one, and has the terminal.
    pub is_worker: bool,
    /// What the work that is running wants of Ctrl-C.
    pub(super) on_interrupt: OnInterrupt,
    pub(super) second_thoughts: Option<SecondThoughts>,
    /// A fingerprint of each password that has passed, with its field.
    pub passed_secrets: BTreeSet<u64>,
    /// How many menus run inside others, on a part of the state or as pages.
    pub depth: usize,
    /// How many questions Ctrl-C has ended.
    pub(super) interrupts: usize,
    claims: usize,
    windows: Vec<(u64, Box<dyn Window>)>,
    windows_opened: u64,
}

impl Session {
    pub fn on_tty() -> Self {
        Self::new(Box::new(Tty::default()), Rc::default())
    }

    pub fn new(backend: Box<dyn Backend>, look: Rc<Look>) -> Self {
        Self {
            backend,
            abilities: Abilities::default(),
            surface: Surface::Screen,
            look,
            message: MessageArea::default(),
            handed_over: false,
            positions: Vec::new(),
            started_files: Vec::new(),
            journal: None,
            is_worker: false,
            on_interrupt: OnInterrupt::Stop,
            second_thoughts: None,
            passed_secrets: BTreeSet::new(),
            depth: 0,
            interrupts: 0,
            claims: 0,
            windows: Vec::new(),
            windows_opened: 0,
        }
    }

    /// Goes on with another back end. Gives the old one, and whether the new one could be opened.
    #[cfg(feature = "answers")]
    pub fn replace_backend(&mut self, backend: Box<dyn Backend>) -> (Box<dyn Backend>, Result<(), Error>) {
        let mut old = std::mem::replace(&mut self.backend, backend);
        if !self.is_claimed() {
            return (old, Ok(()));
        }
        old.close();
        let opened = self.backend.open().map(|abilities| self.abilities = abilities);
        self.backend.set_surface(self.surface);
        (old, opened)
    }

    pub fn is_claimed(&self) -> bool {
        self.claims > 0
    }

    pub(super) fn enter(&mut self, surface: Surface) -> Result<(), Error> {
        if self.is_worker {
            let advice = "it does the work of `Progress::run_on_thread`; ask before the work starts, or use \
                `Progress::run`, whose work may ask";
            return Err(Error::NoTerminal(io::Error::new(io::ErrorKind::ResourceBusy, advice)));
        } else if self.is_claimed() {
            self.set_surface(surface);
            self.backend.change_window();
        } else {
            self.abilities = self.backend.open()?;
            self.set_surface(surface);
            if self.prints_messages() {
                let waiting: Vec<&str> = self.message.lines().collect();
                if !waiting.is_empty() {
                    let text = waiting.join("\n");
                    self.print_line(&text).inspect_err(|_| self.backend.close())?;
                }
            }
        }
        self.claims += 1;
        Ok(())
    }

    fn set_surface(&mut self, surface: Surface) {
        self.surface = surface;
        self.backend.set_surface(surface);
    }

    /// Whether there is no message area, so that messages become plain lines.
    pub fn prints_messages(&self) -> bool {
        self.abilities.line_mode || self.surface == Surface::Inline
    }

    pub(super) fn leave(&mut self, outer_surface: Surface, hand_over: bool) {
        self.claims = self.claims.saturating_sub(1);
        self.stop_reading();
        self.backend.change_window();
        if self.is_claimed() {
            self.set_surface(outer_surface);
        }
        if !self.is_claimed() {
            self.backend.close();
            self.message = MessageArea::default();
            self.handed_over = false;
        } else if hand_over {
            self.hand_over();
        } else if !std::thread::panicking() {
            // A failure here shows again in the next call, which can report it.
            _ = self.refresh();
        }
    }

    /// Makes Ctrl-C a signal again, unless some work is shielded from that.
    pub(super) fn stop_reading(&mut self) {
        self.backend.set_reading(self.on_interrupt != OnInterrupt::Stop);
    }

    pub fn hand_over(&mut self) {
        self.handed_over = self.is_claimed();
        self.backend.release();
    }

    pub(super) fn push_window(&mut self, window: Box<dyn Window>) -> u64 {
        self.windows_opened += 1;
        self.windows.push((self.windows_opened, window));
        self.windows_opened
    }

    pub(super) fn remove_window(&mut self, id: u64) {
        if let Some(index) = self.windows.iter().rposition(|(candidate, _)| *candidate == id) {
            self.windows.remove(index);
        }
    }

    pub(super) fn stage<'a>(&mut self, size: Size, look: &'a Look) -> Stage<'a> {
        let (message_rows, inline) = (self.message.rows(size).len().min(size.rows), self.surface == Surface::Inline);
        let stage = Stage {
            size,
            message_rows,
            inline,
            beneath: None,
            page: None,
            slot: None,
            abilities: self.abilities,
            look,
        };
        let stage = Stage { page: self.windows.iter_mut().rev().find_map(|(_, window)| window.page(stage)), ..stage };
        let outlines = self.windows.iter_mut().filter_map(|(_, window)| window.outline(stage));
        let beneath = outlines.reduce(Rect::with);
        Stage { beneath, slot: self.windows.last_mut().and_then(|(_, window)| window.slot(stage)), ..stage }
    }

    /// The stage for the size that the screen has now.
    pub fn current_stage<'a>(&mut self, look: &'a Look) -> Stage<'a> {
        let size = self.backend.size();
        self.stage(size, look)
    }

    /// Shows the message, the parked windows, and `top` over them.
    pub fn draw(&mut self, top: Option<&mut dyn Window>) -> Result<(), Error> {
        self.handed_over = false;
        if self.abilities.line_mode {
            return Ok(());
        }
        let look = self.look.clone();
        let stage @ Stage { size, .. } = self.current_stage(&look);
        if stage.inline {
            let Some((rows @ 1.., window)) = top.map(|window| (window.inline_rows(stage), window)) else {
                return Ok(());
            };
            let mut grid = Grid::new(Size { rows: rows.min(size.rows), ..size });
            window.draw(&mut grid, stage);
            return self.backend.show(grid);
        }
        let grid = self.compose(top, stage);
        self.backend.show(grid)
    }

    /// The whole screen, with `top` over the rest.
    pub fn compose(&mut self, mut top: Option<&mut dyn Window>, stage: Stage) -> Grid {
        let mut grid = Grid::new(stage.size);
        let parked_room = self.windows.iter_mut().filter_map(|(_, window)| window.message_room(stage)).min();
        let room = top.as_mut().and_then(|window| window.message_room(stage)).into_iter().chain(parked_room).min();
        self.message.draw(&mut grid, room.unwrap_or(stage.size.rows), stage);
        for (_, window) in &mut self.windows {
            window.draw(&mut grid, stage);
        }
        if let Some(window) = top {
            window.draw(&mut grid, stage);
        }
        grid
    }

    /// Takes closed windows off the screen, unless the user is already typing ahead.
    pub fn refresh(&mut self) -> Result<(), Error> {
        if self.handed_over || self.backend.has_input() { Ok(()) } else { self.draw(None) }
    }
}
