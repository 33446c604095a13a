//! A menu as a sheet: taking one choice, editing its field, and going on.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::{Duration, Instant};

use super::compose::{self, Exits};
use super::show::{self, Shared};
use super::{abort, choice_sheet, list_sheet};
use crate::error::Error;
use crate::menu::ask::{self, Typing};
use crate::menu::node::{Control, EntryText, FieldKind, Node, Status, TextTraits};
use crate::menu::plain::show_help;
use crate::menu::scene::{Closing, Fault, Pick, Role, Scene};
use crate::menu::view::sheet::{Focus, Outcome, RowTyping, SheetKind};
use crate::menu::{reach, steps};
use crate::prompt::RowEdit;
use crate::session;
use crate::session::exchange::Exchange;
use crate::session::journal::{Answer, Kind, Selectable};
use crate::terminal::{Code, Key};
use crate::window::Phrase;

/// Keys that came during a longer action were typed ahead of the menu that comes back.
const NOTICEABLE_WAIT: Duration = Duration::from_millis(500);

/// Choices are numbered as the entries, and then the buttons or the way out.
struct Dialogue<'d> {
    node: &'d mut dyn Node,
    scene: &'d mut Scene,
    sheet: Shared,
    exits: Exits,
    first_key: Option<Key>,
}

pub(super) fn present(node: &mut dyn Node, scene: &mut Scene) -> Result<Pick, Error> {
    // A refusal is no step of an answer file, so no action may run before the next attempt.
    loop {
        scene.parked = None;
        let (sheet, exits) = compose::sheet(node, scene)?;
        let mut dialogue = Dialogue { node, scene, sheet: Rc::new(RefCell::new(sheet)), exits, first_key: None };
        if let Some(pick) = dialogue.take_choice()? {
            scene.left_at = Some(Instant::now());
            return Ok(pick);
        }
    }
}

impl Dialogue<'_> {
    /// Gives `None` if going on was refused.
    fn take_choice(&mut self) -> Result<Option<Pick>, Error> {
        let onward =
            self.exits.iter().map(|(_, closing)| *closing).find(|it| matches!(it, Closing::Next | Closing::Save));
        if let (true, Some(closing)) = (std::mem::take(&mut self.scene.wants_to_go_on), onward) {
            self.scene.parked = Some(show::park(&self.sheet));
            return self.close(closing, &Exchange::default());
        }
        let was_away = self.scene.left_at.take().is_some_and(|left_at| left_at.elapsed() > NOTICEABLE_WAIT);
        if (!std::mem::replace(&mut self.scene.has_shown, true) || was_away) && self.sheet.borrow().finishes() {
            session::with(|session| session.backend.discard_input())
                .or_else(|error| session::reconsider(error, None))?;
        }
        let description = steps::describe(|| (self.node.place(), self.selectables()));
        let (index, exchange) = steps::choose(description, || self.ask())?;
        self.scene.parked = Some(show::park(&self.sheet));
        if let Some(button) = index.checked_sub(self.node.len()) {
            let closing = self.closing_of(button);
            if closing == Closing::Exit {
                let exit_line = self.node.presentation().exit_label.map(|_| index);
                self.node.move_to(exit_line.unwrap_or(self.node.presentation().position.0), 0);
            }
            return self.close(closing, &exchange);
        }
        let top = self.sheet.borrow().list.top();
        self.node.move_to(index, top);
        self.scene.button = None;
        let traits = self.node.traits(index);
        if traits.field.is_some() {
            return Ok(Some(if self.edit(index, &exchange)? { Pick::Entry } else { Pick::Nothing }));
        } else if traits.finishes && !self.may_go_on(true, &exchange)? {
            return Ok(None);
        }
        exchange.settle(Some(Answer::Chosen)).map(|()| Some(Pick::Entry))
    }

    /// The buttons as answer files know them, which for a page are always the same four.
    fn exit_keys(&self) -> Vec<&'static str> {
        match self.scene.role {
            Role::Page(_) => vec!["back", "next", "finish", "abort"],
            _ => self.exits.iter().map(|(key, _)| *key).collect(),
        }
    }

    fn closing_of(&self, button: usize) -> Closing {
        let key = self.exit_keys().get(button).copied();
        self.exits.iter().find(|(known, _)| Some(*known) == key).map_or(Closing::Exit, |(_, closing)| *closing)
    }

    fn selectables(&mut self) -> Vec<Selectable> {
        let mut selectables = Vec::new();
        for entry in 0..self.node.len() {
            let (traits, key) = (self.node.traits(entry), self.node.text(entry, EntryText::Key));
            let (kind, is_available) = (FieldKind::in_steps(traits.field), traits.status == Status::InReach);
            selectables.push(Selectable { key, kind, is_available, is_exit_line: false });
        }
        for key in self.exit_keys() {
            let is_available = self
                .exits
                .iter()
                .any(|&(known, closing)| known == key && (closing == Closing::Abort) == (key == "abort"));
            selectables.push(Selectable { key: key.into(), kind: Kind::Choice, is_available, is_exit_line: false });
        }
        if self.scene.role == Role::Plain {
            let has_exit_line = self.node.presentation().exit_label.is_some();
            selectables.push(steps::exit(has_exit_line || self.sheet.borrow().list.settings.escape, has_exit_line));
        }
        selectables
    }

    /// Lets the user choose, showing the help on the way.
    fn ask(&mut self) -> Result<usize, Error> {
        loop {
            let outcome = show::run(&self.sheet, &mut self.scene.printed_body)?;
            let sheet = self.sheet.borrow();
            let entry = sheet.list.current().map_or(0, |row| row.entry);
            self.scene.body_top = sheet.body.as_ref().map_or(0, |body| body.top);
            self.scene.button = if let Focus::Button(button) = sheet.focus { Some(button) } else { None };
            let (top, focus, fault) = (sheet.list.top(), sheet.focus, sheet.fault.clone());
            drop(sheet);
            let button = match outcome {
                Outcome::Row(first_key) => {
                    self.first_key = first_key;
                    return Ok(entry);
                }
                Outcome::Help => {
                    show_help(self.node.help())?;
                    continue;
                }
                Outcome::Resized => {
                    self.node.move_to(entry, top);
                    let mut sheet = compose::sheet(self.node, self.scene)?.0;
                    sheet.list.move_to_entry(entry);
                    (sheet.focus, sheet.fault) = (focus, fault);
                    self.sheet.replace(sheet);
                    continue;
                }
                Outcome::Button(button) => button,
                Outcome::Escaped if self.scene.role == Role::Item => self.exits.len() - 1,
                Outcome::Escaped => 0,
            };
            let Some(&(key, closing)) = self.exits.get(button) else { return Ok(self.node.len()) };
            self.node.move_to(entry, top);
            let _beneath = show::park(&self.sheet);
            if closing != Closing::Abort || abort::is_meant()? {
                let key = if closing == Closing::Abort { "abort" } else { key };
                return Ok(self.node.len() + self.exit_keys().iter().position(|known| *known == key).unwrap_or(0));
            }
        }
    }

    fn close(&mut self, closing: Closing, exchange: &Exchange) -> Result<Option<Pick>, Error> {
        let goes_on = matches!(closing, Closing::Next | Closing::Save | Closing::Finish);
        let is_held_up = goes_on && !self.may_go_on(closing == Closing::Finish, exchange)?;
        if is_held_up && !self.is_fault_elsewhere() {
            return Ok(None);
        }
        exchange.settle(Some(Answer::Chosen))?;
        match closing {
            Closing::Abort => Err(Error::Aborted),
            _ if is_held_up => Ok(Some(Pick::Close(Closing::Detour))),
            _ => Ok(Some(Pick::Close(closing))),
        }
    }

    /// Whether the fault that was just found is on another page of the wizard.
    fn is_fault_elsewhere(&self) -> bool {
        let Some((Fault { path, .. }, Role::Page(page))) = self.scene.fault.as_ref().map(|it| (it, self.scene.role))
        else {
            return false;
        };
        path.len() > 1 && path[0].1 != page && path.iter().all(|(menu, _)| *menu != self.node.identity())
    }

    /// Checks what is in reach of this menu, or to finish of the root. A fault is left in the scene.
    fn may_go_on(&mut self, finishes: bool, exchange: &Exchange) -> Result<bool, Error> {
        // Questions that a refused attempt asks are not recorded.
        exchange.turn().inspect(|turn| turn.retry());
        let mut found = None;
        if finishes {
            self.node.visit_root(&mut |root| reach::first_fault(root).map(|fault| found = fault))?;
        }
        // A menu that `next menu` led to is not in reach of the root.
        if !finishes || found.is_none() && !reach::is_in_reach_of_root(self.node)? {
            found = reach::first_fault(self.node)?;
        }
        let Some(mut fault) = found else { return Ok(true) };
        let whole = fault.text();
        if !finishes && fault.path.len() == 1 && !session::is_line_mode() {
            // The cursor says where.
            fault.place.clear();
        }
        self.scene.fault = Some(fault);
        match exchange.replayed() {
            Some(_) if self.is_fault_elsewhere() => session::print_line(&whole)?,
            Some(turn) => return Err(turn.refuse(&whole)),
            None => session::with(|session| session.backend.bell()),
        }
        Ok(false)
    }

    /// Tells whether the user went through with it.
    fn edit(&mut self, entry: usize, exchange: &Exchange) -> Result<bool, Error> {
        let (label, key) = (self.node.text(entry, EntryText::Label), self.node.text(entry, EntryText::Key));
        let (is_form, is_page) = (self.sheet.borrow().kind == SheetKind::Form, self.sheet.borrow().frame.is_some());
        let help = self.sheet.borrow().list.rows.has_help.then(|| self.node.help());
        let show_help = help.map(|help| Box::new(move || show_help(help.clone())) as _);
        let sheet = self.sheet.clone();
        let make_room = Box::new(move |reason: &str| {
            if let Some(typing) = &mut sheet.borrow_mut().typing {
                typing.remark = reason.into();
            }
        });
        let row = RowEdit { first_key: self.first_key.take(), last_key: Cell::new(Code::Escape), show_help, make_room };
        let (mut has_control, mut is_done) = (false, false);
        let outcome = self.node.control(entry, &mut |control| {
            has_control = true;
            is_done = match control {
                Control::Flag(place) => ask::flag(place, exchange),
                Control::Text(text) if is_form => {
                    self.sheet.borrow_mut().typing =
                        Some(RowTyping { hints: typing_hints(text.traits()), remark: String::new() });
                    ask::text(text, &label, exchange, Typing::Form(Some(&row).filter(|_| !session::is_line_mode())))
                }
                Control::Text(text) => ask::text(text, &label, exchange, Typing::Plain),
                Control::Choice(choices) if is_form || is_page => {
                    ask::choice(choices, &label, exchange, choice_sheet::ask)
                }
                Control::Choice(choices) => ask::choice(choices, &label, exchange, choice_sheet::ask_as_needed),
                Control::List(list) => list_sheet::ask(list, &label, &key, exchange),
            }?;
            Ok(())
        });
        if has_control { outcome } else { ask::listed(outcome, exchange) }?;
        self.sheet.borrow_mut().typing = None;
        self.scene.move_by = Some(row.last_key.get()).filter(|key| *key != Code::Escape);
        Ok(is_done)
    }
}

fn typing_hints(field: TextTraits) -> Vec<Phrase> {
    let own = [(field.is_secret, Phrase::HintReveal), (field.completes, Phrase::HintComplete)];
    let own = own.into_iter().filter(|(applies, _)| *applies).map(|(_, hint)| hint);
    own.chain([Phrase::HintAccept, Phrase::HintRestore]).collect()
}
