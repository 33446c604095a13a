//! The rows of a sheet, as cells in columns.

use std::borrow::Cow;

use crate::text;

pub(crate) const GAP: usize = 2;
/// A label without a value counts for the first column up to this width, so that the values stand clear of it.
const SHORT_SPAN: usize = 24;
/// Of the brackets around a disabled label, and of the star after a required one.
const MARK_WIDTH: usize = 2;

#[derive(Clone, Default)]
pub(crate) struct Heading {
    pub text: String,
    pub is_right: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum RowKind {
    #[default]
    Plain,
    Typed,
    Toggle,
    Finish,
    Disabled,
    Unselectable,
    ExitLine,
}

#[derive(Default)]
pub(crate) struct Row {
    /// A single one, where there are more columns, spans them.
    pub cells: Vec<String>,
    /// What shows under the rows while the cursor is on it.
    pub description: String,
    /// If it can be disabled, what it then says. Room is kept for that meanwhile.
    pub reason: Option<String>,
    pub kind: RowKind,
    /// It spans even a single column.
    pub spans: bool,
    pub is_required: bool,
    pub has_no_letter: bool,
    /// Which entry of its menu it is, unless that is its number.
    pub entry: Option<usize>,
}

impl Row {
    /// A cell with the marks that tell, without colour, what kind of row it is.
    pub fn cell(&self, column: usize) -> Cow<'_, str> {
        let cell = self.cells.get(column).map_or("", String::as_str);
        match self.kind {
            RowKind::Disabled if column == 0 => format!("({cell})").into(),
            _ if self.is_required && column == 0 => format!("{cell} *").into(),
            _ => cell.into(),
        }
    }

    /// The most that a cell needs, whether the row is enabled or not.
    fn kept_width(&self, column: usize) -> usize {
        let is_marked = column == 0 && (self.is_required || self.reason.is_some());
        self.cells.get(column).map_or(0, |cell| text::width(cell)) + MARK_WIDTH * usize::from(is_marked)
    }

    /// Why it cannot be chosen now.
    pub fn refusal(&self) -> Option<&str> {
        self.reason.as_deref().filter(|_| self.kind == RowKind::Disabled)
    }
}

#[derive(Default)]
pub(crate) struct Table {
    pub headings: Vec<Heading>,
    rows: Vec<Row>,
    /// Of the widest cell in each column.
    widths: Vec<usize>,
    widest_span: usize,
}

impl Table {
    pub fn new(headings: Vec<Heading>) -> Self {
        Self {
            widths: headings.iter().map(|heading| text::width(&heading.text)).collect(),
            headings,
            ..Self::default()
        }
    }

    pub fn push(&mut self, row: Row) {
        if self.spans(&row) {
            let width = row.kept_width(0);
            self.widest_span = self.widest_span.max(width);
            if let Some(first) = self.widths.first_mut().filter(|_| width <= SHORT_SPAN && !row.spans) {
                *first = width.max(*first);
            }
        } else {
            self.widths.resize(self.widths.len().max(row.cells.len()), 0);
            for (column, width) in self.widths.iter_mut().enumerate() {
                *width = row.kept_width(column).max(*width);
            }
        }
        self.rows.push(row);
    }

    pub fn spans(&self, row: &Row) -> bool {
        row.spans || row.cells.len() <= 1 && self.headings.len() != 1
    }

    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    pub fn has_headings(&self) -> bool {
        self.headings.iter().any(|heading| !heading.text.is_empty())
    }

    pub fn is_right(&self, column: usize) -> bool {
        self.headings.get(column).is_some_and(|heading| heading.is_right)
    }

    pub fn first_width(&self) -> usize {
        self.widths.first().copied().unwrap_or(0)
    }

    /// The width at which nothing is cut. With `values`, that of a form's second column is taken as given.
    pub fn natural_width(&self, values: Option<usize>) -> usize {
        let columns = match (values, &self.widths[..]) {
            (Some(values), [labels, _]) => labels + GAP + values,
            _ => (self.widths.iter().map(|width| width + GAP).sum::<usize>()).saturating_sub(GAP),
        };
        columns.max(self.widest_span)
    }

    /// The width of each column within `room`. The widest give way first.
    pub fn fit(&self, room: usize) -> Vec<usize> {
        let room = room.saturating_sub(GAP * self.widths.len().saturating_sub(1));
        let total = |most: usize| self.widths.iter().map(|&width| width.min(most)).sum::<usize>();
        let most = (1..=room).rfind(|&most| total(most) <= room).unwrap_or(1);
        self.widths.iter().map(|&width| width.min(most)).collect()
    }

    /// All that there is to say of `row` in columns of these `widths`: `reason`, the cells that are cut, and its description.
    pub fn note(&self, row: &Row, reason: Option<&str>, widths: &[usize], room: usize) -> String {
        let room_of = |column: usize| if self.spans(row) { room } else { widths.get(column).copied().unwrap_or(0) };
        let cut = (0..row.cells.len()).filter(|&column| text::width(&row.cell(column)) > room_of(column));
        let cut = cut.map(|column| row.cells[column].as_str()).collect::<Vec<_>>().join("  ");
        let parts = [reason.unwrap_or_default(), &cut, &row.description];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n")
    }
}

/// `cell` with blanks around it, to fill `width`.
pub(crate) fn padded(cell: &str, width: usize, is_right: bool) -> String {
    let blanks = " ".repeat(width.saturating_sub(text::width(cell)));
    if is_right { blanks + cell } else { [cell, &blanks].concat() }
}
