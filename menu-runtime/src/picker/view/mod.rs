//! A scrolling window of words to pick from.

mod cursor;
mod draw;
mod fuzzy;
mod keys;
mod pattern;
mod rows;
mod scan;
mod searching;
mod settings;
mod tags;
mod timers;
mod words;

use std::time::Duration;

use self::cursor::Cursor;
pub(crate) use self::pattern::Pattern;
use self::rows::Rows;
use self::searching::Searching;
pub use self::settings::{Label, Layout, Part, Search, Settings, Tagging, Timeout, Timers};
pub(crate) use self::tags::Tags;
pub use self::words::{Traits, Words};
use crate::terminal::Size;
use crate::window::{Reaction, Stage};

const USUAL_HEIGHT: usize = 5;

/// How a picker ended.
#[derive(Debug, PartialEq, Eq)]
pub enum Ending {
    /// With these words.
    Picked(Vec<usize>),
    /// With none.
    Quit,
    /// Its timeout ran out, and is not one that picks.
    TimedOut,
}

pub(crate) struct PickerView<'a> {
    words: &'a Words,
    settings: &'a Settings,
    /// The screen that the rows were laid out for.
    screen: Size,
    cursor: Cursor<'a>,
    search: Searching,
    /// The search has changed, and the cursor has yet to go to its best match.
    lags_behind_search: bool,
    tags: Tags,
    /// The digits typed so far, and the word that the cursor was on before them.
    number: Option<(String, usize)>,
    shows_help: bool,
    flashes: bool,
    /// The time since the last key, as far as alarms have told of it.
    idle: Duration,
    /// How many of the coming bytes were typed before it opened, when the terminal still turned Enter into Ctrl-J.
    pub typed_ahead: usize,
    pub ending: Ending,
}

impl<'a> PickerView<'a> {
    /// The cursor starts on `start`, which must be selectable.
    pub fn new(words: &'a Words, settings: &'a Settings, start: usize, stage: Stage) -> Self {
        let room = draw::room_for_words(settings, stage);
        Self {
            words,
            settings,
            screen: stage.size,
            cursor: Cursor::new(words, Rows::new(words, settings, room.columns), room.rows, start),
            search: Searching::default(),
            lags_behind_search: false,
            tags: Tags::default(),
            number: None,
            shows_help: false,
            flashes: false,
            idle: Duration::ZERO,
            typed_ahead: 0,
            ending: Ending::Quit,
        }
    }

    fn fit(&mut self, stage: Stage) {
        if std::mem::replace(&mut self.screen, stage.size) != stage.size {
            let room = draw::room_for_words(self.settings, stage);
            self.cursor.resize(room.columns, room.rows);
        }
    }

    /// Follows a change of the search, whose first match is `first`.
    ///
    /// Ranking may take a pass over all words, so it waits until the cursor is needed. Quick typing then costs one.
    fn follow_search(&mut self, first: usize) {
        if self.search.pattern.ranks() { self.lags_behind_search = true } else { self.cursor.jump(first) }
    }

    fn catch_up_with_search(&mut self) {
        if std::mem::take(&mut self.lags_behind_search)
            && let Some(best) = self.search.best(self.words)
        {
            self.cursor.jump(best);
        }
    }

    fn accept(&mut self) -> Reaction {
        self.catch_up_with_search();
        self.search.is_open = false;
        self.ending = Ending::Picked(self.tags.accept(self.cursor.word, self.settings.tagging));
        Reaction::Done
    }
}
