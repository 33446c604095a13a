//! Matching a text against a shell's pattern: `*`, `?`, `[a-z]`, `[!a-z]`, and `\` before any of these.

enum Piece {
    AnyText,
    /// One character that is in these ranges, or with `false` one that is not.
    One(Vec<(char, char)>, bool),
}

pub(super) struct Glob(Vec<Piece>);

impl Glob {
    pub fn new(pattern: &str) -> Result<Self, String> {
        let (mut pieces, mut rest) = (Vec::new(), pattern.chars());
        while let Some(next) = rest.next() {
            pieces.push(match next {
                '*' => Piece::AnyText,
                '?' => Piece::One(Vec::new(), false),
                '[' => class(&mut rest).ok_or("the pattern has a `[` without a `]`; write `[[]` for the bracket")?,
                _ => {
                    let plain = if next == '\\' { rest.next().unwrap_or(next) } else { next };
                    Piece::One(vec![(plain, plain)], true)
                }
            });
        }
        Ok(Self(pieces))
    }

    pub fn matches(&self, text: &str) -> bool {
        let text: Vec<char> = text.chars().collect();
        let (mut piece, mut at) = (0, 0);
        // Only the last `*` ever needs to take more.
        let mut last_star = None;
        while at < text.len() {
            match self.0.get(piece) {
                Some(Piece::AnyText) => (piece, last_star) = (piece + 1, Some((piece + 1, at))),
                Some(Piece::One(ranges, wanted))
                    if ranges.iter().any(|&(low, high)| (low..=high).contains(&text[at])) == *wanted =>
                {
                    (piece, at) = (piece + 1, at + 1);
                }
                _ => {
                    let Some((after, taken)) = last_star else { return false };
                    (piece, at, last_star) = (after, taken + 1, Some((after, taken + 1)));
                }
            }
        }
        self.0[piece..].iter().all(|piece| matches!(piece, Piece::AnyText))
    }
}

/// What follows a `[`. A `]` that comes first is a member.
fn class(rest: &mut std::str::Chars) -> Option<Piece> {
    let is_negated = rest.as_str().starts_with(['!', '^']);
    let mut low = rest.nth(usize::from(is_negated))?;
    let mut ranges = Vec::new();
    loop {
        let is_range = rest.as_str().starts_with('-') && !rest.as_str().starts_with("-]");
        ranges.push((low, if is_range { rest.nth(1)? } else { low }));
        low = rest.next()?;
        if low == ']' {
            return Some(Piece::One(ranges, !is_negated));
        }
    }
}
