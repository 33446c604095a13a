//! Taking turns at a file that is replaced, rather than written in place.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind};
use std::os::unix::fs::{MetadataExt, OpenOptionsExt};
use std::path::Path;
use std::thread;
use std::time::{Duration, Instant};

use rustix::fs::{FlockOperation, flock};
use rustix::io::Errno;

/// A holder that takes longer has been stopped, and may never go on.
const PATIENCE: Duration = Duration::from_secs(10);
const PAUSE: Duration = Duration::from_millis(5);

/// Opens or creates the file at `path`, and locks it until it is closed.
pub(super) fn acquire(path: &Path) -> io::Result<File> {
    let identity = |file: Metadata| (file.dev(), file.ino());
    loop {
        let file = File::options().read(true).write(true).create(true).truncate(false).mode(0o600).open(path)?;
        wait_for(&file)?;
        // The last holder may have put another file there, which this lock does not cover.
        match fs::metadata(path).map(identity) {
            Ok(current) if current == identity(file.metadata()?) => return Ok(file),
            Err(error) if error.kind() != ErrorKind::NotFound => return Err(error),
            _ => {}
        }
    }
}

fn wait_for(file: &File) -> io::Result<()> {
    let started = Instant::now();
    // Any other error comes from a file system without locks, where saving is still better than not.
    while let Err(Errno::WOULDBLOCK | Errno::INTR) = flock(file, FlockOperation::NonBlockingLockExclusive) {
        if started.elapsed() > PATIENCE {
            let reason = format!("another program has kept it locked for {} seconds", PATIENCE.as_secs());
            return Err(io::Error::new(ErrorKind::TimedOut, reason));
        }
        thread::sleep(PAUSE);
    }
    Ok(())
}
