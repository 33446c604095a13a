//! The screen around the menus: holding it, handing it over, its message and its look.

use std::fmt::{self, Display};
use std::rc::Rc;

use super::{Claim, Session, claim, with};
use crate::error::Error;
use crate::window::message::MessageArea;
use crate::window::{Phrases, Theme};

/// Keeps the screen and the message area from one call to the next. See [`hold_screen`].
#[must_use = "the screen is given back when this is dropped"]
pub struct ScreenGuard {
    _claim: Claim,
}

impl fmt::Debug for ScreenGuard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("ScreenGuard")
    }
}

/// Claims the terminal until the guard is dropped.
///
/// Without it each call takes the terminal and gives it back, which flickers between questions.
///
/// ```no_run
/// use menu_runtime::{Question, hold_screen, message, notice};
///
/// let _screen = hold_screen()?;
/// message("Setting up this machine.")?;
/// if Question::new("Start the SSH server?").ask()? {
///     notice("It will start at the next boot.")?;
/// }
/// # Ok::<(), menu_runtime::Error>(())
/// ```
pub fn hold_screen() -> Result<ScreenGuard, Error> {
    let claim = claim()?;
    with(|session| session.draw(None))?;
    Ok(ScreenGuard { _claim: claim })
}

/// Returns the terminal to its normal modes and screen, until a menu or dialog is next shown.
///
/// `action (endwin)` starts with this. Call it before running an editor or a shell.
///
/// ```no_run
/// menu_runtime::endwin();
/// std::process::Command::new("sh").status()?;
/// # Ok::<(), std::io::Error>(())
/// ```
pub fn endwin() {
    with(Session::hand_over);
}

/// Replaces the text behind the menus, wrapping it at words. An empty text clears it.
///
/// A menu with a negative `y` goes below it. Outside any menu or [`hold_screen`], the text waits
/// for the next call that shows something.
///
/// ```
/// menu_runtime::message("Welcome.\n\nNothing is written until you choose Install.")?;
/// # Ok::<(), menu_runtime::Error>(())
/// ```
pub fn message(text: impl Display) -> Result<(), Error> {
    show_message(&text.to_string(), true, true)
}

/// Adds lines under the [`message`]. When the screen is full, the oldest scroll away.
///
/// ```
/// menu_runtime::message_add("Found 2 disks.")?;
/// # Ok::<(), menu_runtime::Error>(())
/// ```
pub fn message_add(text: impl Display) -> Result<(), Error> {
    show_message(&text.to_string(), false, true)
}

/// Adds lines under the [`message`] that are cut rather than wrapped, so that columns stay aligned.
///
/// ```
/// menu_runtime::message_table("sda    20 GiB\nsdb   500 GiB")?;
/// # Ok::<(), menu_runtime::Error>(())
/// ```
pub fn message_table(text: impl Display) -> Result<(), Error> {
    show_message(&text.to_string(), false, false)
}

fn show_message(text: &str, replaces: bool, wraps: bool) -> Result<(), Error> {
    with(|session| {
        // A display action repeats its message after every step, which is noise in a log.
        let is_repeated = replaces && session.abilities.unattended && session.message.lines().eq(text.lines());
        if replaces {
            session.message = MessageArea::default();
        }
        session.message.append(text, wraps);
        if !session.is_claimed() {
            return Ok(());
        }
        session.backend.check()?;
        match session.prints_messages() {
            true if text.is_empty() || is_repeated => Ok(()),
            true => session.print_line(text),
            false if session.handed_over => Ok(()),
            false => session.draw(None),
        }
    })
}

/// Sets the colours of what this thread shows from now on.
///
/// ```
/// use menu_runtime::{Color, Theme, set_theme};
///
/// set_theme(Theme::default().backdrop(Color::White, Color::Black));
/// ```
pub fn set_theme(theme: Theme) {
    with(|session| Rc::make_mut(&mut session.look).theme = theme);
}

/// Sets the built-in texts of what this thread shows from now on. Those left out follow the language.
///
/// ```
/// use menu_runtime::{Phrase, set_phrases};
///
/// set_phrases([(Phrase::Exit, "Quitter"), (Phrase::Yes, "Oui")].into_iter().collect());
/// ```
pub fn set_phrases(phrases: Phrases) {
    with(|session| Rc::make_mut(&mut session.look).phrases = phrases);
}
