//! Every text that the runtime shows of its own, and its replacement.

use crate::language;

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
                // One text with offsets, since a table of pointers would add 4 KiB to each program.
                const JOINED: &str = concat!($($english),*);
                const STARTS: [u16; Phrase::ALL.len() + 1] = starts(&[$($english),*]);
                let index = self as usize;
                &JOINED[usize::from(STARTS[index])..usize::from(STARTS[index + 1])]
            }
        }
    };
}

/// Where each of `texts` starts once they are joined, and where the last one ends.
const fn starts<const COUNT: usize>(texts: &[&str]) -> [u16; COUNT] {
    let (mut starts, mut index) = ([0; COUNT], 0);
    while index < texts.len() {
        starts[index + 1] = starts[index] + texts[index].len() as u16;
        index += 1;
    }
    starts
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
    /// A wizard's button.
    Back = "Back",
    /// A wizard's button.
    Next = "Next",
    /// A wizard's button.
    Abort = "Abort",
    /// In the place of Next on the last page, if the wizard has no label of its own for that.
    Finish = "Finish",
    /// Before a wizard is left.
    AbortQuestion = "Really abort? You have not finished yet.",
    /// A wizard's page, and how many there are.
    Step = "Step {} of {}",
    /// The last row of a list.
    Add = "Add",
    /// A button of a list's item.
    Save = "Save",
    /// A button of a list's item.
    Delete = "Delete",
    /// A button of a list's item.
    Cancel = "Cancel",
    /// The button that leaves a list.
    Done = "Done",
    /// The value of a list without items, and of a choice that has not been made.
    NoValue = "(none)",
    /// For an entry that is disabled and gives no reason.
    Disabled = "This is not available now.",
    /// For a required field that is empty.
    Required = "This is required.",
    /// For a field whose value is not among its choices, with that value.
    NotOnOffer = "\"{}\" is not on offer. Choose again.",
    /// For a value outside its range, with both ends.
    OutOfRange = "The value must be from {} to {}.",
    /// For a number that its type cannot hold.
    TooLarge = "number too large",
    /// The same at the other end.
    TooSmall = "number too small",
    /// Why a text is no whole number.
    InvalidDigit = "invalid digit found in string",
    /// Why an empty text is no whole number.
    EmptyInteger = "cannot parse integer from empty string",
    /// For 0, where a number cannot be that.
    ZeroNumber = "number would be zero for non-zero type",
    /// Why a text is no decimal number.
    InvalidFloat = "invalid float literal",
    /// Why an empty text is no decimal number.
    EmptyFloat = "cannot parse float from empty string",
    /// Why a text is no truth value.
    InvalidBool = "provided string was not `true` or `false`",
    /// Why an empty text is no character.
    EmptyChar = "cannot parse char from empty string",
    /// Why a longer text is no character.
    TooManyChars = "too many characters in string",
    /// Why a text is no IP address.
    InvalidIp = "invalid IP address syntax",
    /// Why a text is no IPv4 address.
    InvalidIpv4 = "invalid IPv4 address syntax",
    /// Why a text is no IPv6 address.
    InvalidIpv6 = "invalid IPv6 address syntax",
    /// Why a text is no IP address with a port.
    InvalidSocket = "invalid socket address syntax",
    /// Why a text is no IPv4 address with a port.
    InvalidSocketV4 = "invalid IPv4 socket address syntax",
    /// Why a text is no IPv6 address with a port.
    InvalidSocketV6 = "invalid IPv6 socket address syntax",
    /// Between the two entries of a password.
    TypeAgain = "Type it again to confirm.",
    /// When the two differ.
    Mismatch = "The two do not match. Start again.",
    /// The answer that a question takes by itself, and the seconds until then.
    Countdown = "{} in {} s, unless you press a key",
    /// A key hint of a form or list.
    HintChoose = "Enter: choose",
    /// A key hint of a form.
    HintTab = "Tab: move",
    /// A key hint of a form or list.
    HintBack = "Esc: back",
    /// A key hint of a form.
    HintHelp = "F1: help",
    /// A key hint under a text that scrolls.
    HintScroll = "PgDn: more",
    /// What the mark of a required field means.
    HintRequired = "*: required",
    /// A key hint while a value is typed, or in a list to tick in.
    HintAccept = "Enter: accept",
    /// A key hint while a value is typed.
    HintRestore = "Esc: restore",
    /// A key hint while a password is typed.
    HintReveal = "Ctrl-R: show",
    /// A key hint while a value with completions is typed.
    HintComplete = "Tab: complete",
    /// A key hint of a long list.
    HintFilter = "/: filter",
    /// A key hint of a list to tick in.
    HintTick = "Space: tick",
    /// The same while a filter is typed.
    HintFilterTick = "Tab: tick",
    /// A key hint of a list to tick in.
    HintTickAll = "Ctrl-T: all or none",
    /// Line mode's form of that.
    LineTickAllHint = "*: all or none",
    /// Line mode's hint under a long list.
    LineFilterHint = "/text: filter",
    /// Line mode's hint of the button that an empty line takes.
    LineDefaultHint = "An empty line: {}",
    /// Line mode's hint at a value that may be blank, where an empty line keeps the old one.
    LineBlankHint = "A single space makes it blank.",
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
    /// Above the cause of a failure, when the program is a machine's init.
    InstallationStopped = "The installation has stopped",
    /// An option after such a failure.
    ShowLog = "Show the log",
    /// An option after such a failure.
    OpenShell = "Open a shell",
    /// An option after such a failure.
    TryAgain = "Try again",
    /// The option that restarts the machine.
    Restart = "Restart",
    /// The option that switches the machine off.
    PowerOff = "Power off",
    /// Above that shell. `exit` is a command.
    ShellHint = "Type exit to return to the menu.",
}

impl Phrase {
    /// The phrase that reads as this error of the standard library does.
    pub(crate) fn of_parse_error(reason: &str) -> Option<Self> {
        let candidates = &Self::ALL[Self::InvalidDigit as usize..=Self::InvalidSocketV6 as usize];
        candidates.iter().copied().find(|phrase| phrase.english() == reason)
    }
}

/// Replacements for the built-in texts, for [`set_phrases`](crate::set_phrases). They win over translations.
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
    pub(crate) stays_english: bool,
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
        match replaced {
            Some((_, text)) => text,
            None if self.stays_english => phrase.english(),
            None => language::current::phrase(phrase.english()),
        }
    }

    /// The phrase with each `{}` replaced by the next of `values`, and `{0}` or `{1}` by that one.
    pub(crate) fn fill(&self, phrase: Phrase, values: &[&str]) -> String {
        let (mut filled, mut rest, mut in_order) = (String::new(), self.get(phrase), values.iter());
        while let Some((before, after)) = rest.split_once('{') {
            let (value, length) = match after.as_bytes() {
                [b'}', ..] => (in_order.next(), 1),
                [digit @ b'0'..=b'9', b'}', ..] => (values.get(usize::from(digit - b'0')), 2),
                _ => (None, 0),
            };
            filled.extend([before, value.unwrap_or(&"{")]);
            rest = if value.is_some() { &after[length..] } else { after };
        }
        filled + rest
    }
}

impl<T: Into<String>> FromIterator<(Phrase, T)> for Phrases {
    fn from_iter<I: IntoIterator<Item = (Phrase, T)>>(pairs: I) -> Self {
        pairs.into_iter().fold(Self::default(), |phrases, (phrase, text)| phrases.with(phrase, text))
    }
}
