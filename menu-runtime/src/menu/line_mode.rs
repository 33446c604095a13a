//! A menu in line mode: a printed list, and a letter or number for an answer.

use std::fmt::Write;

use crate::error::Error;
use crate::menu::view::{MenuView, Outcome};
use crate::window::{Phrase, Phrases};
use crate::{session, text};

/// At 9600 baud this many entries take a few seconds.
const PAGE: usize = 100;

/// Asks until there is a valid answer, and leaves it in `view` as keys would.
pub(super) fn ask(view: &mut MenuView) -> Result<(), Error> {
    let phrases = &session::look().phrases;
    let (mut listed, mut first) = (view.rows.matching(""), 0);
    session::print_line(&listing(view, &listed, first, phrases))?;
    loop {
        let number_of = |label: &str| view.rows.labelled(label).map(|index| (index + 1).to_string());
        let line = session::read_line(phrases.get(Phrase::LineChoice), &number_of)?;
        let answer = line.trim();
        if answer == "*" && view.rows.tick_all(&listed) {
            session::print_line(&listing(view, &listed, first, phrases))?;
            continue;
        }
        let ticked = answer
            .split([' ', ','])
            .filter(|word| !word.is_empty())
            .map(|word| view.rows.named(word, view.settings.shortcuts));
        if let Some(ticked) = ticked.collect::<Option<Vec<_>>>().filter(|_| view.rows.ticks.is_some()) {
            if ticked.is_empty() {
                view.outcome = Outcome::Chosen;
                return Ok(());
            }
            ticked.into_iter().for_each(|index| view.rows.tick(index));
            session::print_line(&listing(view, &listed, first, phrases))?;
            continue;
        }
        // What a filter hides must not be chosen unseen.
        let is_hidden = answer != "x"
            && view
                .rows
                .named(answer, view.settings.shortcuts)
                .is_some_and(|index| listed.binary_search(&index).is_err());
        if !is_hidden && let Some(outcome) = interpret(view, answer) {
            view.outcome = outcome;
            return Ok(());
        }
        match answer {
            "" => {}
            ">" if first + PAGE < listed.len() => first += PAGE,
            "<" if first > 0 => first -= PAGE,
            _ if answer.starts_with('/') => (listed, first) = (view.rows.matching(&answer[1..]), 0),
            _ => {
                session::print_line(phrases.get(Phrase::LineWrongAnswer))?;
                continue;
            }
        }
        session::print_line(&listing(view, &listed, first, phrases))?;
    }
}

fn interpret(view: &mut MenuView, answer: &str) -> Option<Outcome> {
    match view.rows.named(answer, view.settings.shortcuts) {
        Some(index) => {
            view.move_to_entry(view.rows.get(index).entry);
            Some(Outcome::Chosen)
        }
        None if answer == "?" && view.rows.has_help => Some(Outcome::Help),
        None if answer == "x" && view.settings.escape => Some(Outcome::Escaped),
        None => None,
    }
}

fn listing(view: &MenuView, listed: &[usize], first: usize, phrases: &Phrases) -> String {
    let mut out = String::from("\n");
    for line in view.rows.title.lines() {
        out.extend([line, "\n"]);
    }
    let page = &listed[first..listed.len().min(first + PAGE)];
    let exit_line = view.rows.lettered('x', true);
    for index in page.iter().copied().filter(|&index| Some(index) != exit_line).chain(exit_line) {
        let value = view.rows.value(index).map(|value| format!(": {value}")).unwrap_or_default();
        let label = text::printable(&[view.rows.tick_mark(index), view.rows.label(index), &value].concat());
        let row = view.rows.get(index);
        let mark = if view.current().is_some_and(|current| current.entry == row.entry) && view.rows.ticks.is_none() {
            '>'
        } else {
            ' '
        };
        _ = match row.letter.filter(|&letter| view.settings.shortcuts || letter == 'x') {
            _ if !row.selectable => writeln!(out, "     {label}"),
            Some(letter) => writeln!(out, "{mark} {letter}: {label}"),
            None => writeln!(out, "{mark}{:>2}: {label}", index + 1),
        };
    }
    if exit_line.is_none() && view.settings.escape {
        _ = writeln!(out, "  x: {}", phrases.get(Phrase::Exit));
    }
    let hints = [
        (listed.is_empty(), Phrase::NoMatch),
        (listed.len() > PAGE, Phrase::PageHint),
        (view.rows.has_help, Phrase::LineHelpHint),
    ];
    for (_, hint) in hints.into_iter().filter(|(applies, _)| *applies) {
        _ = writeln!(out, "  {}", phrases.get(hint));
    }
    out
}
