//! Tells from a block's text where its error can get a type, since `Result<(), impl Display>` names none.

use crate::check::facts::Verdict;
use crate::syntax::rust_tokens::{Token, tokens};

pub fn of_validation(code: &str) -> Verdict {
    let written: String =
        tokens(code).filter(|(token, _)| *token != Token::Literal).map(|(_, range)| &code[range]).collect();
    let converts = written.contains('?') || written.contains(".into()");
    if written.contains("returnErr") && !converts {
        Verdict::Own
    } else if written.ends_with("Ok(())") || written.contains(".into())") && written.contains("Ok(())") {
        Verdict::Boxed
    } else {
        Verdict::Converted
    }
}

/// As for `validate`, but a `?` or `.into()` elsewhere does not overrule a returned text.
pub fn of_check(code: &str) -> Verdict {
    if returns_text(code) { Verdict::Own } else { of_validation(code) }
}

/// Whether it has `return Err("...")` or `return Err(format!(...))`, with no `.into()` after the text.
fn returns_text(code: &str) -> bool {
    let code: Vec<Token> = tokens(code).map(|(token, _)| token).collect();
    let mut rest = &code[..];
    while let [_, after @ ..] = rest {
        let after_text = match rest {
            [Token::Word("return"), Token::Word("Err"), Token::Open(_), reason @ ..] => match reason {
                [Token::Literal, after_text @ ..] => after_text,
                [Token::Word("format"), Token::Mark(b'!'), arguments @ ..] => after_group(arguments),
                _ => reason,
            },
            _ => {
                rest = after;
                continue;
            }
        };
        if let [Token::Close | Token::Mark(b','), ..]
        | [Token::Mark(b'.'), Token::Word("to_string" | "to_owned"), _, _, Token::Close, ..] = after_text
        {
            return true;
        }
        rest = after_text;
    }
    false
}

/// What follows the brackets that `code` starts with.
fn after_group<'a, 'b>(code: &'a [Token<'b>]) -> &'a [Token<'b>] {
    let mut depth = 0_usize;
    let end = code.iter().position(|token| {
        match token {
            Token::Open(_) => depth += 1,
            Token::Close => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0
    });
    end.map_or(&[], |end| &code[end + 1..])
}
