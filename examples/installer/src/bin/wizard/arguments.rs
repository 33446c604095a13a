//! The wizard's command line.

use std::path::PathBuf;

use lexopt::Arg::{Long, Short};
use lexopt::Parser;

pub const USAGE: &str = "\
Usage: wizard [--target DIR | --erase-disks] [--sets DIR] [--answers FILE [--check | --hand-over]] [--save FILE]
       wizard --template

  --target DIR    Installs into this new or empty folder, not a temporary one
  --erase-disks   Installs onto the chosen disk, and erases all that it holds
  --sets DIR      Offers the tar archives there, rather than tiny built-in sets
  --answers FILE  Takes the answers from this file, and needs no terminal
  --check         Checks that file against this machine, and installs nothing
  --hand-over     Opens the pages, filled in, if that file has a fault
  --save FILE     Writes an answer file as the installation starts
  --template      Prints an answer file to fill in";

#[derive(Default)]
pub struct Arguments {
    pub target: Option<PathBuf>,
    pub erase_disks: bool,
    pub sets: Option<PathBuf>,
    pub answers: Option<PathBuf>,
    pub check: bool,
    pub hand_over: bool,
    pub save: Option<PathBuf>,
    pub template: bool,
    pub help: bool,
}

impl Arguments {
    /// Init is handed every word that the kernel does not know, so it passes over those that it does not know either.
    pub fn from_env(is_init: bool) -> Result<Self, lexopt::Error> {
        let (mut given, mut parser) = (Self::default(), Parser::from_env());
        while let Some(argument) = parser.next()? {
            match argument {
                Long("target") => given.target = Some(parser.value()?.into()),
                Long("erase-disks") => given.erase_disks = true,
                Long("sets") => given.sets = Some(parser.value()?.into()),
                Long("answers") => given.answers = Some(parser.value()?.into()),
                Long("check") => given.check = true,
                Long("hand-over") => given.hand_over = true,
                Long("save") => given.save = Some(parser.value()?.into()),
                Long("template") => given.template = true,
                Long("help") | Short('h') if !is_init => return Ok(Self { help: true, ..given }),
                _ if is_init => _ = parser.optional_value(),
                _ => return Err(argument.unexpected()),
            }
        }
        match given.conflict() {
            Some(conflict) => Err(conflict.into()),
            None => Ok(given),
        }
    }

    fn conflict(&self) -> Option<&'static str> {
        if self.erase_disks && self.target.is_some() {
            Some("give either --target or --erase-disks")
        } else if self.erase_disks && self.sets.is_none() {
            Some("--erase-disks needs --sets, since the built-in sets have no kernel")
        } else if (self.check || self.hand_over) && self.answers.is_none() {
            Some("--check and --hand-over need --answers")
        } else if self.check && self.hand_over {
            Some("give either --check or --hand-over")
        } else if self.template && (self.answers.is_some() || self.save.is_some()) {
            Some("--template goes with neither --answers nor --save")
        } else {
            None
        }
    }
}
