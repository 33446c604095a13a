//! From a place in a generated module to the place in the `.mc` file.
//!
//! A mark names only a file and a line, and a line may hold several blocks. So the source is compiled again with
//! exact traces, and each marked line of the real module is paired with its twin. The rest of the two may differ, as
//! it does with other options or another version of the compiler.

use std::collections::{HashMap, VecDeque};
use std::path::Path;

use crate::check::model::Model;
use crate::compile::{Compilation, Passes};
use crate::emit::COPY;
use crate::source::{Sources, Span};

const START_OF_FILE: Span = Span { file: 0, start: 0, end: 0 };

pub struct Module {
    pub sources: Sources,
    /// How many of its lines this source would not give.
    pub unexplained_lines: usize,
    lines: Vec<Line>,
}

struct Line {
    text: String,
    origin: Option<Origin>,
}

#[derive(Clone, Copy)]
enum Origin {
    /// The line starts with this text of the author's.
    Copy(Span),
    /// The line was written for this block or menu.
    Scaffolding(Span),
}

/// How much of a range in the module the author wrote.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Share {
    Nothing,
    Some,
    All,
}

/// A line and a column in characters, both from 1.
pub type Position = (usize, usize);

impl Module {
    /// None unless all the Rust of `source` is in the module `text`.
    pub fn new(text: &str, source: &Path) -> Option<Self> {
        let mut compilation = Compilation::new(source, Passes { rust: true, lint: None, usage: false });
        let traced = compilation.traced_module()?;
        let traced: Vec<(&str, Option<Origin>)> = traced.split('\n').map(split_trace).collect();
        let mut twins: HashMap<&str, VecDeque<usize>> = HashMap::new();
        for (index, (text, _)) in traced.iter().enumerate() {
            twins.entry(text).or_default().push_back(index);
        }
        let mut module = Self { sources: compilation.sources, unexplained_lines: 0, lines: Vec::new() };
        for text in text.split('\n') {
            let twin = twins.get_mut(text).and_then(VecDeque::pop_front);
            module.unexplained_lines += usize::from(twin.is_none());
            module.lines.push(Line { text: text.into(), origin: None });
            if let Some(twin) = twin {
                module.adopt(&traced[..=twin]);
            }
        }
        let is_copy = |origin: &Option<Origin>| matches!(origin, Some(Origin::Copy(_)));
        let copies = module.lines.iter().filter(|line| is_copy(&line.origin)).count();
        module.explain_the_rest(&compilation.model);
        (copies == traced.iter().filter(|(_, origin)| is_copy(origin)).count()).then_some(module)
    }

    /// Gives the latest line the origin of the last of `traced`, if it is marked.
    ///
    /// Lines inside a string have no mark, and are known by the marked line that ends them.
    fn adopt(&mut self, traced: &[(&str, Option<Origin>)]) {
        let is_unmarked =
            |text: &str, origin| matches!(origin, Origin::Copy(span) if span.end - span.start == text.len());
        for (back, (line, &(text, origin))) in self.lines.iter_mut().rev().zip(traced.iter().rev()).enumerate() {
            match origin {
                Some(origin) if line.text == text && is_unmarked(text, origin) == (back > 0) => {
                    line.origin = Some(origin);
                }
                _ => break,
            }
        }
    }

    /// Ascribes each line without a mark to the first block of its item, or else to its menu.
    fn explain_the_rest(&mut self, model: &Model) {
        const ITEMS: [&str; 6] = ["fn mc_", "type McState_", "pub const MENU_", "static MC_", "const ", "use ::"];
        let starts_item = |line: &Line| {
            !matches!(line.origin, Some(Origin::Copy(_))) && ITEMS.iter().any(|start| line.text.starts_with(start))
        };
        let menus: HashMap<&str, Span> = model.menus.iter().map(|menu| (&*menu.name, menu.span)).collect();
        let mut menu = START_OF_FILE;
        for item in self.lines.chunk_by_mut(|_, next| !starts_item(next)) {
            if let Some((name, _)) = item[0].text.strip_prefix("pub const MENU_").and_then(|rest| rest.split_once(':'))
            {
                menu = menus.get(name).copied().unwrap_or(menu);
            }
            let (Origin::Copy(span) | Origin::Scaffolding(span)) =
                item.iter().find_map(|line| line.origin).unwrap_or(Origin::Scaffolding(menu));
            for line in item {
                line.origin.get_or_insert(Origin::Scaffolding(span));
            }
        }
    }

    /// The author's text within the range, or else what its first line was written for.
    pub fn locate(&self, start: Position, end: Position) -> Option<(Span, Share)> {
        let lines = self.lines.get(start.0.checked_sub(1)?..end.0)?;
        let (mut written, mut share) = (None::<Span>, Share::All);
        for (line, number) in lines.iter().zip(start.0..) {
            let from = if number == start.0 { byte_offset(&line.text, start.1) } else { 0 };
            let to = if number == end.0 { byte_offset(&line.text, end.1) } else { line.text.len() };
            // A range that ends where a line starts has nothing of that line.
            if to == 0 && number > start.0 {
                break;
            }
            match line.origin? {
                Origin::Copy(code) => {
                    let part = code.part(from, to.saturating_sub(from));
                    // The leading blocks of several files follow each other.
                    if written.is_some_and(|earlier| earlier.file != part.file || earlier.end > part.start) {
                        share = Share::Some;
                        break;
                    }
                    written = Some(Span { end: part.end, ..written.unwrap_or(part) });
                }
                Origin::Scaffolding(_) => {
                    let is_blank = self.without_marks(line.text.get(from..to)?).trim().is_empty();
                    if !is_blank {
                        share = Share::Some;
                    }
                    if written.is_some() && share == Share::Some {
                        break;
                    }
                }
            }
        }
        match (written, lines.first()?.origin?) {
            (Some(span), _) if share == Share::All => Some((span, share)),
            (Some(span), _) => Some((self.trimmed(span), share)),
            (None, Origin::Copy(span) | Origin::Scaffolding(span)) => Some((self.trimmed(span), Share::Nothing)),
        }
    }

    fn trimmed(&self, span: Span) -> Span {
        let text = self.sources.text(span);
        span.part(text.len() - text.trim_start().len(), text.trim().len())
    }

    /// `text`, which rustc quotes from the module, as the author wrote it.
    pub fn without_marks(&self, text: &str) -> String {
        let is_mark = |comment: &str| {
            let Some((name, line)) = comment.rsplit_once(':') else { return false };
            line.parse::<usize>().is_ok() && self.sources.files().iter().any(|source| source.name() == name)
        };
        let lines = text.split('\n').map(|line| match line.rsplit_once(" // ") {
            Some((code, comment)) if is_mark(comment) => code,
            _ => line,
        });
        lines.collect::<Vec<_>>().join("\n")
    }
}

/// Where in `line` the column starts.
pub fn byte_offset(line: &str, column: usize) -> usize {
    line.char_indices().nth(column.saturating_sub(1)).map_or(line.len(), |(offset, _)| offset)
}

fn split_trace(line: &str) -> (&str, Option<Origin>) {
    let Some((text, trace)) = line.split_once('\0') else { return (line, None) };
    let numbers: Vec<usize> = trace.split(' ').filter_map(|number| number.parse().ok()).collect();
    let [file, start, end] = numbers[..] else { return (text, None) };
    let span = Span { file, start, end };
    (text, Some(if trace.starts_with(COPY) { Origin::Copy(span) } else { Origin::Scaffolding(span) }))
}
