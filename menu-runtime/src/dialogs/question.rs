//! A question that is answered with yes or no.

use std::fmt::Display;

use super::TEXT_WIDTH;
use crate::dialogs::view::dialog::{Dialog, button_named};
use crate::error::Error;
use crate::session;
use crate::session::exchange::Exchange;
use crate::window::Phrase;

/// A yes/no question. Enter answers, after the arrows or a first letter have chosen; Esc means no.
///
/// ```no_run
/// use menu_runtime::Question;
///
/// let sshd = Question::new("Start the SSH server?").default(true).ask()?;
/// let erase = Question::new("Erase all data on sda?").dangerous().ask()?;
/// # Ok::<(), menu_runtime::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "call `ask` to show it"]
pub struct Question {
    title: String,
    text: String,
    default: bool,
    dangerous: bool,
    key: Option<String>,
}

impl Question {
    /// A question whose default is no.
    pub fn new(text: impl Display) -> Self {
        Self { title: String::new(), text: text.to_string(), default: false, dangerous: false, key: None }
    }

    /// A heading in its frame.
    pub fn title(self, title: impl Display) -> Self {
        Self { title: title.to_string(), ..self }
    }

    /// The answer that Enter alone gives.
    pub fn default(self, answer: bool) -> Self {
        Self { default: answer, ..self }
    }

    /// Drops the keys that were typed before the question showed, and starts on no whatever the default.
    ///
    /// A held Enter goes on repeating after that, which is why it must not be able to mean yes.
    pub fn dangerous(self) -> Self {
        Self { dangerous: true, ..self }
    }

    /// Its name in answer files, which is otherwise its text.
    pub fn key(self, key: impl Into<String>) -> Self {
        Self { key: Some(key.into()), ..self }
    }

    /// Asks, and tells whether the answer is yes.
    pub fn ask(&self) -> Result<bool, Error> {
        Exchange::ask(&self.key, &self.text)?.flag(|| self.ask_person())
    }

    pub(super) fn ask_person(&self) -> Result<bool, Error> {
        let claim = session::claim()?;
        let phrases = &session::look().phrases;
        let buttons = vec![phrases.get(Phrase::Yes).into(), phrases.get(Phrase::No).into()];
        let start = usize::from(!self.default || self.dangerous);
        if claim.line_mode() {
            return Ok(self.ask_in_lines(&buttons, start)? == 0);
        }
        let mut dialog = Dialog::new(self.title.clone(), self.text.clone(), TEXT_WIDTH, buttons);
        (dialog.chosen, dialog.dangerous) = (start, self.dangerous);
        self.drop_typed_ahead()?;
        loop {
            session::run(&mut dialog)?;
            if dialog.chosen != 0 || !self.was_pasted()? {
                return Ok(dialog.chosen == 0);
            }
            dialog.chosen = start;
        }
    }

    /// Whether more came at once behind a dangerous yes, as it does in a paste. That is then dropped.
    fn was_pasted(&self) -> Result<bool, Error> {
        session::with(|session| {
            let is_doubtful = self.dangerous && !session.abilities.piped && session.backend.has_input();
            if is_doubtful {
                session.backend.bell();
                session.backend.discard_burst()?;
            }
            Ok(is_doubtful)
        })
    }

    fn drop_typed_ahead(&self) -> Result<(), Error> {
        if self.dangerous { session::with(|session| session.backend.discard_input()) } else { Ok(()) }
    }

    fn ask_in_lines(&self, buttons: &[String], default: usize) -> Result<usize, Error> {
        self.drop_typed_ahead()?;
        let heading = if self.title.is_empty() { String::new() } else { format!("\n{}", self.title) };
        session::print_line(&format!("{heading}\n{}", self.text))?;
        let prompt = format!("{} [{}]:", buttons.join("/"), buttons[default]);
        loop {
            let answer = session::read_line(&prompt, &|label| buttons.iter().find(|button| *button == label).cloned())?;
            let chosen = match answer.trim() {
                "" => Some(default),
                "1" => Some(0),
                "2" => Some(1),
                word => button_named(buttons, word),
            };
            match chosen {
                Some(button) if button != 0 || !self.was_pasted()? => return Ok(button),
                _ if self.dangerous => session::with(|session| session.backend.discard_burst())?,
                _ => {}
            }
            session::print_line(session::look().phrases.get(Phrase::LineWrongAnswer))?;
        }
    }
}
