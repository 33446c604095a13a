//! From typed text to validated answers, or the reason against them.

use super::choices::{Choices, with_home};
use super::manner::{Accept, Manner, Ruling, Verdict};
use super::validation::Rule;
use super::{Check, Prompt};
use crate::error::Error;
use crate::session;
use crate::session::journal::Answer;
use crate::window::Phrase;

impl Prompt<'_> {
    pub(super) fn delimiter_for(&self, manner: Manner) -> Option<char> {
        self.delimiter.or(manner.many.then_some(' '))
    }

    /// Validates `text`, and offers the result to `accept`. If that takes it, it is recorded as it was typed.
    pub(super) fn judge(&self, text: &str, manner: Manner, accept: Accept) -> Result<Verdict<()>, Error> {
        if let Some(turn) = manner.exchange.turn().filter(|_| !self.is_repeating.take()) {
            turn.retry();
        }
        let text = if self.hidden { text } else { text.trim() };
        let mut parts: Vec<&str> = match self.delimiter_for(manner).filter(|_| manner.many) {
            Some(delimiter) => text.split(delimiter).map(str::trim).filter(|part| !part.is_empty()).collect(),
            None => vec![text],
        };
        if let Some(turn) = manner.exchange.turn().filter(|_| self.hidden) {
            [text].iter().chain(&parts).for_each(|secret| turn.conceal(secret));
        }
        if let Err(reason) = refuse_controls(text) {
            return Ok(Err(reason));
        }
        if text.contains(char::REPLACEMENT_CHARACTER) && manner.exchange.replayed().is_none() {
            return Ok(Err(session::look().phrases.get(Phrase::NotUtf8).into()));
        }
        // No value at all is validated as an empty one, so that `nonempty` means what it says.
        let count = parts.len();
        parts.resize(count.max(1), "");
        let mut answers = Vec::new();
        for part in &parts {
            match self.validate_part(part)? {
                Ok(answer) => answers.push(answer),
                Err(reason) => return Ok(Err(reason)),
            }
        }
        answers.truncate(count);
        match accept(answers)? {
            Ruling::Taken => {}
            Ruling::Refused(reason) => return Ok(Err(reason)),
            Ruling::Repeat(request) => {
                self.is_repeating.set(true);
                return Ok(Err(request));
            }
            Ruling::Dropped => return manner.exchange.settle(None).map(Ok),
        }
        let typed = match (self.hidden, manner.many) {
            (true, _) => Answer::Secret(text),
            (false, true) => Answer::Texts(&parts[..count]),
            (false, false) => Answer::Text(text),
        };
        manner.exchange.settle(Some(typed)).map(Ok)
    }

    /// What the validations make of one answer that is not being typed.
    pub(crate) fn validate_text(&self, text: &str) -> Result<Verdict<String>, Error> {
        match refuse_controls(text) {
            Ok(()) => self.validate_part(if self.hidden { text } else { text.trim() }),
            Err(reason) => Ok(Err(reason)),
        }
    }

    fn validate_part(&self, part: &str) -> Result<Verdict<String>, Error> {
        let part = if matches!(self.choices, Choices::Paths) { with_home(part) } else { part.into() };
        let mut answer = self.without_slash(&part).to_owned();
        for check in &self.checks {
            let verdict = match check {
                Check::Custom(check) => session::unless_interrupted(|| check(&answer))?.map(|()| answer),
                Check::Named(rule @ (Rule::MatchOne | Rule::FromChoices)) => {
                    // Tab may have added the delimiter.
                    let bare = self.delimiter.and_then(|delimiter| answer.strip_suffix(delimiter)).unwrap_or(&answer);
                    let mut choices = self.choices.starting_with(bare)?;
                    if choices.is_empty() && *rule == Rule::MatchOne {
                        choices = self.choices.starting_with("")?;
                    }
                    choices.iter_mut().for_each(|choice| choice.truncate(self.without_slash(choice).len()));
                    rule.apply(bare, &choices).map_err(|complaint| self.complain(complaint, bare))
                }
                Check::Named(rule) => rule.apply(&answer, &[]).map_err(|complaint| self.complain(complaint, &answer)),
            };
            match verdict {
                Ok(changed) => answer = changed,
                refused => return Ok(refused),
            }
        }
        Ok(Ok(answer))
    }

    fn without_slash<'t>(&self, path: &'t str) -> &'t str {
        path.strip_suffix('/').filter(|rest| !rest.is_empty() && matches!(self.choices, Choices::Paths)).unwrap_or(path)
    }

    fn complain(&self, complaint: Phrase, answer: &str) -> String {
        session::look().phrases.fill(complaint, &[if self.hidden { "***" } else { answer }])
    }
}

/// Pasted, or from a file with other line ends, they would pass unseen into passwords and configuration.
fn refuse_controls(text: &str) -> Verdict<()> {
    let has_control = text.contains(|character: char| character.is_control() && character != '\t');
    if has_control { Err(session::look().phrases.get(Phrase::ControlCharacter).into()) } else { Ok(()) }
}

/// The reason to show for a value that does not parse, given the type's own.
pub(crate) fn invalid_value(reason: &str) -> String {
    let phrases = &session::look().phrases;
    let reason = match reason {
        "number too large to fit in target type" => phrases.get(Phrase::TooLarge),
        "number too small to fit in target type" => phrases.get(Phrase::TooSmall),
        other => Phrase::of_parse_error(other).map_or(other, |phrase| phrases.get(phrase)),
    };
    phrases.fill(Phrase::InvalidValue, &[reason])
}
