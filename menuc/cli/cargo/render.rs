//! Draws a JSON diagnostic as rustc would, with the library that rustc uses.
//!
//! The JSON does not say in which style a suggestion or a macro was shown. That is read off rustc's own drawing.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Element, Group, Level, Origin, Padding, Patch, Renderer, Snippet};
use serde_json::Value;

use crate::cli::cargo::call::Manner;
use crate::cli::cargo::lines::byte_offset;
use crate::cli::cargo::modules::Modules;
use crate::cli::cargo::rewrite::positions;
use crate::json::{list, text};

const MACRO_CALL: &str = "in this macro invocation";
/// Where no terminal sets a width, any line that a person would write is shown whole.
const WIDTH_OF_LOG: usize = 1000;

struct Painter<'a> {
    /// rustc's drawing, without colours.
    original: String,
    modules: &'a mut Modules,
}

struct Mark<'a> {
    span: &'a Value,
    kind: AnnotationKind,
    label: Option<String>,
}

/// The lines of a file that some spans cover, and the range of each span in them.
struct Excerpt {
    text: String,
    first_line: usize,
    ranges: Vec<Range<usize>>,
}

enum Style {
    /// A label on the main snippet.
    Inline(String),
    Words,
    Patch,
    Hidden,
}

pub fn render(diagnostic: &Value, original: &str, modules: &mut Modules, manner: Manner) -> String {
    let groups = Painter { original: without_colors(original), modules }.groups(diagnostic);
    let renderer = if manner.is_colored { Renderer::styled() } else { Renderer::plain() };
    renderer.term_width(manner.width.map_or(WIDTH_OF_LOG, usize::from)).render(&groups) + "\n\n"
}

impl Painter<'_> {
    fn groups<'d>(&mut self, diagnostic: &'d Value) -> Vec<Group<'d>> {
        let is_suggestion =
            |child: &&Value| list(&child["spans"]).iter().any(|span| span["suggested_replacement"].is_string());
        let (suggestions, notes): (Vec<_>, Vec<_>) = list(&diagnostic["children"]).iter().partition(is_suggestion);
        let suggestions: Vec<_> = suggestions.into_iter().map(|child| (child, self.style(child))).collect();

        let mut title = level(diagnostic).primary_title(text(&diagnostic["message"]));
        let code = text(&diagnostic["code"]["code"]);
        if self.original.lines().next().is_some_and(|first| first.contains(&format!("[{code}]: "))) {
            title = title.id(code);
        }
        let mut marks = self.marks(diagnostic);
        for (suggestion, style) in &suggestions {
            if let Style::Inline(label) = style {
                add_label(&mut marks, &suggestion["spans"][0], label);
            }
        }
        let (mut groups, mut group) = (Vec::new(), Group::with_title(title).elements(self.snippets(marks)));
        for note in notes {
            let (message, marks) = (text(&note["message"]), self.marks(note));
            if marks.is_empty() {
                group = group.element(level(note).message(message));
            } else {
                groups.push(group);
                group = level(note).secondary_title(message).elements(self.snippets(marks));
            }
        }
        for line in self.original.lines().filter(|line| line.contains(" originates in the ")) {
            group = group.elements(line.split_once("= note: ").map(|(_, note)| Level::NOTE.message(note.to_string())));
        }
        for (suggestion, style) in suggestions {
            let message = text(&suggestion["message"]);
            match style {
                Style::Words => group = group.element(Level::HELP.message(message)),
                Style::Patch => {
                    groups.push(group);
                    group = Level::HELP.secondary_title(message).elements(self.patches(list(&suggestion["spans"])));
                }
                Style::Inline(_) | Style::Hidden => {}
            }
        }
        groups.push(group);
        groups
    }

    fn style(&self, suggestion: &Value) -> Style {
        let opening = format!("help: {}", text(&suggestion["message"]).lines().next().unwrap_or_default());
        let found = self.original.lines().find_map(|line| Some(line.split_at(line.find(&opening)?)));
        match found {
            None => Style::Hidden,
            Some(("", _)) => Style::Patch,
            Some((before, _)) if before.trim() == "=" => Style::Words,
            Some((_, label)) => Style::Inline(label.into()),
        }
    }

    fn marks<'d>(&self, diagnostic: &'d Value) -> Vec<Mark<'d>> {
        let mut marks: Vec<Mark> = Vec::new();
        for span in list(&diagnostic["spans"]) {
            let is_primary = span["is_primary"] == true;
            let kind = if is_primary { AnnotationKind::Primary } else { AnnotationKind::Context };
            let calls = || std::iter::successors(Some(span), |span| span.pointer("/expansion/span"));
            let outermost = calls().last().unwrap_or(span);
            // rustc shows the inside of a macro only if that is the crate's own.
            let is_shown = |span: &&Value| {
                let name = text(&span["file_name"]);
                !name.ends_with(".rs") && !name.starts_with('<') || self.original.contains(&format!(" {name}:"))
            };
            let shown = calls().find(is_shown).unwrap_or(outermost);
            marks.push(Mark { span: shown, kind, label: span["label"].as_str().map(String::from) });
            if is_primary && !std::ptr::eq(shown, outermost) && self.original.contains(MACRO_CALL) {
                marks.push(Mark { span: outermost, kind: AnnotationKind::Context, label: Some(MACRO_CALL.into()) });
            }
        }
        marks.sort_by_key(|mark| mark.kind != AnnotationKind::Primary);
        marks
    }

    /// One for each file, in the order of their first marks.
    fn snippets(&mut self, mut marks: Vec<Mark>) -> Vec<Element<'static>> {
        let mut elements = Vec::new();
        while let Some(first) = marks.first().map(|mark| mark.span) {
            let name = text(&first["file_name"]).to_string();
            let in_file: Vec<Mark> = marks.extract_if(.., |mark| mark.span["file_name"] == *name).collect();
            let spans: Vec<&Value> = in_file.iter().map(|mark| mark.span).collect();
            let Some(Excerpt { text, first_line, ranges }) = self.excerpt(&spans) else {
                let ((line, column), _) = positions(first);
                elements.push(Origin::path(name).line(line).char_column(column).into());
                for label in in_file.into_iter().filter_map(|mark| mark.label).filter(|label| !label.is_empty()) {
                    elements.extend([Padding.into(), Level::NOTE.message(label).into()]);
                }
                continue;
            };
            let annotations =
                in_file.into_iter().zip(ranges).map(|(mark, range)| mark.kind.span(range).label(mark.label));
            elements.push(Snippet::source(text).path(name).line_start(first_line).annotations(annotations).into());
        }
        elements
    }

    /// The JSON lists the parts of all alternatives in a row. One that meets an earlier part starts the next.
    fn patches(&mut self, spans: &[Value]) -> Vec<Element<'static>> {
        let meet = |one: &Value, other: &Value| {
            let (a, b) = (positions(one), positions(other));
            one["file_name"] != other["file_name"] || a == b || a.0 < b.1 && b.0 < a.1
        };
        let mut alternatives: Vec<Vec<&Value>> = Vec::new();
        for span in spans {
            match alternatives.last_mut() {
                Some(parts) if !parts.iter().any(|part| meet(part, span)) => parts.push(span),
                _ => alternatives.push(vec![span]),
            }
        }
        let mut elements = Vec::new();
        for parts in alternatives {
            let Some(Excerpt { text: lines, first_line, ranges }) = self.excerpt(&parts) else { continue };
            let replacements = parts.iter().map(|part| text(&part["suggested_replacement"]).to_string());
            let patches = ranges.into_iter().zip(replacements).map(|(range, new)| Patch::new(range, new));
            let name = text(&parts[0]["file_name"]).to_string();
            elements.push(Snippet::source(lines).path(name).line_start(first_line).patches(patches).into());
        }
        elements
    }

    /// The spans are of one file. None if that cannot be read, as with the standard library.
    fn excerpt(&mut self, spans: &[&Value]) -> Option<Excerpt> {
        let file = self.modules.file(text(&spans.first()?["file_name"]))?;
        let first_line = spans.iter().map(|span| positions(span).0.0).min()?;
        let last_line = spans.iter().map(|span| positions(span).1.0).max()?;
        let lines: Vec<&str> = file.text.split('\n').take(last_line).skip(first_line.checked_sub(1)?).collect();
        let offset = |(line, column): (usize, usize)| {
            let (earlier, rest) = lines.split_at_checked(line.checked_sub(first_line)?)?;
            Some(earlier.iter().map(|line| line.len() + 1).sum::<usize>() + byte_offset(rest.first()?, column))
        };
        let ranges = spans.iter().map(|span| positions(span)).map(|(start, end)| Some(offset(start)?..offset(end)?));
        Some(Excerpt { ranges: ranges.collect::<Option<_>>()?, text: lines.join("\n"), first_line })
    }
}

/// A label joins a bare mark on the same span, and is otherwise a mark of its own.
fn add_label<'d>(marks: &mut Vec<Mark<'d>>, span: &'d Value, label: &str) {
    let is_here = |mark: &Mark| mark.span["file_name"] == span["file_name"] && positions(mark.span) == positions(span);
    let kind = marks.iter().find(|mark| is_here(mark)).map_or(AnnotationKind::Context, |mark| mark.kind);
    marks.retain(|mark| !is_here(mark) || mark.label.is_some());
    marks.push(Mark { span, kind, label: Some(label.into()) });
    marks.sort_by_key(|mark| mark.kind != AnnotationKind::Primary);
}

fn level(diagnostic: &Value) -> Level<'static> {
    match text(&diagnostic["level"]) {
        "warning" => Level::WARNING,
        "note" | "failure-note" => Level::NOTE,
        "help" => Level::HELP,
        _ => Level::ERROR,
    }
}

fn without_colors(text: &str) -> String {
    let mut parts = text.split("\x1b[");
    let first = parts.next().unwrap_or_default();
    parts.fold(first.into(), |plain, part| plain + part.split_once('m').map_or(part, |(_, rest)| rest))
}
