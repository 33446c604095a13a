//! Whether a menu fits where it is named, as far as that shows without knowing Rust's types.

use crate::check::model::{Menu, Target, Way};
use crate::diagnostic::Diagnostic;
use crate::source::{Sources, excerpt};
use crate::syntax::rust_tokens::{Token, tokens};

/// The error, if `from` cannot lead to `to` in the way of `target`.
pub fn misfit(from: &Menu, target: Target, to: &Menu, sources: &Sources) -> Option<Diagnostic> {
    if from.damaged || to.damaged {
        return None;
    }
    let written = |menu: &Menu| excerpt(menu.settings.state.span.map_or("()", |span| sources.text(span)));
    let error = |message: String, help: String| Some(Diagnostic::error(target.span, message).with_help(help));
    let (name, kind) = (excerpt(&to.name), to.kind.word());
    let is_same_state = from.settings.state.spelling == to.settings.state.spelling;
    let has_no_state = to.settings.state.span.is_none();
    match target.way {
        Way::Page if to.is_wizard() => error(
            format!("`{name}` is a wizard, but a page must be a menu"),
            format!("name its pages here, or open it from a page with `sub menu {name}`"),
        ),
        Way::List(_) if to.is_wizard() => error(
            format!("`{name}` is a wizard, but the items of a list are edited by a menu"),
            "name a menu whose `state` is the type of one item".into(),
        ),
        Way::List(_) if has_no_state => error(
            format!("menu `{name}` has no state, so it cannot edit the items of this list"),
            format!("give it the type of one item: `menu {name}, state TYPE;`"),
        ),
        Way::With(place) if has_no_state || is_same_state && is_plain_field(sources.text(place)) => {
            let place = excerpt(sources.text(place).trim());
            let has = if has_no_state { "no state".into() } else { format!("the whole state `{}`", written(to)) };
            error(
                format!("{kind} `{name}` has {has}, so it cannot run on `{place}`"),
                format!("give it the type of that place: `{kind} {name}, state TYPE;`"),
            )
        }
        Way::Page if !is_same_state => error(
            format!("menu `{name}` has the state `{}`, but its wizard has `{}`", written(to), written(from)),
            "give the wizard and its pages the same `state`, spelt alike".into(),
        ),
        Way::Sub | Way::Next if !is_same_state => error(
            format!("{kind} `{name}` has the state `{}`, but this one has `{}`", written(to), written(from)),
            format!(
                "give both the same `state`, spelt alike, or run it on a part: `sub menu {name} with {{ arg.part }}`"
            ),
        ),
        _ => None,
    }
}

/// Whether `place` is like `arg.a.b`. A type can hold itself behind an index or a `*`, but not so.
fn is_plain_field(place: &str) -> bool {
    tokens(place).count() > 1
        && tokens(place).all(|(token, _)| matches!(token, Token::Word(_) | Token::Literal | Token::Mark(b'.')))
}
