//! The command on a real pty.

mod as_smenu;
mod place;
mod real_input;
