//! The first pass: from files to statements.

pub mod ast;
mod encoding;
mod escapes;
mod faults;
#[rustfmt::skip]
mod generated;
mod grammar;
pub mod load;
pub mod nesting;
mod parse;
pub mod rust_tokens;
