//! `/regex/replacement/flags`, as in sed.

use std::borrow::Cow;

use super::{Limit, Limits};
use crate::pattern::Finder;
use crate::{Fault, escapes};

enum Piece {
    Character(char),
    Group(usize),
}

pub struct Substitution {
    finder: Finder,
    replacement: Vec<Piece>,
    is_global: bool,
    stops: bool,
    pub is_visual: bool,
}

impl Substitution {
    pub fn new(argument: &str) -> Result<Self, Fault> {
        let refuse = || format!("`{argument}` is no substitution; write `/regex/replacement/` and any of `g i s v`");
        let mut characters = argument.chars();
        let separator = characters.next().filter(|separator| !separator.is_whitespace()).ok_or_else(refuse)?;
        let [source, replacement, flags] = characters.as_str().split(separator).collect::<Vec<_>>()[..] else {
            return Err(refuse());
        };
        if source.is_empty() || !flags.chars().all(|flag| "gisv".contains(flag)) {
            return Err(refuse());
        }
        let finder = Finder::new(source, flags.contains('i'))?;
        let (replacement, mut pieces) = (escapes::interpret(replacement), Vec::new());
        let mut characters = replacement.chars();
        while let Some(character) = characters.next() {
            pieces.push(match character {
                '&' => Piece::Group(0),
                '\\' => match characters.next().map_or(Err('\\'), |next| next.to_digit(10).ok_or(next)) {
                    Ok(group) if (group as usize) < finder.groups() => Piece::Group(group as usize),
                    Ok(group) => return Err(format!("`{source}` has no group {group} for `\\{group}`")),
                    Err(other) => Piece::Character(other),
                },
                other => Piece::Character(other),
            });
        }
        let [is_global, stops, is_visual] = ['g', 's', 'v'].map(|flag| flags.contains(flag));
        Ok(Self { finder, replacement: pieces, is_global, stops, is_visual })
    }

    /// The changed word, if the expression matches.
    fn apply(&self, word: &str, limits: &Limits) -> Result<Option<String>, Fault> {
        let (mut out, mut copied, mut from) = (None::<String>, 0, Some(0));
        let (mut search, mut length) = (self.finder.search(word), 0);
        while let Some(groups) = from.and_then(|from| search.find(from))
            && let Some(found) = groups.get_group(0)
        {
            // An empty match that touches the one before does not count.
            if !(found.is_empty() && found.start == copied && out.is_some()) {
                let out = out.get_or_insert_default();
                let counted = out.len();
                out.push_str(&word[copied..found.start]);
                for piece in &self.replacement {
                    match *piece {
                        Piece::Character(character) => out.push(character),
                        Piece::Group(group) => out.push_str(groups.get_group(group).map_or("", |span| &word[span])),
                    }
                }
                length += out[counted..].chars().count();
                limits.check(Limit::Length, length)?;
                copied = found.end;
            }
            let step = if found.is_empty() { word[found.end..].chars().next().map(char::len_utf8) } else { Some(0) };
            from = step.map(|step| found.end + step).filter(|_| self.is_global);
        }
        Ok(out.map(|out| out + &word[copied..]))
    }
}

#[inline]
pub fn apply_all<'a>(all: &[Substitution], mut word: Cow<'a, str>, limits: &Limits) -> Result<Cow<'a, str>, Fault> {
    for substitution in all {
        if let Some(changed) = substitution.apply(&word, limits)? {
            word = changed.into();
            if substitution.stops {
                break;
            }
        }
    }
    Ok(word)
}
