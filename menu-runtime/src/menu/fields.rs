//! Entries that show a place in the state, and edit it.

use std::cell::RefCell;
use std::fmt::{self, Display};
use std::rc::Rc;
use std::str::FromStr;

use super::{Entry, choice_list};
use crate::error::{ActionError, Error};
use crate::prompt::{Prompt, Validation};
use crate::session;
use crate::session::exchange::Exchange;
use crate::session::journal::Kind;
use crate::window::Phrase;

/// What a password shows, whatever its length.
const MASK: &str = "********";

/// Behind a trait, so that a program links only the kinds of field that it has.
pub(super) trait Field<S> {
    fn value(&self, state: &mut S) -> String;

    fn kind(&self) -> Kind {
        Kind::Text
    }

    /// Lets the user change the value, and tells whether the user went through with it.
    fn edit(&self, label: &str, state: &mut S, exchange: &Exchange) -> Result<bool, Error>;
}

type Reader<'a, S> = Box<dyn Fn(&mut S) -> String + 'a>;
type Writer<'a, S> = Box<dyn Fn(&mut S, &str) -> Result<(), String> + 'a>;
type Completer<'a, S> = Box<dyn Fn(&mut S, &str) -> Result<Vec<String>, ActionError> + 'a>;

enum Check<'a, S> {
    Named(Validation),
    Custom(Writer<'a, S>),
}

/// A field that is typed in, for [`Entry::input`].
///
/// ```
/// use menu_runtime::{Entry, Input};
///
/// struct Plan { port: u16 }
/// let port = Input::new(|plan: &mut Plan| &mut plan.port).validate("nonzero".parse()?);
/// let entry = Entry::new("Port").input(port);
/// # Ok::<(), menu_runtime::UnknownValidation>(())
/// ```
#[must_use]
pub struct Input<'a, S> {
    read: Reader<'a, S>,
    write: Writer<'a, S>,
    hidden: bool,
    checks: Vec<Check<'a, S>>,
    completer: Option<Completer<'a, S>>,
}

impl<'a, S> Input<'a, S> {
    /// Edits the value at `place` as text. What does not parse shows the reason, and stays to be corrected.
    pub fn new<T: FromStr<Err: Display> + Display>(place: impl Fn(&mut S) -> &mut T + 'a) -> Self {
        Self::explained(place, |reason| reason.to_string())
    }

    pub(crate) fn explained<T: FromStr + Display>(
        place: impl Fn(&mut S) -> &mut T + 'a,
        explain: impl Fn(&T::Err) -> String + 'a,
    ) -> Self {
        let place = Rc::new(place);
        let shown = place.clone();
        Self {
            read: Box::new(move |state| shown(state).to_string()),
            write: Box::new(move |state, text| {
                text.parse().map(|value| *place(state) = value).map_err(|reason| explain(&reason))
            }),
            hidden: false,
            checks: Vec::new(),
            completer: None,
        }
    }

    /// Edits a password, which is never shown and is typed afresh each time.
    pub fn password(place: impl Fn(&mut S) -> &mut String + 'a) -> Self {
        Self { hidden: true, ..Self::new(place) }
    }

    /// Adds named validations, which see the text before it is parsed.
    pub fn validate(mut self, validation: Validation) -> Self {
        self.checks.push(Check::Named(validation));
        self
    }

    /// Adds a validation of your own, whose error is the reason shown.
    pub fn validate_with<E: Display>(mut self, check: impl Fn(&mut S, &str) -> Result<(), E> + 'a) -> Self {
        self.checks
            .push(Check::Custom(Box::new(move |state, text| check(state, text).map_err(|reason| reason.to_string()))));
        self
    }

    /// Gives the choices for Tab, from the state and the text so far.
    pub fn complete(self, choices: impl Fn(&mut S, &str) -> Result<Vec<String>, ActionError> + 'a) -> Self {
        Self { completer: Some(Box::new(choices)), ..self }
    }
}

impl<S> fmt::Debug for Input<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Input").field("hidden", &self.hidden).finish_non_exhaustive()
    }
}

impl<S> Field<S> for Input<'_, S> {
    fn value(&self, state: &mut S) -> String {
        let value = (self.read)(state);
        if self.hidden && !value.is_empty() { MASK.into() } else { value }
    }

    fn edit(&self, label: &str, state: &mut S, exchange: &Exchange) -> Result<bool, Error> {
        let current = if self.hidden { String::new() } else { (self.read)(state) };
        let state = &RefCell::new(state);
        let mut prompt = Prompt::for_field(label).default(current);
        if self.hidden {
            prompt = prompt.hidden();
        }
        if let Some(completer) = &self.completer {
            prompt = prompt.choices_with(move |text| completer(&mut state.borrow_mut(), text));
        }
        for check in &self.checks {
            prompt = match check {
                Check::Named(validation) => prompt.validate(validation.clone()),
                Check::Custom(check) => prompt.validate_with(move |text| check(&mut state.borrow_mut(), text)),
            };
        }
        Ok(prompt.ask_with(exchange, true, |text| (self.write)(&mut state.borrow_mut(), text))?.is_some())
    }
}

struct Toggle<P>(P);

impl<S, P: Fn(&mut S) -> &mut bool> Field<S> for Toggle<P> {
    fn value(&self, state: &mut S) -> String {
        session::look().phrases.get(if *self.0(state) { Phrase::Yes } else { Phrase::No }).into()
    }

    fn kind(&self) -> Kind {
        Kind::Flag
    }

    fn edit(&self, _: &str, state: &mut S, exchange: &Exchange) -> Result<bool, Error> {
        let place = self.0(state);
        *place = exchange.flag(|| Ok(!*place))?;
        Ok(true)
    }
}

fn labels<T: Display>(values: &[T]) -> Vec<String> {
    values.iter().map(T::to_string).collect()
}

fn listed<T>(choices: Result<T, ActionError>, exchange: &Exchange) -> Result<T, Error> {
    let choices = choices.map_err(Error::from_action);
    if let (Err(Error::Action(_)), Some(turn)) = (&choices, exchange.turn()) {
        turn.fail_to_list()?;
    }
    choices
}

struct ChooseOne<P, F>(P, F);

impl<S, T, P, F> Field<S> for ChooseOne<P, F>
where
    T: Display + PartialEq,
    P: Fn(&mut S) -> &mut T,
    F: Fn(&mut S) -> Result<Vec<T>, ActionError>,
{
    fn value(&self, state: &mut S) -> String {
        self.0(state).to_string()
    }

    fn edit(&self, label: &str, state: &mut S, exchange: &Exchange) -> Result<bool, Error> {
        let mut choices = listed(self.1(state), exchange)?;
        let place = self.0(state);
        let chosen =
            choice_list::one(exchange, label, &labels(&choices), choices.iter().position(|choice| choice == place))?;
        Ok(chosen.map(|index| *place = choices.swap_remove(index)).is_some())
    }
}

struct ChooseMany<P, F>(P, F);

impl<S, T, P, F> Field<S> for ChooseMany<P, F>
where
    T: Display + PartialEq + Clone,
    P: Fn(&mut S) -> &mut Vec<T>,
    F: Fn(&mut S) -> Result<Vec<T>, ActionError>,
{
    fn value(&self, state: &mut S) -> String {
        labels(self.0(state)).join(", ")
    }

    fn kind(&self) -> Kind {
        Kind::List
    }

    fn edit(&self, label: &str, state: &mut S, exchange: &Exchange) -> Result<bool, Error> {
        let mut choices = listed(self.1(state), exchange)?;
        let place = self.0(state);
        // A value that is not on offer is listed too, or accepting would drop it unseen.
        let unlisted: Vec<T> = place.iter().filter(|value| !choices.contains(value)).cloned().collect();
        choices.extend(unlisted);
        let ticks = choice_list::many(
            exchange,
            label,
            &labels(&choices),
            choices.iter().map(|choice| place.contains(choice)).collect(),
        )?;
        let ticked = |ticks: Vec<bool>| {
            choices.into_iter().zip(ticks).filter_map(|(choice, ticked)| ticked.then_some(choice)).collect()
        };
        Ok(ticks.map(|ticks| *place = ticked(ticks)).is_some())
    }
}

/// # Fields
///
/// A field's row shows its label and its value. Choosing it edits the value, and then the entry's
/// other elements follow, unless the user gave up with Esc.
impl<'a, S> Entry<'a, S> {
    fn field(mut self, field: impl Field<S> + 'a) -> Self {
        self.effect.field = Some(Rc::new(field));
        self
    }

    /// Makes it a field that is typed in.
    pub fn input(self, input: Input<'a, S>) -> Self
    where
        S: 'a,
    {
        self.field(input)
    }

    /// Makes it a field that switches between yes and no.
    pub fn toggle(self, place: impl Fn(&mut S) -> &mut bool + 'a) -> Self {
        self.field(Toggle(place))
    }

    /// Makes it a field that opens a menu of what `from` gives, on the current value.
    ///
    /// ```
    /// let entry = menu_runtime::Entry::new("Speed").choose(|baud: &mut u32| baud, |_| Ok(vec![9600, 115_200]));
    /// ```
    pub fn choose<T: Display + PartialEq + Clone>(
        self,
        place: impl Fn(&mut S) -> &mut T + 'a,
        from: impl Fn(&mut S) -> Result<Vec<T>, ActionError> + 'a,
    ) -> Self {
        self.field(ChooseOne(place, from))
    }

    /// Makes it a field for any number of what `from` gives: Space ticks, and Enter accepts.
    pub fn choose_many<T: Display + PartialEq + Clone>(
        self,
        place: impl Fn(&mut S) -> &mut Vec<T> + 'a,
        from: impl Fn(&mut S) -> Result<Vec<T>, ActionError> + 'a,
    ) -> Self {
        self.field(ChooseMany(place, from))
    }
}
