//! The builder methods for forms and wizards.

use std::fmt::Display;
use std::rc::Rc;

use super::entry::MenuTarget;
use super::label::Label;
use super::model::{Body, Elements, Entry, Menu, Part, Target};
use super::node::Visitor;
use super::process::process_inside;
use super::scene::{Closing, Scene};
use super::{form, stand_in, wizard};
use crate::error::Error;

/// # Forms and wizards
impl<'a, S> Entry<'a, S> {
    pub(super) fn elements(&mut self) -> &mut Elements<'a, S> {
        self.elements.get_or_insert_with(|| {
            let (enabled, disabled_reason, description) = Default::default();
            let presenter = form::present;
            Box::new(Elements { enabled, disabled_reason, description, required: false, finishes: false, presenter })
        })
    }

    /// While `condition` is false, the row shows as off. The cursor can rest on it, but it cannot be chosen.
    pub fn enabled(mut self, condition: impl Fn(&S) -> bool + 'a) -> Self {
        self.elements().enabled = Some(Box::new(condition));
        self
    }

    /// What the row says for itself while it is not [`enabled`](Self::enabled).
    pub fn disabled_reason(mut self, reason: impl Into<Label<'a, S>>) -> Self {
        self.elements().disabled_reason = Some(reason.into());
        self
    }

    /// A text that shows under the entries while the cursor is on this one.
    pub fn describe(mut self, description: impl Into<Label<'a, S>>) -> Self {
        self.elements().description = Some(description.into());
        self
    }

    /// Its field may not be blank, empty or off when the person goes on, and an answer file must state it.
    pub fn required(mut self) -> Self {
        self.elements().required = true;
        self
    }

    /// Makes it the point of no return. Its action runs only if every field in reach holds.
    pub fn finish(mut self) -> Self {
        stand_in::note_finish();
        self.elements().finishes = true;
        self
    }

    /// Opens `menu` on the part of the state at `place`, and comes back when that is left.
    pub fn sub_menu_with<T: 'a>(
        mut self,
        menu: impl Into<MenuTarget<'a, T>>,
        place: impl Fn(&mut S) -> &mut T + 'a,
    ) -> Self {
        self.effect.target = None;
        self.effect.part = Some(Rc::new(With(menu.into().0, place)));
        self
    }

    /// A page of a [wizard](Menu::wizard). With [`when`](Self::when), it is passed over while that is false.
    pub fn page(menu: impl Into<MenuTarget<'a, S>>) -> Self {
        Self::new("").sub_menu(menu)
    }
}

struct With<'a, T, P>(Target<'a, T>, P);

impl<S, T, P: Fn(&mut S) -> &mut T> Part<S> for With<'_, T, P> {
    fn run(&self, state: &mut S, mut scene: Scene) -> Result<Closing, Error> {
        process_inside(self.0.clone(), None, self.1(state), &mut scene, None)
    }

    fn visit(&self, state: &mut S, visitor: Visitor) -> Result<(), Error> {
        self.0.visit(self.1(state), None, visitor)
    }
}

/// # Forms and wizards
impl<'a, S> Menu<'a, S> {
    /// Whether it is a form: its rows have no letters, values are typed in their rows, and the exit line is a button.
    #[must_use]
    pub fn form(self, on: bool) -> Self {
        if on { Self { form: true, presenter: Some(form::present), ..self } } else { Self { form: false, ..self } }
    }

    /// A text inside the frame, above the entries, which PgUp and PgDn scroll.
    #[must_use]
    pub fn text(self, text: impl Into<Label<'a, S>>) -> Self {
        Self { body: Some(Body::Text(text.into())), presenter: Some(form::present), ..self }
    }

    /// Shows, in the place of a [`text`](Self::text), every field in reach of the wizard or the first menu.
    #[must_use]
    pub fn summary(self) -> Self {
        Self { body: Some(Body::Summary), presenter: Some(form::present), ..self }
    }

    /// A rule across its fields, which must hold for the person to go on. Its error is the reason shown.
    #[must_use]
    pub fn check<E: Display>(self, rule: impl Fn(&S) -> Result<(), E> + 'a) -> Self {
        Self { rule: Some(Box::new(move |state| rule(state).map_err(|reason| reason.to_string()))), ..self }
    }

    /// Makes it a wizard. Its entries are then its [pages](Entry::page), and one that [finishes](Entry::finish).
    ///
    /// Of the settings, it has a title, and a width and height for the inside of its frame.
    ///
    /// ```no_run
    /// use menu_runtime::{Entry, Input, new_menu, process_menu};
    ///
    /// let mut network = new_menu("Network").form(true);
    /// network.push(Entry::new("Host name").input(Input::new(|name: &mut String| name)).required());
    ///
    /// let mut setup = new_menu("Set-up").wizard();
    /// setup.push(Entry::page(network));
    /// setup.push(Entry::page(new_menu("Summary").summary()));
    /// setup.push(Entry::new("Save").finish().action(|_, name| Ok(std::fs::write("/etc/hostname", name)?)));
    /// process_menu(&mut setup, &mut String::new())?;
    /// # Ok::<(), menu_runtime::Error>(())
    /// ```
    #[must_use]
    pub fn wizard(self) -> Self {
        Self { wizard: Some(wizard::run), ..self }
    }
}
