//! The usage, the help and the manual page, all made from the table of options.

use std::fmt::Write;

use super::arguments::{Arguments, dashed};
use super::table::{self, Spec, Takes};

const WIDTH: usize = 79;
const SUMMARY: &str =
    "Shows the words of a file or of standard input on the terminal, and prints those that are picked.";
const SYNTAX: &str = "An option's name is the longest known start of its argument; the rest is its value or more \
    options, as in -n20 and -cqM. After two dashes the name must be whole, as in --lines=20. Before a file name, end a list of values with --. Expressions are POSIX extended \
    ones. In input and values, \\uc3a9 is a character by its UTF-8 bytes and \\U0000e9 one by its code point.";
const TOPICS: [(&str, &[(&str, &str)]); 3] = [
    (
        "Keys",
        &[
            ("Arrows, h j k l", "Move. PgUp and K, PgDn and J move by a page."),
            ("H, L, Ctrl-Left, Ctrl-Right", "The start and the end of the row."),
            ("Home, End", "The first and last word of the window; with Ctrl, or as Ctrl-K and Ctrl-J, of the input."),
            ("/, ~ or *, ^ or =, ' or \"", "Search as -/ says, fuzzily, by prefix, or by substring."),
            ("In a search", "Enter ends it and Esc clears it. Home and End keep the words that start or end so."),
            ("n or Space, N; s, S", "The next and the previous match; the same, without gaps."),
            ("t, Ins, Del; T, U", "Tag or untag the word; tag or untag all matches."),
            ("Enter; q or Q; ?", "Pick; quit; show the keys."),
        ],
    ),
    (
        "Files",
        &[("~/.NAME, ./.NAME", "Settings in ini form, where NAME is what the program was run as. The second wins.")],
    ),
    (
        "Exit status",
        &[("0", "Enter, q or a timeout."), ("1", "An error, or no words."), ("129, 130", "A hang-up, Ctrl-C.")],
    ),
];

fn values(spec: &Spec) -> String {
    match spec.takes {
        Takes::Nothing => String::new(),
        Takes::One(hint) => format!(" {hint}"),
        Takes::List(_, hint) if hint.contains(' ') => format!(" {hint}"),
        Takes::Optional(hint) => format!(" [{hint}]"),
        Takes::List(0, hint) => format!(" [{hint}...]"),
        Takes::List(_, hint) => format!(" {hint}..."),
    }
}

/// How an option is written, and what it does.
fn entry(spec: &Spec) -> (String, String) {
    let after = if spec.after.is_empty() { String::new() } else { format!(" Only after {}.", dashed(spec.after)) };
    let repeats = if spec.repeats { " May be repeated." } else { "" };
    (format!("-{}{}", spec.names.replace(' ', ", -"), values(spec)), format!("{}{after}{repeats}", spec.help))
}

type Section = (&'static str, Vec<(String, String)>);

/// Everything, or only the options that are allowed after `arguments`.
fn sections(arguments: Option<&Arguments>) -> Vec<Section> {
    let is_allowed = |spec: &&Spec| arguments.is_none_or(|arguments| arguments.allows(spec));
    let options = table::SECTIONS.map(|(title, specs)| (title, specs.iter().filter(is_allowed).map(entry).collect()));
    let topics =
        TOPICS.map(|(title, rows)| (title, rows.iter().map(|&(term, text)| (term.into(), text.into())).collect()));
    options.into_iter().chain(topics.into_iter().filter(|_| arguments.is_none())).collect()
}

fn fill<T: AsRef<str>>(words: impl IntoIterator<Item = T>, indent: usize) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        match lines.last_mut().filter(|line| line.len() + word.as_ref().len() < WIDTH) {
            Some(line) => line.extend([" ", word.as_ref()]),
            None => lines.push(" ".repeat(indent) + word.as_ref()),
        }
    }
    lines.join("\n") + "\n"
}

pub fn usage(name: &str, arguments: &Arguments) -> String {
    let allowed = table::all().filter(|spec| arguments.allows(spec));
    format!("Usage: {name}\n")
        + &fill(allowed.map(|spec| format!("[-{}{}]", spec.id(), values(spec))).chain(["[--] [file]".into()]), 2)
}

pub fn help(name: &str, arguments: Option<&Arguments>) -> String {
    let mut out = format!(
        "Usage: {name} [options] [--] [file]\n\n{}\n{}",
        fill(SUMMARY.split(' '), 0),
        fill(SYNTAX.split(' '), 0)
    );
    for (title, entries) in sections(arguments) {
        _ = writeln!(out, "\n{title}:");
        entries.iter().for_each(|(term, text)| _ = write!(out, "  {term}\n{}", fill(text.split(' '), 6)));
    }
    if arguments.is_some() {
        out.push_str("\n-c, -l, -t, -T and -P allow more options; -H lists them all.\n");
    }
    out
}

pub fn manual_page(name: &str) -> String {
    let roff = |text: &str| format!("\\&{}", text.replace('\\', "\\e").replace('-', "\\-").replace('\'', "\\(aq"));
    let name = roff(name);
    let mut out = format!(
        ".TH \"{name}\" 1 \"\" \"menu\\-pick {}\"\n.SH NAME\n{name} \\- pick words on the terminal\n.SH SYNOPSIS\n\
         \\fB{name}\\fR [options] [\\-\\-] [file]\n.SH DESCRIPTION\n{}\n.PP\n{}\n.SH OPTIONS\n",
        env!("CARGO_PKG_VERSION"),
        roff(SUMMARY),
        roff(SYNTAX),
    );
    for (index, (title, entries)) in sections(None).into_iter().enumerate() {
        _ = match index < table::SECTIONS.len() {
            true => writeln!(out, ".SS {title}"),
            false => writeln!(out, ".SH {}", title.to_uppercase()),
        };
        entries.iter().for_each(|(term, text)| _ = writeln!(out, ".TP\n\\fB{}\\fR\n{}", roff(term), roff(text)));
    }
    out
}
