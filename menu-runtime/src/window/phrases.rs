//! Every text that the runtime shows of its own, and its replacement.

macro_rules! phrases {
    ($($(#[$doc:meta])* $name:ident = $english:literal,)*) => {
        /// A built-in text. `{}` in it stands for a value.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Phrase {
            $($(#[$doc])* #[doc = concat!("\n\n`", $english, "`")] $name,)*
        }

        impl Phrase {
            /// All of them, to look each up in a message catalogue.
            pub const ALL: &[Self] = &[$(Self::$name),*];

            /// The text that is shown unless it is replaced.
            pub fn english(self) -> &'static str {
                match self {
                    $(Self::$name => $english,)*
                }
            }
        }
    };
}

phrases! {
    /// The exit line of a menu.
    Exit = "Exit",
    /// Under a menu or text that scrolls.
    PageHint = "<: page up, >: page down",
    /// Above a help screen.
    HelpHint = "Help: exit: x,  page up: u <, page down: d >",
    /// When a filter leaves nothing.
    NoMatch = "(no match)",
    /// When a `choose` field has no choices.
    NoChoices = "There is nothing to choose from.",
    /// The answer to a question. Its first letter is its key.
    Yes = "Yes",
    /// The other answer to a question.
    No = "No",
    /// The button of a notice.
    Ok = "OK",
    /// Progress so far, and the total.
    Amount = "{} of {}",
    /// The speed of progress.
    Rate = "{}/s",
    /// The time that progress still needs.
    TimeLeft = "{} left",
    /// Above the choices of a `choose many` field.
    TickHint = "Space ticks, Enter accepts",
    /// The same while a filter is typed, in which Space is text.
    FilterTickHint = "Tab ticks, Enter accepts",
    /// In the place of the first lines of a message that is too long, with their number.
    LinesCut = "… (lines not shown: {})",
    /// After Ctrl-C, in a window that asks before it stops its work.
    StopWork = "Stop now? The work would be left half done.",
    /// After Ctrl-C, in a window that refuses to.
    CannotStop = "This step cannot be interrupted.",
    /// Under the output of a command, when some of it is out of view.
    ScrollHint = "PgUp, PgDn: scroll",
    /// Under a page of completions.
    More = "--more--",
    /// Before the text of an incremental search.
    Search = "search: ",
    /// The same, when nothing matches.
    SearchFailed = "failed search: ",
    /// For a value that does not parse, with the reason.
    InvalidValue = "ERROR: {}",
    /// That reason, where the type gives none.
    NotAValue = "This is not a valid value!",
    /// For an answer with a line end or another control character in it.
    ControlCharacter = "ERROR: Control characters are not allowed!",
    /// For an answer in which the terminal sent bytes that are not UTF-8.
    NotUtf8 = "ERROR: The terminal sent a character that is not UTF-8! Set it to UTF-8, or use only ASCII.",
    /// The validation `match_one` failed for this answer.
    MatchOne = "ERROR: Answer '{}' does not match a unique item!",
    /// The validation `nonempty` failed.
    NonEmpty = "ERROR: Empty input not allowed!",
    /// The validation `nonblank` failed.
    NonBlank = "ERROR: Blank input not allowed!",
    /// The validation `fromchoices` failed.
    FromChoices = "ERROR: You must choose one item from the list!",
    /// The validation `numeric` failed.
    Numeric = "ERROR: Value must be numeric!",
    /// The validation `integer` failed.
    Integer = "ERROR: Value must be an integer number!",
    /// The validation `nonzero` failed.
    NonZero = "ERROR: Value must be a non-zero value!",
    /// The validation `positive` failed.
    Positive = "ERROR: Value must be a positive value!",
    /// A picker's help. Its lines share a row where they fit.
    PickerHelp = "Pick: Enter\nQuit: q\nSearch: /\nMove: arrows, h j k l, PgUp, PgDn, Home, End\n\
        Fuzzy, prefix, substring: ~ ^ '\nNext match: n, N\nClear: Esc",
    /// More of it, where several items can be picked.
    PickerTagHelp = "Tag: t, Ins, Del\nTag or untag all matches: T, U",
    /// More of it, where items are numbered.
    PickerNumberHelp = "Go to an item: its number",
    /// The seconds until a picker acts as Enter would.
    TimeoutPicks = "[{}s before selecting the current highlighted word]",
    /// The seconds until a picker gives up.
    TimeoutQuits = "[{}s before quitting without selecting anything]",
    /// Line mode's hint under a picker.
    LinePickerHint = "/text: search, q: quit",
    /// Line mode's hint under a picker of several items.
    LineTagHint = "Numbers tag, an empty line accepts",
    /// Line mode's hint above the choices of a `choose many` field.
    LineTickHint = "Letters or numbers tick, an empty line accepts",
    /// Line mode's prompt under a menu.
    LineChoice = "Choice:",
    /// Line mode's hint that a menu has help.
    LineHelpHint = "?: help",
    /// Line mode's reply to an answer that fits nothing.
    LineWrongAnswer = "That is not one of the choices.",
    /// Line mode's prompt after a notice or a page of text.
    LineContinue = "Press Enter to continue.",
    /// Line mode's prompt between the pages of a text.
    LineMore = "Press Enter for more, or q to skip the rest.",
}

/// Replacements for the built-in texts, for [`set_phrases`](crate::set_phrases).
///
/// ```
/// use menu_runtime::{Phrase, Phrases, set_phrases};
///
/// set_phrases(Phrases::default().with(Phrase::Yes, "Ja").with(Phrase::No, "Nein"));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Phrases {
    replaced: Vec<(Phrase, String)>,
}

impl Phrases {
    /// Shows `text` in place of `phrase`.
    pub fn with(mut self, phrase: Phrase, text: impl Into<String>) -> Self {
        self.replaced.retain(|(old, _)| *old != phrase);
        self.replaced.push((phrase, text.into()));
        self
    }

    pub(crate) fn get(&self, phrase: Phrase) -> &str {
        let replaced = self.replaced.iter().find(|(candidate, _)| *candidate == phrase);
        replaced.map_or(phrase.english(), |(_, text)| text)
    }

    /// The phrase with each `{}` replaced by the next of `values`.
    pub(crate) fn fill(&self, phrase: Phrase, values: &[&str]) -> String {
        let (mut filled, mut rest) = (String::new(), self.get(phrase));
        for value in values {
            if let Some((before, after)) = rest.split_once("{}") {
                filled.extend([before, value]);
                rest = after;
            }
        }
        filled + rest
    }
}

impl<T: Into<String>> FromIterator<(Phrase, T)> for Phrases {
    fn from_iter<I: IntoIterator<Item = (Phrase, T)>>(pairs: I) -> Self {
        pairs.into_iter().fold(Self::default(), |phrases, (phrase, text)| phrases.with(phrase, text))
    }
}
