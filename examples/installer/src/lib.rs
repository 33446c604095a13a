//! What the example's two programs share: the plan of a system, and the back end that installs it into a folder.
//!
//! The menus only fill in a [`plan::Plan`]. Nothing is written before [`install::run`].

mod account_files;
mod configure;
pub mod disks;
pub mod install;
pub mod languages;
pub mod licence;
pub mod network;
pub mod plan;
pub mod process;
pub mod sets;
mod target;
pub mod users;
pub mod zones;
