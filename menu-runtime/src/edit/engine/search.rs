//! The second line under the text: for incremental search, vi's `/`, and an editrc command.

use super::Command::*;
use super::{Effect, Engine, Pattern, Signal, Step, bell_unless};
use crate::text;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    Incremental,
    History,
    Editrc,
}

/// Where an incremental search stood after one key.
#[derive(Clone, Copy)]
struct Place {
    query_length: usize,
    age: usize,
    cursor: usize,
    failed: bool,
}

pub(super) struct Search {
    pub purpose: Purpose,
    pub older: bool,
    pub query: String,
    /// The line as it was, with any edits, for giving up.
    original: String,
    start: Place,
    places: Vec<Place>,
}

impl Search {
    fn place(&self) -> Place {
        self.places.last().copied().unwrap_or(self.start)
    }

    pub fn has_failed(&self) -> bool {
        self.place().failed
    }
}

impl Engine {
    pub(super) fn start_search(&mut self, purpose: Purpose, older: bool) -> bool {
        let start = Place { query_length: 0, age: self.line.recall.age, cursor: self.buffer.cursor(), failed: false };
        let original = self.buffer.text().into();
        self.line.search = Some(Search { purpose, older, query: String::new(), original, start, places: Vec::new() });
        true
    }

    /// Handles `step` within a search. `None` means that it ended the search, and is still to be done.
    pub(super) fn search_step(&mut self, step: &Step) -> Option<Effect> {
        let mut search = self.line.search.take()?;
        let incremental = search.purpose == Purpose::Incremental;
        let effect = match *step {
            Step::Run(_, '\x07' | '\x1b') if !incremental => return Some(None),
            Step::Run(_, '\x07') if search.has_failed() => {
                search.places.retain(|place| !place.failed);
                self.return_to(&mut search)
            }
            Step::Run(_, '\x07') => {
                search.places.clear();
                return Some(self.return_to(&mut search));
            }
            Step::Run(EdInsert | EdDigit, key) => self.extend_query(&mut search, key.encode_utf8(&mut [0; 4])),
            Step::Paste(ref text) => self.extend_query(&mut search, text),
            Step::Run(EmDeletePrevChar | EdDeletePrevChar | ViDeletePrevChar, _) => match incremental {
                _ if search.query.is_empty() && !incremental => return Some(None),
                true => bell_unless(search.places.pop().is_some()).or(self.return_to(&mut search)),
                false => {
                    search.query.truncate(text::last_grapheme(&search.query));
                    None
                }
            },
            Step::Run(EdDeletePrevWord, _) if incremental => {
                let rest = self.buffer.text()[self.buffer.cursor()..].strip_prefix(&search.query).unwrap_or_default();
                let blanks = rest.len() - rest.trim_start().len();
                let word =
                    rest[..blanks + rest[blanks..].find(char::is_whitespace).unwrap_or(rest.len() - blanks)].to_owned();
                self.extend_query(&mut search, &word)
            }
            Step::Run(command @ (EmIncSearchPrev | EmIncSearchNext), _) if incremental => {
                let turns = std::mem::replace(&mut search.older, command == EmIncSearchPrev) != search.older;
                let earlier =
                    self.last_search.as_ref().filter(|_| search.query.is_empty()).map(|(query, _)| query.clone());
                match earlier {
                    Some(query) => self.extend_query(&mut search, &query),
                    None => self.seek(&mut search, !turns),
                }
            }
            _ if incremental => {
                if !search.query.is_empty() {
                    self.last_search = Some((search.query, search.older));
                }
                return None;
            }
            Step::Run(EdNewline, _) if search.purpose == Purpose::Editrc => {
                return Some(Some(Signal::Execute(search.query)));
            }
            Step::Run(EdNewline, _) => {
                let earlier = self.last_search.take().map(|(query, _)| query);
                self.last_search =
                    Some(search.query).filter(|query| !query.is_empty()).or(earlier).zip(Some(search.older));
                return Some(bell_unless(self.repeat_search(false)));
            }
            Step::Run(EmKillLine | ViKillLinePrev, _) => {
                search.query.clear();
                None
            }
            _ => Some(Signal::Bell),
        };
        self.line.search = Some(search);
        Some(effect)
    }

    fn extend_query(&mut self, search: &mut Search, text: &str) -> Effect {
        /// Each key searches the whole history, so a runaway query must stop somewhere.
        const LONGEST_QUERY: usize = 4096;
        if search.query.len() + text.len() > LONGEST_QUERY {
            return Some(Signal::Bell);
        }
        search.query.push_str(text);
        if search.purpose == Purpose::Incremental { self.seek(search, false) } else { None }
    }

    /// Goes to the nearest match, or `further` to the next. After a failure, that starts from the far end.
    fn seek(&mut self, search: &mut Search, further: bool) -> Effect {
        if search.query.is_empty() {
            return None;
        }
        let (pattern, older, before) = (Pattern::new(&search.query), search.older, search.place());
        let within = |line: &str, from: usize| {
            if older { pattern.last_up_to(line, from) } else { pattern.first_from(line, from) }
        };
        let far_end = |line: &str| if older { line.len() } else { 0 };
        let from = match further {
            true if before.failed => {
                self.recall(if older { 0 } else { self.history.len() });
                Some(far_end(self.buffer.text()))
            }
            true if older => self.buffer.previous(self.buffer.cursor()),
            true => self.buffer.next(self.buffer.cursor()),
            false => Some(self.buffer.cursor()),
        };
        let found = from.and_then(|from| within(self.buffer.text(), from)).or_else(|| {
            let age = self.find_entry(older, |entry| pattern.matches(entry) && entry != self.buffer.text())?;
            self.recall(age);
            within(self.buffer.text(), far_end(self.buffer.text()))
        });
        let query_length = search.query.len();
        search.places.push(match found {
            Some(cursor) => Place { query_length, age: self.line.recall.age, cursor, failed: false },
            None => Place { query_length, failed: true, ..before },
        });
        self.return_to(search);
        bell_unless(found.is_some())
    }

    /// Shows the line of the search's latest place.
    fn return_to(&mut self, search: &mut Search) -> Effect {
        let place = search.place();
        search.query.truncate(place.query_length);
        if place.age != self.line.recall.age {
            self.recall(place.age);
            if place.age == search.start.age && self.buffer.text() != search.original {
                self.buffer.set_text(&search.original);
            }
        }
        self.buffer.move_to(place.cursor);
        None
    }
}
