//! Mistakes in a block that gives a value, which show without its types.

use syn::{Expr, ExprLit, ExprUnary, Lit, RangeLimits, Stmt, UnOp};

use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::syntax::rust_tokens::{Token, tokens};

/// Refuses a `?` in a block that has no way to fail. One that may belong to a closure or function is left to rustc.
pub fn refuse_early_exit(code: &str, span: Span) -> Result<(), Diagnostic> {
    let is_unsure =
        |token| matches!(token, Token::Mark(b'|') | Token::Word("fn" | "async" | "try" | "macro_rules" | "stringify"));
    let mut pairs = tokens(code).zip(tokens(code).skip(1));
    let found = pairs.find(|pair| matches!(pair, ((Token::Close | Token::Word(_), _), (Token::Mark(b'?'), _))));
    match found {
        Some((_, (_, mark))) if !tokens(code).any(|(token, _)| is_unsure(token)) => {
            Err(Diagnostic::error(span.part(mark.start, 1), "this block cannot fail, so it cannot use `?`")
                .with_help("give a value for the failure too, or work it out in an action and keep it in the state"))
        }
        _ => Ok(()),
    }
}

pub fn check_range(statements: &[Stmt], span: Span) -> Result<(), Diagnostic> {
    let Some(Stmt::Expr(Expr::Range(range), None)) = statements.last() else { return Ok(()) };
    let (Some(start), RangeLimits::Closed(_), Some(end)) = (&range.start, &range.limits, &range.end) else {
        return Err(Diagnostic::error(span, "a `range` needs both its ends, with `..=` between them")
            .with_help("write it as `1..=64`, or as `1..=u32::MAX`"));
    };
    match number(start).zip(number(end)) {
        Some((start, end)) if start > end => {
            Err(Diagnostic::error(span, "no value is in this `range`").with_help("write the smaller end first"))
        }
        _ => Ok(()),
    }
}

fn number(expression: &Expr) -> Option<f64> {
    match expression {
        Expr::Lit(ExprLit { lit: Lit::Int(integer), .. }) => integer.base10_parse().ok(),
        Expr::Lit(ExprLit { lit: Lit::Float(float), .. }) => float.base10_parse().ok(),
        Expr::Unary(ExprUnary { op: UnOp::Neg(_), expr, .. }) => number(expr).map(|number| -number),
        _ => None,
    }
}

/// Whether it is no more than `arg.name` or `arg.part.name`.
pub fn is_field_of_state(statements: &[Stmt]) -> bool {
    let [Stmt::Expr(Expr::Field(field), None)] = statements else { return false };
    let mut base = &*field.base;
    while let Expr::Field(field) = base {
        base = &field.base;
    }
    matches!(base, Expr::Path(root) if root.path.is_ident("arg"))
}
