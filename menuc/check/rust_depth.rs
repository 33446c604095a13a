//! Bounds how deep syn would recurse into some Rust, without parsing it.
//!
//! Brackets are not the only way down: prefix operators, generics, closures and assignments nest
//! without any. So every token that may open something counts, until its statement or list item ends.

use crate::syntax::rust_tokens::{Token, Tokens, tokens};

/// Each level can take syn tens of kilobytes of stack.
pub const DEEPEST: usize = 1000;
/// Chains such as `a + b + c` are parsed in a loop, but their trees are dropped recursively.
pub const LONGEST_CHAIN: usize = 100_000;

/// Words after which an operand or a type is still to come.
const OPENING_WORDS: [&str; 22] = [
    "as", "async", "become", "box", "break", "const", "dyn", "fn", "for", "if", "impl", "in", "let", "match", "move",
    "mut", "ref", "return", "static", "use", "while", "yield",
];

pub enum Excess {
    Depth,
    Chain,
}

#[derive(Clone, Copy, Default)]
struct Load {
    depth: usize,
    chain: usize,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Previous {
    /// Nothing yet, an operator, or an opening word.
    #[default]
    Operator,
    Name,
    /// A literal or a closing bracket, after which `<` compares.
    Value,
    Braces,
    Else,
}

/// The tokens between one pair of brackets.
#[derive(Default)]
struct Level {
    base: Load,
    load: Load,
    /// The generics and closure parameters that are open: a comma goes back to the innermost.
    lists: Vec<(u8, Load)>,
    previous: Previous,
    /// The previous token was a `|` between operands, or a `!`.
    after_binary: bool,
    /// The depth just inside the latest `if`.
    last_if: Option<usize>,
}

impl Level {
    fn restart(&mut self) {
        self.load = self.base;
        self.lists.clear();
        self.last_if = None;
    }

    fn word(&mut self, word: &str) -> Previous {
        if self.previous == Previous::Braces && !matches!(word, "else" | "as" | "in") {
            self.restart();
        }
        if word == "else" {
            // What the `if` opened has ended, but the chain of branches goes on.
            self.load.depth = self.last_if.take().unwrap_or(self.load.depth).min(self.load.depth);
            return Previous::Else;
        }
        if !OPENING_WORDS.contains(&word) {
            return Previous::Name;
        }
        self.load.depth += 1;
        if word == "if" {
            self.load.depth -= usize::from(self.previous == Previous::Else);
            self.last_if = Some(self.load.depth);
        }
        Previous::Operator
    }

    fn punctuation(&mut self, character: u8, joined: Option<u8>, ahead: &Tokens) -> Previous {
        let is_prefix = matches!(self.previous, Previous::Operator | Previous::Else | Previous::Braces);
        let innermost = self.lists.last().map(|(opener, _)| *opener);
        match (joined, character) {
            (_, b';') | (Some(b'='), b'>') => self.restart(),
            (_, b'#') if self.previous == Previous::Braces => self.restart(),
            (_, b',') => (self.load, self.last_if) = (self.lists.last().map_or(self.base, |(_, load)| *load), None),
            (_, b'?') => return Previous::Value,
            (Some(b'-'), b'>') => self.load.depth += 1,
            (_, b'>') if innermost == Some(b'<') => _ = self.lists.pop(),
            (_, b'|') if innermost == Some(b'|') => _ = self.lists.pop(),
            // The second half of `||` or `!=`.
            (Some(b'|'), b'|') | (Some(b'!'), b'=') if self.after_binary => {}
            (_, b'|') if is_prefix => self.open_list(b'|'),
            (_, b'<') if self.may_open_generics(joined, ahead.clone()) => self.open_list(b'<'),
            (_, b'=' | b'@') | (Some(b'.'), b'.') => self.load.depth += 1,
            (_, b'&' | b'*' | b'-' | b'!') if is_prefix => self.load.depth += 1,
            _ => {}
        }
        self.after_binary = character == b'|' && !is_prefix && innermost != Some(b'|') || matches!(character, b'!');
        Previous::Operator
    }

    /// Tells `Vec<T>` from `1 < 2` and `A << B`, which fill long tables.
    fn may_open_generics(&self, joined: Option<u8>, ahead: Tokens) -> bool {
        let mut ahead = ahead.map(|(token, _)| token);
        let mut next = ahead.next();
        if joined != Some(b'<') {
            if next != Some(Token::Mark(b'<')) {
                return self.previous != Previous::Value;
            }
            next = ahead.next();
        }
        // After `<<`, a qualified path goes on with `as`, `<`, `::` or `>`; a shift ends.
        let is_operand = matches!(next, Some(Token::Literal | Token::Word(_)));
        !is_operand || !matches!(ahead.next(), None | Some(Token::Close | Token::Mark(b',' | b';' | b'|')))
    }

    fn open_list(&mut self, opener: u8) {
        self.load.depth += 1;
        self.lists.push((opener, self.load));
    }
}

/// The offset at which `code` goes past a limit, if it does.
pub fn measure(code: &str) -> Result<(), (Excess, usize)> {
    let (mut level, mut outer) = (Level::default(), Vec::new());
    let (mut tokens, mut last_mark) = (tokens(code), None);
    while let Some((token, range)) = tokens.next() {
        let joined = last_mark.take().filter(|&(_, end)| end == range.start).map(|(mark, _)| mark);
        level.load.chain += usize::from(token != Token::Doc);
        match token {
            // A lifetime or label is no operand.
            Token::Doc | Token::Lifetime => {}
            Token::Word(word) => level.previous = level.word(word),
            Token::Literal => level.previous = Previous::Value,
            Token::Mark(mark) => {
                level.previous = level.punctuation(mark, joined, &tokens);
                last_mark = Some((mark, range.end));
            }
            Token::Open(opener) => {
                level.previous = match opener {
                    b'{' => Previous::Braces,
                    // Square brackets may be an attribute, after which an operand is still to come.
                    b'[' if level.previous == Previous::Operator => Previous::Operator,
                    _ => Previous::Value,
                };
                let base = Load { depth: level.load.depth + 1, ..level.load };
                outer.push(std::mem::replace(&mut level, Level { base, load: base, ..Level::default() }));
            }
            Token::Close => level = outer.pop().unwrap_or(level),
        }
        if level.load.depth > DEEPEST {
            return Err((Excess::Depth, range.start));
        } else if level.load.chain > LONGEST_CHAIN {
            return Err((Excess::Chain, range.start));
        }
    }
    Ok(())
}
