//! Dialogs that are only read: a notice and a long text.

use std::fmt::Display;

use super::TEXT_WIDTH;
use crate::dialogs::view::dialog::Dialog;
use crate::error::Error;
use crate::session;
use crate::window::Phrase;

/// How many lines line mode prints before it waits.
const PAGE: usize = 22;

/// Shows `text` in a box until the user presses Enter.
///
/// ```no_run
/// menu_runtime::notice("The installation is complete.")?;
/// # Ok::<(), menu_runtime::Error>(())
/// ```
pub fn notice(text: impl Display) -> Result<(), Error> {
    show(String::new(), text.to_string(), TEXT_WIDTH)
}

/// Shows a long text, such as a licence or a log, to scroll through.
///
/// ```no_run
/// menu_runtime::show_text("Licence", std::fs::read_to_string("COPYING")?)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn show_text(title: impl Display, text: impl Display) -> Result<(), Error> {
    show(title.to_string(), text.to_string(), usize::MAX)
}

fn show(title: String, text: String, widest: usize) -> Result<(), Error> {
    let claim = session::claim()?;
    if claim.line_mode() {
        return print_pages(&title, &text);
    }
    let buttons = vec![session::look().phrases.get(Phrase::Ok).into()];
    session::run(&mut Dialog::new(title, text, widest, buttons))
}

/// Prints a text in line mode, waiting after each page.
pub(crate) fn print_pages(title: &str, text: &str) -> Result<(), Error> {
    let phrases = &session::look().phrases;
    let heading = ["", title].into_iter().take(1 + usize::from(!title.is_empty()));
    let lines: Vec<&str> = heading.chain(text.lines()).collect();
    if session::with(|session| session.abilities.unattended) {
        return session::print_line(&(lines[1..].join("\n") + "\n"));
    }
    let mut pages = lines.chunks(PAGE).peekable();
    while let Some(page) = pages.next() {
        session::print_line(&(page.join("\n") + "\n"))?;
        let prompt = if pages.peek().is_some() { Phrase::LineMore } else { Phrase::LineContinue };
        let answer =
            session::read_line(phrases.get(prompt), &|label| (label == phrases.get(Phrase::Ok)).then(|| "q".into()))?;
        if matches!(answer.trim(), "q" | "Q" | "x" | "X") {
            break;
        }
    }
    Ok(())
}
