//! The error of a failed build.

use std::fmt;

/// Why a `.mc` file did not compile.
///
/// `Display` and `Debug` both give the diagnostics, so a build script can return it from `main`.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    pub(crate) report: String,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.report.trim_end())
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
