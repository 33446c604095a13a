//! Passes Cargo's output on in the form that the user asked for.

use std::collections::HashSet;
use std::io::{self, Write};
use std::mem::take;
use std::process::Command;

use serde_json::Value;

use crate::cli::cargo::call::{Call, Manner};
use crate::cli::cargo::modules::Modules;
use crate::cli::cargo::rewrite::rewrite;

pub struct Relay {
    manner: Manner,
    modules: Modules,
    phase: Phase,
    /// Standard output that is not passed on yet.
    pending: Vec<u8>,
    /// Cargo shows a diagnostic once, though each target that shares the code reports it.
    shown: HashSet<String>,
    shows_progress: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Building,
    Built,
    /// The output is that of tests or a program, and none of our business.
    Running,
    HandingBack,
}

impl Relay {
    pub fn new(call: &Call) -> Self {
        Self {
            manner: call.manner,
            modules: Modules::new(call.to_locate_workspace()),
            phase: Phase::Building,
            pending: Vec::new(),
            shown: HashSet::new(),
            shows_progress: false,
        }
    }

    #[cfg(unix)]
    pub fn is_building(&self) -> bool {
        self.phase == Phase::Building
    }

    pub fn stdout(&mut self, chunk: &[u8]) -> io::Result<()> {
        let mut rest = chunk;
        while self.phase == Phase::Building
            && let Some(newline) = rest.iter().position(|&byte| byte == b'\n')
        {
            let mut line = take(&mut self.pending);
            line.extend(&rest[..=newline]);
            rest = &rest[newline + 1..];
            self.message(&line)?;
        }
        if self.phase == Phase::Built && !rest.is_empty() {
            self.phase = if is_handed_back(rest) { Phase::HandingBack } else { Phase::Running };
        }
        if self.phase == Phase::Running {
            return to_stdout(rest);
        }
        self.pending.extend(rest);
        Ok(())
    }

    pub fn stderr(&mut self, chunk: &[u8]) -> io::Result<()> {
        self.shows_progress = chunk.ends_with(b"\r");
        #[cfg(unix)]
        if let Some(plain) = super::hand_back::without_runner(chunk) {
            return io::stderr().write_all(plain.as_bytes());
        }
        io::stderr().write_all(chunk)
    }

    /// Gives the program that Cargo left for us to run, if there is one.
    pub fn finish(self) -> Option<Command> {
        #[cfg(unix)]
        if self.phase == Phase::HandingBack {
            return super::hand_back::command(&self.pending);
        }
        _ = to_stdout(&self.pending);
        None
    }

    fn message(&mut self, line: &[u8]) -> io::Result<()> {
        let mut message: Value = serde_json::from_slice(line).unwrap_or_default();
        match message["reason"].as_str() {
            None => return to_stdout(line),
            Some("build-finished") => self.phase = Phase::Built,
            Some("build-script-executed") => self.modules.note_script(&message),
            Some("compiler-message") => {
                let is_moved = rewrite(&mut message, &mut self.modules, self.manner);
                if self.manner.shows_text {
                    return self.show(message["message"]["rendered"].as_str().unwrap_or_default());
                } else if is_moved {
                    return to_stdout(format!("{message}\n").as_bytes());
                }
            }
            Some(_) => {}
        }
        if self.manner.passes_json { to_stdout(line) } else { Ok(()) }
    }

    fn show(&mut self, text: &str) -> io::Result<()> {
        if !self.shown.insert(text.into()) {
            return Ok(());
        }
        let erase_line = if self.shows_progress { "\x1b[K" } else { "" };
        self.stderr([erase_line, text].concat().as_bytes())
    }
}

fn is_handed_back(_output: &[u8]) -> bool {
    #[cfg(unix)]
    return _output.starts_with(super::hand_back::OPENING);
    #[cfg(not(unix))]
    false
}

fn to_stdout(bytes: &[u8]) -> io::Result<()> {
    io::stdout().write_all(bytes).and_then(|()| io::stdout().flush())
}
