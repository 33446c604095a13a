//! Finding one longest match after another in a long word, in linear time.
//!
//! To know that `a|.*z` has no longer match than an `a`, an engine reads to the end of the word, and it does so again
//! for each `a`. Here a search stops once it is in a state that an earlier one had at the same place.

use std::collections::HashSet;
use std::ops::Range;

use regex_automata::hybrid::LazyStateID;
use regex_automata::hybrid::dfa::{Cache, DFA};
use regex_automata::{Anchored, Input};

/// States are remembered at offsets that are this far apart.
const STRIDE: usize = 32;

/// The automaton cannot go on, as at `\b` beside a letter beyond ASCII.
pub struct GaveUp;

pub struct Muncher<'a> {
    automaton: &'a DFA,
    cache: Cache,
    text: &'a str,
    /// Past the end of the last match, none of these leads to another.
    visited: HashSet<(usize, LazyStateID)>,
}

impl<'a> Muncher<'a> {
    pub fn new(automaton: &'a DFA, text: &'a str) -> Self {
        Self { automaton, cache: automaton.create_cache(), text, visited: HashSet::new() }
    }

    /// The leftmost and longest match at or after `from`, which is not before the end of the last one.
    pub fn find(&mut self, from: usize) -> Result<Option<Range<usize>>, GaveUp> {
        for start in (from..=self.text.len()).filter(|&start| self.text.is_char_boundary(start)) {
            if let Some(end) = self.longest_at(start)? {
                return Ok(Some(start..end));
            }
        }
        Ok(None)
    }

    fn longest_at(&mut self, start: usize) -> Result<Option<usize>, GaveUp> {
        let (automaton, cache) = (self.automaton, &mut self.cache);
        let input = Input::new(self.text).range(start..).anchored(Anchored::Yes);
        let mut state = automaton.start_state_forward(cache, &input).map_err(|_| GaveUp)?;
        let mut end = None;
        for offset in start..=self.text.len() {
            if offset > start && offset % STRIDE == 0 && !self.visited.insert((offset, state)) {
                break;
            }
            let next = match self.text.as_bytes().get(offset) {
                Some(&byte) => automaton.next_state(cache, state, byte),
                None => automaton.next_eoi_state(cache, state),
            };
            state = next.ok().filter(|state| !state.is_quit()).ok_or(GaveUp)?;
            // The automaton tells of a match one byte after its end.
            if state.is_match() {
                end = Some(offset);
            } else if state.is_dead() {
                break;
            }
        }
        // A cleared cache gives states new ids. That, or so many states, comes only of huge counts in an expression.
        if cache.clear_count() > 0 || self.visited.len() > self.text.len() { Err(GaveUp) } else { Ok(end) }
    }
}
