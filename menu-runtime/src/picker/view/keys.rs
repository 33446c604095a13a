//! What each key does in a picker.

use std::time::Duration;

use super::cursor::Move;
use super::searching::Searching;
use super::{PickerView, Search, Tags};
use crate::terminal::{Code, Key};
use crate::window::{Reaction, Stage, Widget};

/// The move of a key that is not a letter.
fn move_of(key: &Key) -> Option<Move> {
    Some(match key.code {
        Code::Left => Move::Left,
        Code::Right => Move::Right,
        Code::Up => Move::Up,
        Code::Down => Move::Down,
        Code::PageUp => Move::PageUp,
        Code::PageDown => Move::PageDown,
        Code::Home => Move::WindowStart,
        Code::End => Move::WindowEnd,
        Code::Ctrl('k') => Move::First,
        // With Ctrl or Shift, as xterm and rxvt send them.
        Code::Unknown => match key.bytes.get(1..)? {
            b"[1;5D" | b"Od" => Move::RowStart,
            b"[1;5C" | b"Oc" => Move::RowEnd,
            b"[1;5H" | b"[1;2H" | b"[7^" | b"[7$" => Move::First,
            b"[1;5F" | b"[1;2F" | b"[8^" | b"[8$" => Move::Last,
            _ => return None,
        },
        _ => return None,
    })
}

impl PickerView<'_> {
    /// Acts on `key`, or gives `None` if it could not.
    fn act(&mut self, key: &Key, typed_ahead: bool) -> Option<Reaction> {
        let searching = self.search.is_open;
        if searching && matches!(key.code, Code::Char(_) | Code::Paste) {
            return self.search_for(key);
        }
        self.catch_up_with_search();
        let first_match = match key.code {
            Code::Home | Code::Ctrl('a') if searching => self.search.anchor(false, self.words)?,
            Code::End | Code::Ctrl('z') if searching => self.search.anchor(true, self.words)?,
            Code::Backspace | Code::Ctrl('h') if searching && self.search.has_text() => {
                self.search.pop(self.words).unwrap_or(self.cursor.word)
            }
            _ => return self.act_on_list(key, typed_ahead),
        };
        self.follow_search(first_match);
        Some(Reaction::Continue)
    }

    /// Adds a letter or a paste to the search.
    fn search_for(&mut self, key: &Key) -> Option<Reaction> {
        let letters = if let Code::Char(letter) = key.code { letter.into() } else { key.pasted_line() };
        // What follows a letter that nothing matches would search for something else.
        let is_whole = letters.chars().all(|letter| self.search.push(letter, self.words).is_some());
        self.follow_search(self.search.first(self.words)?);
        is_whole.then_some(Reaction::Continue)
    }

    /// A key that does not edit the search.
    fn act_on_list(&mut self, key: &Key, typed_ahead: bool) -> Option<Reaction> {
        let searching = self.search.is_open;
        let found = match key.code {
            Code::Char(digit @ '0'..='9') if self.words.has_numbers() => {
                let (digits, origin) = self.number.get_or_insert((String::new(), self.cursor.word));
                (digits.len() < self.settings.label.digits).then(|| digits.push(digit))?;
                self.words.numbered(digits).unwrap_or(*origin)
            }
            Code::Backspace | Code::Ctrl('h') => {
                let (digits, origin) = self.number.as_mut()?;
                digits.pop()?;
                self.words.numbered(digits).unwrap_or(*origin)
            }
            Code::Char(' ') if self.settings.has_menu_keys && !self.search.has_text() => return self.command('t'),
            Code::Char(letter @ ('n' | 'N' | 's' | 'S' | ' ')) => {
                let (forward, gapless) = (!letter.is_uppercase(), matches!(letter, 's' | 'S'));
                self.search.next(self.cursor.word, forward, gapless, self.words)?
            }
            Code::Char(letter) => return self.command(letter),
            Code::Enter if key.bytes == b"\n" && !typed_ahead => return self.step(Move::Last),
            Code::Enter if !searching || self.settings.enter_always_picks => return Some(self.accept()),
            Code::Enter => {
                self.search.is_open = false;
                return Some(Reaction::Continue);
            }
            Code::Escape if searching || self.search.has_text() => {
                self.search = Searching::default();
                return Some(Reaction::Continue);
            }
            Code::Escape if self.settings.has_menu_keys => return Some(Reaction::Done),
            Code::Escape => return Some(Reaction::Continue),
            Code::Tab if self.settings.has_menu_keys => return self.command('t'),
            Code::Ctrl('@') => return self.command('t'),
            Code::Insert | Code::Delete => return self.tag(key.code == Code::Insert),
            _ => return self.step(move_of(key)?),
        };
        self.cursor.jump(found);
        Some(Reaction::Continue)
    }

    /// A letter outside a search.
    fn command(&mut self, letter: char) -> Option<Reaction> {
        match letter {
            'q' | 'Q' => return Some(Reaction::Done),
            'h' => return self.step(Move::Left),
            'l' => return self.step(Move::Right),
            'k' => return self.step(Move::Up),
            'j' => return self.step(Move::Down),
            'H' => return self.step(Move::RowStart),
            'L' => return self.step(Move::RowEnd),
            'K' => return self.step(Move::PageUp),
            'J' => return self.step(Move::PageDown),
            't' => return self.tag(!self.tags.has(self.cursor.word)),
            'U' if !self.search.has_text() => self.tags = Tags::default(),
            'T' | 'U' if self.settings.tagging.is_some() => {
                self.search.matches(self.words).for_each(|word| self.tags.set(word, letter == 'T'));
            }
            '/' => self.search.open(self.settings.search, self.settings),
            '~' | '*' => self.search.open(Search::Fuzzy, self.settings),
            '^' | '=' => self.search.open(Search::Prefix, self.settings),
            '"' | '\'' => self.search.open(Search::Substring, self.settings),
            '?' => self.shows_help = true,
            _ => return None,
        }
        Some(Reaction::Continue)
    }

    fn step(&mut self, step: Move) -> Option<Reaction> {
        self.search.is_open = false;
        self.cursor.apply(step);
        Some(Reaction::Continue)
    }

    fn tag(&mut self, tagged: bool) -> Option<Reaction> {
        self.settings.tagging?;
        self.tags.set(self.cursor.word, tagged);
        Some(Reaction::Continue)
    }
}

impl Widget for PickerView<'_> {
    fn key(&mut self, key: &Key, stage: Stage) -> Reaction {
        self.fit(stage);
        let typed_ahead = self.typed_ahead > 0;
        self.typed_ahead = self.typed_ahead.saturating_sub(key.bytes.len());
        (self.idle, self.flashes) = (Duration::ZERO, false);
        if std::mem::take(&mut self.shows_help) {
            return Reaction::Continue;
        }
        self.act(key, typed_ahead).unwrap_or_else(|| {
            self.flashes = self.settings.visual_bell;
            Reaction::bell_unless(self.flashes)
        })
    }

    fn claims(&self, key: &Key) -> bool {
        key.code == Code::Ctrl('z') || move_of(key).is_some()
    }

    fn patience(&self) -> Option<Duration> {
        self.next_alarm()
    }

    fn waited(&mut self) -> Reaction {
        self.ring_alarm()
    }

    fn point_at(&mut self, label: &str, stage: Stage) -> bool {
        self.fit(stage);
        let Some(word) = self.words.selectable_named(label) else { return false };
        (self.search.is_open, self.lags_behind_search, self.shows_help) = (false, false, false);
        self.cursor.jump(word);
        true
    }
}
