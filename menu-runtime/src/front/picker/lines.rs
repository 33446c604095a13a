//! A picker in line mode: a numbered list, and numbers or a word for an answer.

use std::fmt::Write;
use std::time::Duration;

use crate::terminal::Code;
use crate::ui::{self, LineQuestion, Reply};
use crate::widgets::picker::{Ending, Pattern, Settings, Tags, Words};
use crate::{Error, Phrase, text};

const PAGE: usize = 20;

struct Listing<'a> {
    words: &'a Words,
    settings: &'a Settings,
    current: usize,
    tags: Tags,
    /// The words that the last search left, and where the page starts among them.
    listed: Vec<usize>,
    first: usize,
}

pub(super) fn ask(words: &Words, settings: &Settings, current: usize) -> Result<Ending, Error> {
    let (listed, first) = ((0..words.len()).collect(), current / PAGE * PAGE);
    let mut listing = Listing { words, settings, current, tags: Tags::default(), listed, first };
    let phrases = &ui::look().phrases;
    let forgotten = Some(settings.timers.forgotten).filter(|delay| !delay.is_zero());
    let timeout = settings.timeout.as_ref().filter(|timeout| forgotten.is_none_or(|delay| timeout.delay <= delay));
    let question = LineQuestion {
        prompt: &format!("{} ", phrases.get(Phrase::LineChoice)),
        hidden: false,
        declined_by: Code::Escape,
        answer_for: &|label| Some(answer_for(words, words.selectable_named(label)?)),
    };
    ui::print_line(&listing.page())?;
    loop {
        let line = match question.ask_within(timeout.map(|timeout| timeout.delay).or(forgotten))? {
            Reply::Line(line) => line,
            Reply::Silence if timeout.is_some_and(|timeout| timeout.picks) => String::new(),
            Reply::Silence if timeout.is_some() => return Ok(Ending::TimedOut),
            Reply::Silence | Reply::Declined => return Ok(Ending::Quit),
        };
        match (line.trim(), listing.named(line.trim())) {
            ("", _) => return Ok(Ending::Picked(listing.tags.accept(current, settings.tagging))),
            ("q" | "Q", _) => return Ok(Ending::Quit),
            (_, Some(named)) if settings.tagging.is_some() => {
                named.into_iter().for_each(|word| listing.tags.set(word, !listing.tags.has(word)));
            }
            (_, Some(named)) if named.len() == 1 => return Ok(Ending::Picked(named)),
            (">", _) if listing.first + PAGE < listing.listed.len() => listing.first += PAGE,
            ("<", _) if listing.first > 0 => listing.first -= PAGE,
            (answer, _) if answer.starts_with('/') => listing.search(&answer[1..]),
            _ => {
                ui::print_line(phrases.get(Phrase::LineWrongAnswer))?;
                continue;
            }
        }
        ui::print_line(&listing.page())?;
    }
}

/// The number that a word is listed under. Where some have their own, the others have none.
fn number_of(words: &Words, word: usize) -> Option<String> {
    if words.has_numbers() { words.number(word).map(|number| number.to_string()) } else { Some((word + 1).to_string()) }
}

fn answer_for(words: &Words, word: usize) -> String {
    number_of(words, word).unwrap_or_else(|| format!("={}", words.get(word)))
}

impl Listing<'_> {
    /// The words that an answer names: by their numbers, or one by its text, with or without `=` before it.
    fn named(&self, answer: &str) -> Option<Vec<usize>> {
        let words = self.words;
        let numbered = |digits: &str| match words.has_numbers() {
            true => words.numbered(digits),
            false => digits.parse::<usize>().ok()?.checked_sub(1).filter(|&word| word < words.len()),
        };
        let numbers = answer.split([' ', ',']).filter(|part| !part.is_empty());
        let by_number = numbers.map(|digits| numbered(digits).filter(|&word| words.is_selectable(word)));
        by_number.collect::<Option<_>>().or_else(|| {
            let exact = answer.strip_prefix('=').and_then(|text| words.selectable_named(text));
            Some(vec![exact.or_else(|| words.selectable_named(answer))?])
        })
    }

    fn search(&mut self, text: &str) {
        let pattern = Pattern { method: self.settings.search, text: text.into(), ..Pattern::default() };
        let all = 0..self.words.len();
        (self.listed, self.first) =
            (all.filter(|&word| text.is_empty() || pattern.selects(self.words, word)).collect(), 0);
    }

    fn page(&self) -> String {
        let (words, settings, phrases) = (self.words, self.settings, &ui::look().phrases);
        let notice = settings.timeout.as_ref().and_then(|timeout| timeout.notice_after(Duration::ZERO));
        let mut out = String::from("\n");
        settings.title.lines().chain(notice.as_deref()).for_each(|line| out.extend([line, "\n"]));
        for &word in self.listed.iter().skip(self.first).take(PAGE) {
            let mark = match settings.tagging {
                Some(_) if self.tags.has(word) => '*',
                Some(tagging) if tagging.may_be_empty => ' ',
                _ if word == self.current => '>',
                _ => ' ',
            };
            let label = number_of(words, word).filter(|_| words.is_selectable(word)).map(|number| number + ":");
            _ = writeln!(out, "{mark}{:>4} {}", label.unwrap_or_default(), text::printable(words.get(word)));
        }
        let hints = [
            (self.listed.is_empty(), Phrase::NoMatch),
            (self.listed.len() > PAGE, Phrase::PageHint),
            (settings.tagging.is_some(), Phrase::LineTagHint),
            (true, Phrase::LinePickerHint),
        ];
        for (_, hint) in hints.into_iter().filter(|(applies, _)| *applies) {
            _ = writeln!(out, "  {}", phrases.get(hint));
        }
        out
    }
}
