//! What keys do in a menu. A key that cannot act changes nothing and rings the bell.

use super::{Filter, MenuView, Outcome};
use crate::terminal::{Code, Key};
use crate::window::{Reaction, Stage, Widget};

/// No label is this long, and each key would measure all of it.
const LONGEST_PASTE: usize = 1000;

impl Widget for MenuView {
    fn key(&mut self, key: &Key, stage: Stage) -> Reaction {
        let page = self.settle(stage).entries.height;
        self.key_on_page(key, page)
    }

    fn resized(&mut self) -> Reaction {
        self.finish(Outcome::Resized)
    }

    fn point_at(&mut self, label: &str, _: Stage) -> bool {
        self.set_query(None);
        self.jump(self.rows.labelled(label)) == Reaction::Continue
    }
}

impl MenuView {
    /// Takes `key` where `page` rows are in view.
    pub(super) fn key_on_page(&mut self, key: &Key, page: usize) -> Reaction {
        // Enter must not choose what is out of sight, so it first brings that back.
        let is_hidden = !(self.top..self.top + page).contains(&self.cursor);
        let switches = key.code == Code::Char(' ') && self.current().is_some_and(|row| row.is_toggle && row.selectable);
        if self.drift(key.code, page) || is_hidden && (key.code == Code::Enter || switches) {
            return Reaction::Continue;
        }
        if let Some(reaction) = self.filter_key(key) {
            return reaction;
        }
        if let (Code::Char(' ') | Code::Tab | Code::Ctrl('@'), Some(index), true) =
            (key.code, self.shown(self.cursor), self.rows.ticks.is_some())
        {
            self.rows.tick(index);
            return Reaction::Continue;
        }
        let before = (self.cursor, self.top);
        match key.code {
            Code::Enter if self.is_selectable(self.cursor) || self.rows.ticks.is_some() => {
                self.set_query(None);
                self.scroll_to_cursor(page);
                return self.finish(Outcome::Chosen);
            }
            Code::Ctrl('t') | Code::Char('*') => {
                let shown: Vec<usize> = (0..self.len()).filter_map(|position| self.shown(position)).collect();
                return Reaction::bell_unless(self.rows.tick_all(&shown));
            }
            Code::Char(' ') if switches => return self.finish(Outcome::Chosen),
            Code::Escape if self.settings.escape => return self.finish(Outcome::Escaped),
            Code::Char('?') if self.rows.has_help => return self.finish(Outcome::Help),
            Code::Char('/') => return self.set_query(Some(String::new())),
            Code::Down | Code::Ctrl('n') => self.step_down(page),
            Code::Up | Code::Ctrl('p') => self.step_up(),
            Code::PageDown | Code::Right | Code::Char('>' | ' ') | Code::Ctrl('v') => self.page_down(page),
            Code::PageUp | Code::Left | Code::Char('<') | Code::Ctrl('h') | Code::Alt('v') => self.page_up(page),
            Code::Home => (self.cursor, self.top) = (self.selectable_from(0).unwrap_or(0), 0),
            Code::End => {
                let last = self.len().saturating_sub(1);
                self.cursor = self.selectable_up_to(last).unwrap_or(last);
                self.top = self.len().saturating_sub(page);
            }
            Code::Escape => return self.jump(self.rows.lettered('x', true)),
            Code::Char(letter) => return self.jump(self.rows.lettered(letter, self.settings.shortcuts)),
            _ => {}
        }
        Reaction::bell_unless(before != (self.cursor, self.top))
    }

    fn finish(&mut self, outcome: Outcome) -> Reaction {
        self.outcome = outcome;
        Reaction::Done
    }

    fn jump(&mut self, index: Option<usize>) -> Reaction {
        self.cursor = index.unwrap_or(self.cursor);
        Reaction::bell_unless(index.is_some())
    }

    /// The keys that mean something else while a filter is being typed.
    fn filter_key(&mut self, key: &Key) -> Option<Reaction> {
        let mut query = self.filter.as_ref()?.query.clone();
        match key.code {
            Code::Char(character) => query.push(character),
            Code::Paste => query.extend(key.pasted_line().chars().take(LONGEST_PASTE)),
            Code::Backspace | Code::Ctrl('h') if !query.is_empty() => _ = query.pop(),
            Code::Ctrl('u') => query.clear(),
            Code::Backspace | Code::Ctrl('h') | Code::Escape => return Some(self.set_query(None)),
            _ => return None,
        }
        Some(self.set_query(Some(query)))
    }

    /// A new query puts the cursor on its first match. Otherwise the cursor keeps its entry.
    pub(super) fn set_query(&mut self, query: Option<String>) -> Reaction {
        let typed = query.as_ref().is_some_and(|query| !query.is_empty());
        let entry = self.current().filter(|_| !typed).map_or(0, |row| row.entry);
        self.filter = query.map(|query| Filter { matches: self.rows.matching(&query), query });
        self.move_to_entry(entry);
        Reaction::Continue
    }

    /// Scrolls where the cursor can go no further, or back to it. Tells whether `key` did that.
    fn drift(&mut self, key: Code, page: usize) -> bool {
        let (is_first, is_last) =
            (self.selectable_from(0) == Some(self.cursor), self.selectable_from(self.cursor + 1).is_none());
        let top = match key {
            Code::Down if is_last || self.cursor >= self.top + page => self.top + 1,
            Code::PageDown | Code::Char('>') if is_last && self.filter.is_none() => self.top + page,
            Code::Up if is_first || self.cursor < self.top => self.top.saturating_sub(1),
            Code::PageUp | Code::Char('<') if is_first && self.filter.is_none() => self.top.saturating_sub(page),
            _ => self.top,
        };
        let top = top.min(self.len().saturating_sub(page));
        let moved = std::mem::replace(&mut self.top, top) != top;
        self.adrift = moved || self.adrift && matches!(key, Code::Down | Code::PageDown) && is_last;
        moved
    }

    fn step_down(&mut self, page: usize) {
        if let Some(next) = self.selectable_from(self.cursor + 1) {
            (self.cursor, self.top) = (next, self.top.max((next + 1).saturating_sub(page)));
        }
    }

    fn step_up(&mut self) {
        if let Some(previous) = self.cursor.checked_sub(1).and_then(|above| self.selectable_up_to(above)) {
            (self.cursor, self.top) = (previous, self.top.min(previous));
        }
    }

    fn page_down(&mut self, page: usize) {
        if self.cursor + 1 < self.len() {
            let target = (self.cursor + page).min(self.len() - 1);
            self.cursor = self.selectable_from(target).or(self.selectable_up_to(target)).unwrap_or(target);
            self.top = (self.top + page).min(self.len().saturating_sub(page)).min(self.cursor);
        }
    }

    fn page_up(&mut self, page: usize) {
        let target = self.cursor.saturating_sub(page);
        self.cursor = self.selectable_up_to(target).or(self.selectable_from(target)).unwrap_or(target);
        self.top = self.top.saturating_sub(page).max((self.cursor + 1).saturating_sub(page));
    }
}
