//! A question with a typed answer: its settings, and the ways to ask it.

mod choices;
mod completion;
mod dialogue;
mod judge;
mod manner;
mod validation;

use std::cell::{Cell, RefCell};
use std::fmt::{self, Display};
use std::fs::File;
use std::io::BufRead;
use std::str::FromStr;

use self::choices::Choices;
pub(crate) use self::judge::invalid_value;
use self::manner::Manner;
pub(crate) use self::manner::{RowEdit, Ruling, Verdict};
use self::validation::Rule;
pub use self::validation::{UnknownValidation, Validation};
use crate::edit::input_source::Source;
use crate::edit::key_notation;
use crate::error::{ActionError, Error};
use crate::session::exchange::Exchange;

/// What a key can do in a [`Prompt`], besides the editing keys of emacs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PromptKey {
    /// Completes, and lists if the press before added nothing. Initially Tab.
    Complete,
    /// Lists the choices that match. Initially Ctrl-D.
    List,
    /// Clears the answer. Initially Ctrl-U.
    Kill,
    /// Deletes a character. Initially Backspace and Ctrl-H.
    Erase,
    /// Deletes back over a separator or delimiter. Initially Ctrl-W.
    Wipe,
    /// Ends the answer. Initially Enter.
    Accept,
    /// Shows the previous choice that matches. Initially Up and Ctrl-P.
    Previous,
    /// Shows the next one. Initially Down and Ctrl-N.
    Next,
    /// Ends a listing of several pages. Initially `q` and Ctrl-C.
    QuitListing,
}

enum Check<'a> {
    Named(Rule),
    Custom(CustomCheck<'a>),
}

type CustomCheck<'a> = Box<dyn Fn(&str) -> Result<(), String> + 'a>;

/// Asks for a line of text, with completion and validation.
///
/// On its own it draws at the cursor, and from a menu's action in a box. If standard input is no
/// terminal, outside any menu, it reads plain lines. The answer is trimmed, unless it is hidden.
///
/// ```no_run
/// use menu_runtime::Prompt;
///
/// let fruit = Prompt::new("Fruit: ").choices(["apple", "cherry"]).validate("nonblank fromchoices".parse()?).ask()?;
/// let port: u16 = Prompt::new("Port: ").default(22).ask_parsed()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[must_use = "call `ask` to show it"]
pub struct Prompt<'a> {
    text: String,
    title: String,
    help: String,
    default: String,
    choices: Choices<'a>,
    separators: String,
    delimiter: Option<char>,
    checks: Vec<Check<'a>>,
    hidden: bool,
    /// Ctrl-W deletes a word, as in the editor, rather than needing separators.
    wipes_words: bool,
    /// The answer that is being typed confirms the last.
    is_repeating: Cell<bool>,
    keys: Vec<(PromptKey, Vec<String>)>,
    key: Option<String>,
    source: RefCell<Source<'a>>,
}

impl<'a> Prompt<'a> {
    /// A prompt that shows `text` before the answer.
    pub fn new(text: impl Display) -> Self {
        let (title, help, default, separators, checks, keys, source) = Default::default();
        let (text, choices) = (text.to_string(), Choices::List(Vec::new()));
        Self {
            text,
            title,
            help,
            default,
            choices,
            separators,
            delimiter: None,
            checks,
            hidden: false,
            wipes_words: false,
            is_repeating: Cell::new(false),
            keys,
            key: None,
            source,
        }
    }

    /// The prompt of a form's field.
    pub(crate) fn for_field(label: &str) -> Self {
        Self { wipes_words: true, ..Self::new("").title(label) }
    }

    /// A heading for its box, when it has one.
    pub fn title(self, title: impl Display) -> Self {
        Self { title: title.to_string(), ..self }
    }

    /// Text to show above the prompt.
    pub fn help(self, help: impl Display) -> Self {
        Self { help: help.to_string(), ..self }
    }

    /// Text that is already typed. Where lines cannot be edited, it is what an empty one means.
    pub fn default(self, answer: impl Display) -> Self {
        Self { default: answer.to_string(), ..self }
    }

    /// What can be completed to.
    pub fn choices(self, choices: impl IntoIterator<Item: Display>) -> Self {
        Self { choices: Choices::List(choices.into_iter().map(|choice| choice.to_string()).collect()), ..self }
    }

    /// Gets the choices from a function of the text so far. Those that do not start with that text are ignored.
    pub fn choices_with(self, choices: impl Fn(&str) -> Result<Vec<String>, ActionError> + 'a) -> Self {
        Self { choices: Choices::Function(Box::new(choices)), ..self }
    }

    /// Completes the names of files. In the answer, a leading `~/` becomes `$HOME`, and a trailing `/` is dropped.
    pub fn paths(self) -> Self {
        Self { choices: Choices::Paths, ..self }.separators("/")
    }

    /// The characters that Ctrl-W deletes back to.
    pub fn separators(self, separators: impl Into<String>) -> Self {
        Self { separators: separators.into(), ..self }
    }

    /// What Tab adds after a complete choice, and what [`ask_many`](Self::ask_many) splits at.
    pub fn delimiter(self, delimiter: char) -> Self {
        Self { delimiter: Some(delimiter), ..self }
    }

    /// Adds named validations. A failed one shows its reason, and leaves the text to edit.
    pub fn validate(mut self, validation: Validation) -> Self {
        self.checks.extend(validation.0.into_iter().map(Check::Named));
        self
    }

    /// Adds a validation of your own, whose error is the reason shown.
    pub fn validate_with<E: Display>(mut self, check: impl Fn(&str) -> Result<(), E> + 'a) -> Self {
        self.checks.push(Check::Custom(Box::new(move |answer| check(answer).map_err(|reason| reason.to_string()))));
        self
    }

    /// Hides what is typed, as for a password, until Ctrl-R shows it. There is then no completion.
    pub fn hidden(self) -> Self {
        Self { hidden: true, ..self }
    }

    /// Gives `action` these keys in place of its usual ones. They are written as in editrc, such as `"^L"`.
    pub fn bind(mut self, action: PromptKey, keys: impl IntoIterator<Item: AsRef<str>>) -> Self {
        let parse = |key: &str| key_notation::parse(key).unwrap_or(key.into());
        self.keys.retain(|(earlier, _)| *earlier != action);
        self.keys
            .push((action, keys.into_iter().map(|key| parse(key.as_ref())).filter(|key| !key.is_empty()).collect()));
        self
    }

    /// Its name in answer files, which is otherwise its text.
    pub fn key(self, key: impl Into<String>) -> Self {
        Self { key: Some(key.into()), ..self }
    }

    /// Reads plain lines from `input`, which answer files leave alone.
    pub fn input(self, input: impl BufRead + 'a) -> Self {
        Self { source: Source::Lines(Box::new(input)).into(), ..self }
    }

    /// Asks on another terminal, which must be open for reading and writing.
    pub fn terminal(self, terminal: File) -> Self {
        Self { source: Source::terminal(terminal).into(), ..self }
    }

    /// Asks until there is a valid answer.
    pub fn ask(&self) -> Result<String, Error> {
        self.ask_parsed()
    }

    /// Asks until there is a valid answer that also parses.
    pub fn ask_parsed<T: FromStr<Err: Display>>(&self) -> Result<T, Error> {
        self.ask_and_parse(false)?.ok_or(Error::Interrupted)
    }

    /// As [`ask_parsed`](Self::ask_parsed), but Esc gives `None`.
    pub fn ask_optional<T: FromStr<Err: Display>>(&self) -> Result<Option<T>, Error> {
        self.ask_and_parse(true)
    }

    /// Asks for several values, between delimiters or else spaces. Each is completed and validated on its own.
    pub fn ask_many(&self) -> Result<Vec<String>, Error> {
        let mut values = Vec::new();
        self.run(Manner { exchange: &self.exchange()?, many: true, escapes: false, row: None }, &mut |answers| {
            values = answers;
            Ok(Ruling::Taken)
        })?;
        Ok(values)
    }

    fn exchange(&self) -> Result<Exchange, Error> {
        self.source.borrow().exchange(&self.key, if self.text.trim().is_empty() { &self.title } else { &self.text })
    }

    fn ask_and_parse<T: FromStr<Err: Display>>(&self, escapes: bool) -> Result<Option<T>, Error> {
        let mut value = None;
        self.run(Manner { exchange: &self.exchange()?, many: false, escapes, row: None }, &mut |answers| {
            match answers.concat().parse::<T>() {
                Ok(parsed) => value = Some(parsed),
                Err(reason) => return Ok(Ruling::Refused(invalid_value(&reason.to_string()))),
            }
            Ok(Ruling::Taken)
        })?;
        Ok(value)
    }

    /// Asks for the value of a field, on which `rule` decides.
    pub(crate) fn ask_for_field(
        &self,
        exchange: &Exchange,
        row: Option<&RowEdit>,
        rule: &mut dyn FnMut(&str) -> Result<Ruling, Error>,
    ) -> Result<(), Error> {
        self.run(Manner { exchange, many: false, escapes: true, row }, &mut |answers| rule(&answers.concat()))
    }
}

impl fmt::Debug for Prompt<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Prompt").field("text", &self.text).finish_non_exhaustive()
    }
}
