//! Menus that cannot be left.

use crate::check::model::{Action, Model};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, excerpt};
use crate::syntax::rust_tokens::{Token, tokens};

pub fn lint_exits(model: &Model, sources: &Sources, diagnostics: &mut Diagnostics) {
    for (menu, can_be_left) in model.menus.iter().zip(ways_out(model, sources)) {
        if !can_be_left {
            let warning = Diagnostic::warning(menu.span, format!("menu `{}` cannot be left", excerpt(&menu.name)));
            diagnostics.push(warning.with_help("give it an exit line, `escape`, or an option with `exit`"));
        }
    }
}

/// For each menu, whether it has a way out: its own, or one of a next menu's.
fn ways_out(model: &Model, sources: &Sources) -> Vec<bool> {
    let mut can_be_left = Vec::new();
    let mut led_to_by = vec![Vec::new(); model.menus.len()];
    for (index, menu) in model.menus.iter().enumerate() {
        let by_setting = menu.settings.exit_line || menu.settings.escape == Some(true);
        let by_option = menu.options.iter().any(|option| option.exit);
        can_be_left.push(by_setting || by_option || menu.actions().any(|action| may_leave(action, sources)));
        for option in &menu.options {
            if let Some(target) = option.target
                && target.replaces
            {
                led_to_by[target.menu].push(index);
            }
        }
    }
    let mut waiting: Vec<usize> = (0..can_be_left.len()).filter(|&index| can_be_left[index]).collect();
    while let Some(index) = waiting.pop() {
        for &from in &led_to_by[index] {
            if !can_be_left[from] {
                can_be_left[from] = true;
                waiting.push(from);
            }
        }
    }
    can_be_left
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
