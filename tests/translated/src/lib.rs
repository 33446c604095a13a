//! What the two programs share. It has no menus, but translates.
#![forbid(unsafe_code)]

/// The macros and the languages.
#[macro_use]
pub mod translations {
    menu_runtime::include_translations!();
}

use std::fmt::{self, Display};
use std::net::Ipv4Addr;

/// A choice whose `Display` is translated.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Layout {
    /// The default.
    #[default]
    Whole,
    /// The other.
    Manual,
}

impl Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&if *self == Self::Whole { tr!("Whole disk") } else { tr!("By hand") })
    }
}

/// The state of both programs.
#[derive(Debug, Default, PartialEq)]
#[allow(missing_docs)]
pub struct Plan {
    pub language: menu_runtime::Language,
    pub layout: Layout,
    pub mirror: String,
    pub swap: u32,
    pub gateway: Option<Ipv4Addr>,
    pub erased: bool,
}

/// A plural from the library.
pub fn disks(count: usize) -> String {
    tr_n!("{n} disk", "{n} disks", count)
}
