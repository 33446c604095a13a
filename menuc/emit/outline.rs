//! The table that an answer file is checked against before any action runs.

use std::fmt::Write;

use proc_macro2::Literal;

use crate::check::roles::roles;
use crate::check::step_keys::{is_fixed, step_keys};
use crate::emit::emitter::Emitter;

impl Emitter<'_> {
    /// One line for each menu, in which `K` is `generated::Kind`.
    pub(super) fn outlines(&self) -> String {
        let mut out = String::from("\n");
        for (menu, role) in self.model.menus.iter().zip(roles(self.model)) {
            _ = write!(out, "        ({}, {}, &[", Literal::string(&menu.name), is_fixed(menu, self.sources));
            for (key, kind) in step_keys(menu, role, self.sources) {
                _ = write!(out, "({}, K::{kind:?}), ", Literal::string(&key));
            }
            out.push_str("]),\n");
        }
        out + "    "
    }
}
