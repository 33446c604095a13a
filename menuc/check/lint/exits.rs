//! Menus that cannot be left.

use crate::check::model::{Action, Menu, Model, Way};
use crate::check::roles::Role;
use crate::check::walk::backwards;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, excerpt};
use crate::syntax::rust_tokens::{Token, tokens};

pub fn lint_exits(model: &Model, roles: &[Role], sources: &Sources, diagnostics: &mut Diagnostics) {
    let own_ways_out = model.menus.iter().map(|menu| has_way_out(menu, sources)).collect();
    let ways_out = backwards(model, own_ways_out, |way| way == Way::Next);
    for ((menu, role), can_be_left) in model.menus.iter().zip(roles).zip(ways_out) {
        if !can_be_left && !role.always_has_buttons() {
            let warning = Diagnostic::warning(menu.span, format!("menu `{}` cannot be left", excerpt(&menu.name)));
            diagnostics.push(warning.with_help("give it an exit line, `escape`, or an option with `exit`"));
        }
    }
}

fn has_way_out(menu: &Menu, sources: &Sources) -> bool {
    // Esc leaves a menu that has nothing to choose.
    let by_setting = menu.settings.exit_line || menu.settings.escape == Some(true) || menu.options.is_empty();
    let by_option = menu.options.iter().any(|option| option.exit);
    by_setting || by_option || menu.actions().any(|action| may_leave(action, sources))
}

fn may_leave(action: Action, sources: &Sources) -> bool {
    let mut code: Vec<Token> = tokens(sources.text(action.code)).map(|(token, _)| token).collect();
    code.push(Token::Close);
    code.windows(2).any(|pair| match pair {
        [Token::Word("leave" | "configure" | "exit" | "Err"), Token::Open(_)] => true,
        // C's `return 1`, and handing the menu to a function.
        [Token::Word("return"), Token::Literal] | [Token::Word("m"), Token::Close | Token::Mark(b',')] => true,
        _ => false,
    })
}
