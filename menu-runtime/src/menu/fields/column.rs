//! The columns and the details of a list's rows.

use std::fmt;

use crate::menu::label::Label;
use crate::menu::view::table::{Heading, Row, Table};

pub(super) type ItemText<'a, S, T> = Box<dyn Fn(&S, &T) -> String + 'a>;

/// A column of a [`Choose`](crate::Choose) or a [`List`](crate::List) of `T`. Its cells are aligned by their width on the screen.
#[must_use]
pub struct Column<'a, S, T> {
    heading: Label<'a, S>,
    cell: ItemText<'a, S, T>,
    is_right: bool,
}

impl<'a, S, T> Column<'a, S, T> {
    /// A column whose cells `cell` gives. The heading may be empty.
    pub fn new(heading: impl Into<Label<'a, S>>, cell: impl Fn(&S, &T) -> String + 'a) -> Self {
        Self { heading: heading.into(), cell: Box::new(cell), is_right: false }
    }

    /// Aligns it at the right, as numbers are.
    pub fn right(self) -> Self {
        Self { is_right: true, ..self }
    }
}

impl<S, T> fmt::Debug for Column<'_, S, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Column").field("heading", &self.heading).finish_non_exhaustive()
    }
}

pub(super) struct Columns<'a, S, T> {
    pub columns: Vec<Column<'a, S, T>>,
    pub detail: Option<ItemText<'a, S, T>>,
}

impl<S, T> Columns<'_, S, T> {
    pub fn none() -> Self {
        Self { columns: Vec::new(), detail: None }
    }

    /// A table with the headings, and no rows yet.
    pub fn table(&self, state: &S) -> Table {
        let heading =
            |column: &Column<S, T>| Heading { text: column.heading.evaluate(state).into(), is_right: column.is_right };
        Table::new(self.columns.iter().map(heading).collect())
    }

    pub fn first_cell(&self, state: &S, item: &T) -> Option<String> {
        self.columns.first().map(|column| (column.cell)(state, item))
    }

    /// The row of `item`. It has no cells if there are no columns.
    pub fn row(&self, state: &S, item: &T) -> Row {
        let cells = self.columns.iter().map(|column| (column.cell)(state, item)).collect();
        Row {
            cells,
            description: self.detail.as_ref().map(|detail| detail(state, item)).unwrap_or_default(),
            ..Row::default()
        }
    }
}
