//! The second pass: from statements to the model, and what is wrong or doubtful in that.

pub mod facts;
pub mod lint;
pub mod lower;
pub mod menu_uses;
pub mod model;
mod names;
mod options;
pub mod rust;
mod rust_depth;
