//! The texts of a menu as they were last evaluated, measured once.

use std::ops::Range;

use crate::text;

/// `x` belongs to the exit line.
const LETTERS: &str = "abcdefghijklmnopqrstuvwyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

pub(crate) struct Row {
    /// Its index among the menu's entries. The exit line has the one after the last.
    pub entry: usize,
    pub selectable: bool,
    pub letter: Option<char>,
    pub is_toggle: bool,
    label: Range<usize>,
    /// For a field, where its value ends. It starts where the label ends.
    value_end: Option<usize>,
}

#[derive(Default)]
pub(crate) struct Rows {
    pub title: String,
    pub has_help: bool,
    /// For a list to tick in, whether each row is ticked.
    pub ticks: Option<Vec<bool>>,
    /// The values are the later cells of a table, which a filter looks at too.
    pub is_table: bool,
    /// All labels in one buffer, so that a huge menu costs two allocations.
    text: String,
    rows: Vec<Row>,
    widest: usize,
    /// Of the fields: the widest label, and the widest value.
    field_widths: Option<(usize, usize)>,
    has_exit_line: bool,
}

impl Rows {
    pub fn push(&mut self, entry: usize, label: &str, value: Option<&str>, selectable: bool, lettered: bool) {
        let letter =
            LETTERS.as_bytes().get(self.rows.len()).filter(|_| lettered && selectable).map(|&letter| letter.into());
        self.add(entry, label, selectable, letter);
        if let (Some(value), Some(row)) = (value, self.rows.last_mut()) {
            self.text.push_str(value);
            row.value_end = Some(self.text.len());
            let (labels, values) = self.field_widths.unwrap_or_default();
            self.field_widths = Some((labels.max(text::width(label)), values.max(text::width(value))));
        }
    }

    /// Lets Space choose the last row.
    pub fn mark_as_toggle(&mut self) {
        if let Some(row) = self.rows.last_mut() {
            row.is_toggle = true;
        }
    }

    pub fn push_exit_line(&mut self, entry: usize, label: &str) {
        self.has_exit_line = true;
        self.add(entry, label, true, Some('x'));
    }

    fn add(&mut self, entry: usize, label: &str, selectable: bool, letter: Option<char>) {
        let start = self.text.len();
        self.text.push_str(label);
        self.widest = self.widest.max(text::width(label));
        self.rows.push(Row {
            entry,
            selectable,
            letter,
            is_toggle: false,
            label: start..self.text.len(),
            value_end: None,
        });
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn get(&self, index: usize) -> &Row {
        &self.rows[index]
    }

    pub fn label(&self, index: usize) -> &str {
        &self.text[self.rows[index].label.clone()]
    }

    pub fn has_choice(&self) -> bool {
        self.rows.iter().any(|row| row.selectable)
    }

    pub fn value(&self, index: usize) -> Option<&str> {
        let row = &self.rows[index];
        row.value_end.map(|end| &self.text[row.label.end..end])
    }

    /// What goes before the label in a list to tick in.
    pub fn tick_mark(&self, index: usize) -> &'static str {
        self.ticks.as_ref().map_or("", |ticks| if ticks[index] { "[x] " } else { "[ ] " })
    }

    pub fn tick(&mut self, index: usize) {
        if let Some(ticks) = &mut self.ticks {
            ticks[index] ^= true;
        }
    }

    /// Ticks all of these rows, or none if they all are. Tells whether this is a list to tick in.
    pub fn tick_all(&mut self, rows: &[usize]) -> bool {
        let Some(ticks) = &mut self.ticks else { return false };
        let ticked = !rows.iter().all(|&row| ticks[row]);
        rows.iter().for_each(|&row| ticks[row] = ticked);
        true
    }

    /// How far the values are from the start of the labels.
    pub fn value_column(&self) -> usize {
        self.field_widths.map_or(0, |(labels, _)| labels + 2)
    }

    pub fn widest(&self) -> usize {
        let fields = self.value_column() + self.field_widths.map_or(0, |(_, values)| values);
        self.widest.max(fields) + if self.ticks.is_some() { "[x] ".len() } else { 0 }
    }

    /// The row of `entry`, or of the next one that shows.
    pub fn index_of_entry(&self, entry: usize) -> usize {
        self.rows.partition_point(|row| row.entry < entry)
    }

    /// The row that a letter leads to. `x` works even without `shortcuts`.
    pub fn lettered(&self, letter: char, shortcuts: bool) -> Option<usize> {
        if letter == 'x' {
            return self.has_exit_line.then(|| self.len() - 1);
        }
        let index = LETTERS.find(letter).filter(|_| shortcuts)?;
        self.rows.get(index).is_some_and(|row| row.selectable && row.letter == Some(letter)).then_some(index)
    }

    /// The row that can be chosen and goes by this number or letter in line mode.
    pub fn named(&self, answer: &str, shortcuts: bool) -> Option<usize> {
        let numbered = answer.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
        let lettered = answer.parse().ok().and_then(|letter| self.lettered(letter, shortcuts));
        numbered.or(lettered).filter(|&index| index < self.len() && self.get(index).selectable)
    }

    pub fn labelled(&self, label: &str) -> Option<usize> {
        (0..self.len()).find(|&index| self.rows[index].selectable && self.label(index).trim() == label.trim())
    }

    /// The rows that can be chosen and contain `query`, once both are folded. An empty query leaves all.
    pub fn matching(&self, query: &str) -> Vec<usize> {
        let (mut wanted, mut label) = (String::new(), String::new());
        text::fold(query, &mut wanted);
        let matches = |&index: &usize| {
            let row = &self.rows[index];
            text::fold(
                &self.text[row.label.start..row.value_end.filter(|_| self.is_table).unwrap_or(row.label.end)],
                &mut label,
            );
            query.is_empty() || self.rows[index].selectable && label.contains(&wanted)
        };
        (0..self.len()).filter(matches).collect()
    }
}
