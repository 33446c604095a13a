//! Why a text is not TOML, in words that help. None of them quotes the line, which may hold a password.

use toml_parser::lexer::{Token, TokenKind};
use toml_parser::{Expected, ParseError};

pub(super) fn offset_of(error: &ParseError) -> usize {
    // A string that is never closed is found out at the end of the file, far from the slip.
    let is_unclosed = error.description().starts_with("invalid multi-line")
        && error.unexpected().zip(error.context()).is_some_and(|(found, string)| found.start() == string.end());
    error.unexpected().filter(|_| !is_unclosed).or(error.context()).map_or(0, |span| span.start())
}

/// The last bracket before `end` that is never closed. The parser finds that out only on a later line.
pub(super) fn unclosed_bracket(text: &str, tokens: &[Token], end: usize) -> Option<usize> {
    let (mut braces, mut brackets) = (Vec::new(), Vec::new());
    for token in tokens {
        let written = &text.as_bytes()[token.span().start()..token.span().end()];
        match token.kind() {
            // A string that is left open hides the bracket after it.
            TokenKind::BasicString | TokenKind::LiteralString if written.first() != written.last() => return None,
            TokenKind::LeftCurlyBracket => braces.push(token.span().start()),
            TokenKind::LeftSquareBracket => brackets.push(token.span().start()),
            TokenKind::RightCurlyBracket => _ = braces.pop(),
            TokenKind::RightSquareBracket => _ = brackets.pop(),
            _ => {}
        }
    }
    braces.into_iter().chain(brackets).filter(|&offset| offset < end).max()
}

/// `line` is the one that `error` is on.
pub(super) fn explain(error: &ParseError, line: &str) -> String {
    let message = describe(error);
    let is_invisible = |character: char| matches!(character, '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}');
    let odd_space = line.chars().find(|&it| !it.is_ascii() && it.is_whitespace() || is_invisible(it));
    let start = line.trim_start();
    if start.starts_with("```") || start.starts_with("~~~") {
        return "this is the fence of a Markdown code block; delete it and the one that goes with it".into();
    }
    let hint = match odd_space {
        Some(space @ ('\u{a0}' | '\u{202f}' | '\u{2007}')) => {
            format!("this line has a no-break space (U+{:04X}); replace it with a plain one", u32::from(space))
        }
        Some(space) => format!("this line has the invisible character U+{:04X}; delete it", u32::from(space)),
        None if line.contains(['“', '”', '„', '‘', '’']) => {
            "this line has curly quotes, and TOML needs straight quotes".into()
        }
        None if ["float", "leading zero", "integer", "number", "date"].iter().any(|word| message.contains(word)) => {
            "if it is text, put it in quotes".into()
        }
        None if message.contains("escape") => "a backslash stands for itself only in single quotes".into(),
        None => return message,
    };
    format!("{message}; {hint}")
}

fn describe(error: &ParseError) -> String {
    let name = |expected: &Expected| match expected {
        Expected::Literal("\n") => "a new line".into(),
        Expected::Literal(text) => format!("`{text}`"),
        Expected::Description(text) => String::from(*text),
        _ => "something else".into(),
    };
    let expected: Vec<String> = error.expected().unwrap_or_default().iter().map(name).collect();
    if error.description() == "string values must be quoted" {
        return "a text must be in quotes".into();
    } else if expected.is_empty() {
        return error.description().into();
    }
    format!("{}, expected {}", error.description(), expected.join(", "))
}
