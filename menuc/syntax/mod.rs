//! The first pass: from files to statements.

pub mod ast;
mod elements;
mod encoding;
mod escapes;
#[rustfmt::skip]
mod generated;
mod grammar;
pub mod load;
pub mod nesting;
mod parse;
mod recovery;
pub mod rust_tokens;
mod tree;
mod unexpected;
