//! A question that is answered with yes or no.

use std::fmt::Display;
use std::time::Duration;

use super::TEXT_WIDTH;
use crate::dialogs::view::dialog::{Dialog, button_named, countdown_notice};
use crate::error::Error;
use crate::session::exchange::Exchange;
use crate::session::{self, LineQuestion, Reply};
use crate::terminal::Code;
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
    buttons: Option<[String; 2]>,
    countdown: Option<Duration>,
}

impl Question {
    /// A question whose default is no.
    pub fn new(text: impl Display) -> Self {
        Self {
            title: String::new(),
            text: text.to_string(),
            default: false,
            dangerous: false,
            key: None,
            buttons: None,
            countdown: None,
        }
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

    /// The labels of the buttons, in place of Yes and No. Answer files still say `true` or `false`.
    pub fn buttons(self, yes: impl Display, no: impl Display) -> Self {
        Self { buttons: Some([yes.to_string(), no.to_string()]), ..self }
    }

    /// Takes the default when `delay` has passed without a key. A [`dangerous`](Self::dangerous) question never does.
    pub fn countdown(self, delay: Duration) -> Self {
        Self { countdown: Some(delay), ..self }
    }

    /// Its name in answer files, which is otherwise its text.
    pub fn key(self, key: impl Into<String>) -> Self {
        Self { key: Some(key.into()), ..self }
    }

    /// Asks, and tells whether the answer is yes.
    pub fn ask(&self) -> Result<bool, Error> {
        Exchange::ask(&self.key, &self.text)?.flag(|| self.ask_person())
    }

    pub(crate) fn ask_person(&self) -> Result<bool, Error> {
        let claim = session::claim()?;
        let phrases = &session::look().phrases;
        let buttons =
            self.buttons.clone().unwrap_or([Phrase::Yes, Phrase::No].map(|it| phrases.get(it).into())).to_vec();
        let start = usize::from(!self.default || self.dangerous);
        if claim.line_mode() {
            return Ok(self.ask_in_lines(&buttons, start)? == 0);
        }
        let mut dialog = Dialog::new(self.title.clone(), self.text.clone(), TEXT_WIDTH, buttons);
        (dialog.chosen, dialog.dangerous) = (start, self.dangerous);
        dialog.countdown = self.countdown.filter(|_| !self.dangerous);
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
        let mut countdown = self.countdown.filter(|_| !self.dangerous);
        if let Some(delay) = countdown {
            session::print_line(&countdown_notice(&buttons[default], delay, &session::look().phrases))?;
        }
        let question = LineQuestion {
            prompt: &format!("{} [{}]: ", buttons.join("/"), buttons[default]),
            hidden: false,
            patience_ends_with_key: true,
            declined_by: Code::Ctrl('d'),
            answer_for: &|label| buttons.iter().find(|button| *button == label).cloned(),
        };
        loop {
            let answer = match question.ask_within(countdown.take())? {
                Reply::Line(line) => line,
                Reply::Silence => return Ok(default),
                Reply::Declined => return Err(Error::Disconnected),
            };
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
