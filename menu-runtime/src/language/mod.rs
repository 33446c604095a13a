//! The language of each thread, and the catalogues that `menuc` compiles into a program.
//!
//! The rest of the runtime reaches a catalogue only through `current`, so a program without one links none of this.

mod catalogue;
mod codes;
pub(crate) mod current;
mod list;
pub(crate) mod placeholders;
mod recent;

pub use catalogue::Catalogue;
pub use current::set_language;
pub use list::Language;
