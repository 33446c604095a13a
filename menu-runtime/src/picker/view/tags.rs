//! Which words are tagged, and in which order.

use std::collections::BTreeMap;

use super::Tagging;

#[derive(Default)]
pub(crate) struct Tags {
    /// For each tagged word, how many taggings came before its own.
    turns: BTreeMap<usize, usize>,
    taggings: usize,
}

impl Tags {
    pub fn has(&self, word: usize) -> bool {
        self.turns.contains_key(&word)
    }

    pub fn set(&mut self, word: usize, tagged: bool) {
        if tagged {
            self.turns.entry(word).or_insert(self.taggings);
            self.taggings += 1;
        } else {
            self.turns.remove(&word);
        }
    }

    /// The words that Enter gives, with the cursor on `current`.
    pub fn accept(&mut self, current: usize, tagging: Option<Tagging>) -> Vec<usize> {
        let tagging = tagging.unwrap_or_default();
        if if self.turns.is_empty() { !tagging.may_be_empty } else { tagging.adds_current } {
            self.set(current, true);
        }
        let mut words: Vec<(usize, usize)> = std::mem::take(&mut self.turns).into_iter().collect();
        if tagging.ordered {
            words.sort_unstable_by_key(|&(_, turn)| turn);
        }
        words.into_iter().map(|(word, _)| word).collect()
    }
}
