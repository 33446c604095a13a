//! Finding the texts of a program, for a template and for telling how much is translated.

mod macros;
mod notes;
mod template;

use std::collections::{BTreeMap, HashMap};

pub use self::template::template;
use crate::catalogue::call::Texts;
use crate::catalogue::extract::macros::{Call, scan};
use crate::catalogue::{built_in, table};
use crate::check::model::{Menu, Model};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Sources, Span, excerpt};

#[derive(Default)]
pub struct Message {
    pub context: Option<String>,
    pub id: String,
    plural_id: Option<String>,
    /// `tr!` fills it in, so its braces are not plain text.
    is_format: bool,
    notes: Vec<String>,
    /// Files and lines.
    references: Vec<String>,
}

/// Each text once, in the order in which they were first found.
#[derive(Default)]
pub struct Found {
    pub messages: Vec<Message>,
    indexes: HashMap<String, usize>,
}

impl Found {
    /// Adds the quoted texts of the menus, and the calls in all the rest of the sources.
    pub fn add_files(&mut self, model: &Model, sources: &Sources, diagnostics: &mut Diagnostics) {
        let texts = model.menus.iter().flat_map(Menu::texts);
        let quoted: BTreeMap<Span, &str> = texts.filter_map(|text| Some((text.span(), text.literal()?))).collect();
        for (file, source) in sources.files().iter().enumerate() {
            // Help is free text, which must not be taken for Rust.
            let mut start = 0;
            for (&span, &text) in quoted.iter().filter(|(span, _)| span.file == file) {
                let note = self.add_code(Span { file, start, end: span.start }, sources, diagnostics);
                if !text.trim().is_empty() {
                    let call = Call { span, texts: Texts { context: None, id: text.into(), plural_id: None }, note };
                    self.add(call, false, sources, diagnostics);
                }
                start = span.end;
            }
            self.add_code(Span { file, start, end: source.text.len() }, sources, diagnostics);
        }
    }

    /// Adds the calls of `tr!` and `tr_n!`, and gives the note that waits for a text at the end of the code.
    fn add_code(&mut self, code: Span, sources: &Sources, diagnostics: &mut Diagnostics) -> Option<String> {
        let (calls, note) = scan(code, sources, diagnostics);
        for call in calls.into_iter().filter(|call| !call.texts.id.is_empty()) {
            self.add(call, true, sources, diagnostics);
        }
        note
    }

    pub fn add_phrases(&mut self) {
        for (id, note) in built_in::originals() {
            let message = self.message(None, id);
            message.notes.push(format!("menu-runtime: {note}"));
            message.is_format = true;
        }
    }

    fn add(&mut self, call: Call, is_format: bool, sources: &Sources, diagnostics: &mut Diagnostics) {
        let Texts { context, id, plural_id } = call.texts;
        let parts = [context.as_ref(), Some(&id), plural_id.as_ref()];
        if parts.into_iter().flatten().any(|text| text.contains(|it| table::is_reserved(it) || it == table::CONTEXT)) {
            let warning = "this text is left out, because a catalogue cannot hold one of its control characters";
            return diagnostics.push(Diagnostic::warning(call.span, warning));
        }
        let message = self.message(context, id);
        if let Some((first, _)) = message.plural_id.as_ref().zip(plural_id.as_ref()).filter(|(a, b)| a != b) {
            let warning =
                format!("elsewhere this text has the plural `{}`, and both get one translation", excerpt(first));
            diagnostics.push(Diagnostic::warning(call.span, warning).with_help("give one of them a `context`"));
        }
        message.plural_id = message.plural_id.take().or(plural_id);
        message.is_format |= is_format;
        if let Some(note) = call.note.filter(|note| !message.notes.contains(note)) {
            message.notes.push(note);
        }
        let source = sources.file(call.span.file);
        let reference = format!("{}:{}", source.shown_path(), source.line(call.span.start));
        if message.references.last() != Some(&reference) {
            message.references.push(reference);
        }
    }

    fn message(&mut self, context: Option<String>, id: String) -> &mut Message {
        let index = *self.indexes.entry(table::key(context.as_deref(), &id)).or_insert(self.messages.len());
        if index == self.messages.len() {
            self.messages.push(Message { context, id, ..Message::default() });
        }
        &mut self.messages[index]
    }
}
