//! Keeps the program of `cargo run` out of our pipes.
//!
//! Cargo is given this command as its runner. That only describes what it was to run, and the first `menuc` then
//! becomes the program, with Cargo's environment and the user's own streams.

use std::ffi::{OsStr, OsString};
use std::io::{self, Write};
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

pub const FLAG: &str = "--hand-back";
/// What a description starts with. Its fields end in NUL, which none of them can hold.
pub const OPENING: &[u8] = b"\0menuc hands back\0";

/// The option that names the runner, unless the user may have one: Cargo refuses two.
pub fn option(configurations: &[OsString]) -> Option<String> {
    let home = env::var_os("CARGO_HOME").map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".cargo")));
    let here = env::current_dir().ok()?;
    let folders = here.ancestors().map(|folder| folder.join(".cargo")).chain(home);
    let files = folders.flat_map(|folder| [folder.join("config.toml"), folder.join("config")]);
    let mut texts: Vec<String> = configurations.iter().map(|text| text.to_string_lossy().into()).collect();
    texts.extend(files.chain(configurations.iter().map(PathBuf::from)).flat_map(fs::read_to_string));
    let mut lines = texts.iter().flat_map(|text| text.lines());
    if lines.any(|line| !line.trim_start().starts_with('#') && line.contains("runner")) {
        return None;
    }
    // An array of strings in JSON is one in TOML too.
    let runner = serde_json::json!([env::current_exe().ok()?.to_str()?, "cargo", FLAG]);
    Some(format!("--config=target.'cfg(all())'.runner={runner}"))
}

/// Cargo's line on what it runs, as it would be without our runner. Cargo writes such a line in one piece.
pub fn without_runner(output: &[u8]) -> Option<String> {
    let (before, after) = str::from_utf8(output).ok()?.split_once(&format!(" cargo {FLAG} "))?;
    let runner = env::current_exe().ok()?.into_os_string().into_string().ok()?;
    let start = before.strip_suffix(&runner).or_else(|| before.strip_suffix(&format!("'{runner}'")))?;
    Some([start, after].concat())
}

/// Writes the folder, the variables, an empty field and the command.
pub fn describe(command: &[OsString]) -> io::Result<()> {
    let mut description = [OPENING, env::current_dir()?.as_os_str().as_bytes(), b"\0"].concat();
    for (name, value) in env::vars_os() {
        description.extend([name.as_bytes(), b"\0", value.as_bytes(), b"\0"].concat());
    }
    for word in command {
        description.extend([b"\0", word.as_bytes()].concat());
    }
    io::stdout().write_all(&description).and_then(|()| io::stdout().flush())
}

pub fn command(description: &[u8]) -> Option<Command> {
    let mut fields = description.strip_prefix(OPENING)?.split(|&byte| byte == 0).map(OsStr::from_bytes);
    let (folder, mut variables) = (fields.next()?, Vec::new());
    while let Some(name) = fields.next().filter(|name| !name.is_empty()) {
        variables.push((name, fields.next()?));
    }
    let mut command = Command::new(fields.next()?);
    command.args(fields).current_dir(folder).env_clear().envs(variables);
    Some(command)
}
