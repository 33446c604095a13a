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

mod ast;
mod build;
mod check;
mod claims;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod compile;
mod depth;
mod diagnostic;
mod elements;
mod emit;
mod encoding;
mod error;
mod escapes;
mod grammar;
mod lint;
mod load;
mod menu_uses;
mod model;
mod output;
mod parse;
mod rust;
mod source;
mod syntax_error;
mod template;
mod tokens;

pub use build::{Build, build};
pub use error::Error;
