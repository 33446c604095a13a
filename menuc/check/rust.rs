//! Checks the Rust in a file with syn, and notes what the emitter must know about it.

use std::collections::HashSet;

use proc_macro2::TokenStream;
use syn::parse::{ParseStream, Parser};
use syn::{Block, Expr, Item, ReturnType, Stmt};

use crate::check::facts::{Facts, Init};
use crate::check::model::{Field, MenuOption, Model, Text, Validator};
use crate::check::rust_depth::{self, Excess};
use crate::check::{values, verdict};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span};
use crate::syntax::rust_tokens::{Token, tokens};

/// Below this length, no text can reach a limit of depth.
const HARMLESS_LENGTH: usize = rust_depth::DEEPEST / 2;

#[derive(Clone, Copy)]
enum Shape {
    Items,
    Statements,
    Value,
    /// A value in whose block `?` ends the menu.
    FallibleValue,
    Range,
    Validation,
    Check,
    Place,
    Path,
    Type,
}

pub fn check(model: &Model, sources: &Sources, diagnostics: &mut Diagnostics) -> Facts {
    let mut facts = Facts::default();
    for (span, shape) in pieces(model) {
        if diagnostics.is_full() {
            break;
        }
        if let Err(error) = check_piece(sources.text(span), span, shape, &mut facts) {
            diagnostics.push(error);
        }
        // proc-macro2 would keep a copy of every piece.
        proc_macro2::extra::invalidate_current_thread_spans();
    }
    facts
}

/// Each piece of Rust in the model, once, in the order of the files.
fn pieces(model: &Model) -> Vec<(Span, Shape)> {
    let mut pieces: Vec<(Span, Shape)> = model.items.iter().map(|&items| (items, Shape::Items)).collect();
    if let Some(action) = model.error_action {
        pieces.push((action.code, Shape::Statements));
    }
    for (_, earlier) in &model.overridden {
        pieces.push((earlier.code, Shape::Statements));
    }
    for menu in &model.menus {
        if let Some(span) = menu.settings.state.span {
            pieces.push((span, Shape::Type));
        }
        for action in menu.actions() {
            pieces.push((action.code, Shape::Statements));
        }
        pieces.extend(menu.pages.iter().filter_map(|page| page.when).map(|code| (code, Shape::Value)));
        pieces.extend(menu.checks.iter().map(|&code| (code, Shape::Check)));
        pieces.extend(menu.targets().filter_map(|target| target.way.place()).map(|place| (place, Shape::Place)));
        for option in &menu.options {
            add_pieces_of_option(option, &mut pieces);
        }
        for text in menu.texts() {
            match *text {
                Text::Literal(..) => {}
                Text::Named(span) => pieces.push((span, Shape::Path)),
                Text::Computed(span) => pieces.push((span, Shape::Value)),
            }
        }
    }
    // A default's text or type comes once with every menu.
    pieces.sort_by_key(|(span, _)| *span);
    pieces.dedup_by_key(|(span, _)| *span);
    pieces
}

fn add_pieces_of_option(option: &MenuOption, pieces: &mut Vec<(Span, Shape)>) {
    if let Some(field) = option.field {
        pieces.push((field.place(), Shape::Place));
    }
    if let Some(Field::Choose { from, .. }) = option.field {
        pieces.push((from, Shape::FallibleValue));
    }
    let extras = option.extras();
    pieces.extend([option.complete, extras.new_item].into_iter().flatten().map(|code| (code, Shape::FallibleValue)));
    pieces.extend(extras.range.map(|code| (code, Shape::Range)));
    let single = [option.when, extras.enabled, extras.id, extras.detail];
    let repeated = extras.facts.iter().map(|fact| fact.code).chain(extras.columns.iter().map(|column| column.cell));
    for code in single.into_iter().flatten().chain(repeated) {
        pieces.push((code, Shape::Value));
    }
    for validator in &option.validators {
        if let Validator::Code(code) = validator {
            pieces.push((*code, Shape::Validation));
        }
    }
}

fn check_piece(code: &str, span: Span, shape: Shape, facts: &mut Facts) -> Result<(), Diagnostic> {
    let locate = |place: proc_macro2::Span| {
        let range = place.byte_range();
        // syn gives the end of the input no place of its own.
        if range == (0..0) { span.part(code.trim_end().len(), 0) } else { span.part(range.start, range.len()) }
    };
    let fault = |place: Span, message: String| {
        let error = Diagnostic::error(place, message);
        match looks_like_c(code) {
            true => error
                .with_help("this looks like C, but blocks hold Rust; `menuc check --syntax-only` leaves them unread"),
            false => error,
        }
    };
    if code.len() > HARMLESS_LENGTH {
        rust_depth::measure(code).map_err(|(excess, offset)| too_much(excess, span.part(offset, 0)))?;
    }
    let tokens: TokenStream = code.parse().map_err(|error: proc_macro2::LexError| {
        let offset = error.span().byte_range().start;
        let first = code[offset..].chars().next();
        let message = match first {
            Some(bracket @ ('(' | '[' | '{')) => format!("this `{bracket}` is never closed"),
            Some(bracket @ (')' | ']' | '}')) => format!("this `{bracket}` does not match the bracket that is open"),
            Some('/') => "this comment is never closed; in Rust, comments nest".into(),
            Some('“' | '”' | '‘' | '’') => "Rust takes straight quotes, not curly ones".into(),
            _ => "this is not a valid Rust token".into(),
        };
        fault(span.part(offset, first.map_or(0, char::len_utf8)), message)
    })?;
    if code.contains('\n') {
        facts.unmarkable.insert(span, unmarkable_lines(code));
    }
    let first = tokens.clone().into_iter().next().map_or(proc_macro2::Span::call_site(), |token| token.span());
    let mut sense = Ok(());
    let parser = |input: ParseStream| match shape {
        Shape::Items => {
            if let Some((init, name)) = find_init(&parse_items(input)?) {
                facts.init = Some((init, locate(name)));
            }
            Ok(())
        }
        Shape::Statements => Block::parse_within(input).map(drop),
        Shape::Place => match input.parse()? {
            Expr::Field(_) | Expr::Index(_) | Expr::Unary(_) | Expr::Paren(_) if input.is_empty() => Ok(()),
            Expr::MethodCall(_) | Expr::Call(_) if input.is_empty() => Err(syn::Error::new(
                first,
                "this block must name a place in the state; if the call gives a `&mut`, put `*` before it",
            )),
            _ => Err(syn::Error::new(
                first,
                "this block must name a place in the state, such as `arg.name`, with no `;`",
            )),
        },
        Shape::Value | Shape::FallibleValue | Shape::Range | Shape::Validation | Shape::Check => {
            let statements = Block::parse_within(input)?;
            match shape {
                Shape::Value => sense = values::refuse_early_exit(code, span),
                Shape::Range => {
                    sense = values::refuse_early_exit(code, span).and(values::check_range(&statements, span))
                }
                Shape::FallibleValue if values::is_field_of_state(&statements) => _ = facts.state_fields.insert(span),
                Shape::Validation => _ = facts.verdicts.insert(span, verdict::of_validation(code)),
                Shape::Check => _ = facts.verdicts.insert(span, verdict::of_check(code)),
                _ => {}
            }
            match statements[..] {
                [] => return Err(input.error("this block must give a value")),
                [Stmt::Expr(_, None)] => _ = facts.expressions.insert(span),
                _ => {}
            }
            Ok(())
        }
        Shape::Path => {
            input.parse::<syn::Path>()?;
            facts.expressions.insert(span);
            Ok(())
        }
        Shape::Type => input.parse::<syn::Type>().map(drop),
    };
    parser.parse2(tokens).map_err(|error| {
        let cause = error.to_string();
        let cause = cause.strip_prefix("unexpected end of input, ").unwrap_or(&cause);
        fault(locate(error.span()), format!("invalid Rust: {cause}"))
    })?;
    sense
}

fn too_much(excess: Excess, span: Span) -> Diagnostic {
    let message = match excess {
        Excess::Depth => format!("this code is nested more than {} levels deep", rust_depth::DEEPEST),
        Excess::Chain => format!("this expression is more than {} tokens long", rust_depth::LONGEST_CHAIN),
    };
    Diagnostic::error(span, message).with_help("split it up, or move it into a Rust file")
}

fn parse_items(input: ParseStream) -> syn::Result<Vec<Item>> {
    let mut items = Vec::new();
    while !input.is_empty() {
        if input.peek(syn::Token![#]) && input.peek2(syn::Token![!]) {
            return Err(input.error("a module that is included cannot have `#![...]` or `//!`"));
        }
        items.push(input.parse()?);
    }
    Ok(items)
}

fn find_init(items: &[Item]) -> Option<(Init, proc_macro2::Span)> {
    items.iter().find_map(|item| match item {
        Item::Fn(function) if function.sig.ident == "user_menu_init" => {
            let init =
                if matches!(function.sig.output, ReturnType::Default) { Init::Infallible } else { Init::Fallible };
            Some((init, function.sig.ident.span()))
        }
        _ => None,
    })
}

fn unmarkable_lines(code: &str) -> HashSet<usize> {
    let kept = tokens(code).filter(|(token, _)| matches!(token, Token::Literal | Token::Doc));
    let mut kept = kept.map(|(_, range)| range).peekable();
    let mut lines = HashSet::new();
    for (line, (end, _)) in code.match_indices('\n').enumerate() {
        while kept.next_if(|range| range.end <= end).is_some() {}
        if kept.peek().is_some_and(|range| range.contains(&end)) {
            lines.insert(line);
        }
    }
    lines
}

fn looks_like_c(code: &str) -> bool {
    const SIGNS: [&str; 16] = [
        "#include", "#define", "#if", "(void)", "void *", "char *", "NULL", "sizeof", "printf(", "if (", "for (",
        "switch (", "++", "(int ", "(struct ", " *)",
    ];
    let declares = |statement: &str| {
        let mut words = statement.split_whitespace().skip_while(|word| matches!(*word, "static" | "const" | "extern"));
        matches!(words.next(), Some("int" | "char" | "void" | "unsigned" | "long" | "size_t" | "typedef"))
    };
    let follows_pointer = code.match_indices("->").any(|(at, _)| code[at + 2..].starts_with(char::is_alphabetic));
    follows_pointer || SIGNS.iter().any(|sign| code.contains(sign)) || code.split([';', '{', '\n']).any(declares)
}
