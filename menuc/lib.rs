//! Compiles `.mc` menu definitions into Rust modules that run on `menu-runtime`.
//!
//! Depend on it with `default-features = false` under `[build-dependencies]`, and call [`build`]:
//!
//! ```no_run
//! // build.rs
//! fn main() -> Result<(), menuc::Error> {
//!     menuc::build("src/menus.mc")
//! }
//! ```

mod build;
mod catalogue;
mod check;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod compile;
mod diagnostic;
mod emit;
#[cfg(feature = "cli")]
mod format;
#[cfg(feature = "cli")]
mod json;
#[cfg(feature = "cli")]
mod lsp;
mod output;
#[cfg(feature = "cli")]
mod search;
mod source;
mod syntax;

pub use build::error::Error;
pub use build::{Build, build};
