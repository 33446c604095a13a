//! Running the editing core on the terminal, for the editor and for prompts.

use crate::edit::engine::{LineView, Signal};
use crate::error::Error;
use crate::session;
use crate::terminal::{Code, Grid, Key};
use crate::window::{Reaction, Stage, Widget, Window};

/// Why typing paused.
pub(crate) enum Pause {
    Signal(Signal),
    Escaped,
    /// F1, in the row of a form.
    Help,
    /// One key was handled.
    Key,
}

/// How keys are treated before the keymap sees them.
#[derive(Clone, Copy)]
pub(crate) struct Rules<'a> {
    /// The text is one answer: Esc ends it, a paste loses its line end, and no byte is dropped unseen.
    pub is_answer: bool,
    pub pauses_at_each_key: bool,
    /// The keys that end a listing and do nothing else.
    pub quit_listing: &'a [Vec<u8>],
    /// Brings computed prompts up to date.
    pub refresh: &'a dyn Fn(&mut LineView),
}

struct LineWidget<'a> {
    view: &'a mut LineView,
    rules: Rules<'a>,
    pause: Pause,
}

/// Handles queued keys and then the user's, until something needs the caller.
pub(crate) fn next_pause(view: &mut LineView, rules: Rules) -> Result<Pause, Error> {
    if let Some(signal) = view.engine.advance() {
        return Ok(Pause::Signal(signal));
    }
    (rules.refresh)(view);
    let mut widget = LineWidget { view, rules, pause: Pause::Key };
    session::run(&mut widget).map(|()| widget.pause)
}

pub(crate) fn bell() {
    session::with(|session| session.backend.bell());
}

/// Starts from a clean screen, where an inline line goes to the top.
pub(crate) fn clear_screen(inline: bool) {
    session::with(|session| {
        session.backend.repaint();
        if inline {
            session.backend.control("\x1b[H\x1b[J");
        }
    });
}

/// Leaves the finished line on the terminal, if it was typed inline.
pub(crate) fn leave_line(view: &mut LineView, inline: bool) -> Result<(), Error> {
    if !inline {
        return Ok(());
    }
    view.settle();
    let look = session::look();
    session::with(|session| {
        if view.fits_one_row(session.current_stage(&look)) {
            session.draw(Some(view))?;
            return session.backend.end_inline(true);
        }
        // Printed whole, a long line wraps as the terminal likes, and can be copied as one.
        let help = view.help.lines().map(|line| format!("{line}\n")).collect::<String>();
        session.print_line(
            &[help.as_str(), &view.prompt.visible(), if view.hidden { "" } else { view.engine.buffer.text() }].concat(),
        )
    })
}

impl LineWidget<'_> {
    fn meaning_of(&self, key: &Key, stage: Stage) -> Key {
        let buffer = &self.view.engine.buffer;
        match key.code {
            // At the end of the line it stays Backspace, which is what an emulator of such a console may mean.
            Code::Backspace if stage.abilities.dialect.is_unlike_vt100() && buffer.cursor() < buffer.len() => {
                Key { code: Code::Delete, bytes: b"\x1b[3~".into() }
            }
            _ if self.rules.is_answer => in_answer(key),
            _ => key.clone(),
        }
    }
}

/// What `key` means where the text is one answer.
pub(crate) fn in_answer(key: &Key) -> Key {
    match key.code {
        // The mark stays in the text, which is refused until it is gone.
        Code::Garbled => Key { code: Code::Paste, bytes: char::REPLACEMENT_CHARACTER.to_string().into() },
        Code::Paste => Key { code: Code::Paste, bytes: key.pasted_line().into() },
        _ => key.clone(),
    }
}

impl Window for LineWidget<'_> {
    fn draw(&mut self, grid: &mut Grid, stage: Stage) {
        self.view.draw(grid, stage);
    }

    fn inline_rows(&mut self, stage: Stage) -> usize {
        self.view.inline_rows(stage)
    }
}

impl Widget for LineWidget<'_> {
    fn claims(&self, key: &Key) -> bool {
        let is_paging = self.view.listing.as_ref().is_some_and(|listing| listing.has_more());
        match key.code {
            Code::Ctrl('c') if is_paging => self.rules.quit_listing.contains(&key.bytes),
            Code::Ctrl('c' | 'z') => self.view.engine.is_quoting(),
            Code::Garbled => self.rules.is_answer,
            code => matches!(code, Code::Unknown | Code::Ctrl('l')),
        }
    }

    fn key(&mut self, key: &Key, stage: Stage) -> Reaction {
        let quits = key.code == Code::Escape || self.rules.quit_listing.contains(&key.bytes);
        if self.view.page_listing(key.code, quits, stage) {
            return Reaction::Continue;
        }
        if key.code == Code::Escape && self.rules.is_answer && !self.view.engine.is_mid_command() {
            self.pause = Pause::Escaped;
            return Reaction::Done;
        }
        if self.view.in_row && key.is_f1() {
            self.pause = Pause::Help;
            return Reaction::Done;
        }
        self.view.engine.press(self.meaning_of(key, stage));
        match self.view.engine.advance() {
            Some(signal) => self.pause = Pause::Signal(signal),
            None if self.rules.pauses_at_each_key => {}
            None => {
                (self.rules.refresh)(self.view);
                return Reaction::Continue;
            }
        }
        Reaction::Done
    }
}
