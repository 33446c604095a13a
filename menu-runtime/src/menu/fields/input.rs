//! A field that is typed in.

use std::cell::RefCell;
use std::fmt::{self, Display};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::RangeInclusive;
use std::panic::Location;
use std::rc::Rc;
use std::str::FromStr;

use crate::error::{ActionError, Error};
use crate::menu::ask;
use crate::menu::field::Field;
use crate::menu::label::Label;
use crate::menu::model::Entry;
use crate::menu::node::{Control, ControlUser, FieldKind, TextControl, TextTraits};
use crate::prompt::{Prompt, Validation, Verdict, invalid_value};
use crate::session::exchange::Exchange;
use crate::session::{self, InterruptScope};
use crate::window::Phrase;

/// What a password shows, whatever its length.
const MASK: &str = "********";

/// `None` is a blank `Option`.
type Reader<'a, S> = Box<dyn Fn(&mut S) -> Option<String> + 'a>;
type Judge<'a, S> = Box<dyn Fn(&mut S, &str) -> Verdict<()> + 'a>;
type Completer<'a, S> = Box<dyn Fn(&mut S, &str) -> Result<Vec<String>, ActionError> + 'a>;

enum Check<'a, S> {
    Named(Validation),
    Custom(Judge<'a, S>),
}

/// A field that is typed in, for [`Entry::input`].
///
/// ```
/// use menu_runtime::{Entry, Input};
///
/// struct Plan { port: u16, swap: Option<u32> }
/// let port = Input::new(|plan: &mut Plan| &mut plan.port).validate("nonzero".parse()?);
/// let swap = Input::optional(|plan: &mut Plan| &mut plan.swap).range(|_| 1..=64).blank("automatic");
/// let entries = [Entry::new("Port").input(port), Entry::new("Swap").input(swap)];
/// # Ok::<(), menu_runtime::UnknownValidation>(())
/// ```
#[must_use]
pub struct Input<'a, S> {
    read: Reader<'a, S>,
    write: Judge<'a, S>,
    is_optional: bool,
    /// For a password, where it was made: what tells it from the others when its menu is built anew.
    secret: Option<&'static Location<'static>>,
    confirms: bool,
    checks: Vec<Check<'a, S>>,
    range: Option<Judge<'a, S>>,
    blank: Option<Label<'a, S>>,
    completer: Option<Completer<'a, S>>,
}

impl<'a, S> Input<'a, S> {
    /// Edits the value at `place` as text. What does not parse shows the reason, and stays to be corrected.
    pub fn new<T: FromStr<Err: Display> + Display>(place: impl Fn(&mut S) -> &mut T + 'a) -> Self {
        Self::explained(place, |reason| reason.to_string())
    }

    /// The same for an `Option`. An empty text is `None`, and is not validated.
    pub fn optional<T: FromStr<Err: Display> + Display>(place: impl Fn(&mut S) -> &mut Option<T> + 'a) -> Self {
        Self::explained_optional(place, |reason| reason.to_string())
    }

    pub(crate) fn explained<T: FromStr + Display>(
        place: impl Fn(&mut S) -> &mut T + 'a,
        explain: impl Fn(&T::Err) -> String + 'a,
    ) -> Self {
        let place = Rc::new(place);
        let shown = place.clone();
        let write = move |state: &mut S, text: &str| {
            *place(state) = text.parse().map_err(|reason| explain(&reason))?;
            Ok(())
        };
        Self::of(Box::new(move |state| Some(shown(state).to_string())), Box::new(write))
    }

    pub(crate) fn explained_optional<T: FromStr + Display>(
        place: impl Fn(&mut S) -> &mut Option<T> + 'a,
        explain: impl Fn(&T::Err) -> String + 'a,
    ) -> Self {
        let place = Rc::new(place);
        let shown = place.clone();
        let write = move |state: &mut S, text: &str| {
            *place(state) = if text.is_empty() { None } else { Some(text.parse().map_err(|reason| explain(&reason))?) };
            Ok(())
        };
        Self {
            is_optional: true,
            ..Self::of(Box::new(move |state| shown(state).as_ref().map(T::to_string)), Box::new(write))
        }
    }

    fn of(read: Reader<'a, S>, write: Judge<'a, S>) -> Self {
        let (checks, range, blank, completer) = Default::default();
        Self { read, write, is_optional: false, secret: None, confirms: false, checks, range, blank, completer }
    }

    /// Edits a password, which is typed afresh each time, and shown only on Ctrl-R while it is.
    #[track_caller]
    pub fn password(place: impl Fn(&mut S) -> &mut String + 'a) -> Self {
        Self { secret: Some(Location::caller()), ..Self::new(place) }
    }

    /// Has a password typed twice. An answer file gives it once.
    pub fn confirm(self) -> Self {
        Self { confirms: true, ..self }
    }

    /// What the row of an [`optional`](Self::optional) field shows for `None`.
    pub fn blank(self, text: impl Into<Label<'a, S>>) -> Self {
        Self { blank: Some(text.into()), ..self }
    }

    /// Takes only values within what `range` gives, whose type should be that of the place.
    pub fn range<T: FromStr + Display + PartialOrd>(self, range: impl Fn(&S) -> RangeInclusive<T> + 'a) -> Self {
        let check = move |state: &mut S, text: &str| {
            let range = range(state);
            // A number that the type cannot hold is outside too. Any other text has the type's own reason to come.
            let holds = text.parse().map_or_else(|_| !is_number(text), |value| range.contains(&value));
            if holds { Ok(()) } else { Err(out_of_range(range.start(), range.end())) }
        };
        Self { range: Some(Box::new(check)), ..self }
    }

    /// Adds named validations, which see the text before it is parsed.
    pub fn validate(mut self, validation: Validation) -> Self {
        self.checks.push(Check::Named(validation));
        self
    }

    /// Adds a validation of your own, whose error is the reason shown.
    pub fn validate_with<E: Display>(mut self, check: impl Fn(&mut S, &str) -> Result<(), E> + 'a) -> Self {
        let check = move |state: &mut S, text: &str| check(state, text).map_err(|reason| reason.to_string());
        self.checks.push(Check::Custom(Box::new(check)));
        self
    }

    /// Gives the choices for Tab, from the state and the text so far.
    pub fn complete(self, choices: impl Fn(&mut S, &str) -> Result<Vec<String>, ActionError> + 'a) -> Self {
        Self { completer: Some(Box::new(choices)), ..self }
    }
}

fn is_number(text: &str) -> bool {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit())
}

fn out_of_range(start: &dyn Display, end: &dyn Display) -> String {
    session::look().phrases.fill(Phrase::OutOfRange, &[&start.to_string(), &end.to_string()])
}

impl<S> fmt::Debug for Input<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Input").field("hidden", &self.secret.is_some()).finish_non_exhaustive()
    }
}

impl<S> Field<S> for Input<'_, S> {
    fn kind(&self) -> FieldKind {
        if self.secret.is_some() { FieldKind::Secret } else { FieldKind::Text }
    }

    fn shown(&self, state: &mut S) -> String {
        match (self.read)(state) {
            Some(value) if self.secret.is_some() && !value.is_empty() => MASK.into(),
            Some(value) => value,
            None => self.blank.as_ref().map(|blank| blank.evaluate(state).into_owned()).unwrap_or_default(),
        }
    }

    fn is_unset(&self, state: &mut S) -> bool {
        (self.read)(state).is_none_or(|value| value.is_empty() || self.secret.is_none() && value.trim().is_empty())
    }

    fn control(&self, state: &mut S, user: ControlUser) -> Result<(), Error> {
        user(Control::Text(&mut Held { input: self, state }))
    }

    fn ask(&self, label: &str, state: &mut S, exchange: &Exchange) -> Result<bool, Error> {
        ask::text(&mut Held { input: self, state }, label, exchange, ask::Typing::Plain)
    }
}

struct Held<'s, 'a, S> {
    input: &'s Input<'a, S>,
    state: &'s mut S,
}

impl<S> Held<'_, '_, S> {
    /// What stands for this password with this value, among those that have passed.
    fn fingerprint(&self, value: &str) -> Option<u64> {
        let mut hasher = DefaultHasher::new();
        (self.input.secret?, value).hash(&mut hasher);
        Some(hasher.finish())
    }

    fn note_as_passed(&self, value: &str) {
        session::with(|session| session.passed_secrets.extend(self.fingerprint(value)));
    }
}

impl<S> TextControl for Held<'_, '_, S> {
    fn traits(&self) -> TextTraits {
        let Input { secret, confirms, completer, .. } = self.input;
        TextTraits {
            is_secret: secret.is_some(),
            is_optional: self.input.is_optional,
            confirms: *confirms,
            completes: completer.is_some() && secret.is_none(),
        }
    }

    fn current(&mut self) -> String {
        (self.input.read)(self.state).unwrap_or_default()
    }

    fn completions(&mut self, start: &str) -> Result<Vec<String>, Error> {
        let _plain = InterruptScope::plain();
        self.input.completer.as_ref().map_or(Ok(Vec::new()), |it| it(self.state, start).map_err(Error::from_action))
    }

    fn validate(&mut self, text: &str) -> Result<Verdict<String>, Error> {
        if self.input.is_optional && text.trim().is_empty() {
            return Ok(Ok(String::new()));
        }
        let (input, state) = (self.input, &RefCell::new(&mut *self.state));
        let mut prompt = if input.secret.is_some() { Prompt::new("").hidden() } else { Prompt::new("") };
        if let Some(completer) = &input.completer {
            prompt = prompt.choices_with(move |text| completer(&mut state.borrow_mut(), text));
        }
        for check in &input.checks {
            prompt = match check {
                Check::Named(validation) => prompt.validate(validation.clone()),
                Check::Custom(check) => prompt.validate_with(move |text| check(&mut state.borrow_mut(), text)),
            };
        }
        Ok(match (prompt.validate_text(text)?, &input.range) {
            (Ok(text), Some(range)) => range(&mut state.borrow_mut(), &text).map(|()| text),
            (verdict, _) => verdict,
        })
    }

    fn store(&mut self, validated: &str) -> Verdict<()> {
        (self.input.write)(self.state, validated).map_err(|reason| invalid_value(&reason))?;
        self.note_as_passed(validated);
        Ok(())
    }

    fn check(&mut self) -> Result<Verdict<()>, Error> {
        let value = self.current();
        // Its validation may well ask for it again.
        let fingerprint = self.fingerprint(&value);
        if session::with(|session| fingerprint.is_some_and(|it| session.passed_secrets.contains(&it))) {
            return Ok(Ok(()));
        }
        Ok(self.validate(&value)?.map(|_| self.note_as_passed(&value)))
    }
}

impl<'a, S> Entry<'a, S> {
    /// Makes it a field that is typed in.
    pub fn input(self, input: Input<'a, S>) -> Self
    where
        S: 'a,
    {
        self.field(input)
    }
}
