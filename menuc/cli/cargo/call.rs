//! What the user asked of Cargo, and the call that asks the same in JSON.

use std::env;
use std::ffi::{OsStr, OsString};
use std::process::Command;

use crate::cli::cargo::streams::{terminal_width, width_for_progress};
use crate::cli::report::stderr_takes_color;

const COMPILING: [&str; 15] =
    ["b", "bench", "build", "c", "check", "clippy", "d", "doc", "fix", "r", "run", "rustc", "rustdoc", "t", "test"];
const MESSAGE_FORMAT: &str = "--message-format";
/// Those of Cargo's own options whose value could be taken for the subcommand.
const WITH_VALUE: [&str; 5] = ["--color", "--config", "--explain", "-C", "-Z"];

pub struct Call {
    arguments: Vec<OsString>,
    /// The index of the subcommand among them.
    subcommand: Option<usize>,
    pub manner: Manner,
}

/// How the user wants Cargo's messages.
#[derive(Clone, Copy)]
pub struct Manner {
    pub passes_json: bool,
    /// Diagnostics go to standard error, as text.
    pub shows_text: bool,
    pub is_short: bool,
    pub is_colored: bool,
    /// That of the terminal, if the text goes to one.
    pub width: Option<u16>,
}

impl Call {
    pub fn new(arguments: Vec<OsString>) -> Self {
        let is_word = |index: &usize| {
            let is_value = *index > 0 && WITH_VALUE.iter().any(|option| arguments[index - 1] == *option);
            !is_value && !matches!(arguments[*index].as_encoded_bytes(), [b'-' | b'+', ..])
        };
        let subcommand = (0..own(&arguments).len()).find(is_word);
        let formats = formats(&arguments);
        let has = |format: &str| formats.iter().any(|asked| asked == format);
        let passes_json = formats.iter().any(|format| format.starts_with("json"));
        let shows_text = !passes_json || has("json-render-diagnostics");
        let manner = Manner {
            passes_json,
            shows_text,
            is_short: has("short") || has("json-diagnostic-short"),
            is_colored: if shows_text { wants_color(&arguments) } else { has("json-diagnostic-rendered-ansi") },
            width: terminal_width().filter(|_| shows_text),
        };
        Self { arguments, subcommand, manner }
    }

    /// Whether Cargo will give diagnostics as JSON. An alias does if the user asks it to.
    pub fn compiles(&self) -> bool {
        let is_known = |format: &String| format.starts_with("json") || format == "human" || format == "short";
        let may_compile = self.is_one_of(&COMPILING) || self.manner.passes_json && self.subcommand.is_some();
        may_compile && formats(&self.arguments).iter().all(is_known)
    }

    pub fn unchanged(&self) -> Command {
        let mut command = self.cargo();
        command.args(&self.arguments);
        command
    }

    pub fn for_json(&self) -> Command {
        let (before, after) = self.arguments.split_at(self.subcommand.map_or(0, |index| index + 1));
        let mut command = self.cargo();
        command.args(before).args(self.additions());
        let (options, for_program) = after.split_at(own(after).len());
        let mut options = options.iter();
        while let Some(option) = options.next() {
            if self.manner.shows_text && option == MESSAGE_FORMAT {
                options.next();
            } else if !self.manner.shows_text || joined_value(option, MESSAGE_FORMAT).is_none() {
                command.arg(option);
            }
        }
        command.args(for_program);
        command
    }

    /// The call that prints the manifest to whose folder rustc's paths are relative.
    pub fn to_locate_workspace(&self) -> Command {
        let mut command = self.cargo();
        command.args(self.toolchain()).args(["locate-project", "--workspace", "--message-format=plain"]);
        if let Some(manifest) = values(&self.arguments, "--manifest-path").pop() {
            command.arg("--manifest-path").arg(manifest);
        }
        command
    }

    fn additions(&self) -> Vec<String> {
        let mut additions = Vec::new();
        if self.manner.shows_text {
            let short = if self.manner.is_short { ",json-diagnostic-short" } else { "" };
            let color = if self.manner.is_colored { ",json-diagnostic-rendered-ansi" } else { "" };
            additions.push(format!("{MESSAGE_FORMAT}=json{short}{color}"));
        }
        // Cargo writes to a pipe, and must be told what the terminal behind that can do.
        if values(&self.arguments, "--color").is_empty() && wants_color(&self.arguments) {
            additions.push("--color=always".into());
        }
        if let Some(width) = width_for_progress()
            && !self.has_flag(&["-q", "--quiet"])
            && env::var_os("CARGO_TERM_PROGRESS_WHEN").is_none()
        {
            additions.push("--config=term.progress.when='always'".into());
            additions.push(format!("--config=term.progress.width={width}"));
        }
        #[cfg(unix)]
        if self.is_one_of(&["r", "run"]) {
            additions.extend(super::hand_back::option(&values(&self.arguments, "--config")));
        }
        additions
    }

    fn cargo(&self) -> Command {
        // Only rustup's stand-in knows `+nightly`.
        let chosen = env::var_os("CARGO").filter(|_| self.toolchain().is_none());
        Command::new(chosen.unwrap_or("cargo".into()))
    }

    fn toolchain(&self) -> Option<&OsString> {
        self.arguments.first().filter(|first| first.as_encoded_bytes().starts_with(b"+"))
    }

    fn is_one_of(&self, subcommands: &[&str]) -> bool {
        self.subcommand.is_some_and(|index| subcommands.iter().any(|name| self.arguments[index] == *name))
    }

    fn has_flag(&self, spellings: &[&str]) -> bool {
        own(&self.arguments).iter().any(|argument| spellings.iter().any(|flag| argument == flag))
    }
}

/// The arguments that are not for the program or the compiler.
fn own(arguments: &[OsString]) -> &[OsString] {
    arguments.split(|argument| argument == "--").next().unwrap_or_default()
}

fn joined_value<'a>(argument: &'a OsStr, option: &str) -> Option<&'a str> {
    argument.to_str()?.strip_prefix(option)?.strip_prefix('=')
}

fn values(arguments: &[OsString], option: &str) -> Vec<OsString> {
    let (mut values, mut arguments) = (Vec::new(), own(arguments).iter());
    while let Some(argument) = arguments.next() {
        if argument == option {
            values.push(arguments.next().cloned().unwrap_or_default());
        }
        values.extend(joined_value(argument, option).map(OsString::from));
    }
    values
}

fn formats(arguments: &[OsString]) -> Vec<String> {
    let mut formats = Vec::new();
    for list in values(arguments, MESSAGE_FORMAT) {
        formats.extend(list.to_string_lossy().split(',').map(str::to_lowercase));
    }
    formats
}

fn wants_color(arguments: &[OsString]) -> bool {
    match values(arguments, "--color").pop().or_else(|| env::var_os("CARGO_TERM_COLOR")) {
        Some(choice) if choice != "auto" => choice == "always",
        _ => stderr_takes_color(),
    }
}
