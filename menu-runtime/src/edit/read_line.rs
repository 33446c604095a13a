//! Reading a line, and carrying out what the editing core cannot do itself.

use std::fmt::Display;

use super::{Editor, Line, Outcome, external_editor};
use crate::dialogs::show_text;
use crate::edit::engine::{LineView, Listing, Signal, StyledText, common_prefix};
use crate::edit::key_loop::{Pause, Rules, bell, clear_screen, leave_line, next_pause};
use crate::error::Error;
use crate::session::journal::Answer;
use crate::session::{self, Claim, LineQuestion};
use crate::terminal::{Code, Grid, Key};
use crate::window::{Reaction, Stage, Widget, Window};

type KeyHook<'h> = Option<&'h mut dyn FnMut(&mut Line) -> Outcome>;

impl Editor<'_> {
    /// Reads one line, without its newline. `None` is the end of the input, and Ctrl-C is [`Error::Interrupted`].
    ///
    /// A paste or a recalled entry may put newlines inside it, so a command loop goes through its [`lines`](str::lines).
    pub fn read_line(&mut self, prompt: impl Display) -> Result<Option<String>, Error> {
        self.read(&prompt, None)
    }

    /// As [`read_line`](Self::read_line), and calls `after_key` each time a key has been edited in.
    pub fn read_line_with(
        &mut self,
        prompt: impl Display,
        mut after_key: impl FnMut(&mut Line) -> Outcome,
    ) -> Result<Option<String>, Error> {
        self.read(&prompt, Some(&mut after_key))
    }

    /// Reads one key without showing it, and gives the text that it came as. Pushed input goes first.
    ///
    /// Where plain lines are read, each line counts as its characters and a newline.
    pub fn read_key(&mut self) -> Result<Option<String>, Error> {
        let (engine, mut catcher) = (&mut self.view.engine, KeyCatcher(None));
        catcher.0 = engine.take_queued();
        if catcher.0.is_none() {
            self.source.with(|lines| {
                let Some(next_line) = lines else {
                    return session::claim_inline().and_then(|_claim| session::run(&mut catcher));
                };
                next_line()?.inspect(|line| engine.push_input(&format!("{line}\n")));
                catcher.0 = engine.take_queued();
                Ok(())
            })?;
        }
        Ok(catcher.0.map(|key| String::from_utf8_lossy(&key.bytes).into_owned()))
    }

    fn read(&mut self, prompt: &dyn Display, after_key: KeyHook) -> Result<Option<String>, Error> {
        let exchange =
            self.source.exchange(&None, &StyledText::parse(&prompt.to_string(), self.prompt_escape).visible())?;
        let mut source = std::mem::take(&mut self.source);
        let line = match exchange.replayed() {
            Some(turn) => turn.text().inspect(|_| self.view.engine.discard_queued()),
            None => source.with(|lines| match lines {
                Some(next_line) => self.read_unedited(next_line),
                None => self.read_from_terminal(prompt, after_key),
            }),
        };
        self.source = source;
        let line = line?;
        exchange.settle(line.as_deref().map(Answer::Text)).map(|()| line)
    }

    /// Pushed input makes the start of the line, or all of it.
    fn read_unedited(
        &mut self,
        rest: &mut dyn FnMut() -> Result<Option<String>, Error>,
    ) -> Result<Option<String>, Error> {
        let mut pushed = String::new();
        while let Some(key) = self.view.engine.take_queued() {
            match key.code {
                Code::Enter => return Ok(Some(pushed)),
                Code::EnterTail => {}
                _ => pushed.push_str(&String::from_utf8_lossy(&key.bytes)),
            }
        }
        Ok(match rest()? {
            Some(rest) => Some(pushed + &rest),
            None if pushed.is_empty() => None,
            None => Some(pushed),
        })
    }

    fn read_from_terminal(&mut self, prompt: &dyn Display, after_key: KeyHook) -> Result<Option<String>, Error> {
        let claim = session::claim_inline()?;
        let styled = StyledText::parse(&prompt.to_string(), self.prompt_escape);
        if claim.line_mode() || claim.inline && !self.editing {
            let question = LineQuestion {
                prompt: &styled.visible(),
                hidden: false,
                patience_ends_with_key: false,
                declined_by: Code::Ctrl('d'),
                answer_for: &|_| None,
            };
            return self.read_unedited(&mut || match question.ask() {
                Err(Error::Disconnected) if claim.line_mode() => Ok(None),
                answer => answer,
            });
        }
        session::with(|session| session.backend.control(&styled.other_sequences));
        self.view.engine.start_line("");
        self.view.prompt = styled;
        let accepted = self.edit(prompt, &claim, after_key).inspect_err(|_| self.view.engine.discard_queued());
        let left = leave_line(&mut self.view, claim.inline);
        let line = accepted?.then(|| self.view.engine.buffer.text().to_owned());
        left.map(|()| line)
    }

    /// Tells whether the line was accepted.
    fn edit(&mut self, prompt: &dyn Display, claim: &Claim, mut after_key: KeyHook) -> Result<bool, Error> {
        let mut printed = Vec::new();
        loop {
            let (right, marker) = (self.right_prompt.as_deref(), self.prompt_escape);
            let refresh = |view: &mut LineView| {
                view.prompt = StyledText::parse(&prompt.to_string(), marker);
                view.right_prompt =
                    right.map(|right| StyledText::parse(&right.to_string(), marker)).unwrap_or_default();
            };
            let quit_listing = &[b"q".into(), b"\x03".into()];
            let rules =
                Rules { is_answer: false, pauses_at_each_key: after_key.is_some(), quit_listing, refresh: &refresh };
            let (outcome, count) = match next_pause(&mut self.view, rules)? {
                Pause::Signal(Signal::Custom(index, key, count)) => {
                    let mut line = Line { engine: &mut self.view.engine, printed: &mut printed, key, count };
                    ((self.commands[index].run)(&mut line), count)
                }
                Pause::Signal(signal) => (self.obey(signal, claim, &mut printed)?, None),
                Pause::Key | Pause::Escaped | Pause::Help => {
                    let key = self.view.engine.last_key();
                    let mut line = Line { engine: &mut self.view.engine, printed: &mut printed, key, count: None };
                    (after_key.as_mut().map_or(Outcome::Continue, |after_key| after_key(&mut line)), None)
                }
            };
            for text in printed.drain(..) {
                if claim.inline { session::print_line(&text) } else { show_text("", text) }?;
            }
            match outcome {
                Outcome::Continue => {}
                Outcome::KeepCount => self.view.engine.keep_count(count),
                Outcome::Bell => bell(),
                Outcome::Error => {
                    self.view.engine.discard_queued();
                    bell();
                }
                Outcome::Redisplay => session::with(|session| session.backend.repaint()),
                Outcome::Restart => self.view.engine.start_line(""),
                Outcome::Accept => return Ok(true),
                Outcome::EndOfFile => return Ok(false),
            }
        }
    }

    fn obey(&mut self, signal: Signal, claim: &Claim, printed: &mut Vec<String>) -> Result<Outcome, Error> {
        let bell_unless = |acted| if acted { Outcome::Continue } else { Outcome::Bell };
        Ok(match signal {
            Signal::Bell | Signal::Custom(..) => Outcome::Bell,
            Signal::Accept => Outcome::Accept,
            Signal::EndOfFile => Outcome::EndOfFile,
            Signal::Redisplay => Outcome::Redisplay,
            Signal::ClearScreen => {
                clear_screen(claim.inline);
                Outcome::Continue
            }
            Signal::Complete(Some(key)) if self.completer.is_none() => {
                bell_unless(self.view.engine.buffer.insert(key.encode_utf8(&mut [0; 4])))
            }
            Signal::Complete(_) => bell_unless(self.complete(printed, true)),
            Signal::List => bell_unless(self.complete(printed, false)),
            Signal::Alias(letter) => {
                let keys = self.aliases.as_mut().and_then(|aliases| aliases(letter));
                bell_unless(keys.is_some_and(|keys| self.view.engine.expand(&keys, 1)))
            }
            Signal::Execute(command) => {
                let report = self.interpret(&command).unwrap_or_else(|problem| problem);
                if !report.is_empty() && !self.write_output(&report) {
                    printed.push(report);
                }
                Outcome::Continue
            }
            Signal::ExternalEditor => match external_editor::edit(self.view.engine.buffer.text()) {
                Ok(text) => {
                    self.view.engine.start_line(&text);
                    Outcome::Accept
                }
                Err(error) => {
                    printed.push(format!("cannot edit the line: {error}"));
                    Outcome::Error
                }
            },
        })
    }

    /// Extends the word as far as all candidates agree, or else lists them. Tells whether there are any.
    fn complete(&mut self, printed: &mut Vec<String>, extends: bool) -> bool {
        let Some(completer) = &mut self.completer else { return false };
        let (start, candidates) = completer(&Line { engine: &mut self.view.engine, printed, key: '\t', count: None });
        let buffer = &mut self.view.engine.buffer;
        let Some(word) = buffer.before_cursor().get(start..).filter(|_| !candidates.is_empty()) else { return false };
        let shared = common_prefix(&candidates);
        if extends && (candidates.len() == 1 || shared.len() > word.len()) {
            return buffer.replace(start..buffer.cursor(), shared);
        }
        self.view.listing = Some(Listing::new(candidates));
        true
    }
}

struct KeyCatcher(Option<Key>);

impl Window for KeyCatcher {
    fn draw(&mut self, _: &mut Grid, _: Stage) {}

    fn inline_rows(&mut self, _: Stage) -> usize {
        0
    }
}

impl Widget for KeyCatcher {
    fn claims(&self, key: &Key) -> bool {
        matches!(key.code, Code::Unknown | Code::Ctrl('l'))
    }

    fn key(&mut self, key: &Key, _: Stage) -> Reaction {
        if key.code == Code::Paste {
            return Reaction::Bell;
        }
        self.0 = Some(key.clone());
        Reaction::Done
    }
}
