//! What each option does to the plan.

use std::path::Path;
use std::time::Duration;

use menu_runtime::for_menu_pick::{self, Part, Timeout};
use menu_runtime::{Color, Layout, Phrase};

use super::arguments::{Arguments, Given};
use super::table::Takes;
use super::values::{self, keyword, number};
use super::{Plan, Start};
use crate::Fault;
use crate::escapes::{Spelling, interpret};
use crate::input::{Head, Substitution, limits};
use crate::pattern::Pattern;

const LONGEST_TIMEOUT: u64 = 99_999;

pub fn apply(mut arguments: Arguments, plan: &mut Plan) -> Result<(), Fault> {
    plan.file = arguments.file.take();
    plan.settings.layout = Layout::Flow;
    plan.input.spelling = Spelling { dot: '.', unicode: for_menu_pick::is_unicode() };
    plan.input.syntax.word_delimiters = " \t\n".into();
    plan.input.syntax.line_delimiters = if arguments.has("t") { "" } else { "\n" }.into();
    if arguments.has("verbatim") {
        prepare_verbatim(&arguments, plan)?;
    }
    for given in &arguments.options {
        let took_file = !matches!(given.spec.takes, Takes::One(_))
            && given.values.last().is_some_and(|last| Path::new(last).is_file());
        let hint = if took_file { "; to read that file, put `--` before it" } else { "" };
        apply_one(given, plan).map_err(|fault| format!("-{}: {fault}{hint}", given.name))?;
    }
    if arguments.has("D") && !["N", "U", "F"].into_iter().any(|id| arguments.has(id)) {
        return Err("-D needs -N, -U or -F".into());
    }
    let (input, settings) = (&mut plan.input, &mut plan.settings);
    if arguments.has("L") {
        input.syntax.word_delimiters.push_str(&input.syntax.line_delimiters);
    }
    (settings.title, settings.title_styles) = input.spelling.title(&settings.title);
    if arguments.has("b") {
        input.spelling.dot = ' ';
    }
    input.levels.sort_by_key(|(level, _)| *level);
    for color in settings.styles.iter_mut().flat_map(|(_, style)| [&mut style.foreground, &mut style.background]) {
        if let (Color::Indexed(index @ (1 | 3 | 4 | 6)), true) = (color, plan.classic_colors) {
            *index ^= 0b101;
        }
    }
    Ok(())
}

fn prepare_verbatim(arguments: &Arguments, plan: &mut Plan) -> Result<(), Fault> {
    let given = |ids: &[&str]| arguments.options.iter().find(|given| ids.contains(&given.spec.id()));
    if let Some(other) = given(&["L", "z", "ES", "A", "Z", "C"]) {
        return Err(format!("-{} cannot be given with --verbatim", other.name));
    }
    let end = match given(&["W"]).map(|given| interpret(&given.values[0])).as_deref().map(str::as_bytes) {
        None => b'\n',
        Some(&[end]) => end,
        Some(_) => return Err("with --verbatim, -W takes the one ASCII character that ends a line".into()),
    };
    (plan.input.verbatim, plan.settings.layout) = (Some(end), Layout::Lines);
    Ok(())
}

fn apply_one(given: &Given, plan: &mut Plan) -> Result<(), Fault> {
    let (id, all) = (given.spec.id(), &given.values[..]);
    let (optional, value) = (all.first(), all.first().map_or("", String::as_str));
    let text = || interpret(value).into_owned();
    let (input, settings) = (&mut plan.input, &mut plan.settings);
    match id {
        "W" => input.syntax.word_delimiters = text(),
        "L" => input.syntax.line_delimiters = text(),
        "z" => input.syntax.ignored = text(),
        "Q" => input.syntax.ignores_quotes = true,
        "." => {
            let dot = value.chars().next().filter(|dot| matches!(dot, ' '..='~'));
            input.spelling.dot = dot.ok_or("the character must be printable ASCII")?;
        }
        "lim" => all.iter().try_for_each(|value| set_limit(value, plan))?,

        "c" => (settings.layout, input.in_columns) = (Layout::Columns, true),
        "l" => settings.layout = Layout::Lines,
        "t" => {
            settings.layout = Layout::Table;
            settings.table_columns = optional.map(|count| number(count)).transpose()?;
            if settings.table_columns == Some(0) {
                return Err("there must be at least one column".into());
            }
        }
        "w" => settings.wide = true,
        "g" => settings.gutters = if optional.is_some() { text().chars().collect() } else { vec!['│'] },
        "A" => input.starts_line = Some(Pattern::new(value)?),
        "Z" => input.ends_line = Some(Pattern::new(value)?),
        "n" => settings.height = Some(optional.map_or(Ok(usize::MAX), |rows| values::height(rows))?),
        "m" => settings.title = text(),
        "M" => settings.centered = true,
        "q" => settings.hides_bar = true,
        "d" => settings.erases = true,

        "i" => input.include.push(Pattern::new(value)?),
        "e" => input.exclude.push(Pattern::new(value)?),
        "C" => all.iter().try_for_each(|selector| input.columns.add(selector))?,
        "R" => all.iter().try_for_each(|selector| input.rows.add(selector))?,
        "s" => plan.start = Some(Start::new(value)?),

        "ES" => input.early.push(Substitution::new(value)?),
        "S" => input.for_all.push(Substitution::new(value)?),
        "I" => input.for_included.push(Substitution::new(value)?),
        "E" => input.for_excluded.push(Substitution::new(value)?),

        "N" | "U" => {
            let numbering = &mut input.numbering;
            numbering.by_default.get_or_insert(id == "U");
            let patterns = if id == "N" { &mut numbering.numbered } else { &mut numbering.unnumbered };
            for source in all.iter().map(String::as_str).chain(all.is_empty().then_some("")) {
                patterns.push(Pattern::new(source)?);
            }
        }
        "F" => input.numbering.embedded = true,
        "D" => all.iter().try_for_each(|value| shape_numbers(value, plan))?,

        "T" | "P" => {
            settings.tagging.get_or_insert_default().ordered = id == "P";
            let usual = if input.verbatim.is_some() { "\n" } else { " " };
            plan.delimiter = if optional.is_some() { text() } else { usual.into() };
        }
        "p" => settings.tagging.get_or_insert_default().adds_current = true,
        "0" => settings.tagging.get_or_insert_default().may_be_empty = true,
        "k" => plan.keeps_spaces = true,
        "/" => settings.search = values::search(value)?,
        "is" => settings.resumes_search = true,
        "r" => settings.enter_always_picks = true,
        "!" => plan.interrupt_word = Some(text()),
        "x" | "X" => set_timeout(all, id == "x", plan)?,
        "f" => settings.timers.forgotten = Duration::from_secs(number::<u32>(value)?.into()),

        "a" => all.iter().try_for_each(|value| set_style(value, plan))?,
        "v" => settings.visual_bell = true,
        _ => {
            if let Ok(level) = id.parse() {
                set_level(level, all, plan)?;
            }
        }
    }
    Ok(())
}

fn pair(text: &str) -> Result<(&str, &str), Fault> {
    let pair = text.split_once(':').filter(|(_, value)| !value.is_empty());
    pair.ok_or_else(|| format!("`{text}` is not of the form `key:value`"))
}

fn set_limit(text: &str, plan: &mut Plan) -> Result<(), Fault> {
    let (letter, most) = pair(text)?;
    match limits::NAMES.iter().find(|(_, known, ..)| *known == letter) {
        Some((limit, ..)) => plan.input.limits.set(*limit, number(most)?),
        None => plan.warnings.push(format!("-lim: `{text}` is ignored, as the limits are w, l, c and s")),
    }
    Ok(())
}

fn set_style(text: &str, plan: &mut Plan) -> Result<(), Fault> {
    let (name, style) = pair(text)?;
    let part = values::PARTS.iter().find(|(_, known, _)| *known == name);
    let (part, ..) = part.ok_or_else(|| format!("there is no part `{name}`; -h lists them"))?;
    plan.settings.styles.push((*part, values::style(style)?));
    Ok(())
}

fn set_level(level: u8, given: &[String], plan: &mut Plan) -> Result<(), Fault> {
    let ([source] | [source, _]) = given else { return Err("it takes an expression, and at most one style".into()) };
    plan.input.levels.push((level, Pattern::new(source)?));
    match given.get(1).map(|style| values::style(style)) {
        Some(Ok(style)) => plan.settings.styles.push((Part::Level(level.into()), style)),
        Some(Err(fault)) => plan.warnings.push(format!("-{level}: {fault}")),
        None => {}
    }
    Ok(())
}

fn set_timeout(given: &[String], counts_down: bool, plan: &mut Plan) -> Result<(), Fault> {
    let (kind, word, seconds) = match given {
        [kind, seconds] => (kind, None, seconds),
        [kind, word, seconds] => (kind, Some(interpret(word)), seconds),
        _ => return Err("it takes a kind, at most one word, and the seconds".into()),
    };
    let phrase = keyword(
        kind,
        &[("current", Some(Phrase::TimeoutPicks)), ("quit", Some(Phrase::TimeoutQuits)), ("word", None)],
    )?;
    let notice = match (phrase, word) {
        (Some(phrase), _) => phrase.english().into(),
        (None, None) => return Err("`word` needs the word before the seconds".into()),
        (None, Some(word)) => {
            plan.timeout_word = word.into();
            format!("[{{}}s before selecting the word \"{}\"]", plan.timeout_word)
        }
    };
    let seconds = number(seconds)?;
    if seconds > LONGEST_TIMEOUT {
        return Err(format!("the delay is limited to {LONGEST_TIMEOUT} seconds"));
    }
    let (delay, picks) = (Duration::from_secs(seconds), phrase == Some(Phrase::TimeoutPicks));
    plan.settings.timeout = (seconds > 0).then_some(Timeout { delay, picks, notice: counts_down.then_some(notice) });
    Ok(())
}

/// One value of `-D`.
fn shape_numbers(text: &str, plan: &mut Plan) -> Result<(), Fault> {
    let ((key, value), numbering, label) = (pair(text)?, &mut plan.input.numbering, &mut plan.settings.label);
    let character = || match interpret(value) {
        one if one.chars().count() == 1 => Ok(one.into_owned()),
        _ => Err(format!("`{key}:` takes one character, not `{value}`")),
    };
    let width = || number(value).ok().filter(|width| (1..=5).contains(width)).ok_or(format!("`{key}:` takes 1 to 5"));
    let is_no = || keyword(value, &[("yes", false), ("no", true)]);
    match key {
        "l" => label.left = character()?,
        "r" => label.right = character()?,
        "d" => numbering.separator = Some(character()?),
        "a" => label.left_aligned = keyword(value, &[("left", true), ("right", false)])?,
        "p" => numbering.pads_only_included = keyword(value, &[("included", true), ("all", false)])?,
        "w" => numbering.width = Some(width()?),
        "n" => numbering.length = width()?,
        "f" => numbering.counts_apart = is_no()?,
        "m" => numbering.skips_missing = is_no()?,
        "h" => numbering.head = keyword(value, &[("keep", Head::Keep), ("trim", Head::Trim), ("cut", Head::Cut)])?,
        "o" => (numbering.offset, numbering.seeks_digit) = (number(value.trim_end_matches('+'))?, value.ends_with('+')),
        // As in smenu, a negative number asks for the default.
        "i" | "s" if value.parse::<i64>().is_ok_and(|number| number < 0) => match key {
            "i" => numbering.skipped = 0,
            _ => numbering.first = None,
        },
        "i" => numbering.skipped = number(value)?,
        "s" => numbering.first = Some(number(value)?),
        _ => return Err(format!("there is no key `{key}`; -h lists them")),
    }
    Ok(())
}
