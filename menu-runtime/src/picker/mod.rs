//! Picking from the application's own items.

mod line_mode;
mod show;
pub(crate) mod view;

use std::fmt::{self, Display};
use std::io;
use std::time::Duration;

pub use self::show::pick;
use crate::error::Error;
use crate::language::current::{in_source, is_translated};
use crate::picker::view::{Ending, Layout, Search, Settings, Tagging, Timeout, Traits, Words};
use crate::session;
use crate::session::exchange::Exchange;
use crate::window::Phrase;

/// What a [`Picker`] does when its [`timeout`](Picker::timeout) runs out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OnTimeout {
    /// As Enter would.
    Pick,
    /// As `q` would.
    Quit,
}

/// A scrolling window of items to pick from, with search. It stays quick with millions of them.
///
/// On its own it draws at the cursor, and from a menu's action in a box. `?` shows its keys.
///
/// ```no_run
/// use menu_runtime::{Layout, Picker};
///
/// let baud: Option<u32> = Picker::new([9600, 38_400, 115_200]).title("Speed").numbered().pick()?;
/// let sets: Option<Vec<&str>> = Picker::new(["base", "comp", "man"]).layout(Layout::Table).pick_many()?;
/// # Ok::<(), menu_runtime::Error>(())
/// ```
#[must_use = "call `pick` to show it"]
pub struct Picker<T> {
    items: Vec<T>,
    excluded: Vec<bool>,
    /// How many items there are at the end of each line. Without any, each is a line.
    line_ends: Option<Vec<usize>>,
    numbered: bool,
    may_be_empty: bool,
    timeout: Option<(Duration, OnTimeout)>,
    counts_down: bool,
    key: Option<String>,
    settings: Settings,
}

impl<T: Display> Picker<T> {
    /// A list of `items`, one on each row until another [`layout`](Self::layout) is set.
    pub fn new(items: impl IntoIterator<Item = T>) -> Self {
        Self {
            items: items.into_iter().collect(),
            excluded: Vec::new(),
            line_ends: None,
            numbered: false,
            may_be_empty: false,
            timeout: None,
            counts_down: true,
            key: None,
            settings: Settings { has_menu_keys: true, ..Settings::default() },
        }
    }

    /// Lines of items, aligned in columns until another [`layout`](Self::layout) is set.
    pub fn from_lines(lines: impl IntoIterator<Item: IntoIterator<Item = T>>) -> Self {
        let (mut items, mut line_ends) = (Vec::new(), Vec::new());
        for line in lines {
            items.extend(line);
            line_ends.push(items.len());
        }
        Self { line_ends: Some(line_ends), ..Self::new(items) }.layout(Layout::Columns)
    }

    /// Text above the items.
    pub fn title(mut self, title: impl Display) -> Self {
        self.settings.title = title.to_string();
        self
    }

    /// The most rows of items that show at once, by default 5.
    pub fn height(mut self, rows: usize) -> Self {
        self.settings.height = Some(rows);
        self
    }

    /// How the items are arranged.
    pub fn layout(mut self, layout: Layout) -> Self {
        self.settings.layout = layout;
        self
    }

    /// Makes it a table with at most `count` items on a row.
    pub fn table_columns(mut self, count: usize) -> Self {
        self.settings.table_columns = Some(count);
        self.layout(Layout::Table)
    }

    /// What separates columns, in place of a space.
    pub fn gutter(mut self, gutter: char) -> Self {
        self.settings.gutters = vec![gutter];
        self
    }

    /// Puts it in the middle of the row.
    pub fn centered(mut self) -> Self {
        self.settings.centered = true;
        self
    }

    /// Whether a scroll bar shows when there are more rows than fit, as it does unless set.
    pub fn scroll_bar(mut self, on: bool) -> Self {
        self.settings.hides_bar = !on;
        self
    }

    /// Takes it off the screen when it ends.
    pub fn erase(mut self) -> Self {
        self.settings.erases = true;
        self
    }

    /// Lets the cursor rest only on the items that `allows` accepts. The others still show.
    pub fn selectable(mut self, mut allows: impl FnMut(&T) -> bool) -> Self {
        self.excluded = self.items.iter().map(|item| !allows(item)).collect();
        self
    }

    /// Starts on the first item that `wanted` accepts, if there is one.
    pub fn start_on(mut self, wanted: impl FnMut(&T) -> bool) -> Self {
        self.settings.start = self.items.iter().position(wanted).unwrap_or(0);
        self
    }

    /// Numbers the selectable items from 1. Typing a number moves to its item.
    pub fn numbered(self) -> Self {
        Self { numbered: true, ..self }
    }

    /// Makes [`pick_many`](Self::pick_many) and [`pick_in_order`](Self::pick_in_order) give an empty list when
    /// nothing is tagged, rather than the item under the cursor.
    pub fn allow_empty(self) -> Self {
        Self { may_be_empty: true, ..self }
    }

    /// How `/` searches.
    pub fn search(mut self, search: Search) -> Self {
        self.settings.search = search;
        self
    }

    /// Ends it when no key has been pressed for `delay`.
    pub fn timeout(self, delay: Duration, then: OnTimeout) -> Self {
        Self { timeout: Some((delay, then)), ..self }
    }

    /// Whether the title counts the seconds of the timeout down, as it does unless set.
    pub fn countdown(self, on: bool) -> Self {
        Self { counts_down: on, ..self }
    }

    /// Its name in answer files, which is otherwise its title.
    pub fn key(self, key: impl Into<String>) -> Self {
        Self { key: Some(key.into()), ..self }
    }

    /// Lets the user pick one item. `q` and Esc give `None`, as does a picker with nothing selectable.
    pub fn pick(self) -> Result<Option<T>, Error> {
        Ok(self.run(None)?.and_then(|mut items| items.pop()))
    }

    /// Lets the user tag items with Space or `t`, and gives those in the order of the list.
    ///
    /// Enter with none tagged gives the one under the cursor, unless [`allow_empty`](Self::allow_empty) is set.
    pub fn pick_many(self) -> Result<Option<Vec<T>>, Error> {
        self.run(Some(Tagging::default()))
    }

    /// As [`pick_many`](Self::pick_many), in the order in which they were tagged.
    pub fn pick_in_order(self) -> Result<Option<Vec<T>>, Error> {
        self.run(Some(Tagging { ordered: true, ..Tagging::default() }))
    }

    fn words(&self) -> Result<Words, Error> {
        let (mut words, mut count) = (Words::default(), 0);
        for (index, item) in self.items.iter().enumerate() {
            let excluded = self.excluded.get(index) == Some(&true);
            count += u32::from(!excluded);
            let number = (self.numbered && !excluded).then_some(count);
            if !words.push(&item.to_string(), Traits { excluded, number, indented: self.numbered, ..Traits::default() })
            {
                return Err(Error::Io(io::Error::other("the items of a picker are limited to 4 GiB of text")));
            }
            let on_its_own = self.settings.layout != Layout::Table;
            if self.line_ends.as_ref().map_or(on_its_own, |ends| ends.binary_search(&(index + 1)).is_ok()) {
                words.end_line();
            }
        }
        Ok(words)
    }

    fn run(mut self, tagging: Option<Tagging>) -> Result<Option<Vec<T>>, Error> {
        let words = self.words()?;
        self.settings.tagging = tagging.map(|tagging| Tagging { may_be_empty: self.may_be_empty, ..tagging });
        self.settings.label.digits = words.len().to_string().len();
        self.settings.timeout = self.timeout.map(|(delay, then)| {
            let picks = then == OnTimeout::Pick;
            let phrase = if picks { Phrase::TimeoutPicks } else { Phrase::TimeoutQuits };
            Timeout { delay, picks, notice: self.counts_down.then(|| session::look().phrases.get(phrase).into()) }
        });
        let ask = || Ok(if let Ending::Picked(picked) = pick(&words, &self.settings)? { Some(picked) } else { None });
        let exchange = Exchange::ask(&self.key, &self.settings.title)?;
        // An answer file knows an item by what it displays in the source language.
        let sources = (exchange.turn().is_some() && is_translated()).then(|| in_source(|| self.words())).transpose()?;
        let names = sources.as_ref().unwrap_or(&words);
        let labels = (0..names.len()).map(|word| names.is_selectable(word).then(|| names.get(word)));
        let Some(mut picked) = exchange.among(labels, tagging.is_some(), ask)? else { return Ok(None) };
        if let Some(turn) = exchange.replayed().filter(|_| picked.is_empty() && !self.may_be_empty) {
            return Err(turn.refuse("it takes at least one item"));
        }
        if tagging.is_some_and(|tagging| !tagging.ordered) {
            picked.sort_unstable();
        }
        let mut items: Vec<Option<T>> = self.items.into_iter().map(Some).collect();
        Ok(Some(picked.into_iter().filter_map(|index| items[index].take()).collect()))
    }
}

impl<T> fmt::Debug for Picker<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let items = self.items.len();
        f.debug_struct("Picker").field("title", &self.settings.title).field("items", &items).finish_non_exhaustive()
    }
}
