//! The first pass: from files to statements.

pub mod ast;
mod elements;
pub mod encoding;
pub mod escapes;
#[rustfmt::skip]
mod generated;
pub mod grammar;
#[cfg(feature = "cli")]
pub mod lexemes;
pub mod load;
pub mod nesting;
pub mod parse;
pub mod recovery;
pub mod rust_tokens;
#[cfg(feature = "cli")]
pub mod saved;
mod tree;
pub mod unexpected;
