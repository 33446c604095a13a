//! A menu and its state as a `Node`.

use super::model::{Body, Menu, Target};
use super::node::{ControlUser, EntryText, Identity, Link, Node, Presentation, Status, Traits, Visitor};
#[cfg(feature = "answers")]
use super::{model::Request, node::Acted, node::Moment};
use crate::error::Error;
use crate::prompt::Verdict;
use crate::session;
use crate::session::journal::Place;

pub(super) struct Bound<'b, 'a, S> {
    pub menu: &'b mut Menu<'a, S>,
    pub state: &'b mut S,
    root: Option<&'b mut Menu<'a, S>>,
    /// The menu that is running. A walk from the root takes it as it is now.
    open: Option<&'b mut Menu<'a, S>>,
}

impl<'b, 'a, S> Bound<'b, 'a, S> {
    pub fn new(menu: &'b mut Menu<'a, S>, root: Option<&'b mut Menu<'a, S>>, state: &'b mut S) -> Self {
        Self { menu, state, root, open: None }
    }
}

impl<S> Menu<'_, S> {
    fn id(&self) -> usize {
        self.origin.map_or(std::ptr::from_ref(self).addr(), |origin| origin.id())
    }
}

impl<'a, S> Target<'a, S> {
    /// Visits the menu on `state`, without opening it for the user.
    pub fn visit(&self, state: &mut S, open: Option<&mut Menu<'a, S>>, visitor: Visitor) -> Result<(), Error> {
        let id = match self {
            Self::Static(source) => source.id(),
            Self::Dynamic(menu) => menu.as_ptr().addr(),
        };
        match (self, open) {
            (_, Some(open)) if open.id() == id => visitor(&mut Bound::new(open, None, state)),
            (Self::Static(source), open) => visitor(&mut Bound { menu: &mut source.build()?, state, root: None, open }),
            // One that is borrowed is being visited already.
            (Self::Dynamic(menu), open) => match menu.try_borrow_mut() {
                Ok(mut menu) => visitor(&mut Bound { menu: &mut menu, state, root: None, open }),
                Err(_) => Ok(()),
            },
        }
    }
}

impl<S> Node for Bound<'_, '_, S> {
    fn identity(&self) -> Identity {
        (self.menu.id(), std::ptr::from_ref(self.state).addr())
    }

    fn place(&self) -> Place {
        self.menu.place(self.state)
    }

    fn title(&self) -> String {
        self.menu.title.evaluate(self.state).into_owned()
    }

    fn presentation(&self) -> Presentation {
        let menu = &*self.menu;
        Presentation {
            settings: menu.view_settings(),
            is_form: menu.form,
            has_help: menu.help.is_some(),
            text: if let Some(Body::Text(text)) = &menu.body { Some(text.evaluate(self.state).into()) } else { None },
            has_summary: matches!(menu.body, Some(Body::Summary)),
            exit_label: menu.exit_text(self.state),
            position: (menu.cursor(), menu.top),
            cursor_was_set: menu.cursor_was_set,
        }
    }

    fn help(&self) -> String {
        self.menu.help.as_ref().map(|help| help.evaluate(self.state).into_owned()).unwrap_or_default()
    }

    fn move_to(&mut self, entry: usize, top: usize) {
        self.menu.move_to(entry, top);
    }

    fn len(&self) -> usize {
        self.menu.len()
    }

    fn traits(&self, index: usize) -> Traits {
        let entry = &self.menu.entries[index];
        let condition = entry.elements.as_ref().and_then(|it| it.enabled.as_ref());
        let status = if !entry.is_visible(self.state) {
            Status::Hidden
        } else if !entry.selectable {
            Status::Unselectable
        } else if condition.is_none_or(|holds| holds(self.state)) {
            Status::InReach
        } else {
            Status::Disabled
        };
        Traits { status, ..self.fixed_traits(index) }
    }

    #[cfg(feature = "answers")]
    fn condition(&self, entry: usize, status: Status) -> &'static str {
        self.menu.entries[entry].quotes[usize::from(status == Status::Disabled)]
    }

    #[cfg(feature = "answers")]
    fn is_wizard(&self) -> bool {
        self.menu.wizard.is_some()
    }

    #[cfg(feature = "answers")]
    fn act(&mut self, moment: Moment) -> Result<Acted, Error> {
        let action = match moment {
            Moment::Expand => &self.menu.on_expand,
            Moment::Display => &self.menu.on_display,
            Moment::Exit => &self.menu.on_exit,
            Moment::Entry(entry) => &self.menu.entries[entry].effect.action,
        };
        let Some(action) = action.clone() else { return Ok(Acted::NoAction) };
        session::check()?;
        if let Moment::Entry(entry) = moment {
            self.menu.move_to(entry, 0);
            if self.menu.entries[entry].effect.endwin {
                session::screen::endwin();
            }
        }
        Ok(match self.menu.call(Some(action), self.state)? {
            None => Acted::Done,
            Some(Request::Stay) => Acted::Stay,
            Some(Request::Leave) => Acted::Leave,
        })
    }

    fn fixed_traits(&self, entry: usize) -> Traits {
        let entry = &self.menu.entries[entry];
        let (elements, effect) = (entry.elements.as_deref(), &entry.effect);
        let finishes = elements.is_some_and(|it| it.finishes);
        Traits {
            status: Status::Hidden,
            field: effect.field.as_ref().map(|field| field.kind()),
            link: match (&effect.part, &effect.target) {
                // What lies behind the point of no return is not asked before it.
                _ if finishes => Link::None,
                (Some(_), _) => Link::Part,
                (_, Some(_)) if !effect.replaces => Link::Sub,
                _ => Link::None,
            },
            required: elements.is_some_and(|it| it.required),
            finishes,
            lettered: entry.lettered,
            may_be_disabled: elements.is_some_and(|it| it.enabled.is_some()),
            #[cfg(feature = "answers")]
            leaves: effect.exit,
        }
    }

    fn text(&mut self, entry: usize, which: EntryText) -> String {
        let entry = &self.menu.entries[entry];
        let label = match which {
            EntryText::Key => return entry.key_or_label(self.state),
            EntryText::Value => return entry.effect.field.as_ref().map(|it| it.shown(self.state)).unwrap_or_default(),
            EntryText::Label => Some(&entry.label),
            EntryText::Description => entry.elements.as_ref().and_then(|it| it.description.as_ref()),
            EntryText::DisabledReason => entry.elements.as_ref().and_then(|it| it.disabled_reason.as_ref()),
            EntryText::FixedDisabledReason => {
                entry.elements.as_ref().and_then(|it| it.disabled_reason.as_ref()).filter(|it| it.fixed().is_some())
            }
        };
        label.map(|label| label.evaluate(self.state).into_owned()).unwrap_or_default()
    }

    fn is_unset(&mut self, entry: usize) -> bool {
        self.menu.entries[entry].effect.field.as_ref().is_some_and(|field| field.is_unset(self.state))
    }

    fn control(&mut self, entry: usize, user: ControlUser) -> Result<(), Error> {
        self.menu.entries[entry].effect.field.as_ref().map_or(Ok(()), |field| field.control(self.state, user))
    }

    fn enter(&mut self, entry: usize, visitor: Visitor) -> Result<(), Error> {
        let effect = &self.menu.entries[entry].effect;
        match (&effect.part, &effect.target) {
            (Some(part), _) => part.visit(self.state, visitor),
            (_, Some(target)) => target.visit(self.state, self.open.as_deref_mut(), visitor),
            _ => Ok(()),
        }
    }

    fn visit_root(&mut self, visitor: Visitor) -> Result<(), Error> {
        match &mut self.root {
            Some(root) if root.id() != self.menu.id() => {
                visitor(&mut Bound { menu: root, state: self.state, root: None, open: Some(self.menu) })
            }
            _ => visitor(self),
        }
    }

    fn check(&self) -> Result<Verdict<()>, Error> {
        self.menu.rule.as_ref().map_or(Ok(Ok(())), |rule| session::unless_interrupted(|| rule(self.state)))
    }
}
