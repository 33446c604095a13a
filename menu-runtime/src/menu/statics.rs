//! Menus that come from a `.mc` file: how they are built, started and remembered.

use std::fmt;

use super::editing::new_menu;
use super::model::{Build, File, Menu, Outline, StaticMenu};
use crate::error::{ActionResult, Error};
use crate::session;

impl File {
    /// A file with its `user_menu_init`, its error action and its menus.
    pub const fn new(
        init: Option<fn() -> ActionResult>,
        on_error: Option<fn() -> ActionResult>,
        outlines: &'static [Outline],
    ) -> Self {
        Self { init, on_error, outlines: if cfg!(feature = "answers") { outlines } else { &[] } }
    }

    /// One of its menus. `build` fills an empty menu, each time it opens.
    pub const fn menu<S>(&'static self, name: &'static str, build: Build<S>) -> StaticMenu<S> {
        StaticMenu { file: self, name, build }
    }

    pub(super) fn id(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }

    /// Runs `user_menu_init`, unless it has succeeded before.
    pub(super) fn start(&self) -> Result<(), Error> {
        let Some(init) = self.init.filter(|_| session::with(|session| !session.started_files.contains(&self.id())))
        else {
            return Ok(());
        };
        // Marked first, since it may itself show one of the file's menus.
        session::with(|session| session.started_files.push(self.id()));
        init().map_err(|error| {
            session::with(|session| session.started_files.retain(|id| *id != self.id()));
            match Error::from_action(error) {
                Error::Action(error) => self.failed(Error::Init(error)),
                ours => self.failed(ours),
            }
        })
    }

    /// Runs the error action if `error` is a failed start. An error of its own takes its place.
    pub(super) fn failed(&self, error: Error) -> Error {
        match (self.on_error, &error) {
            (Some(action), Error::NoTerminal(_) | Error::Init(_)) => action().err().map_or(error, Error::from_action),
            _ => error,
        }
    }
}

impl<S> StaticMenu<S> {
    /// Its name in the `.mc` file.
    pub fn name(&self) -> &'static str {
        self.name
    }

    #[cfg(feature = "answers")]
    pub(crate) fn outlines(&self) -> &'static [Outline] {
        self.file.outlines
    }

    /// Two files may share the text of a name, and one menu's constant is copied wherever it is used.
    pub(super) fn id(&self) -> usize {
        self.name.bytes().fold(self.file.id(), |id, byte| id.wrapping_mul(0x0100_0193) ^ usize::from(byte))
    }

    pub(super) fn build<'a>(&self) -> Result<Menu<'a, S>, Error> {
        self.file.start()?;
        let mut menu = (self.build)(new_menu(""));
        menu.origin = Some(*self);
        Ok(menu)
    }

    /// Builds it with the cursor where that was last left.
    pub(super) fn open<'a>(&self) -> Result<Menu<'a, S>, Error> {
        let mut menu = self.build()?;
        let id = (self.file.id(), self.name);
        let position = session::with(|session| session.positions.iter().find(|(known, _)| *known == id).copied());
        if let Some((_, (entry, top))) = position {
            menu.move_to(entry, top);
        }
        Ok(menu)
    }

    pub(super) fn remember(&self, menu: &Menu<'_, S>) {
        let id = (self.file.id(), self.name);
        session::with(|session| {
            session.positions.retain(|(known, _)| *known != id);
            session.positions.push((id, (menu.cursor(), menu.top)));
        });
    }
}

impl<S> fmt::Debug for StaticMenu<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "MENU_{}", self.name)
    }
}
