//! Running the command under a name, in a folder of its own.

use std::fs::{self, File};
use std::process::{Command, Stdio};

use pty::Terminal;
use tempfile::TempDir;

/// A folder to run in, with a `home` inside.
pub struct Place {
    folder: TempDir,
    name: &'static str,
}

impl Place {
    pub fn new() -> Self {
        Self::named("smenu")
    }

    pub fn named(name: &'static str) -> Self {
        let place = Self { folder: tempfile::tempdir().unwrap(), name };
        fs::create_dir(place.folder.path().join("home")).unwrap();
        std::os::unix::fs::symlink(env!("CARGO_BIN_EXE_menu-pick"), place.folder.path().join(name)).unwrap();
        place
    }

    pub fn with(self, file: &str, content: impl AsRef<[u8]>) -> Self {
        fs::write(self.folder.path().join(file), content).unwrap();
        self
    }

    /// `arguments` are separated by two spaces.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = pty::command(self.folder.path().join(self.name));
        command.args(arguments.split("  ").filter(|argument| !argument.is_empty()));
        command.current_dir(&self.folder).env("HOME", self.folder.path().join("home"));
        command
    }

    pub fn start(&self, command: &mut Command, input: impl Into<Stdio>) -> Terminal {
        let output = File::create(self.folder.path().join("output")).unwrap();
        Terminal::start_with(command, (40, 12), Some(input.into()), Some(output.into()))
    }

    pub fn input(&self, content: impl AsRef<[u8]>) -> File {
        fs::write(self.folder.path().join("input"), content).unwrap();
        File::open(self.folder.path().join("input")).unwrap()
    }

    pub fn output(&self) -> String {
        String::from_utf8_lossy(&self.output_bytes()).into()
    }

    pub fn output_bytes(&self) -> Vec<u8> {
        fs::read(self.folder.path().join("output")).unwrap()
    }

    /// The last screen and the output, after `keys`.
    pub fn run(&self, arguments: &str, input: impl AsRef<[u8]>, keys: &str) -> (String, String) {
        let mut terminal = self.start(&mut self.command(arguments), self.input(input));
        terminal.until("a frame", |terminal| !terminal.text().is_empty()).send(keys);
        assert!(terminal.wait().success() && terminal.is_restored(), "{arguments}: {}", terminal.text());
        (terminal.text(), self.output())
    }

    pub fn error(&self, arguments: &str, input: impl Into<Stdio>) -> String {
        let output = pty::in_new_session(&mut self.command(arguments), None).stdin(input).output().unwrap();
        assert!(output.status.code() == Some(1) && output.stdout.is_empty(), "{arguments}: {output:?}");
        String::from_utf8(output.stderr).unwrap()
    }
}
