//! Writing steps to a file, so that whatever ends the run leaves all of them there.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Seek, SeekFrom, Write};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use rustix::stdio;

use super::VERSION;
use crate::error::Error;
use crate::files::replace_private;

pub(in crate::answers) struct Recorder {
    path: PathBuf,
    /// Open once what was at the path has been replaced.
    file: Option<File>,
    unwritten: String,
    /// The path is also being replayed, and holds more than we do until that is over.
    is_replayed: bool,
}

/// Whether replacing the file would take away a log that is being written, as with a redirected /dev/stdout.
pub(in crate::answers) fn is_our_output(path: &Path) -> bool {
    let identity = |file: io::Result<fs::Metadata>| file.ok().map(|file| (file.dev(), file.ino()));
    let mut outputs = [stdio::stdout(), stdio::stderr()].into_iter().flat_map(|stream| stream.try_clone_to_owned());
    outputs.any(|stream| identity(File::from(stream).metadata()) == identity(fs::metadata(path)))
}

impl Recorder {
    /// An earlier file stays until there is a step to replace it with.
    pub fn new(path: PathBuf, replayed: Option<&Path>) -> Result<Self, Error> {
        let same =
            |other| fs::canonicalize(other).is_ok_and(|other| fs::canonicalize(&path).is_ok_and(|ours| ours == other));
        let is_replayed = replayed.is_some_and(same);
        let mut recorder = Self { path, file: None, unwritten: format!("version = {VERSION}\n"), is_replayed };
        if !recorder.path.is_file() {
            recorder.flush()?;
        } else if is_our_output(&recorder.path) {
            return Err(recorder.failure(io::Error::other("the program's output goes there too")));
        }
        Ok(recorder)
    }

    /// `is_new` tells that the replay, if there was one, is over.
    pub fn add(&mut self, steps: &str, is_new: bool) -> Result<(), Error> {
        self.unwritten.push_str(steps);
        self.is_replayed &= !is_new;
        self.flush()
    }

    pub fn flush(&mut self) -> Result<(), Error> {
        if self.is_replayed {
            return Ok(());
        }
        self.write().map_err(|error| self.failure(error))
    }

    fn failure(&self, error: io::Error) -> Error {
        Error::io(format_args!("cannot record to {}", self.path.display()), error)
    }

    fn write(&mut self) -> io::Result<()> {
        let Some(file) = &mut self.file else {
            // Opening it a second time would end the reader of a named pipe.
            self.file = Some(replace_private(&self.path, &|out| out.write_all(self.unwritten.as_bytes()))?);
            self.unwritten.clear();
            return Ok(());
        };
        let length = file.metadata()?.len();
        // Half a step, as on a full disk, would make the whole file unreadable.
        file.write_all(self.unwritten.as_bytes())
            .inspect_err(|_| _ = file.set_len(length).and_then(|()| file.seek(SeekFrom::End(0))))?;
        self.unwritten.clear();
        // A pipe has nothing to sync.
        file.sync_data().or_else(|error| if error.kind() == ErrorKind::InvalidInput { Ok(()) } else { Err(error) })
    }
}
