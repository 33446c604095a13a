//! The log that is offered after a failure. It is a file, so that it outlasts a crash and the shell can read it.

use std::fmt::Display;
use std::fs::File;
use std::io::Write;
use std::os::unix::fs::OpenOptionsExt;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

pub(super) const PATH: &str = "/run/installer.log";

pub(super) static IS_KEPT: AtomicBool = AtomicBool::new(false);

/// Adds lines to `/run/installer.log`, such as a command and its output. Without a [`Machine`](super::Machine) it does nothing.
///
/// Nothing is masked, so give it no secret.
pub fn log(text: impl Display) {
    if !IS_KEPT.load(Relaxed) {
        return;
    }
    // A log that cannot be written is no reason to stop an installation.
    if let Ok(mut file) = File::options().create(true).append(true).mode(0o600).open(PATH) {
        _ = writeln!(file, "{}", text.to_string().trim_end());
    }
}
