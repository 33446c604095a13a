//! A field whose value is one of a list, or several.

use std::fmt::{self, Display};

use super::column::{Column, Columns, ItemText};
use crate::error::{ActionError, Error};
use crate::language::current::{in_source, next_moment, untranslated};
use crate::menu::ask::{self, ChoiceAsker};
use crate::menu::fact::Fact;
use crate::menu::field::Field;
use crate::menu::form::choice_sheet;
use crate::menu::label::Label;
use crate::menu::model::Entry;
use crate::menu::node::{ChoiceControl, Control, ControlUser, FieldKind};
use crate::menu::view::table::Table;
use crate::session::exchange::Exchange;
use crate::session::{self, InterruptScope};
use crate::window::Phrase;

type Source<'a, S, T> = Box<dyn Fn(&mut S) -> Result<Vec<T>, ActionError> + 'a>;
type FactOf<'a, S, T> = Box<dyn Fn(&S, &T) -> Fact + 'a>;
type Accessor<'a, S, P> = Box<dyn Fn(&mut S) -> &mut P + 'a>;

enum Place<'a, S, T> {
    One(Accessor<'a, S, T>),
    Optional(Accessor<'a, S, Option<T>>),
    Many(Accessor<'a, S, Vec<T>>),
}

/// A field that opens a list of choices, for [`Entry::choose_with`].
///
/// ```
/// use menu_runtime::{Choose, Column, Entry};
///
/// let speed = Choose::optional(|baud: &mut Option<u32>| baud, |_| Ok(vec![9600, 115_200]))
///     .blank("as the firmware left it")
///     .column(Column::new("Baud", |_, baud: &u32| baud.to_string()).right())
///     .detail(|_, baud| format!("About {} characters a second.", baud / 10));
/// let entry = Entry::new("Speed").choose_with(speed);
/// ```
#[must_use]
pub struct Choose<'a, S, T> {
    place: Place<'a, S, T>,
    from: Source<'a, S, T>,
    blank: Option<Label<'a, S>>,
    id: Option<ItemText<'a, S, T>>,
    facts: Vec<(String, FactOf<'a, S, T>)>,
    columns: Columns<'a, S, T>,
    /// Columns and details bring their own, so that a plain list links none of it.
    asker: ChoiceAsker,
}

impl<'a, S, T: Display + PartialEq + Clone> Choose<'a, S, T> {
    /// One of what `from` gives. The list opens on the current value.
    pub fn one(
        place: impl Fn(&mut S) -> &mut T + 'a,
        from: impl Fn(&mut S) -> Result<Vec<T>, ActionError> + 'a,
    ) -> Self {
        Self::of(Place::One(Box::new(place)), Box::new(from))
    }

    /// The same for an `Option`. `None` is on offer only with [`blank`](Self::blank).
    pub fn optional(
        place: impl Fn(&mut S) -> &mut Option<T> + 'a,
        from: impl Fn(&mut S) -> Result<Vec<T>, ActionError> + 'a,
    ) -> Self {
        Self::of(Place::Optional(Box::new(place)), Box::new(from))
    }

    /// Any number of what `from` gives: Space ticks, and Enter accepts.
    pub fn many(
        place: impl Fn(&mut S) -> &mut Vec<T> + 'a,
        from: impl Fn(&mut S) -> Result<Vec<T>, ActionError> + 'a,
    ) -> Self {
        Self::of(Place::Many(Box::new(place)), Box::new(from))
    }

    fn of(place: Place<'a, S, T>, from: Source<'a, S, T>) -> Self {
        Self { place, from, blank: None, id: None, facts: Vec::new(), columns: Columns::none(), asker: ask::plain_list }
    }
}

// Without bounds, so that rustc tells of a missing trait once and not for each element.
impl<'a, S, T> Choose<'a, S, T> {
    /// Offers `None` as the first row of an [`optional`](Self::optional) field, and shows it as this text.
    pub fn blank(self, text: impl Into<Label<'a, S>>) -> Self {
        Self { blank: Some(text.into()), ..self }
    }

    /// The name of each choice in answer files, which is otherwise its `Display` form.
    pub fn id(self, id: impl Fn(&S, &T) -> String + 'a) -> Self {
        Self { id: Some(Box::new(id)), ..self }
    }

    /// Adds something about each choice that a rule in an answer file can test.
    pub fn fact<F: Into<Fact>>(mut self, name: impl Into<String>, fact: impl Fn(&S, &T) -> F + 'a) -> Self {
        self.facts.push((name.into(), Box::new(move |state, choice| fact(state, choice).into())));
        self
    }

    /// Adds a column. The list then shows its columns in place of the `Display` form.
    pub fn column(mut self, column: Column<'a, S, T>) -> Self {
        self.columns.columns.push(column);
        Self { asker: choice_sheet::ask, ..self }
    }

    /// A description of the choice under the cursor.
    pub fn detail(mut self, detail: impl Fn(&S, &T) -> String + 'a) -> Self {
        self.columns.detail = Some(Box::new(detail));
        Self { asker: choice_sheet::ask, ..self }
    }
}

impl<'a, S, T: Display + PartialEq + Clone> Choose<'a, S, T> {
    fn values(&self, state: &mut S) -> Vec<T> {
        match &self.place {
            Place::One(place) => vec![place(state).clone()],
            Place::Optional(place) => place(state).iter().cloned().collect(),
            Place::Many(place) => place(state).clone(),
        }
    }

    fn hold<'s>(&'s self, state: &'s mut S) -> Result<Held<'s, 'a, S, T>, Error> {
        let _plain = InterruptScope::plain();
        let listed_at = next_moment();
        let offered = (self.from)(state).map_err(Error::from_action)?;
        let values = self.values(state);
        let has_blank = self.blank.is_some() && matches!(self.place, Place::Optional(_));
        let mut choices: Vec<Option<T>> =
            has_blank.then_some(None).into_iter().chain(offered.into_iter().map(Some)).collect();
        let mut chosen = if has_blank && values.is_empty() { vec![0] } else { Vec::new() };
        let (on_offer, mut next, mut stale) = (choices.len(), 0, None);
        for value in values {
            // Ticked values are mostly in the order of the offer, so thousands of them cost one pass.
            match (next..on_offer).chain(0..next).find(|&index| choices[index].as_ref() == Some(&value)) {
                Some(index) => {
                    chosen.push(index);
                    next = index + 1;
                }
                None => {
                    stale.get_or_insert_with(|| value.to_string());
                    // A value that is not on offer is listed too, or accepting would drop it unseen.
                    if matches!(self.place, Place::Many(_)) {
                        chosen.push(choices.len());
                        choices.push(Some(value));
                    }
                }
            }
        }
        chosen.sort_unstable();
        chosen.dedup();
        Ok(Held { field: self, state, choices, chosen, stale, listed_at })
    }
}

impl<S, T> fmt::Debug for Choose<'_, S, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Choose").field("columns", &self.columns.columns).finish_non_exhaustive()
    }
}

impl<S, T: Display + PartialEq + Clone> Field<S> for Choose<'_, S, T> {
    fn kind(&self) -> FieldKind {
        if matches!(self.place, Place::Many(_)) { FieldKind::Many } else { FieldKind::One }
    }

    fn shown(&self, state: &mut S) -> String {
        let labels: Vec<String> = self.values(state).iter().map(T::to_string).collect();
        match (&self.place, &self.blank) {
            (Place::Optional(_), Some(blank)) if labels.is_empty() => blank.evaluate(state).into(),
            (Place::Optional(_), None) if labels.is_empty() => session::look().phrases.get(Phrase::NoValue).into(),
            _ => labels.join(", "),
        }
    }

    fn is_unset(&self, state: &mut S) -> bool {
        match &self.place {
            Place::One(place) => place(state).to_string().is_empty(),
            Place::Optional(place) => place(state).is_none(),
            Place::Many(place) => place(state).is_empty(),
        }
    }

    fn control(&self, state: &mut S, user: ControlUser) -> Result<(), Error> {
        user(Control::Choice(&mut self.hold(state)?))
    }

    fn ask(&self, label: &str, state: &mut S, exchange: &Exchange) -> Result<bool, Error> {
        ask::choice(&mut ask::listed(self.hold(state), exchange)?, label, exchange, self.asker)
    }
}

struct Held<'s, 'a, S, T> {
    field: &'s Choose<'a, S, T>,
    state: &'s mut S,
    /// `None` is the blank one.
    choices: Vec<Option<T>>,
    chosen: Vec<usize>,
    stale: Option<String>,
    /// What `tr!` made from then on may be a choice.
    listed_at: u64,
}

impl<S, T: Display + PartialEq + Clone> ChoiceControl for Held<'_, '_, S, T> {
    fn is_many(&self) -> bool {
        matches!(self.field.place, Place::Many(_))
    }

    fn len(&self) -> usize {
        self.choices.len()
    }

    fn label(&self, choice: usize) -> String {
        match (&self.choices[choice], &self.field.blank) {
            (Some(choice), _) => choice.to_string(),
            (None, blank) => blank.as_ref().map(|blank| blank.evaluate(self.state).into()).unwrap_or_default(),
        }
    }

    fn id(&self, choice: usize) -> String {
        match (&self.choices[choice], &self.field.id) {
            (Some(choice), Some(id)) => in_source(|| id(self.state, choice)),
            (Some(choice), None) => untranslated(in_source(|| choice.to_string()), self.listed_at),
            (None, _) => String::new(),
        }
    }

    #[cfg(feature = "answers")]
    fn are_equal(&self, one: usize, other: usize) -> bool {
        self.choices[one] == self.choices[other]
    }

    #[cfg(feature = "answers")]
    fn facts(&self, choice: usize) -> Vec<(&str, Fact)> {
        let Some(choice) = &self.choices[choice] else { return Vec::new() };
        self.field.facts.iter().map(|(name, fact)| (name.as_str(), in_source(|| fact(self.state, choice)))).collect()
    }

    fn table(&self) -> Option<Table> {
        let columns = Some(&self.field.columns).filter(|it| !it.columns.is_empty() || it.detail.is_some())?;
        let mut table = columns.table(self.state);
        for (index, choice) in self.choices.iter().enumerate() {
            let mut row = choice.as_ref().map(|choice| columns.row(self.state, choice)).unwrap_or_default();
            if row.cells.is_empty() {
                row.cells.push(self.label(index));
            }
            table.push(row);
        }
        Some(table)
    }

    fn chosen(&self) -> Vec<usize> {
        self.chosen.clone()
    }

    fn stale(&self) -> Option<String> {
        self.stale.clone()
    }

    fn set(&mut self, chosen: &[usize]) {
        let mut chosen = chosen.to_vec();
        chosen.sort_unstable();
        chosen.dedup();
        let mut values = chosen.into_iter().filter_map(|index| self.choices[index].clone());
        match &self.field.place {
            Place::One(place) => values.next().into_iter().for_each(|value| *place(self.state) = value),
            Place::Optional(place) => *place(self.state) = values.next(),
            Place::Many(place) => *place(self.state) = values.collect(),
        }
    }
}

impl<'a, S> Entry<'a, S> {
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
        self.field(Deferred::<_, _, false>(place, from))
    }

    /// Makes it a field for any number of what `from` gives: Space ticks, and Enter accepts.
    pub fn choose_many<T: Display + PartialEq + Clone>(
        self,
        place: impl Fn(&mut S) -> &mut Vec<T> + 'a,
        from: impl Fn(&mut S) -> Result<Vec<T>, ActionError> + 'a,
    ) -> Self {
        self.field(Deferred::<_, _, true>(place, from))
    }

    /// Makes it a field with choices that have columns, details, names or facts, or whose place is an `Option`.
    pub fn choose_with<T: Display + PartialEq + Clone + 'a>(self, choose: Choose<'a, S, T>) -> Self
    where
        S: 'a,
    {
        self.field(choose)
    }
}

/// The two closures of a plain field. A `Choose` is made for each use, as keeping one would need `S` and `T` to outlive the entry.
struct Deferred<P, F, const MANY: bool>(P, F);

macro_rules! deferred_field {
    ($many:literal, $place:ty, $constructor:ident) => {
        impl<S, T, P, F> Field<S> for Deferred<P, F, $many>
        where
            T: Display + PartialEq + Clone,
            P: Fn(&mut S) -> &mut $place,
            F: Fn(&mut S) -> Result<Vec<T>, ActionError>,
        {
            fn kind(&self) -> FieldKind {
                if $many { FieldKind::Many } else { FieldKind::One }
            }

            fn shown(&self, state: &mut S) -> String {
                Choose::$constructor(&self.0, &self.1).shown(state)
            }

            fn is_unset(&self, state: &mut S) -> bool {
                Choose::$constructor(&self.0, &self.1).is_unset(state)
            }

            fn control(&self, state: &mut S, user: ControlUser) -> Result<(), Error> {
                Choose::$constructor(&self.0, &self.1).control(state, user)
            }

            fn ask(&self, label: &str, state: &mut S, exchange: &Exchange) -> Result<bool, Error> {
                Choose::$constructor(&self.0, &self.1).ask(label, state, exchange)
            }
        }
    };
}

deferred_field!(false, T, one);
deferred_field!(true, Vec<T>, many);
