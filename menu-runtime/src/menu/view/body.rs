//! The text above a sheet's rows: prose, or a summary in two columns.

use super::table::{GAP, padded};
use crate::text;

const INDENT: usize = 2;
/// Deeper lines are indented no further.
const DEEPEST: usize = 6;

/// A line of a summary. One without a value is a heading.
pub(crate) struct Line {
    pub depth: usize,
    pub label: String,
    pub value: Option<String>,
}

pub(crate) enum Content {
    Text(String),
    Summary(Vec<Line>),
}

pub(crate) struct Body {
    content: Content,
    /// The rows for one width, each with whether it is a heading.
    rows: Option<(usize, Vec<(String, bool)>)>,
    pub top: usize,
}

impl Line {
    fn indented(&self) -> String {
        " ".repeat(INDENT * self.depth.min(DEEPEST)) + &text::printable(&self.label)
    }
}

fn value_column(lines: &[Line]) -> usize {
    let fields = lines.iter().filter(|line| line.value.is_some());
    fields.map(|line| text::width(&line.indented()) + GAP).max().unwrap_or(0)
}

fn summary_rows(lines: &[Line], width: usize) -> Vec<(String, bool)> {
    let (column, mut rows) = (value_column(lines).min(width / 2), Vec::new());
    for line in lines {
        let mut label = line.indented();
        let Some(value) = line.value.as_deref().map(text::printable) else {
            rows.push((label, true));
            continue;
        };
        if text::width(&label) >= column {
            rows.extend(text::wrap(&label, width).into_iter().map(|row| (label[row].into(), false)));
            label.clear();
        }
        let parts = text::wrap(&value, width - column);
        if parts.is_empty() && !label.is_empty() {
            rows.push((label.clone(), false));
        }
        for part in parts {
            rows.push((padded(&std::mem::take(&mut label), column, false) + &value[part], false));
        }
    }
    rows
}

impl Body {
    pub fn new(content: Content, top: usize) -> Self {
        Self { content, rows: None, top }
    }

    pub fn natural_width(&self) -> usize {
        match &self.content {
            Content::Text(text) => text::widest_line(text),
            Content::Summary(lines) => {
                let widest = lines.iter().map(|line| text::width(line.value.as_ref().unwrap_or(&line.label))).max();
                2 * value_column(lines) + widest.unwrap_or(0).saturating_sub(value_column(lines))
            }
        }
    }

    pub fn rows(&mut self, width: usize) -> &[(String, bool)] {
        self.rows.take_if(|(laid_out_for, _)| *laid_out_for != width);
        let lay_out = || match &self.content {
            Content::Text(text) => text::wrap(text, width).into_iter().map(|row| (text[row].into(), false)).collect(),
            Content::Summary(lines) => summary_rows(lines, width),
        };
        &self.rows.get_or_insert_with(|| (width, lay_out())).1
    }

    /// All of it, with no line broken.
    pub fn plain(&self) -> String {
        match &self.content {
            Content::Text(text) => text.clone(),
            Content::Summary(lines) => summary_rows(lines, usize::MAX).into_iter().map(|(row, _)| row + "\n").collect(),
        }
    }
}
