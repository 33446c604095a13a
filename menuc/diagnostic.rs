//! Errors and warnings: collecting them, and showing them as rustc would.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use crate::source::{Source, Sources, Span, is_control};

/// More than anyone reads, and a bound on the time that a file of noise can take.
pub const MOST_DIAGNOSTICS: usize = 1000;
/// A place further into its line is named but not shown.
const LONGEST_SHOWN: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
    /// Worth knowing, but no fault, so it never fails a run.
    Note,
}

#[derive(Debug)]
pub struct Diagnostic {
    pub severity: Severity,
    /// None for a file that could not be read or written.
    pub span: Option<Span>,
    pub message: String,
    pub help: Option<Box<str>>,
    /// Another place that has to do with it.
    pub related: Option<(Span, &'static str)>,
}

impl Diagnostic {
    pub fn error(span: impl Into<Option<Span>>, message: impl Into<String>) -> Self {
        Self { severity: Severity::Error, span: span.into(), message: message.into(), help: None, related: None }
    }

    pub fn warning(span: Span, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(span, message) }
    }

    pub fn note(span: Span, message: impl Into<String>) -> Self {
        Self { severity: Severity::Note, ..Self::error(span, message) }
    }

    pub fn with_help(self, help: impl Into<Box<str>>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// Suggests the candidate that is closest to `word`, in place of any other help.
    pub fn with_suggestion<'a>(self, word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Self {
        match closest(word, candidates) {
            Some(candidate) => self.with_help(format!("did you mean `{candidate}`?")),
            None => self,
        }
    }

    pub fn with_related(self, span: Span, label: &'static str) -> Self {
        Self { related: Some((span, label)), ..self }
    }

    /// `file:line:column: message`, for where there is room for one line.
    pub fn headline(&self, sources: &Sources) -> String {
        let Some(Span { file, start, .. }) = self.span else { return self.message.clone() };
        let source = sources.file(file);
        format!("{}:{}:{}: {}", source.shown_path(), source.line(start), source.column(start), self.message)
    }

    pub fn render(&self, sources: &Sources, colored: bool) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Note => Level::NOTE,
        };
        let mut group = Group::with_title(level.primary_title(&self.message));
        let primary = self.span.map(|span| (span, None));
        let related = self.related.map(|(span, label)| (span, Some(label)));
        for (span, label) in [primary, related].into_iter().flatten() {
            let source = sources.file(span.file);
            let line = source.line(span.start);
            group = match shown_line(source, span) {
                Some((text, range)) => {
                    let kind = if label.is_some() { AnnotationKind::Context } else { AnnotationKind::Primary };
                    let snippet = Snippet::source(text).path(source.shown_path()).line_start(line);
                    group.element(snippet.annotation(kind.span(range).label(label)))
                }
                None => {
                    group.element(Origin::path(source.shown_path()).line(line).char_column(source.column(span.start)))
                }
            };
        }
        let group = group.elements(self.help.as_ref().map(|help| Level::HELP.message(&**help)));
        let renderer = if colored { Renderer::styled() } else { Renderer::plain() };
        renderer.render(&[group]) + "\n"
    }
}

/// The line where `span` starts, and the part of it that `span` covers.
fn shown_line(source: &Source, span: Span) -> Option<(String, Range<usize>)> {
    let line_start = source.line_start(span.start);
    let start = span.start - line_start;
    if start > LONGEST_SHOWN {
        return None;
    }
    let mut line = String::new();
    for character in source.text[line_start..source.line_end(span.start)].chars() {
        if line.len() > start + LONGEST_SHOWN {
            break;
        }
        // Each stand-in is as long as what it replaces, which keeps the offsets right.
        line.push(match character.len_utf8() {
            _ if character == '\t' || !is_control(character) => character,
            1 => '?',
            2 => '¿',
            _ => char::REPLACEMENT_CHARACTER,
        });
    }
    let end = (span.end - line_start).min(line.len());
    Some((line, start..end))
}

/// The candidate that `word` is most likely a misspelling of.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let tolerance = (word.len() / 3).max(1);
    if word.len() > 100 {
        return None;
    }
    let lower = word.to_lowercase();
    let mut near = Vec::new();
    for candidate in candidates {
        if candidate.len().abs_diff(word.len()) > tolerance {
            continue;
        }
        let distance = strsim::osa_distance(&lower, &candidate.to_lowercase());
        if distance <= tolerance && distance < candidate.len() {
            near.push((distance, candidate));
        }
    }
    near.into_iter().min().map(|(_, nearest)| nearest)
}

#[derive(Default)]
pub struct Diagnostics {
    kept: Vec<Diagnostic>,
    errors: usize,
    warnings: usize,
    notes: usize,
}

impl Diagnostics {
    pub fn push(&mut self, diagnostic: Diagnostic) {
        let count = match diagnostic.severity {
            Severity::Error => &mut self.errors,
            Severity::Warning => &mut self.warnings,
            Severity::Note => &mut self.notes,
        };
        *count += 1;
        if *count <= MOST_DIAGNOSTICS {
            self.kept.push(diagnostic);
        }
    }

    pub fn errors(&self) -> usize {
        self.errors
    }

    pub fn warnings(&self) -> usize {
        self.warnings
    }

    pub fn is_full(&self) -> bool {
        self.errors >= MOST_DIAGNOSTICS
    }

    pub fn into_vec(self) -> Vec<Diagnostic> {
        self.kept
    }

    /// All of them, in the order of their places.
    pub fn sorted(&self) -> Vec<&Diagnostic> {
        let mut sorted: Vec<_> = self.kept.iter().collect();
        sorted.sort_by_key(|diagnostic| diagnostic.span);
        sorted
    }

    pub fn render(&self, sources: &Sources, colored: bool) -> String {
        let mut rendered: Vec<_> = self.sorted().iter().map(|diagnostic| diagnostic.render(sources, colored)).collect();
        if self.errors.max(self.warnings) >= MOST_DIAGNOSTICS {
            rendered.push(format!("note: no more than {MOST_DIAGNOSTICS} errors or warnings are reported\n"));
        }
        rendered.join("\n")
    }
}
