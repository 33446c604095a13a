//! A sheet in line mode: numbered rows, and a letter for each button.

use std::fmt::Write;

use crate::dialogs::view::dialog::button_named;
use crate::error::Error;
use crate::menu::view::sheet::{ButtonKind, Focus, Outcome, Sheet, SheetKind};
use crate::menu::view::table::{GAP, Row, RowKind, padded};
use crate::window::{Phrase, Phrases};
use crate::{session, text};

/// At 9600 baud this many rows take a few seconds.
const PAGE: usize = 100;
const SHORT_LIST: usize = 10;

/// Asks until there is a valid answer. `printed` is the body that has been printed already.
pub(super) fn ask(sheet: &mut Sheet, printed: &mut String) -> Result<Outcome, Error> {
    let phrases = &session::look().phrases;
    let (mut listed, mut first) = (sheet.list.rows.matching(""), 0);
    session::print_line(&listing(sheet, &listed, first, printed, phrases))?;
    sheet.fault.clear();
    loop {
        let line = session::read_line(phrases.get(Phrase::LineChoice), &|label| answer_for(sheet, label))?;
        let answer = line.trim();
        let words = answer.split([' ', ',']).filter(|word| !word.is_empty());
        // What a filter hides must not be chosen unseen.
        let rows = words.map(|word| {
            sheet.list.rows.named(word, has_letters(sheet)).filter(|row| listed.binary_search(row).is_ok())
        });
        let rows = rows.collect::<Option<Vec<_>>>().or_else(|| Some(vec![row_labelled(sheet, &listed, answer)?]));
        match (answer, rows.as_deref(), sheet.list.rows.ticks.is_some()) {
            ("", _, true) => return Ok(Outcome::Row(None)),
            ("", ..) => match default_button(sheet) {
                Some(button) => return Ok(take_button(sheet, button)),
                None => printed.clear(),
            },
            ("*", _, true) => _ = sheet.list.rows.tick_all(&listed),
            (_, Some(rows), true) => rows.iter().for_each(|&row| sheet.list.rows.tick(row)),
            (_, Some(&[row]), _) if sheet.table.rows()[row].kind == RowKind::Disabled => {
                session::print_line(sheet.table.rows()[row].refusal().unwrap_or_default())?;
                continue;
            }
            (_, Some(&[row]), _) => {
                sheet.list.move_to_entry(sheet.list.rows.get(row).entry);
                sheet.focus = Focus::Row;
                return Ok(Outcome::Row(None));
            }
            ("?", ..) if sheet.list.rows.has_help => return Ok(Outcome::Help),
            (">", ..) if first + PAGE < listed.len() => first += PAGE,
            ("<", ..) if first > 0 => first -= PAGE,
            _ if answer.starts_with('/') => {
                let matches = sheet.list.rows.matching(&answer[1..]);
                // An empty listing would refuse every answer, with no sign of the way back.
                if matches.is_empty() {
                    session::print_line(phrases.get(Phrase::NoMatch))?;
                    continue;
                }
                (listed, first) = (matches, 0);
            }
            _ => match button_for(sheet, answer) {
                Some(button) => return Ok(take_button(sheet, button)),
                None if answer == "x" && sheet.list.settings.escape => return Ok(Outcome::Escaped),
                None => {
                    session::print_line(phrases.get(Phrase::LineWrongAnswer))?;
                    continue;
                }
            },
        }
        session::print_line(&listing(sheet, &listed, first, printed, phrases))?;
    }
}

fn take_button(sheet: &mut Sheet, button: usize) -> Outcome {
    sheet.focus = Focus::Button(button);
    Outcome::Button(button)
}

/// An empty line goes on from a page or an item, but never finishes.
fn default_button(sheet: &Sheet) -> Option<usize> {
    sheet.buttons.iter().position(|button| button.kind == ButtonKind::Primary).filter(|_| sheet.buttons.len() > 1)
}

/// Where buttons have letters, rows have only numbers.
fn has_letters(sheet: &Sheet) -> bool {
    sheet.list.settings.shortcuts && sheet.buttons.is_empty()
}

fn answer_for(sheet: &Sheet, label: &str) -> Option<String> {
    let button =
        || sheet.buttons.iter().find(|button| button.label.trim() == label.trim()).map(|button| button.letter.into());
    sheet.list.rows.labelled(label).map(|row| (row + 1).to_string()).or_else(button)
}

/// The one row that `answer` spells out, unless that could as well be a number, a letter or a button.
fn row_labelled(sheet: &Sheet, listed: &[usize], answer: &str) -> Option<usize> {
    let (rows, wanted) = (&sheet.list.rows, answer.to_lowercase());
    let is_a_word = wanted.chars().nth(1).is_some() && wanted.chars().any(char::is_alphabetic);
    let mut named = listed.iter().copied().filter(|&row| rows.label(row).trim().to_lowercase() == wanted);
    let only = named.next().filter(|&row| rows.get(row).selectable && named.next().is_none());
    only.filter(|_| is_a_word && button_for(sheet, answer).is_none())
}

fn button_for(sheet: &Sheet, answer: &str) -> Option<usize> {
    let labels: Vec<String> = sheet.buttons.iter().map(|button| button.label.clone()).collect();
    let lettered = sheet.buttons.iter().position(|button| answer.to_lowercase().parse() == Ok(button.letter));
    lettered.or_else(|| button_named(&labels, answer))
}

fn listing(sheet: &Sheet, listed: &[usize], first: usize, printed: &mut String, phrases: &Phrases) -> String {
    let mut out = String::from("\n");
    if let Some(frame) = &sheet.frame {
        _ = writeln!(out, "{}", format!("{} ({})", frame.title, frame.step).trim_start());
    }
    sheet.list.rows.title.lines().for_each(|line| out.extend([line, "\n"]));
    if let Some(body) = sheet.body.as_ref().map(|body| body.plain()).filter(|body| body != printed) {
        _ = writeln!(out, "\n{}\n", body.trim_end());
        *printed = body;
    }
    let widths = sheet.table.fit(1 << 10);
    if sheet.table.has_headings() {
        let headings =
            Row { cells: sheet.table.headings.iter().map(|heading| heading.text.clone()).collect(), ..Row::default() };
        let lead = " ".repeat(if sheet.list.rows.ticks.is_some() { 9 } else { 5 });
        _ = writeln!(out, "{lead}{}", cells(sheet, &headings, &widths).trim_end());
    }
    for &index in listed.iter().skip(first).take(PAGE) {
        write_row(&mut out, sheet, index, &widths);
    }
    if !sheet.buttons.is_empty() {
        let buttons = sheet.buttons.iter().filter(|button| button.kind != ButtonKind::Dim);
        _ = writeln!(
            out,
            "  {}",
            buttons.map(|it| format!("{}: {}", it.letter, it.label)).collect::<Vec<_>>().join("   ")
        );
    } else if sheet.list.settings.escape && sheet.list.rows.lettered('x', true).is_none() {
        _ = writeln!(
            out,
            "  x: {}",
            phrases.get(if sheet.kind == SheetKind::List { Phrase::Cancel } else { Phrase::Exit })
        );
    }
    let ticks = sheet.list.rows.ticks.is_some();
    let hints = [
        (ticks, Phrase::LineTickHint),
        (ticks, Phrase::LineTickAllHint),
        (listed.len() > PAGE, Phrase::PageHint),
        (sheet.kind == SheetKind::List && sheet.table.rows().len() > SHORT_LIST, Phrase::LineFilterHint),
        (sheet.list.rows.has_help, Phrase::LineHelpHint),
    ];
    for (_, hint) in hints.into_iter().filter(|(applies, _)| *applies) {
        _ = writeln!(out, "  {}", phrases.get(hint));
    }
    if let Some(button) = default_button(sheet) {
        _ = writeln!(out, "  {}", phrases.fill(Phrase::LineDefaultHint, &[&sheet.buttons[button].label]));
    }
    out + &sheet.fault
}

fn cells(sheet: &Sheet, row: &Row, widths: &[usize]) -> String {
    let cells = (0..row.cells.len()).map(|column| text::printable(&row.cell(column)));
    if sheet.kind != SheetKind::List || sheet.table.spans(row) {
        return cells.collect::<Vec<_>>().join(": ");
    }
    let cells = cells
        .zip(widths)
        .enumerate()
        .map(|(column, (cell, &width))| padded(&cell, width, sheet.table.is_right(column)));
    cells.collect::<Vec<_>>().join(&" ".repeat(GAP))
}

fn write_row(out: &mut String, sheet: &Sheet, index: usize, widths: &[usize]) {
    let (rows, row) = (&sheet.list.rows, &sheet.table.rows()[index]);
    let is_current = sheet.current().is_some_and(|current| std::ptr::eq(current, row)) && rows.ticks.is_none();
    let mark = if is_current { '>' } else { ' ' };
    let name = match rows.get(index).letter.filter(|&letter| has_letters(sheet) || letter == 'x') {
        _ if matches!(row.kind, RowKind::Disabled | RowKind::Unselectable) => String::new(),
        Some(letter) => format!("{letter}:"),
        None => format!("{}:", index + 1),
    };
    _ = writeln!(
        out,
        "{}",
        format!("{mark}{name:>3} {}{}", rows.tick_mark(index), cells(sheet, row, widths)).trim_end()
    );
    for line in row.refusal().unwrap_or_default().lines().chain(row.description.lines()) {
        _ = writeln!(out, "       {line}");
    }
}
