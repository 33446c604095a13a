//! What the application's own commands can do to the line.

use std::fmt;

use crate::edit::engine::Engine;

/// The line being edited, as one of the application's commands sees it.
///
/// ```
/// use menu_runtime::edit::{Editor, Outcome};
///
/// let mut editor = Editor::new("shell");
/// editor.add_command("shout", "Puts the line in capitals", |line| {
///     line.set_text(&line.text().to_uppercase());
///     Outcome::Continue
/// });
/// editor.execute("bind ^T shout")?;
/// # Ok::<(), menu_runtime::edit::EditrcError>(())
/// ```
pub struct Line<'a> {
    pub(super) engine: &'a mut Engine,
    pub(super) printed: &'a mut Vec<String>,
    pub(super) key: char,
    pub(super) count: Option<usize>,
}

/// What the editor does after one of the application's commands. The line is always redrawn as needed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// Goes on editing.
    Continue,
    /// Goes on, and passes the count on to the next command.
    KeepCount,
    /// Goes on, and rings the bell.
    Bell,
    /// Rings the bell, and drops pushed input and the rest of a macro.
    Error,
    /// Draws prompt and line from scratch, after the command wrote to the terminal itself.
    Redisplay,
    /// Discards the line, and starts a new one.
    Restart,
    /// Returns the line.
    Accept,
    /// Returns `None`.
    EndOfFile,
}

impl Line<'_> {
    /// The whole line.
    pub fn text(&self) -> &str {
        self.engine.buffer.text()
    }

    /// The part of it before the cursor.
    pub fn before_cursor(&self) -> &str {
        self.engine.buffer.before_cursor()
    }

    /// How many characters are before the cursor, as a [`Tokenizer`](super::Tokenizer) takes it.
    pub fn cursor(&self) -> usize {
        self.before_cursor().chars().count()
    }

    /// Moves the cursor by graphemes, to the left if negative, as far as it can.
    pub fn move_cursor(&mut self, graphemes: isize) {
        let (buffer, distance) = (&mut self.engine.buffer, graphemes.unsigned_abs());
        buffer.move_to(if graphemes < 0 { buffer.behind(distance) } else { buffer.ahead(distance) });
    }

    /// Inserts before the cursor. Tells whether it did, which it does not past 16 MiB.
    pub fn insert(&mut self, text: &str) -> bool {
        self.engine.buffer.insert(text)
    }

    /// Deletes up to so many graphemes before the cursor.
    pub fn delete_before(&mut self, graphemes: usize) {
        let buffer = &mut self.engine.buffer;
        buffer.replace(buffer.behind(graphemes)..buffer.cursor(), "");
    }

    /// Replaces the line, and puts the cursor at its end.
    pub fn set_text(&mut self, text: &str) {
        self.engine.buffer.set_text(text);
    }

    /// Has `keys` handled next, as a macro's are, and within the same limits.
    pub fn push_input(&mut self, keys: &str) {
        self.engine.expand(keys, 1);
    }

    /// Prints `text` above the line.
    pub fn print(&mut self, text: impl fmt::Display) {
        self.printed.push(text.to_string());
    }

    /// The last character of the key that called the command.
    pub fn key(&self) -> char {
        self.key
    }

    /// The count that was typed before that key.
    pub fn count(&self) -> Option<usize> {
        self.count
    }
}

impl fmt::Debug for Line<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Line").field("cursor", &self.cursor()).finish_non_exhaustive()
    }
}
