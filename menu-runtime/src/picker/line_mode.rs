//! A picker in line mode: a numbered list, and numbers or a word for an answer.

use std::fmt::Write;
use std::ops::Range;
use std::time::Duration;

use crate::error::Error;
use crate::picker::view::{Ending, Layout, Pattern, Settings, Tags, Words};
use crate::session::{self, LineQuestion, Reply};
use crate::terminal::Code;
use crate::text;
use crate::window::Phrase;

const PAGE: usize = 20;

/// The numbers that words are listed under: their own, or else their places among the selectable ones.
struct Numbers<'a> {
    words: &'a Words,
    selectable: Vec<usize>,
    /// What tells a number from a word, if some words are numbers themselves.
    sign: &'static str,
}

impl<'a> Numbers<'a> {
    fn new(words: &'a Words) -> Self {
        let selectable: Vec<usize> = (0..words.len()).filter(|&word| words.is_selectable(word)).collect();
        let clashes = selectable.iter().any(|&word| words.get(word).trim().parse::<u32>().is_ok());
        Self { words, selectable, sign: if clashes { "#" } else { "" } }
    }

    fn of(&self, word: usize) -> Option<String> {
        let place = self.selectable.binary_search(&word).ok()?;
        let number = if self.words.has_numbers() { self.words.number(word)? as usize } else { place + 1 };
        Some(format!("{}{number}", self.sign))
    }

    /// The words that an answer names: by their numbers, or one by its text, with or without `=` before it.
    fn named(&self, answer: &str) -> Option<Vec<usize>> {
        let one = |part: &str| match part.strip_prefix(self.sign) {
            None => self.words.selectable_named(part),
            Some(digits) if self.words.has_numbers() => self.words.numbered(digits),
            Some(digits) => self.selectable.get(digits.parse::<usize>().ok()?.checked_sub(1)?).copied(),
        };
        let parts = answer.split([' ', ',']).filter(|part| !part.is_empty());
        parts.map(one).collect::<Option<_>>().or_else(|| {
            let exact = answer.strip_prefix('=').and_then(|text| self.words.selectable_named(text));
            Some(vec![exact.or_else(|| self.words.selectable_named(answer))?])
        })
    }
}

struct Listing<'a> {
    words: &'a Words,
    settings: &'a Settings,
    numbers: &'a Numbers<'a>,
    current: usize,
    tags: Tags,
    /// The rows that the last search left, and where the page starts among them.
    listed: Vec<Range<usize>>,
    first: usize,
}

pub(super) fn ask(words: &Words, settings: &Settings, current: usize) -> Result<Ending, Error> {
    let (numbers, phrases) = (&Numbers::new(words), &session::look().phrases);
    let mut listing =
        Listing { words, settings, numbers, current, tags: Tags::default(), listed: Vec::new(), first: 0 };
    listing.search("");
    let forgotten = Some(settings.timers.forgotten).filter(|delay| !delay.is_zero());
    let timeout = settings.timeout.as_ref().filter(|timeout| forgotten.is_none_or(|delay| timeout.delay <= delay));
    let question = LineQuestion {
        prompt: &format!("{} ", phrases.get(Phrase::LineChoice)),
        hidden: false,
        patience_ends_with_key: false,
        declined_by: Code::Escape,
        answer_for: &|label| Some(numbers.of(words.selectable_named(label)?).unwrap_or(format!("={label}"))),
    };
    session::print_line(&listing.page())?;
    loop {
        let line = match question.ask_within(timeout.map(|timeout| timeout.delay).or(forgotten))? {
            Reply::Line(line) => line,
            Reply::Silence if timeout.is_some_and(|timeout| timeout.picks) => return Ok(listing.accept()),
            Reply::Silence if timeout.is_some() => return Ok(Ending::TimedOut),
            Reply::Silence | Reply::Declined => return Ok(Ending::Quit),
        };
        match (line.trim(), numbers.named(line.trim())) {
            ("", _) if listing.listed.is_empty() => listing.search(""),
            ("", _) => return Ok(listing.accept()),
            ("q" | "Q", _) => return Ok(Ending::Quit),
            (_, Some(named)) if settings.tagging.is_some() => {
                named.into_iter().for_each(|word| listing.tags.set(word, !listing.tags.has(word)));
            }
            (_, Some(named)) if named.len() == 1 => return Ok(Ending::Picked(named)),
            (">", _) if listing.first + PAGE < listing.listed.len() => listing.first += PAGE,
            ("<", _) if listing.first > 0 => listing.first -= PAGE,
            (answer, _) if answer.starts_with('/') => listing.search(&answer[1..]),
            _ => {
                session::print_line(phrases.get(Phrase::LineWrongAnswer))?;
                continue;
            }
        }
        session::print_line(&listing.page())?;
    }
}

impl Listing<'_> {
    fn accept(&mut self) -> Ending {
        Ending::Picked(self.tags.accept(self.current, self.settings.tagging))
    }

    /// Lists the rows with a match and marks the best match, or without a text lists all.
    fn search(&mut self, text: &str) {
        let (words, keeps_lines) = (self.words, matches!(self.settings.layout, Layout::Lines | Layout::Columns));
        let pattern = Pattern::new(self.settings.search, text, self.settings);
        let ends = (0..words.len()).filter(|&word| !keeps_lines || words.ends_line(word));
        let rows = ends.scan(0, |start, last| Some(std::mem::replace(start, last + 1)..last + 1));
        self.listed =
            rows.filter(|row| text.is_empty() || row.clone().any(|word| pattern.selects(words, word))).collect();
        if !text.is_empty() {
            self.current = pattern.best(words, 0..words.len()).unwrap_or(self.current);
        }
        self.first = self.listed.iter().position(|row| row.contains(&self.current)).unwrap_or(0) / PAGE * PAGE;
    }

    fn cell(&self, word: usize) -> String {
        let mark = match self.settings.tagging {
            Some(_) if self.tags.has(word) => '*',
            Some(tagging) if tagging.may_be_empty => ' ',
            _ if word == self.current => '>',
            _ => ' ',
        };
        let label = self.numbers.of(word).map(|number| number + ":").unwrap_or_default();
        format!("{mark}{label:>4} {}", text::printable(self.words.get(word)))
    }

    fn page(&self) -> String {
        let (settings, phrases) = (self.settings, &session::look().phrases);
        let notice = settings.timeout.as_ref().and_then(|timeout| timeout.notice_after(Duration::ZERO));
        let mut out = String::from("\n");
        settings.title.lines().chain(notice.as_deref()).for_each(|line| out.extend([line, "\n"]));
        let rows = self.listed.iter().skip(self.first).take(PAGE);
        let rows: Vec<Vec<String>> = rows.map(|row| row.clone().map(|word| self.cell(word)).collect()).collect();
        let width_of =
            |column: usize| rows.iter().filter_map(|row| row.get(column)).map(|cell| text::width(cell)).max();
        for row in &rows {
            for (column, cell) in row.iter().enumerate() {
                out.push_str(cell);
                if settings.layout == Layout::Columns && column + 1 < row.len() {
                    out.push_str(&" ".repeat(width_of(column).unwrap_or(0) - text::width(cell)));
                }
            }
            out.push('\n');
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
