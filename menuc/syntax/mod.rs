//! The first pass: from files to statements.

pub mod ast;
mod encoding;
mod escapes;
mod faults;
mod grammar;
pub mod load;
mod parse;
pub mod rust_tokens;
