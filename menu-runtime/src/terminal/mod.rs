//! Bytes to keys, cells to bytes, and the devices that carry them.

mod abilities;
mod backend;
mod connection;
mod decoder;
mod device;
mod grid;
mod key;
mod keyboard;
mod painter;
mod restore;
mod screen_size;
mod sequences;
mod signals;
mod style;
mod tty;
mod wait;

#[cfg(test)]
mod tests;

pub(crate) use abilities::Abilities;
pub(crate) use backend::{Backend, Event, Pointer, Surface};
pub(crate) use decoder::Decoder;
pub(crate) use grid::{Grid, Rect, Size};
pub(crate) use key::{Code, Key};
#[cfg(feature = "answers")]
pub(crate) use signals::Watch;
pub(crate) use signals::{KeptStatuses, forward_signals_to, lending_keys, shield_work};
pub use style::{Color, Style};
pub(crate) use tty::Tty;
pub(crate) use wait::wait_readable;
