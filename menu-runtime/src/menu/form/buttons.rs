//! The buttons that a menu's role gives it, and what each does.

use crate::error::Error;
use crate::menu::node::{EntryText, Link, Node, Status};
use crate::menu::scene::{Closing, Role};
use crate::menu::view::sheet::{Button, ButtonKind, Frame};
use crate::window::Phrase;
use crate::{session, text};

/// A button, with its key in answer files and the way that it closes the menu.
pub(super) struct Exit {
    pub button: Button,
    pub key: &'static str,
    pub closing: Closing,
}

fn exit(label: Phrase, letter: char, kind: ButtonKind, key: &'static str, closing: Closing) -> Exit {
    Exit {
        button: Button { label: session::look().phrases.get(label).into(), letter, kind, reserved: 0 },
        key,
        closing,
    }
}

/// The buttons of `node` in `role`, and for a page its wizard's frame.
pub(super) fn of(node: &mut dyn Node, role: Role) -> Result<(Vec<Exit>, Option<Frame>), Error> {
    let mut found = (Vec::new(), None);
    match role {
        Role::Plain => {}
        Role::Item => {
            found.0 = vec![
                exit(Phrase::Save, 's', ButtonKind::Primary, "save", Closing::Save),
                exit(Phrase::Delete, 'd', ButtonKind::Plain, "delete", Closing::Delete),
                exit(Phrase::Cancel, 'x', ButtonKind::Plain, "cancel", Closing::Cancel),
            ];
        }
        Role::Page(page) => node.visit_root(&mut |wizard| {
            found = of_page(wizard, page);
            Ok(())
        })?,
    }
    Ok(found)
}

fn of_page(wizard: &mut dyn Node, page: usize) -> (Vec<Exit>, Option<Frame>) {
    let phrases = &session::look().phrases;
    let shows =
        |entry: &usize| wizard.traits(*entry).link == Link::Sub && wizard.traits(*entry).status == Status::InReach;
    let (before, after) = ((0..page).filter(shows).count(), (page + 1..wizard.len()).filter(shows).count());
    let finish = (0..wizard.len()).find(|&entry| wizard.traits(entry).finishes);
    let finish = finish.map_or(phrases.get(Phrase::Finish).into(), |entry| wizard.text(entry, EntryText::Label));

    let mut onward = exit(Phrase::Next, 'n', ButtonKind::Primary, "next", Closing::Next);
    let reserved = text::width(&onward.button.label).max(text::width(&finish));
    if after == 0 {
        onward = exit(Phrase::Finish, 'f', ButtonKind::Finish, "finish", Closing::Finish);
        onward.button.label = finish;
    }
    onward.button.reserved = reserved;
    let back = match before {
        0 => exit(Phrase::Back, 'b', ButtonKind::Dim, "back", Closing::Abort),
        _ => exit(Phrase::Back, 'b', ButtonKind::Plain, "back", Closing::Back),
    };
    let settings = wizard.presentation().settings;
    let frame = Frame {
        title: wizard.title().replace('\n', " "),
        step: phrases.fill(Phrase::Step, &[&(before + 1).to_string(), &(before + 1 + after).to_string()]),
        width: settings.width,
        height: settings.height,
    };
    (vec![back, onward, exit(Phrase::Abort, 'x', ButtonKind::Plain, "abort", Closing::Abort)], Some(frame))
}
