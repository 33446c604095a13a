//! What the example's two programs share: the plan of a system, and the back end that installs it.
//!
//! The menus only fill in a [`plan::Plan`]. Nothing is written before [`install::run`].

// First, so that the other modules have `tr!`.
#[macro_use]
pub mod translations {
    menu_runtime::include_translations!();
}

mod account_files;
mod archive;
mod configure;
pub mod disks;
mod drive;
pub mod install;
pub mod languages;
pub mod licence;
pub mod network;
pub mod plan;
pub mod process;
pub mod sets;
mod target;
mod tools;
pub mod users;
pub mod zones;
