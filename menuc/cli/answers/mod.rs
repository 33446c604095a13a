//! Answer files without a program: `menuc check --answers` and `menuc schema`.

pub mod check;
pub mod schema;
mod shapes;
