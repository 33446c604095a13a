//! A field that is a list of items, each of which a menu edits.

use std::fmt;

use super::column::{Column, Columns};
use crate::error::{ActionError, Error};
use crate::menu::entry::MenuTarget;
use crate::menu::field::Field;
use crate::menu::form::{self, list_sheet};
use crate::menu::model::{Entry, Target};
use crate::menu::node::{Control, ControlUser, FieldKind, ListControl, Visitor};
use crate::menu::process::process_inside;
use crate::menu::reach;
use crate::menu::scene::{Closing, Role, Scene};
use crate::menu::stand_in::{self, Inner};
use crate::menu::view::table::{Heading, Table};
use crate::session::exchange::Exchange;
use crate::session::{self, InterruptScope};
use crate::window::Phrase;

/// A row names only the first items.
const MOST_NAMED: usize = 20;

type Items<'a, S, T> = Box<dyn Fn(&mut S) -> &mut Vec<T> + 'a>;
type Fresh<'a, S, T> = Box<dyn Fn(&S) -> Result<T, ActionError> + 'a>;

/// A `Vec<T>` as a table in which items are added, edited and deleted, for [`Entry::list`].
///
/// ```
/// use menu_runtime::{Column, Entry, Input, List, new_menu};
///
/// let mut server = new_menu("Server").form(true);
/// server.push(Entry::new("Name").input(Input::new(|name: &mut String| name)).required());
/// let servers = List::new(|names: &mut Vec<String>| names, server, |_| Ok(String::new()));
/// let entry = Entry::new("Servers").list(servers.column(Column::new("Name", |_, name: &String| name.clone())));
/// ```
#[must_use]
pub struct List<'a, S, T> {
    place: Items<'a, S, T>,
    menu: Target<'a, T>,
    fresh: Fresh<'a, S, T>,
    columns: Columns<'a, S, T>,
}

impl<'a, S, T: Clone> List<'a, S, T> {
    /// The items at `place`. `menu` edits a copy of one, or what `fresh` gives, with the buttons Save, Delete and Cancel.
    pub fn new(
        place: impl Fn(&mut S) -> &mut Vec<T> + 'a,
        menu: impl Into<MenuTarget<'a, T>>,
        fresh: impl Fn(&S) -> Result<T, ActionError> + 'a,
    ) -> Self {
        Self { place: Box::new(place), menu: menu.into().0, fresh: Box::new(fresh), columns: Columns::none() }
    }

    /// Adds a column. Without any, an item shows the values of its menu's fields.
    pub fn column(mut self, column: Column<'a, S, T>) -> Self {
        self.columns.columns.push(column);
        self
    }

    /// A description of the item under the cursor.
    pub fn detail(mut self, detail: impl Fn(&S, &T) -> String + 'a) -> Self {
        self.columns.detail = Some(Box::new(detail));
        self
    }

    fn values_of(&self, item: &mut T) -> Vec<String> {
        let mut values = Vec::new();
        // A menu that cannot start says so when it is opened.
        _ = self.menu.visit(item, None, &mut |node| {
            values = reach::values(node);
            Ok(())
        });
        values
    }
}

impl<S, T> fmt::Debug for List<'_, S, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("List").field("columns", &self.columns.columns).finish_non_exhaustive()
    }
}

impl<S, T: Clone> Field<S> for List<'_, S, T> {
    fn kind(&self) -> FieldKind {
        FieldKind::List
    }

    fn shown(&self, state: &mut S) -> String {
        let items = (self.place)(state);
        let (count, first): (_, Vec<T>) = (items.len(), items.iter().take(MOST_NAMED).cloned().collect());
        let mut names = Vec::new();
        for mut item in first {
            let name = self.columns.first_cell(state, &item);
            names.extend(name.or_else(|| self.values_of(&mut item).into_iter().next()));
        }
        match count {
            0 => session::look().phrases.get(Phrase::NoValue).into(),
            _ if names.len() < count => format!("{}… ({count})", names.join(", ")),
            _ => names.join(", "),
        }
    }

    fn is_unset(&self, state: &mut S) -> bool {
        (self.place)(state).is_empty()
    }

    fn control(&self, state: &mut S, user: ControlUser) -> Result<(), Error> {
        user(Control::List(&mut Held { list: self, state }))
    }

    fn ask(&self, label: &str, state: &mut S, exchange: &Exchange) -> Result<bool, Error> {
        list_sheet::ask(&mut Held { list: self, state }, label, label, exchange)
    }
}

struct Held<'s, 'a, S, T> {
    list: &'s List<'a, S, T>,
    state: &'s mut S,
}

impl<S, T: Clone> Held<'_, '_, S, T> {
    fn items(&mut self) -> &mut Vec<T> {
        (self.list.place)(self.state)
    }

    fn fresh(&self) -> Result<T, Error> {
        let _plain = InterruptScope::plain();
        (self.list.fresh)(self.state).map_err(Error::from_action)
    }
}

impl<S, T: Clone> ListControl for Held<'_, '_, S, T> {
    fn len(&mut self) -> usize {
        self.items().len()
    }

    fn table(&mut self) -> Table {
        let mut table = self.list.columns.table(self.state);
        // A cell may look at the whole state, the list included.
        for mut item in self.items().clone() {
            let mut row = self.list.columns.row(self.state, &item);
            if row.cells.is_empty() {
                row.cells = self.list.values_of(&mut item);
                table.headings.resize(table.headings.len().max(row.cells.len()), Heading::default());
            }
            table.push(row);
        }
        table
    }

    fn visit(&mut self, item: usize, visitor: Visitor) -> Result<(), Error> {
        let list = self.list;
        self.items().get_mut(item).map_or(Ok(()), |item| list.menu.visit(item, None, visitor))
    }

    #[cfg(feature = "answers")]
    fn clear(&mut self) {
        self.items().clear();
    }

    #[cfg(feature = "answers")]
    fn add(&mut self, visitor: Visitor) -> Result<(), Error> {
        let mut item = self.fresh()?;
        self.list.menu.visit(&mut item, None, visitor)?;
        self.items().push(item);
        Ok(())
    }

    fn edit(&mut self, item: Option<usize>) -> Result<bool, Error> {
        let _running = stand_in::begin(|| Inner::Item);
        let mut copy = match item {
            Some(item) => self.items()[item].clone(),
            None => self.fresh()?,
        };
        let mut scene = Scene::new(Role::Item, None);
        match (process_inside(self.list.menu.clone(), None, &mut copy, &mut scene, Some(form::present))?, item) {
            (Closing::Save, Some(item)) => self.items()[item] = copy,
            (Closing::Save, None) => self.items().push(copy),
            (Closing::Delete, Some(item)) => _ = self.items().remove(item),
            _ => return Ok(false),
        }
        Ok(true)
    }
}

impl<'a, S> Entry<'a, S> {
    /// Makes it a field that opens a list. The entry's other elements follow if the list was changed.
    pub fn list<T: Clone + 'a>(mut self, list: List<'a, S, T>) -> Self
    where
        S: 'a,
    {
        self.elements();
        self.field(list)
    }
}
