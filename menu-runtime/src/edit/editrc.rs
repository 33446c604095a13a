//! The commands of editrc.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{env, error, fmt};

use super::{Editor, Mode, Tokenizer, key_notation};
use crate::edit::engine::{Binding, COMMANDS, Command, Pattern};
use crate::error::Error;
use crate::files::read_text;
use crate::terminal::Abilities;
use crate::text;

const MOST_MIB: u64 = 1;
#[rustfmt::skip]
const NAMED_KEYS: [(&str, &str); 7] = [
    ("up", "\x1b[A"), ("down", "\x1b[B"), ("right", "\x1b[C"), ("left", "\x1b[D"),
    ("home", "\x1b[H"), ("end", "\x1b[F"), ("delete", "\x1b[3~"),
];

/// What a command lists, or what is wrong with it.
type Report = Result<String, String>;

/// A line of editrc that could not be carried out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EditrcError {
    place: Option<(PathBuf, usize)>,
    cause: String,
}

impl EditrcError {
    /// Its number from 1, if it is from a file.
    pub fn line(&self) -> Option<usize> {
        self.place.as_ref().map(|(_, line)| *line)
    }
}

impl fmt::Display for EditrcError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = self.place.as_ref().map(|(path, line)| format!("{}:{line}: ", path.display()));
        f.write_str(&text::printable(&(place.unwrap_or_default() + &self.cause)))
    }
}

impl error::Error for EditrcError {}

/// Whether the `#` that starts `rest` is the key or the text that `bind` waits for after `words`, and so no remark.
fn is_operand_of_bind(words: &[String], rest: &str) -> bool {
    let is_bind = |word: &String| word.split_once(':').map_or(word.as_str(), |(_, command)| command) == "bind";
    let Some(command) = words.iter().take(2).position(is_bind) else { return false };
    let (flags, operands) = flags_and_operands(&words[command + 1..]);
    match operands.len() {
        _ if flags.contains(['e', 'l', 'v']) => false,
        // A key is followed by one word at most, and a remark is mostly longer.
        0 if !flags.contains(['r', 's']) => {
            rest.split_whitespace().skip(1).take_while(|it| !it.starts_with('#')).count() < 2
        }
        0 => true,
        1 => flags.contains('s') && !flags.contains('r'),
        _ => false,
    }
}

/// The letters of the options that `arguments` start with, and the other arguments.
fn flags_and_operands<T: AsRef<str>>(arguments: &[T]) -> (String, &[T]) {
    let is_flag = |word: &&T| word.as_ref().len() > 1 && word.as_ref().starts_with('-');
    let (flags, operands) = arguments.split_at(arguments.iter().take_while(is_flag).count());
    (flags.iter().map(|flag| &flag.as_ref()[1..]).collect(), operands)
}

impl Editor<'_> {
    /// Reads an editrc file. Bad lines are reported on standard error and returned; the rest still apply.
    pub fn source(&mut self, path: impl AsRef<Path>) -> Result<Vec<EditrcError>, Error> {
        let path = path.as_ref();
        let content = read_text(path, MOST_MIB).map_err(|error| Error::io(path.display(), error))?;
        let mut problems = Vec::new();
        for (index, line) in content.lines().enumerate() {
            if let Err(problem) = self.execute(line) {
                let problem = EditrcError { place: Some((path.into(), index + 1)), ..problem };
                self.report(&problem.to_string());
                problems.push(problem);
            }
        }
        Ok(problems)
    }

    /// As [`source`](Self::source), for `$EDITRC` or else `~/.editrc`. It is no error if that is missing.
    pub fn source_user_file(&mut self) -> Result<Vec<EditrcError>, Error> {
        let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
        let path = variable("EDITRC").or(variable("HOME").map(|home| home.join(".editrc")));
        path.filter(|path| path.exists()).map_or(Ok(Vec::new()), |path| self.source(path))
    }

    /// Carries out one line of editrc, such as `bind ^W em-kill-region`.
    pub fn execute(&mut self, line: &str) -> Result<(), EditrcError> {
        let listing = self.interpret(line).map_err(|cause| EditrcError { place: None, cause })?;
        if !listing.is_empty() {
            self.report(&listing);
        }
        Ok(())
    }

    /// Writes to the application's stream, and tells whether it has set one.
    pub(super) fn write_output(&mut self, text: &str) -> bool {
        self.output.as_mut().map(|output| writeln!(output, "{}", text.trim_end())).is_some()
    }

    fn report(&mut self, text: &str) {
        if !self.write_output(text) {
            _ = writeln!(io::stderr(), "{}", text.trim_end());
        }
    }

    pub(super) fn interpret(&mut self, line: &str) -> Report {
        let line = Tokenizer::without_remark(line.trim_start(), is_operand_of_bind);
        let tokens = Tokenizer::new().feed(line, None).map_err(|unfinished| unfinished.to_string())?;
        let mut words: Vec<&str> = tokens.words().iter().map(String::as_str).collect();
        if let Some((program, command)) = words.first().and_then(|first| first.split_once(':')) {
            if !Pattern::new(program).matches(&self.program) {
                return Ok(String::new());
            }
            words.splice(..1, Some(command).filter(|command| !command.is_empty()));
        }
        match words[..] {
            ["bind", ref arguments @ ..] => return self.bind(arguments),
            ["edit", state @ ("on" | "off")] => self.editing = state == "on",
            ["edit", ..] => return Err("write `edit on` or `edit off`".into()),
            ["history"] | ["history", "list"] => {
                let numbered = (self.history().first_number()..).zip(self.history().iter());
                return Ok(numbered.map(|(number, entry)| format!("{number}\t{}\n", text::printable(entry))).collect());
            }
            ["history", setting @ ("size" | "unique"), value] => {
                let number = value.parse().map_err(|_| format!("`history {setting}` takes a number, not `{value}`"))?;
                if setting == "size" {
                    self.history_mut().set_limit(number)
                } else {
                    self.history_mut().set_unique(number != 0)
                }
            }
            ["history", ..] => return Err("write `history list`, `history size N` or `history unique N`".into()),
            ["telltc", ..] => return Ok(format!("{:?}", Abilities::of_usual_terminal())),
            // No capability is looked up and no mode is left to the user, so these have nothing to act on.
            [] | ["settc" | "gettc" | "echotc" | "setty", ..] => {}
            [unknown, ..] => return Err(format!("there is no command `{unknown}`")),
        }
        Ok(String::new())
    }

    fn bind(&mut self, arguments: &[&str]) -> Report {
        let (flags, operands) = flags_and_operands(arguments);
        if let Some(unknown) = flags.chars().find(|flag| !"aeklrsv".contains(*flag)) {
            return Err(format!("`bind` has no option `-{unknown}`"));
        } else if flags.contains('l') {
            let own = self.commands.iter().map(|command| (command.name.as_str(), command.help.as_str()));
            let all = COMMANDS.iter().map(|&(_, name, help)| (name, help)).chain(own);
            return Ok(all.map(|(name, help)| format!("{name:<24} {help}\n")).collect());
        } else if flags.contains(['e', 'v']) {
            self.set_mode(if flags.contains('v') { Mode::Vi } else { Mode::Emacs });
            return Ok(String::new());
        }

        let map = usize::from(flags.contains('a'));
        let Some((&key, meaning)) = operands.split_first() else {
            return Ok(self.view.engine.keymaps[map]
                .iter()
                .map(|(keys, binding)| self.describe(keys, Some(binding)))
                .collect());
        };
        let keys = match NAMED_KEYS.iter().find(|(name, _)| *name == key) {
            _ if key.is_empty() => return Err("the key is empty".into()),
            _ if !flags.contains('k') => key_notation::parse(key)?,
            Some((_, keys)) => keys.to_string(),
            None => {
                return Err(format!("`bind -k` knows up, down, left, right, home, end and delete, but not `{key}`"));
            }
        };
        let binding = match meaning {
            _ if flags.contains('r') => Binding::Command(Command::EdUnassigned),
            [] => return Ok(self.describe(keys.as_bytes(), self.view.engine.keymaps[map].binding_of(keys.as_bytes()))),
            [typed] if flags.contains('s') => Binding::Macro(key_notation::parse(typed)?),
            [name] => Binding::Command(self.command_named(name)?),
            _ => return Err("`bind` takes one key and one command; put a text with blanks in quotes".into()),
        };
        // A named key means the same in both of vi's modes.
        for map in if flags.contains('k') { map..2 } else { map..map + 1 } {
            self.view.engine.keymaps[map].bind(keys.as_bytes(), binding.clone());
        }
        Ok(String::new())
    }

    fn command_named(&self, name: &str) -> Result<Command, String> {
        let own = self.commands.iter().rposition(|command| command.name == name).map(Command::Custom);
        // What libedit calls it in the programs that use it in place of readline.
        let usual_name = if name == "rl_complete" { "ed-complete" } else { name };
        let built_in = COMMANDS.iter().find(|(_, known, _)| *known == usual_name).map(|(command, ..)| *command);
        own.or(built_in).ok_or_else(|| format!("there is no editing command `{name}`; `bind -l` lists them"))
    }

    fn describe(&self, keys: &[u8], binding: Option<&Binding>) -> String {
        let meaning = match binding {
            None => "nothing".into(),
            Some(Binding::Macro(typed)) => key_notation::show(typed.as_bytes()),
            Some(Binding::Command(Command::Custom(index))) => self.commands[*index].name.clone(),
            Some(Binding::Command(command)) => {
                COMMANDS.iter().filter(|(known, ..)| known == command).map(|(_, name, _)| *name).collect()
            }
        };
        format!("{:<15} -> {meaning}\n", key_notation::show(keys))
    }
}
