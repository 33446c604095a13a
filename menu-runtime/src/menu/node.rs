//! A menu together with its state, as all see it that do not know the type of that state.
//!
//! A field states here once what its value is, whether that holds, and how it is set. The screen,
//! line mode, the check before going on and answer files all work through this.

use super::view::Settings;
use super::view::table::Table;
use crate::error::Error;
use crate::prompt::Verdict;
use crate::session::journal::{Kind, Place};

/// Which menu it is, and the address of its state.
pub(crate) type Identity = (usize, usize);

pub(crate) type Visitor<'v> = &'v mut dyn FnMut(&mut dyn Node) -> Result<(), Error>;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FieldKind {
    Text,
    Secret,
    Flag,
    One,
    Many,
    List,
}

impl FieldKind {
    /// What a step for it takes.
    pub fn in_steps(field: Option<Self>) -> Kind {
        match field {
            None | Some(Self::List) => Kind::Choice,
            Some(Self::Flag) => Kind::Flag,
            Some(Self::Many) => Kind::List,
            Some(_) => Kind::Text,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Status {
    InReach,
    Hidden,
    Disabled,
    /// A heading, or some such.
    Unselectable,
}

/// Where an entry leads, as far as that is in reach.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Link {
    None,
    /// A sub menu or page on the same state.
    Sub,
    /// A sub menu on a part of it.
    Part,
}

/// What there is to know of an entry without evaluating its texts.
#[derive(Clone, Copy)]
pub(crate) struct Traits {
    pub status: Status,
    pub field: Option<FieldKind>,
    pub link: Link,
    pub required: bool,
    pub finishes: bool,
    pub lettered: bool,
    /// It has `enabled`.
    pub may_be_disabled: bool,
    /// It has `exit`.
    #[cfg(feature = "answers")]
    pub leaves: bool,
}

/// One of an entry's texts. One that it lacks is empty.
#[derive(Clone, Copy)]
pub(crate) enum EntryText {
    Key,
    Label,
    /// A field's, as its row shows it.
    Value,
    Description,
    DisabledReason,
    /// The same unless it is computed, since that may only work while the entry is disabled.
    FixedDisabledReason,
}

/// When an action runs.
#[cfg(feature = "answers")]
#[derive(Clone, Copy)]
pub(crate) enum Moment {
    Expand,
    Display,
    Exit,
    /// This entry is taken.
    Entry(usize),
}

/// What came of running an action.
#[cfg(feature = "answers")]
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Acted {
    NoAction,
    Done,
    Stay,
    Leave,
}

/// How a menu is shown, apart from its entries.
pub(crate) struct Presentation {
    pub settings: Settings,
    pub is_form: bool,
    pub has_help: bool,
    pub text: Option<String>,
    pub has_summary: bool,
    pub exit_label: Option<String>,
    /// The cursor's entry, and the first row in view.
    pub position: (usize, usize),
    /// An action has placed the cursor.
    pub cursor_was_set: bool,
}

pub(crate) trait Node {
    fn identity(&self) -> Identity;

    /// Its name in answer files.
    fn place(&self) -> Place;

    fn title(&self) -> String;

    fn presentation(&self) -> Presentation;

    fn help(&self) -> String;

    fn move_to(&mut self, entry: usize, top: usize);

    /// The number of entries, which the following methods take an index below.
    fn len(&self) -> usize;

    fn traits(&self, entry: usize) -> Traits;

    /// Its traits without a look at the state, and so as if it were hidden.
    fn fixed_traits(&self, entry: usize) -> Traits;

    /// The code and line of the condition that gives it `status`, if the compiler told them.
    #[cfg(feature = "answers")]
    fn condition(&self, entry: usize, status: Status) -> &'static str;

    #[cfg(feature = "answers")]
    fn is_wizard(&self) -> bool;

    #[cfg(feature = "answers")]
    fn act(&mut self, moment: Moment) -> Result<Acted, Error>;

    fn text(&mut self, entry: usize, which: EntryText) -> String;

    /// Whether its field is blank, empty or off.
    fn is_unset(&mut self, entry: usize) -> bool;

    /// Lends the control of its field, if it is one.
    fn control(&mut self, entry: usize, user: ControlUser) -> Result<(), Error>;

    /// Visits the menu that it links to, if any.
    fn enter(&mut self, entry: usize, visitor: Visitor) -> Result<(), Error>;

    /// Visits the wizard or the first menu that this one was reached from, which may be this one.
    fn visit_root(&mut self, visitor: Visitor) -> Result<(), Error>;

    /// The menu's rule across its fields.
    fn check(&self) -> Result<Verdict<()>, Error>;
}

/// A field's hold on its place, for one look or one change.
pub(crate) enum Control<'s> {
    Text(&'s mut dyn TextControl),
    Flag(&'s mut bool),
    Choice(&'s mut dyn ChoiceControl),
    List(&'s mut dyn ListControl),
}

pub(crate) type ControlUser<'u> = &'u mut dyn FnMut(Control) -> Result<(), Error>;

#[derive(Clone, Copy)]
pub(crate) struct TextTraits {
    pub is_secret: bool,
    pub is_optional: bool,
    pub confirms: bool,
    pub completes: bool,
}

pub(crate) trait TextControl {
    fn traits(&self) -> TextTraits;

    /// The value as it would be typed.
    fn current(&mut self) -> String;

    fn completions(&mut self, start: &str) -> Result<Vec<String>, Error>;

    /// What the validations and the range make of `text`.
    fn validate(&mut self, text: &str) -> Result<Verdict<String>, Error>;

    /// Parses what `validate` gave into the place.
    fn store(&mut self, validated: &str) -> Verdict<()>;

    /// Whether the value that is there holds, typed or not.
    fn check(&mut self) -> Result<Verdict<()>, Error>;
}

/// The choices as they were when it was made, each known by its index.
pub(crate) trait ChoiceControl {
    fn is_many(&self) -> bool;

    fn len(&self) -> usize;

    fn label(&self, choice: usize) -> String;

    /// Its name in answer files. That of the blank one is empty.
    fn id(&self, choice: usize) -> String;

    #[cfg(feature = "answers")]
    fn facts(&self, choice: usize) -> Vec<(&str, super::Fact)>;

    /// Whether two choices are one value that is offered twice.
    #[cfg(feature = "answers")]
    fn are_equal(&self, one: usize, other: usize) -> bool;

    /// The columns and details, if it has any.
    fn table(&self) -> Option<Table>;

    fn chosen(&self) -> Vec<usize>;

    /// The label of a value in the place that is not on offer.
    fn stale(&self) -> Option<String>;

    fn set(&mut self, chosen: &[usize]);
}

pub(crate) trait ListControl {
    fn len(&mut self) -> usize;

    fn table(&mut self) -> Table;

    /// Visits the menu on one item, in its place.
    fn visit(&mut self, item: usize, visitor: Visitor) -> Result<(), Error>;

    #[cfg(feature = "answers")]
    fn clear(&mut self);

    /// Adds a new item, after visiting the menu on it.
    #[cfg(feature = "answers")]
    fn add(&mut self, visitor: Visitor) -> Result<(), Error>;

    /// Lets the user edit a copy of an item, or a new one, and tells whether the list changed.
    fn edit(&mut self, item: Option<usize>) -> Result<bool, Error>;
}
