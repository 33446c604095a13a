//! The second pass: from statements to the model, and what is wrong or doubtful in that.

pub mod facts;
mod links;
pub mod lint;
pub mod lower;
pub mod menu_uses;
pub mod model;
mod names;
mod needs;
pub mod options;
mod order;
pub mod reach;
pub mod roles;
pub mod rust;
mod rust_depth;
mod settings;
pub mod step_keys;
mod values;
mod verdict;
pub mod walk;
