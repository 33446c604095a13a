//! Moves the spans of one of rustc's JSON diagnostics out of the generated modules.

use std::path::Path;
use std::rc::Rc;

use serde_json::{Value, json};

use crate::cli::cargo::call::Manner;
use crate::cli::cargo::lines::{Module, Position, Share};
use crate::cli::cargo::modules::{Modules, Package};
use crate::cli::cargo::render::render;
use crate::json::{list, text};
use crate::output::folder_of;
use crate::source::Span;

struct Rewriter<'a> {
    modules: &'a mut Modules,
    package: Package,
    /// The modules that the diagnostic has touched, with rustc's names for them.
    touched: Vec<(String, Rc<Module>)>,
    /// `file:line:column` of each span that was moved, before and after.
    moves: Vec<(String, String)>,
}

/// Tells whether anything was moved. If not, `message` is as it was.
pub fn rewrite(message: &mut Value, modules: &mut Modules, manner: Manner) -> bool {
    let folder = folder_of(Path::new(text(&message["manifest_path"]))).into();
    let package = Package { id: text(&message["package_id"]).into(), folder };
    let mut rewriter = Rewriter { modules, package, touched: Vec::new(), moves: Vec::new() };
    let Some(diagnostic) = message.get_mut("message").filter(|diagnostic| diagnostic.is_object()) else { return false };
    rewriter.move_spans(diagnostic);
    if rewriter.moves.is_empty() {
        return false;
    }
    rewriter.mend_texts(diagnostic);
    let original = text(&diagnostic["rendered"]);
    let rendered = if manner.is_short {
        let moved = |(old, new): &(String, String)| {
            let (before, after) = original.split_once(old)?;
            (!after.starts_with(|next: char| next.is_ascii_digit())).then(|| [before, new, after].concat())
        };
        rewriter.mended(&rewriter.moves.iter().find_map(moved).unwrap_or(original.into()))
    } else {
        render(diagnostic, &rewriter.mended(original), rewriter.modules, manner)
    };
    diagnostic["rendered"] = rendered.into();
    true
}

/// Where `span` starts and ends.
pub fn positions(span: &Value) -> (Position, Position) {
    let number = |key: &str| span[key].as_u64().unwrap_or(0) as usize;
    ((number("line_start"), number("column_start")), (number("line_end"), number("column_end")))
}

fn place(span: &Value) -> String {
    format!("{}:{}:{}", text(&span["file_name"]), span["line_start"], span["column_start"])
}

impl Rewriter<'_> {
    /// Tells whether the diagnostic is still of use, which a suggestion to change generated code is not.
    fn move_spans(&mut self, diagnostic: &mut Value) -> bool {
        let mut can_be_applied = true;
        if let Some(Value::Array(spans)) = diagnostic.get_mut("spans") {
            spans.retain_mut(|span| {
                let share = self.move_span(span);
                can_be_applied &= share == Share::All || span["suggested_replacement"].is_null();
                // A label on code that the author cannot see would only mislead.
                share != Share::Nothing || span["is_primary"] == true
            });
        }
        if let Some(Value::Array(children)) = diagnostic.get_mut("children") {
            children.retain_mut(|child| self.move_spans(child));
        }
        can_be_applied || describe_imports(diagnostic)
    }

    fn move_span(&mut self, span: &mut Value) -> Share {
        let [call_share, _] = ["/expansion/span", "/expansion/def_site_span"]
            .map(|inner| span.pointer_mut(inner).map_or(Share::Nothing, |inner| self.move_span(inner)));
        let Some(file_name) = span["file_name"].as_str().map(String::from) else { return Share::All };
        let Some(module) = self.modules.module(&file_name, &self.package) else { return Share::All };
        let (start, end) = positions(span);
        let Some((target, mut share)) = module.locate(start, end) else { return Share::All };
        let old = place(span);
        if share == Share::Nothing && call_share != Share::Nothing {
            point_at_call(span);
            share = Share::Some;
        } else {
            self.point_at(span, &module, target);
        }
        self.moves.push((old, place(span)));
        if self.touched.iter().all(|(name, _)| *name != file_name) {
            self.touched.push((file_name, module));
        }
        share
    }

    fn point_at(&mut self, span: &mut Value, module: &Module, Span { file, start, end }: Span) {
        let source = module.sources.file(file);
        let file_name = self.modules.name(&source.path);
        let (mut lines, mut line_start) = (Vec::new(), source.line_start(start));
        for line in source.text[line_start..source.line_end(end)].split('\n') {
            let (from, to) = (start.max(line_start), end.min(line_start + line.len()));
            lines.push(
                json!({"text": line, "highlight_start": source.column(from), "highlight_end": source.column(to)}),
            );
            line_start += line.len() + 1;
        }
        // Tools that apply suggestions count the bytes of the file as it was saved.
        let bytes = match self.modules.file(&file_name).filter(|saved| saved.text == source.text) {
            Some(saved) => [start, end].map(|offset| saved.encode(&saved.raw[..saved.raw_offset(offset)]).len()),
            None => [start, end],
        };
        let fields = [
            ("file_name", json!(file_name)),
            ("byte_start", json!(bytes[0])),
            ("byte_end", json!(bytes[1])),
            ("line_start", json!(source.line(start))),
            ("line_end", json!(source.line(end))),
            ("column_start", json!(source.column(start))),
            ("column_end", json!(source.column(end))),
            ("text", json!(lines)),
        ];
        for (key, value) in fields {
            span[key] = value;
        }
    }

    fn mend_texts(&self, part: &mut Value) {
        for (key, value) in part.as_object_mut().into_iter().flatten() {
            match (key.as_str(), value) {
                ("message" | "label" | "suggested_replacement", Value::String(text)) => *text = self.mended(text),
                ("spans" | "children", Value::Array(parts)) => parts.iter_mut().for_each(|part| self.mend_texts(part)),
                _ => {}
            }
        }
    }

    /// `text` without marks, and with the places in the types of closures moved.
    fn mended(&self, text: &str) -> String {
        let mut text = text.to_string();
        for (file_name, module) in &self.touched {
            let unmarked = module.without_marks(&text);
            let opening = format!("@{file_name}:");
            let mut parts = unmarked.split(&opening);
            text = parts.next().unwrap_or_default().into();
            for part in parts {
                text += &self.moved_closure(part, module).unwrap_or_else(|| format!("{opening}{part}"));
            }
        }
        text
    }

    /// `rest` starts like `12:5: 12:9}`.
    fn moved_closure(&self, rest: &str, module: &Module) -> Option<String> {
        let (range, rest) = rest.split_once('}')?;
        let mut numbers = range.split(':').map(|number| number.trim().parse().ok());
        let start = (numbers.next()??, numbers.next()??);
        let (span, _) = module.locate(start, start)?;
        let source = module.sources.file(span.file);
        let name = self.modules.name(&source.path);
        Some(format!("@{name}:{}:{}}}{rest}", source.line(span.start), source.column(span.start)))
    }
}

/// The inside of a macro that menuc wrote, such as `tr!`, has no place of its own in the author's files.
fn point_at_call(span: &mut Value) {
    let mut call = span["expansion"]["span"].take();
    for key in ["is_primary", "label", "suggested_replacement", "suggestion_applicability"] {
        call[key] = span[key].take();
    }
    *span = call;
}

/// Puts suggested imports into words, since the author can add them to the leading block. False if there are none.
fn describe_imports(suggestion: &mut Value) -> bool {
    let replacements = list(&suggestion["spans"]).iter().map(|span| text(&span["suggested_replacement"]).trim());
    let imports: Vec<&str> = replacements.filter(|replacement| replacement.starts_with("use ")).collect();
    if imports.is_empty() {
        return false;
    }
    suggestion["message"] = format!("{}:\n{}", text(&suggestion["message"]), imports.join("\n")).into();
    suggestion["spans"] = json!([]);
    true
}
