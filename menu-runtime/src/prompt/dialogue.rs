//! A prompt's dialogue: on the screen, in line mode, and on plain lines.

use std::io::Write;

use super::manner::{Accept, Manner};
use super::{Prompt, PromptKey};
use crate::edit::engine::{Binding, Buffer, Command, LineView, Listing, Signal, StyledText, common_prefix};
use crate::edit::input_source::NextLine;
use crate::edit::key_loop::{Pause, Rules, bell, clear_screen, leave_line, next_pause};
use crate::error::Error;
use crate::session::journal::Turn;
use crate::session::{self, Claim, LineQuestion};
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

/// What the last completion key left, which holds while the text stays as it is.
#[derive(Default)]
struct Completion {
    text: String,
    tab_added_nothing: bool,
    cycle: Option<(Vec<String>, usize)>,
}

impl Prompt<'_> {
    /// Asks until `accept` has taken an answer, or the user has escaped.
    pub(super) fn run(&self, manner: Manner, accept: Accept) -> Result<(), Error> {
        if let Some(turn) = manner.exchange.replayed() {
            return self.replay(turn, manner, accept);
        }
        let mut source = self.source.take();
        let outcome = source.with(|lines| match lines {
            Some(next_line) => self.read_plain(next_line, manner, accept),
            None => {
                let claim = session::claim_inline()?;
                if claim.line_mode() { self.ask_in_lines(manner, accept) } else { self.edit(&claim, manner, accept) }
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
        let question = LineQuestion { prompt: &prompt, hidden: self.hidden, declined_by, answer_for: &|_| None };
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

    fn edit(&self, claim: &Claim, manner: Manner, accept: Accept) -> Result<(), Error> {
        let (mut view, quit_listing) = self.view();
        let rules = Rules { is_answer: true, pauses_at_each_key: false, quit_listing: &quit_listing, refresh: &|_| {} };
        let mut completion = Completion::default();
        let mut converse = || loop {
            let action = match next_pause(&mut view, rules)? {
                Pause::Signal(Signal::Custom(index, ..)) => USUAL_KEYS[index].0,
                Pause::Escaped if manner.escapes => return manner.exchange.settle(None),
                Pause::Signal(Signal::ClearScreen) => {
                    clear_screen(claim);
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
                view.note = reason;
            } else if !self.act(action, &mut view, &mut completion, manner)? {
                bell();
            }
        };
        let outcome = converse();
        outcome.and(leave_line(&mut view, claim))
    }

    /// The part of `text` that is being completed.
    fn last_part<'t>(&self, text: &'t str, manner: Manner) -> &'t str {
        match self.delimiter_for(manner).filter(|_| manner.many) {
            Some(delimiter) => text.rsplit(delimiter).next().unwrap_or(text).trim_start(),
            None => text,
        }
    }

    /// Carries out any action but accepting, and tells whether it could.
    fn act(
        &self,
        action: PromptKey,
        view: &mut LineView,
        state: &mut Completion,
        manner: Manner,
    ) -> Result<bool, Error> {
        let buffer = &mut view.engine.buffer;
        if state.text != buffer.before_cursor() {
            *state = Completion::default();
        }
        let lists =
            std::mem::take(&mut state.tab_added_nothing) && action == PromptKey::Complete || action == PromptKey::List;
        let part = self.last_part(buffer.before_cursor(), manner).to_owned();
        let typed = buffer.cursor() - part.len()..buffer.cursor();
        let acted = match action {
            PromptKey::Kill => buffer.set_text(""),
            PromptKey::Erase => buffer.replace(buffer.behind(1)..buffer.cursor(), ""),
            PromptKey::Wipe => self.wipe(buffer, manner),
            _ if self.hidden => false,
            _ if lists => {
                let found = self.choices.starting_with(&part)?;
                view.listing = Some(Listing::new(found.iter().map(|choice| self.choices.shorten(choice)).collect()));
                state.tab_added_nothing = action == PromptKey::Complete;
                !found.is_empty()
            }
            PromptKey::Complete => {
                let found = self.choices.starting_with(&part)?;
                let is_whole = found.len() == 1 && !(found[0].ends_with('/') && self.separators.contains('/'));
                let completed = String::from_iter(
                    common_prefix(&found).chars().chain(self.delimiter_for(manner).filter(|_| is_whole)),
                );
                state.tab_added_nothing = completed.len() <= part.len();
                if !state.tab_added_nothing {
                    state.cycle = None;
                    buffer.replace(typed, &completed);
                }
                found.len() == 1
            }
            _ => {
                let (found, shown) = match state.cycle.take() {
                    Some((found, index)) => (found, Some(index)),
                    None => (self.choices.starting_with(&part)?, None),
                };
                let Some(last) = found.len().checked_sub(1) else { return Ok(false) };
                let index = match (action, shown) {
                    (PromptKey::Next, Some(index)) if index < last => index + 1,
                    (PromptKey::Next, _) => 0,
                    (_, Some(index @ 1..)) => index - 1,
                    _ => last,
                };
                buffer.replace(typed, &found[index]);
                state.cycle = Some((found, index));
                true
            }
        };
        if matches!(action, PromptKey::Kill | PromptKey::Erase | PromptKey::Wipe) && acted {
            state.cycle = None;
        }
        state.text = buffer.before_cursor().into();
        Ok(acted)
    }

    /// Deletes the last part before the cursor, with the separators on both sides of it.
    fn wipe(&self, buffer: &mut Buffer, manner: Manner) -> bool {
        let delimiter = self.delimiter_for(manner);
        let separates = |character: char| self.separators.contains(character) || Some(character) == delimiter;
        let kept = buffer
            .before_cursor()
            .trim_end_matches(separates)
            .trim_end_matches(|other| !separates(other))
            .trim_end_matches(separates);
        (!self.separators.is_empty() || delimiter.is_some()) && buffer.replace(kept.len()..buffer.cursor(), "")
    }
}
