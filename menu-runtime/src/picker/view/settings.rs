//! Everything that can be chosen about a picker.

use std::time::Duration;

use crate::terminal::{Color, Style};

/// How a [`Picker`](crate::Picker) arranges its items.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// As many on a row as fit, like the words of a paragraph.
    Flow,
    /// One row for each line of items. Long rows shift sideways.
    #[default]
    Lines,
    /// As `Lines`, with the items aligned in columns.
    Columns,
    /// As `Flow`, in cells of one width.
    Table,
}

/// How a [`Picker`](crate::Picker) matches what is typed after `/`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Search {
    /// The item has these letters in this order, whatever their case and accents.
    ///
    /// The cursor goes to the first of the items that have them with the fewest gaps.
    #[default]
    Fuzzy,
    /// The item starts with the text.
    Prefix,
    /// The item contains the text.
    Substring,
}

/// How several words are chosen.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tagging {
    /// They come back in the order of their tagging.
    pub ordered: bool,
    /// Enter adds the word under the cursor to those tagged.
    pub adds_current: bool,
    /// Enter with no word tagged gives none, rather than the one under the cursor.
    pub may_be_empty: bool,
}

/// What happens when no key is pressed for a while.
#[derive(Clone, Debug)]
pub struct Timeout {
    /// How long that is.
    pub delay: Duration,
    /// Whether it acts as Enter.
    pub picks: bool,
    /// A last line for the title, whose first `{}` counts the seconds down.
    pub notice: Option<String>,
}

/// How long after the last key each of these ends.
#[derive(Clone, Copy, Debug)]
pub struct Timers {
    /// A search.
    pub search: Duration,
    /// The help.
    pub help: Duration,
    /// The number that is being typed.
    pub number: Duration,
    /// The picker, as with `q`. Zero is never.
    pub forgotten: Duration,
}

impl Default for Timers {
    fn default() -> Self {
        let seconds = Duration::from_secs;
        Self { search: seconds(10), help: seconds(30), number: Duration::from_millis(600), forgotten: Duration::ZERO }
    }
}

/// The form of a word's number.
#[derive(Clone, Debug)]
pub struct Label {
    /// What stands before the digits.
    pub left: String,
    /// What stands after them.
    pub right: String,
    /// The room for them.
    pub digits: usize,
    /// Whether that room is filled from the left.
    pub left_aligned: bool,
}

impl Default for Label {
    fn default() -> Self {
        Self { left: " ".into(), right: ")".into(), digits: 1, left_aligned: false }
    }
}

/// Something that has a style of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Part {
    Included,
    Excluded,
    Cursor,
    Tag,
    CursorOnTag,
    Bar,
    Shift,
    Title,
    Number,
    Level(usize),
    /// A word that a search has found: the letters that matched, or the rest of it.
    Found {
        under_cursor: bool,
        letters: bool,
        mistyped: bool,
    },
}

/// The settings of a picker.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// The lines above the words.
    pub title: String,
    /// The offsets in the title at which a style of its own starts.
    pub title_styles: Vec<(usize, Style)>,
    /// The most rows of words, by default 5. The screen limits it too.
    pub height: Option<usize>,
    /// The arrangement.
    pub layout: Layout,
    /// The most cells on a row of a table.
    pub table_columns: Option<usize>,
    /// Columns are equally wide, and a table fills the screen.
    pub wide: bool,
    /// What separates each column from the next. The last one repeats.
    pub gutters: Vec<char>,
    /// Whether it is in the middle of the row.
    pub centered: bool,
    /// Leaves the scroll bar out.
    pub hides_bar: bool,
    /// Takes the window off the screen at the end.
    pub erases: bool,
    /// The word that the cursor starts on, or near.
    pub start: usize,
    /// What `/` does.
    pub search: Search,
    /// A fuzzy search minds accents, and goes to the first match however many gaps it has.
    pub searches_like_smenu: bool,
    /// A search goes on from the last one's text.
    pub resumes_search: bool,
    /// Enter picks during a search too.
    pub enter_always_picks: bool,
    /// While nothing is searched for, Esc quits and Space tags, as in a menu.
    pub has_menu_keys: bool,
    /// The cursor flashes in place of the bell.
    pub visual_bell: bool,
    /// Lets several words be chosen.
    pub tagging: Option<Tagging>,
    /// Ends it without a key.
    pub timeout: Option<Timeout>,
    /// The other delays.
    pub timers: Timers,
    /// The form of numbers.
    pub label: Label,
    /// Styles that replace the usual ones. Of two for a part, the later counts.
    pub styles: Vec<(Part, Style)>,
}

impl Settings {
    pub(super) fn style(&self, part: Part, has_colors: bool) -> Style {
        const BOLD: u16 = 1 << 1;
        const DIM: u16 = 1 << 2;
        const UNDERLINE: u16 = 1 << 4;
        const REVERSE: u16 = Style::REVERSE;
        use Color::{Black, Cyan, Default as Usual, Green, Magenta, Red, White, Yellow};

        if let Some((_, style)) = self.styles.iter().rfind(|(styled, _)| *styled == part) {
            return *style;
        }
        // Colours and attributes, and then the attributes for a terminal without colours.
        let (foreground, background, attributes, monochrome) = match part {
            Part::Included => (Usual, Usual, 0, 0),
            Part::Excluded => (Cyan, Usual, 0, DIM),
            Part::Cursor => (Usual, Usual, REVERSE, REVERSE),
            Part::Tag => (Usual, Usual, UNDERLINE, UNDERLINE),
            Part::CursorOnTag => (Usual, Usual, REVERSE | UNDERLINE, REVERSE | UNDERLINE),
            Part::Bar => (Green, Usual, 0, BOLD),
            Part::Shift => (Green, Usual, 0, REVERSE),
            Part::Title => (Usual, Usual, BOLD, BOLD),
            Part::Number => (Usual, Usual, BOLD, BOLD),
            Part::Level(level) => {
                (*[Usual, Red, Green, Yellow, Magenta, Cyan].get(level).unwrap_or(&White), Usual, 0, BOLD)
            }
            Part::Found { under_cursor: true, letters: true, mistyped: true } => {
                return self.style(Part::Found { under_cursor: true, letters: true, mistyped: false }, has_colors);
            }
            Part::Found { under_cursor: true, letters: true, .. } => (Black, Cyan, 0, BOLD),
            Part::Found { under_cursor: true, mistyped: false, .. } => (White, Magenta, 0, REVERSE),
            Part::Found { under_cursor: true, .. } => (White, Red, 0, BOLD | UNDERLINE),
            Part::Found { letters: true, mistyped: false, .. } => (Magenta, Usual, BOLD, REVERSE),
            Part::Found { letters: true, .. } => (Red, Usual, BOLD, BOLD),
            Part::Found { .. } => (Usual, Usual, 0, 0),
        };
        Style { foreground, background, attributes: if has_colors { attributes } else { monochrome } }
    }
}
