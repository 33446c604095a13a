//! The wizard's command line.

use std::path::PathBuf;

use lexopt::Arg::{Long, Short};

pub const USAGE: &str = "\
Usage: wizard [--target DIR] [--sets DIR]

  --target DIR    Installs into this new or empty folder, not a temporary one
  --sets DIR      Offers the .tar files there, rather than tiny built-in sets";

#[derive(Default)]
pub struct Arguments {
    pub target: Option<PathBuf>,
    pub sets: Option<PathBuf>,
    pub help: bool,
}

impl Arguments {
    pub fn from_env() -> Result<Self, lexopt::Error> {
        let (mut given, mut parser) = (Self::default(), lexopt::Parser::from_env());
        while let Some(argument) = parser.next()? {
            match argument {
                Long("target") => given.target = Some(parser.value()?.into()),
                Long("sets") => given.sets = Some(parser.value()?.into()),
                Long("help") | Short('h') => return Ok(Self { help: true, ..given }),
                _ => return Err(argument.unexpected()),
            }
        }
        Ok(given)
    }
}
