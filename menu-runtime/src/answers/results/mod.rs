//! Version 2 of answer files: the values that the fields end up with.

mod address;
mod choices;
mod fill;
pub(super) mod finish;
mod glob;
mod held;
mod lookup;
mod quantity;
pub(super) mod replay;
mod rule;
pub(super) mod save;
mod setting;
pub(super) mod shape;
mod stated;
mod tables;
pub(super) mod template;
mod variables;
mod verify;

const VERSION: &str = "2";
