//! Bounds how deep syn would recurse into some Rust, without parsing it.
//!
//! Brackets are not the only way down: prefix operators, generics, closures and assignments nest
//! without any. So every token that may open something counts, until its statement or list item ends.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree, token_stream};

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

#[derive(Clone, Copy, PartialEq)]
enum Previous {
    /// Nothing yet, an operator, or an opening word.
    Operator,
    Name,
    /// A literal or a closing bracket, after which `<` compares.
    Value,
    Braces,
    Else,
}

/// The tokens between one pair of brackets.
struct Level {
    tokens: std::iter::Peekable<token_stream::IntoIter>,
    base: Load,
    load: Load,
    /// The generics and closure parameters that are open: a comma goes back to the innermost.
    lists: Vec<(char, Load)>,
    previous: Previous,
    /// The character before, if it is joined to the coming one.
    joined: Option<char>,
    /// That character is a `|` between operands, or a `!`.
    joined_is_binary: bool,
    /// The depth just inside the latest `if`.
    last_if: Option<usize>,
}

impl Level {
    fn new(tokens: TokenStream, base: Load) -> Self {
        let tokens = tokens.into_iter().peekable();
        Self {
            tokens,
            base,
            load: base,
            lists: Vec::new(),
            previous: Previous::Operator,
            joined: None,
            joined_is_binary: false,
            last_if: None,
        }
    }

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

    fn punctuation(&mut self, character: char, joined: Option<char>) -> Previous {
        let is_prefix = matches!(self.previous, Previous::Operator | Previous::Else | Previous::Braces);
        let innermost = self.lists.last().map(|(opener, _)| *opener);
        match (joined, character) {
            (_, ';') | (Some('='), '>') => self.restart(),
            (_, '#') if self.previous == Previous::Braces => self.restart(),
            (_, ',') => (self.load, self.last_if) = (self.lists.last().map_or(self.base, |(_, load)| *load), None),
            (_, '?') => return Previous::Value,
            (Some('-'), '>') => self.load.depth += 1,
            (_, '>') if innermost == Some('<') => _ = self.lists.pop(),
            (_, '|') if innermost == Some('|') => _ = self.lists.pop(),
            // The second half of `||` or `!=`.
            (Some('|'), '|') | (Some('!'), '=') if self.joined_is_binary => {}
            (_, '|') if is_prefix => self.open_list('|'),
            (_, '<') if self.may_open_generics(joined) => self.open_list('<'),
            (_, '=' | '@') | (Some('.'), '.') => self.load.depth += 1,
            (_, '&' | '*' | '-' | '!') if is_prefix => self.load.depth += 1,
            _ => {}
        }
        self.joined_is_binary = character == '|' && !is_prefix && innermost != Some('|') || matches!(character, '!');
        Previous::Operator
    }

    /// Tells `Vec<T>` from `1 < 2` and `A << B`, which fill long tables.
    fn may_open_generics(&mut self, joined: Option<char>) -> bool {
        let next_is_angle = matches!(self.tokens.peek(), Some(TokenTree::Punct(next)) if next.as_char() == '<');
        let starts_shift = self.previous == Previous::Name && self.joined.is_some() && next_is_angle;
        if self.previous == Previous::Value || starts_shift {
            return false;
        }
        if joined != Some('<') {
            return true;
        }
        // After `<<`, a qualified path goes on with `as`, `<`, `::` or `>`; a shift ends.
        let operand = self.tokens.next_if(|next| matches!(next, TokenTree::Literal(_)) || is_plain_name(next));
        let ends = self
            .tokens
            .peek()
            .is_none_or(|next| matches!(next, TokenTree::Punct(end) if ",;|+".contains(end.as_char())));
        operand.is_none() || !ends
    }

    fn open_list(&mut self, opener: char) {
        self.load.depth += 1;
        self.lists.push((opener, self.load));
    }
}

fn is_plain_name(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Ident(name) if !OPENING_WORDS.iter().any(|word| name == word))
}

/// The first token at which `tokens` go past a limit.
pub fn measure(tokens: TokenStream) -> Result<(), (Excess, proc_macro2::Span)> {
    let mut levels = vec![Level::new(tokens, Load::default())];
    while let Some(level) = levels.last_mut() {
        let Some(token) = level.tokens.next() else {
            levels.pop();
            continue;
        };
        let joined = level.joined.take();
        level.load.chain += 1;
        let mut load = level.load;
        match &token {
            TokenTree::Ident(word) => level.previous = level.word(&word.to_string()),
            TokenTree::Literal(_) => level.previous = Previous::Value,
            TokenTree::Punct(mark) => {
                level.joined = (mark.spacing() == Spacing::Joint).then_some(mark.as_char());
                level.previous = level.punctuation(mark.as_char(), joined);
            }
            TokenTree::Group(group) => {
                level.previous = match group.delimiter() {
                    Delimiter::Brace => Previous::Braces,
                    // Square brackets may be an attribute, after which an operand is still to come.
                    Delimiter::Bracket if level.previous == Previous::Operator => Previous::Operator,
                    _ => Previous::Value,
                };
                load.depth += 1;
                levels.push(Level::new(group.stream(), load));
            }
        }
        if load.depth > DEEPEST {
            return Err((Excess::Depth, token.span()));
        } else if load.chain > LONGEST_CHAIN {
            return Err((Excess::Chain, token.span()));
        }
    }
    Ok(())
}
