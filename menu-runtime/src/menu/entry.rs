//! One row of a menu, and what choosing it does.

use std::cell::RefCell;
use std::fmt::{self, Display};
use std::rc::Rc;

use super::field::Field;
use super::label::Label;
use super::model::{Effect, Entry, Menu, StaticMenu, Target};
use crate::error::ActionResult;

impl<'a, S> Entry<'a, S> {
    /// An entry with a fixed label, which does nothing yet.
    pub fn new(label: impl Display) -> Self {
        Self::labelled(Label::from(label.to_string()))
    }

    /// An entry whose label is computed when the menu opens, after each choice and on a resize.
    pub fn computed(label: impl Fn(&S) -> String + 'a) -> Self {
        Self::labelled(Label::computed(label))
    }

    /// For generated code, whose label is translated.
    #[doc(hidden)]
    pub fn labelled(label: Label<'a, S>) -> Self {
        let effect =
            Effect { field: None, endwin: false, action: None, target: None, part: None, replaces: false, exit: false };
        Self {
            label,
            effect,
            selectable: true,
            lettered: true,
            condition: None,
            key: None,
            elements: None,
            #[cfg(feature = "answers")]
            quotes: [""; 2],
        }
    }

    /// Runs `action` with the menu and the state. Its error ends [`process_menu`](crate::process_menu).
    pub fn action(mut self, action: impl FnMut(&mut Menu<'a, S>, &mut S) -> ActionResult + 'a) -> Self {
        self.effect.action = Some(Rc::new(RefCell::new(action)));
        self
    }

    /// Returns the terminal to its normal state before the action. See [`endwin`](crate::endwin).
    pub fn endwin(mut self) -> Self {
        self.effect.endwin = true;
        self
    }

    /// Opens `menu`, and comes back when that is left.
    pub fn sub_menu(self, menu: impl Into<MenuTarget<'a, S>>) -> Self {
        self.leading_to(menu.into(), false)
    }

    /// Replaces this menu with `menu`, without running this menu's exit action.
    pub fn next_menu(self, menu: impl Into<MenuTarget<'a, S>>) -> Self {
        self.leading_to(menu.into(), true)
    }

    fn leading_to(mut self, menu: MenuTarget<'a, S>, replaces: bool) -> Self {
        (self.effect.target, self.effect.part, self.effect.replaces) = (Some(menu.0), None, replaces);
        self
    }

    /// Leaves the menu afterwards. That overrides a next menu.
    pub fn exit(mut self) -> Self {
        self.effect.exit = true;
        self
    }

    /// With `false`, the entry is shown but the cursor skips it, as for a heading.
    pub fn selectable(self, selectable: bool) -> Self {
        Self { selectable, ..self }
    }

    /// With `false`, the entry has no letter. Later entries keep theirs.
    pub fn shortcut(self, lettered: bool) -> Self {
        Self { lettered, ..self }
    }

    /// Hides the entry while `condition` is false. It is evaluated whenever the labels are.
    pub fn when(self, condition: impl Fn(&S) -> bool + 'a) -> Self {
        Self { condition: Some(Box::new(condition)), ..self }
    }

    /// A name for the entry that stays the same when its label changes.
    pub fn key(self, key: impl Into<String>) -> Self {
        Self { key: Some(key.into()), ..self }
    }

    /// For generated code, whose field is a function of its own.
    #[doc(hidden)]
    pub fn apply(self, change: fn(Self) -> Self) -> Self {
        change(self)
    }

    /// For generated code: how a message should name the condition of `when`.
    #[doc(hidden)]
    pub fn quote_when(self, code: &'static str) -> Self {
        self.quote(0, code)
    }

    /// The same for `enabled`.
    #[doc(hidden)]
    pub fn quote_enabled(self, code: &'static str) -> Self {
        self.quote(1, code)
    }

    #[cfg_attr(not(feature = "answers"), allow(unused_mut, unused_variables))]
    fn quote(mut self, condition: usize, code: &'static str) -> Self {
        #[cfg(feature = "answers")]
        {
            self.quotes[condition] = code;
        }
        self
    }

    pub(super) fn field(mut self, field: impl Field<S> + 'a) -> Self {
        self.effect.field = Some(Rc::new(field));
        self
    }

    pub(super) fn is_visible(&self, state: &S) -> bool {
        self.condition.as_ref().is_none_or(|holds| holds(state))
    }

    /// Its name in answer files.
    pub(super) fn key_or_label(&self, state: &S) -> String {
        self.key.clone().unwrap_or_else(|| self.label.key(state))
    }

    /// The label, unless it is computed.
    pub fn label(&self) -> Option<&str> {
        self.label.fixed()
    }

    /// Changes the label.
    pub fn set_label(&mut self, label: impl Display) {
        // Answer files go on knowing it by its first label.
        self.key = self.key.take().or_else(|| self.label.fixed_key());
        self.label = Label::from(label.to_string());
    }

    /// Changes whether the entry can be chosen.
    pub fn set_selectable(&mut self, selectable: bool) {
        self.selectable = selectable;
    }
}

impl<S> fmt::Debug for Entry<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Entry").field("label", &self.label()).field("key", &self.key).finish_non_exhaustive()
    }
}

/// Where an entry leads: a `MENU_name` constant, or a [`Menu`], which the entry then owns.
pub struct MenuTarget<'a, S>(pub(super) Target<'a, S>);

impl<S> From<StaticMenu<S>> for MenuTarget<'_, S> {
    fn from(menu: StaticMenu<S>) -> Self {
        Self(Target::Static(menu))
    }
}

impl<'a, S> From<Menu<'a, S>> for MenuTarget<'a, S> {
    fn from(menu: Menu<'a, S>) -> Self {
        Self(Target::Dynamic(Rc::new(RefCell::new(menu))))
    }
}

impl<S> fmt::Debug for MenuTarget<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MenuTarget").finish_non_exhaustive()
    }
}
