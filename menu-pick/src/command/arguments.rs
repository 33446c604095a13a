//! The command line as a list of options, by smenu's rules for names, contexts and glued values.

use std::collections::VecDeque;
use std::ffi::OsString;
use std::io::Write;
use std::path::PathBuf;

use super::table::{self, LAYOUTS, NUMBERING, Spec, TAGGING, Takes};
use super::unknown;
use crate::Fault;

pub struct Given {
    pub spec: &'static Spec,
    /// The name that it was given under.
    pub name: String,
    pub values: Vec<String>,
    context: usize,
}

#[derive(Default)]
pub struct Arguments {
    pub options: Vec<Given>,
    pub file: Option<PathBuf>,
    /// How often the context has changed. Within one, most options can be given only once.
    context: usize,
    /// The option that opened this context, unless it is one that was returned to.
    opener: Option<&'static str>,
}

pub fn dashed(ids: &[&str]) -> String {
    ids.iter().map(|id| format!("-{id}")).collect::<Vec<_>>().join(" or ")
}

fn is_option(argument: &OsString) -> bool {
    matches!(argument.as_encoded_bytes(), [b'-', _, ..])
}

/// Whether `spec`'s `name` is the whole of the word that `text` starts with, as it must be after two dashes.
fn is_whole_word(text: &str, spec: &Spec, name: &str) -> bool {
    match text[name.len()..].chars().next() {
        None => true,
        Some(next) => !matches!(spec.takes, Takes::Nothing) && !next.is_alphabetic() && !matches!(next, '-' | '_'),
    }
}

impl Arguments {
    /// Reads up to the end, or up to an option that only prints something.
    pub fn parse(arguments: Vec<OsString>) -> Result<Self, Fault> {
        let (mut parsed, mut rest) = (Self::default(), VecDeque::from(arguments));
        while let Some(argument) = rest.pop_front() {
            if argument == "--" {
                rest.drain(..).try_for_each(|file| parsed.set_file(file))?;
            } else if is_option(&argument) {
                parsed.take_option(&argument.to_string_lossy(), &mut rest)?;
            } else {
                parsed.set_file(argument)?;
            }
            if parsed.only_prints().is_some() {
                break;
            }
        }
        Ok(parsed)
    }

    pub fn only_prints(&self) -> Option<&'static str> {
        let last = self.options.last()?.spec.id();
        table::SECTIONS[0].1.iter().map(Spec::id).find(|&id| id == last)
    }

    pub fn has(&self, id: &str) -> bool {
        self.options.iter().any(|given| given.spec.id() == id)
    }

    pub fn allows(&self, spec: &Spec) -> bool {
        spec.after.is_empty() || spec.after.iter().any(|id| self.has(id))
    }

    fn set_file(&mut self, file: OsString) -> Result<(), Fault> {
        match &self.file {
            Some(first) => {
                Err(format!("only one file can be read, not `{}` and `{}`", first.display(), file.display()))
            }
            None => {
                self.file = Some(file.into());
                Ok(())
            }
        }
    }

    /// The option with the longest name that `text` starts with, among those allowed here.
    fn find(&self, text: &str, is_long: bool) -> Result<(&'static Spec, &'static str), Fault> {
        let named = table::all().flat_map(|spec| spec.names.split(' ').map(move |name| (spec, name)));
        let mut fitting: Vec<_> = named
            .filter(|(spec, name)| text.starts_with(name) && (!is_long || is_whole_word(text, spec, name)))
            .collect();
        fitting.sort_by_key(|(_, name)| name.len());
        match (fitting.iter().rfind(|(spec, _)| self.allows(spec)), fitting.last()) {
            (Some(found), _) => Ok(*found),
            (None, Some((spec, name))) => Err(format!("-{name} needs {} before it", dashed(spec.after))),
            (None, None) if is_long => Err(unknown::long_option(text)),
            (None, None) => Err(format!("there is no option -{text}; -h lists them")),
        }
    }

    fn take_option(&mut self, argument: &str, rest: &mut VecDeque<OsString>) -> Result<(), Fault> {
        let mut text = argument.strip_prefix("--").unwrap_or(&argument[1..]);
        let is_long = argument.starts_with("--");
        let in_argument = |fault: Fault, is_first| if is_first { fault } else { format!("in `{argument}`: {fault}") };
        for turn in 0.. {
            let (spec, name) = self.find(text, is_long).map_err(|fault| in_argument(fault, turn == 0))?;
            text = &text[name.len()..];
            let glued = if matches!(spec.takes, Takes::Nothing) { "" } else { std::mem::take(&mut text) };
            let assigned = glued.strip_prefix('=').filter(|_| is_long && name.len() > 1);
            self.check_company(spec, name).map_err(|fault| in_argument(fault, turn == 0 && text.is_empty()))?;
            let values = take_values(spec.takes, assigned.or(Some(glued).filter(|glued| !glued.is_empty())), rest)
                .map_err(|needs| format!("-{name} needs {needs}"))?;
            if std::env::var_os("CTXOPT_DEBUG").is_some_and(|value| !value.is_empty()) {
                _ = writeln!(std::io::stderr(), "CTXOPT_DEBUG: {argument:?} gives -{name} with {values:?}");
            }
            self.add(spec, name, values);
            if text.is_empty() {
                break;
            }
        }
        Ok(())
    }

    fn check_company(&self, spec: &Spec, name: &str) -> Result<(), Fault> {
        let mut in_context = self.options.iter().filter(|given| given.context == self.context);
        match in_context.find(|given| spec.replaces(given.spec)) {
            _ if self.leaves_context(spec) => Ok(()),
            Some(other) if other.spec.id() == spec.id() => Err(format!("-{name} can be given only once")),
            Some(other) => Err(format!("-{name} cannot be given with -{}", other.name)),
            None => Ok(()),
        }
    }

    /// Whether `spec` belongs to an earlier context than this one.
    fn leaves_context(&self, spec: &Spec) -> bool {
        self.opener.is_some_and(|opener| match spec.after {
            [] => TAGGING.contains(&opener) && NUMBERING.contains(&spec.id()),
            after => !after.contains(&opener),
        })
    }

    fn add(&mut self, spec: &'static Spec, name: &str, values: Vec<String>) {
        let opens_context = LAYOUTS.contains(&spec.id()) || TAGGING.contains(&spec.id());
        if opens_context || self.leaves_context(spec) {
            (self.context, self.opener) = (self.context + 1, opens_context.then(|| spec.id()));
        }
        // These two set several things, and the later one wins for each of them.
        if !matches!(spec.id(), "a" | "D") {
            self.options.retain(|given| !spec.replaces(given.spec));
        }
        self.options.push(Given { spec, name: name.into(), values, context: self.context });
    }
}

fn take_values(takes: Takes, glued: Option<&str>, rest: &mut VecDeque<OsString>) -> Result<Vec<String>, String> {
    let (least, most, hint) = match takes {
        Takes::Nothing => (0, 0, ""),
        Takes::One(hint) => (1, 1, hint),
        Takes::Optional(hint) => (0, 1, hint),
        Takes::List(least, hint) => (least, usize::MAX, hint),
    };
    let mut values = Vec::from_iter(glued.map(String::from));
    while values.len() < most
        && rest.front().is_some_and(|next| !is_option(next))
        && let Some(next) = rest.pop_front()
    {
        let value = next.to_string_lossy();
        values.push(value.strip_prefix('\\').filter(|dashed| dashed.starts_with('-')).unwrap_or(&value).into());
    }
    if least == 0 {
        values.retain(|value| !value.is_empty());
    }
    if values.len() < least { Err(format!("`{hint}`; write `\\-` for a dash at its start")) } else { Ok(values) }
}
