//! The system's own tools: running them in a window, and noting what they said.

use std::env;
use std::process::Command;

use menu_runtime::{ActionResult, CommandWindow, init};

/// A command that inherits no variable with a password, and none that changes what it does or prints.
pub fn command(program: &str) -> Command {
    let mut command = Command::new(program);
    command.env_clear().envs(env::var_os("PATH").map(|path| ("PATH", path)));
    command
}

pub fn require(programs: &[&str]) -> Result<(), String> {
    let folders: Vec<_> = env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect();
    match programs.iter().find(|program| !folders.iter().any(|folder| folder.join(program).is_file())) {
        Some(missing) => Err(format!("`{missing}` is needed, and is not in PATH")),
        None => Ok(()),
    }
}

/// Runs the command that `words` make up. Its failure is an error with the last that it said.
pub fn run(window: &CommandWindow, words: &[&str]) -> ActionResult {
    let line = words.join(" ");
    init::log(format!("$ {line}"));
    let output = window.run(command(words[0]).args(&words[1..]))?;
    init::log(output.log());
    if output.status().success() {
        return Ok(());
    }
    let said: Vec<&str> = output.log().lines().filter(|line| !line.trim().is_empty()).collect();
    Err(format!("`{line}` failed ({}):\n{}", output.status(), said[said.len().saturating_sub(3)..].join("\n")).into())
}
