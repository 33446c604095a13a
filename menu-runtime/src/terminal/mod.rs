//! Bytes to keys, cells to bytes, and the devices that carry them.

mod abilities;
mod backend;
mod decoder;
mod device;
mod grid;
mod key;
#[cfg(feature = "answers")]
mod log;
mod painter;
mod restore;
mod signals;
mod style;
mod tty;

#[cfg(test)]
mod tests;

pub(crate) use abilities::Abilities;
pub(crate) use backend::{Backend, Event, Pointer, Surface};
pub(crate) use decoder::Decoder;
pub(crate) use device::wait_readable;
pub(crate) use grid::{Grid, Rect, Size};
pub(crate) use key::{Code, Key};
#[cfg(feature = "answers")]
pub(crate) use log::Log;
pub(crate) use signals::forward_signals_to;
pub use style::{Color, Style};
pub(crate) use tty::Tty;
