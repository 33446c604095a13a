//! A prompt's dialogue: on the screen, in line mode, and on plain lines.

use std::io::Write;

use super::completion::Completion;
use super::manner::{Accept, Manner};
use super::{Prompt, PromptKey};
use crate::edit::engine::{Binding, Command, LineView, Signal, StyledText};
use crate::edit::input_source::NextLine;
use crate::edit::key_loop::{Pause, Rules, bell, clear_screen, in_answer, leave_line, next_pause};
use crate::error::Error;
use crate::session::journal::Turn;
use crate::session::{self, LineQuestion};
use crate::terminal::Code;
use crate::text;

const USUAL_KEYS: [(PromptKey, &[&str]); 9] = [
    (PromptKey::Complete, &["\t"]),
    (PromptKey::List, &["\x04"]),
    (PromptKey::Kill, &["\x15"]),
    (PromptKey::Erase, &["\x7f", "\x08"]),
    (PromptKey::Wipe, &["\x17"]),
    (PromptKey::Accept, &["\r", "\n"]),
    (PromptKey::Previous, &["\x1b[A", "\x10"]),
    (PromptKey::Next, &["\x1b[B", "\x0e"]),
    (PromptKey::QuitListing, &["q", "\x03"]),
];
/// The editor's keys for history search and editrc, which a prompt has neither of.
const UNUSED_KEYS: [&str; 3] = ["\x12", "\x1bx", "\x1bX"];

/// The numbers of two more commands, after those of `USUAL_KEYS`.
const REVEAL: usize = USUAL_KEYS.len();
const BACK_TAB: usize = REVEAL + 1;

impl Prompt<'_> {
    /// Asks until `accept` has taken an answer, or the user has escaped.
    pub(super) fn run(&self, manner: Manner, accept: Accept) -> Result<(), Error> {
        if let Some(turn) = manner.exchange.replayed() {
            return self.replay(turn, manner, accept);
        }
        let mut source = self.source.take();
        let outcome = source.with(|lines| match lines {
            Some(next_line) => self.read_plain(next_line, manner, accept),
            None if manner.row.is_some() => self.edit(false, manner, accept),
            None => {
                let claim = session::claim_inline()?;
                if claim.line_mode() {
                    self.ask_in_lines(manner, accept)
                } else {
                    self.edit(claim.inline, manner, accept)
                }
            }
        });
        self.source.replace(source);
        outcome
    }

    fn replay(&self, turn: &dyn Turn, manner: Manner, accept: Accept) -> Result<(), Error> {
        let text = match self.delimiter_for(manner).filter(|_| manner.many) {
            Some(delimiter) => turn.texts(delimiter)?,
            None => turn.text()?,
        };
        match text {
            Some(text) => self.judge(&text, manner, accept)?.map_err(|reason| turn.refuse(&reason)),
            None if manner.escapes => manner.exchange.settle(None),
            None => Err(turn.refuse("it cannot be cancelled")),
        }
    }

    fn or_default<'t>(&'t self, line: &'t str) -> &'t str {
        if line.is_empty() { &self.default } else { line }
    }

    fn read_plain(&self, next_line: NextLine, manner: Manner, accept: Accept) -> Result<(), Error> {
        while let Err(reason) =
            self.judge(self.or_default(&next_line()?.ok_or(Error::Disconnected)?), manner, accept)?
        {
            _ = writeln!(std::io::stderr(), "{}", text::printable(&reason));
        }
        Ok(())
    }

    fn ask_in_lines(&self, manner: Manner, accept: Accept) -> Result<(), Error> {
        let (heading, lead) = if self.text.is_empty() { ("", &self.title) } else { (self.title.as_str(), &self.text) };
        for text in [heading, &self.help].into_iter().filter(|text| !text.is_empty()) {
            session::print_line(text)?;
        }
        let prompt = match self.default.is_empty() || self.hidden {
            true if !self.text.is_empty() => self.text.clone(),
            true => format!("{lead}: "),
            false => format!("{} [{}]: ", lead.trim_end_matches([':', ' ']), self.default),
        };
        let declined_by = if manner.escapes { Code::Escape } else { Code::Ctrl('d') };
        let question = LineQuestion {
            prompt: &prompt,
            hidden: self.hidden,
            patience_ends_with_key: false,
            declined_by,
            answer_for: &|_| None,
        };
        loop {
            let Some(line) = question.ask()? else {
                return if manner.escapes { manner.exchange.settle(None) } else { Err(Error::Disconnected) };
            };
            if let Some(start) = line.strip_suffix(['?', '\t']).filter(|_| self.choices.exist() && !self.hidden) {
                let found = self.choices.starting_with(self.last_part(start, manner))?;
                session::print_line(&found.iter().map(|choice| text::printable(choice) + "\n").collect::<String>())?;
                continue;
            }
            match self.judge(self.or_default(&line), manner, accept)? {
                Ok(()) => return Ok(()),
                Err(reason) => session::print_line(&reason)?,
            }
        }
    }

    /// The view with this prompt's keys bound, and the keys that end a listing.
    fn view(&self) -> (LineView, Vec<Vec<u8>>) {
        let (mut view, mut quit_listing) = (LineView::new(), Vec::new());
        (view.title, view.help, view.hidden) = (self.title.clone(), self.help.clone(), self.hidden);
        view.prompt = StyledText::plain(&self.text);
        view.engine.start_line(&self.default);
        let mut bind = |key: &str, command| view.engine.keymaps[0].bind(key.as_bytes(), Binding::Command(command));
        UNUSED_KEYS.into_iter().for_each(|key| bind(key, Command::EdUnassigned));
        bind("\x1b[Z", Command::Custom(BACK_TAB));
        if self.hidden {
            bind("\x12", Command::Custom(REVEAL));
        }
        let mut own_keys = Vec::new();
        for (index, (action, usual)) in USUAL_KEYS.into_iter().enumerate() {
            let own = self.keys.iter().find(|(bound, _)| *bound == action).map(|(_, keys)| keys);
            match (action, own) {
                (PromptKey::QuitListing, Some(own)) => {
                    quit_listing.extend(own.iter().map(|key| key.as_bytes().to_vec()))
                }
                (PromptKey::QuitListing, None) => quit_listing.extend(usual.iter().map(|key| key.as_bytes().to_vec())),
                (PromptKey::Wipe, None) if self.wipes_words => {}
                (_, None) => usual.iter().for_each(|key| bind(key, Command::Custom(index))),
                (_, Some(own)) => {
                    usual.iter().for_each(|key| bind(key, Command::EdUnassigned));
                    own_keys.extend(own.iter().map(|key| (key, Command::Custom(index))));
                }
            }
        }
        own_keys.into_iter().for_each(|(key, command)| bind(key, command));
        (view, quit_listing)
    }

    fn edit(&self, inline: bool, manner: Manner, accept: Accept) -> Result<(), Error> {
        let (mut view, quit_listing) = self.view();
        let rules = Rules { is_answer: true, pauses_at_each_key: false, quit_listing: &quit_listing, refresh: &|_| {} };
        let mut completion = Completion::default();
        view.in_row = manner.row.is_some();
        if let Some(key) = manner.row.and_then(|row| row.first_key.as_ref()) {
            if !matches!(key.code, Code::Backspace | Code::Ctrl('h')) {
                view.engine.start_line("");
            }
            view.engine.press(in_answer(key));
        }
        let mut converse = || loop {
            let action = match next_pause(&mut view, rules)? {
                Pause::Signal(Signal::Custom(REVEAL, ..)) => {
                    view.hidden ^= true;
                    continue;
                }
                Pause::Signal(Signal::Custom(index, ..)) if index < REVEAL || view.in_row => {
                    let action = USUAL_KEYS.get(index).map(|(action, _)| *action);
                    match (manner.row, self.way_out_of_row(action, &view, &completion)?) {
                        (Some(row), Some(key)) => {
                            row.last_key.set(key);
                            PromptKey::Accept
                        }
                        _ => action.unwrap_or(PromptKey::Accept),
                    }
                }
                Pause::Escaped if manner.escapes => {
                    manner.row.inspect(|row| row.last_key.set(Code::Escape));
                    return manner.exchange.settle(None);
                }
                Pause::Help => {
                    match manner.row.and_then(|row| row.show_help.as_ref()) {
                        Some(show_help) => show_help()?,
                        None => bell(),
                    }
                    continue;
                }
                Pause::Signal(Signal::ClearScreen) => {
                    clear_screen(inline);
                    continue;
                }
                _ => {
                    bell();
                    continue;
                }
            };
            if action == PromptKey::Accept {
                let typed = view.engine.buffer.text().to_owned();
                let Err(reason) = self.judge(&typed, manner, accept)? else { return Ok(()) };
                // What cannot be seen cannot be corrected.
                view.engine.start_line(if self.hidden { "" } else { typed.trim() });
                manner.row.inspect(|row| (row.make_room)(&reason));
                view.note = reason;
            } else if !self.act(action, &mut view, &mut completion, manner)? {
                bell();
            }
        };
        let outcome = converse();
        view.hidden = self.hidden;
        outcome.and(leave_line(&mut view, inline))
    }

    /// The key that leaves a form's row, unless `action` has work to do there. `None` stands for Shift-Tab.
    fn way_out_of_row(
        &self,
        action: Option<PromptKey>,
        view: &LineView,
        state: &Completion,
    ) -> Result<Option<Code>, Error> {
        let key = match action {
            _ if !view.in_row => return Ok(None),
            None => return Ok(Some(Code::BackTab)),
            Some(PromptKey::Accept) => return Ok(Some(Code::Enter)),
            Some(PromptKey::Complete) => Code::Tab,
            Some(PromptKey::Previous) => Code::Up,
            Some(PromptKey::Next) => Code::Down,
            Some(_) => return Ok(None),
        };
        let typed = view.engine.buffer.before_cursor();
        let is_cycling = key != Code::Tab && state.is_cycling(typed);
        let completes = is_cycling || self.choices.starting_with(typed)?.iter().any(|choice| choice != typed);
        Ok((!completes).then_some(key))
    }
}
