//! The bounds on the input, which keep an endless one from filling the memory.

use crate::Fault;

#[derive(Clone, Copy)]
pub enum Limit {
    Words,
    Length,
    Columns,
    /// In mebibytes.
    Size,
}

/// Each limit with its letter in `-lim`, its key in the configuration file, and what it counts.
pub const NAMES: [(Limit, &str, &str, &str); 4] = [
    (Limit::Words, "w", "words", "words"),
    (Limit::Length, "l", "word_length", "characters in a word"),
    (Limit::Columns, "c", "columns", "columns"),
    (Limit::Size, "s", "size", "MiB"),
];

pub struct Limits([usize; 4]);

impl Default for Limits {
    fn default() -> Self {
        Self([20_000_000, 1 << 20, 20_000_000, 512])
    }
}

impl Limits {
    pub fn set(&mut self, limit: Limit, most: usize) {
        self.0[limit as usize] = most;
    }

    pub fn bytes(&self) -> u64 {
        (self.0[Limit::Size as usize] as u64).saturating_mul(1 << 20)
    }

    #[inline]
    pub fn check(&self, limit: Limit, count: usize) -> Result<(), Fault> {
        if count <= self.0[limit as usize] { Ok(()) } else { Err(self.refusal(limit)) }
    }

    #[inline]
    pub fn check_length(&self, word: &str) -> Result<(), Fault> {
        let is_short = word.len() <= self.0[Limit::Length as usize];
        if is_short { Ok(()) } else { self.check(Limit::Length, word.chars().count()) }
    }

    #[cold]
    pub fn refusal(&self, limit: Limit) -> Fault {
        let (most, (_, letter, _, unit)) = (self.0[limit as usize], NAMES[limit as usize]);
        format!("it passes the limit of {most} {unit}; raise that with `-lim {letter}:NUMBER`")
    }
}
