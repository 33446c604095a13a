//! What `menuc check` would say of the programs of the open files, and the fixes that it suggests.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use lsp_server::Notification;
use serde_json::{Value, json};

use crate::check::lint::size::USUAL_SCREEN;
use crate::compile::Passes;
use crate::diagnostic::{Diagnostic, Severity};
use crate::lsp::document::Document;
use crate::lsp::paths::identity;
use crate::lsp::programs::Programs;
use crate::lsp::statements::{is_in_word, word_at};
use crate::lsp::workspace::{Workspace, compile};
use crate::source::{Sources, Span};

const ALL_PASSES: Passes = Passes { rust: true, lint: Some(USUAL_SCREEN), usage: true };

#[derive(Default)]
pub struct Checker {
    /// By the identity of the program's root.
    reports: BTreeMap<PathBuf, Report>,
    of_rustc: Vec<Finding>,
    /// What the editor shows for each URI.
    published: BTreeMap<String, Vec<Value>>,
    /// The editor waits to hear of these, even if nothing is new.
    edited: BTreeSet<String>,
    is_due: bool,
}

struct Report {
    inputs: Vec<PathBuf>,
    findings: Vec<Finding>,
}

pub struct Finding {
    pub uri: String,
    pub diagnostic: Value,
    /// A title and an edit.
    pub fix: Option<(String, Value)>,
}

impl Checker {
    pub fn note_edit(&mut self, document: &Document) {
        self.reports.retain(|_, report| !report.inputs.contains(&document.identity));
        self.edited.insert(document.uri.clone());
        self.is_due = true;
    }

    pub fn forget_all(&mut self) {
        self.reports.clear();
        self.is_due = true;
    }

    /// Checks what has changed, and gives the notifications that bring the editor up to date.
    pub fn check(&mut self, workspace: &Workspace, of_rustc: impl FnOnce() -> Vec<Finding>) -> Vec<Notification> {
        if !std::mem::take(&mut self.is_due) {
            return Vec::new();
        }
        self.of_rustc = of_rustc();
        let programs = Programs::new(workspace, None);
        let roots = workspace.open.values().flat_map(|document| programs.roots(document));
        let roots: HashMap<&Path, &Document> = roots.map(|root| (&*root.identity, root)).collect();
        self.reports.retain(|root, _| roots.contains_key(&**root));
        for (identity, root) in roots {
            self.reports.entry(identity.into()).or_insert_with(|| Report::new(root, workspace));
        }

        let known = self.published.keys().chain(&self.edited);
        let mut current: BTreeMap<String, Vec<Value>> = known.map(|uri| (uri.clone(), Vec::new())).collect();
        for finding in self.findings() {
            current.entry(finding.uri.clone()).or_default().push(finding.diagnostic.clone());
        }
        let mut notifications = Vec::new();
        for (uri, diagnostics) in &current {
            if self.edited.remove(uri) || self.published.get(uri) != Some(diagnostics) {
                let mut params = json!({"uri": uri, "diagnostics": diagnostics});
                if let Some(version) = workspace.open.get(uri).and_then(|open| open.version) {
                    params["version"] = version.into();
                }
                notifications.push(Notification::new("textDocument/publishDiagnostics".into(), params));
            }
        }
        current.retain(|_, diagnostics| !diagnostics.is_empty());
        self.published = current;
        notifications
    }

    /// The code actions for the lines of `range`.
    pub fn fixes(&self, uri: &str, range: &Value) -> Value {
        let line = |range: &Value, end: &str| range[end]["line"].as_u64();
        let mut actions = Vec::new();
        for Finding { diagnostic, fix, .. } in self.findings().filter(|finding| finding.uri == uri) {
            let place = &diagnostic["range"];
            if let Some((title, edit)) = fix
                && line(place, "start") <= line(range, "end")
                && line(range, "start") <= line(place, "end")
            {
                actions.push(json!({
                    "title": title,
                    "kind": "quickfix",
                    "isPreferred": true,
                    "diagnostics": [diagnostic],
                    "edit": {"changes": {uri: [edit]}},
                }));
            }
        }
        // Of several on a line, the one at the cursor comes first.
        let column = range["start"]["character"].as_u64();
        actions.sort_by_key(|action| action["diagnostics"][0]["range"]["end"]["character"].as_u64() < column);
        actions.into()
    }

    /// Each once, though several programs may share a file.
    fn findings(&self) -> impl Iterator<Item = &Finding> {
        let mut seen = BTreeSet::new();
        let all = self.reports.values().flat_map(|report| &report.findings).chain(&self.of_rustc);
        all.filter(move |finding| seen.insert((&finding.uri, finding.diagnostic.to_string())))
    }
}

impl Report {
    fn new(root: &Document, workspace: &Workspace) -> Self {
        let compilation = compile(&root.path, ALL_PASSES, &workspace.unsaved());
        let sources = &compilation.sources;
        let documents: Vec<Option<Rc<Document>>> =
            sources.files().iter().map(|file| workspace.document(&file.path)).collect();
        let place = |span: Span| Some((documents[span.file].as_deref()?, span.start..span.end));
        let mut findings = Vec::new();
        for found in compilation.diagnostics.sorted() {
            let (document, range) = found.span.and_then(place).unwrap_or((root, 0..0));
            let severity = match found.severity {
                Severity::Error => 1,
                Severity::Warning => 2,
                Severity::Note => 3,
            };
            let help = found.help.as_ref().map(|help| format!("\nhelp: {help}")).unwrap_or_default();
            let message = format!("{}{help}", found.message);
            let mut diagnostic =
                json!({"range": document.range(range), "severity": severity, "source": "menuc", "message": message});
            if let Some((span, label)) = found.related
                && let Some((other, range)) = place(span)
            {
                diagnostic["relatedInformation"] = json!([{"location": other.location(range), "message": label}]);
            }
            let fix = fix(found, sources)
                .map(|(title, range, text)| (title, json!({"range": document.range(range), "newText": text})));
            findings.push(Finding { uri: document.uri.clone(), diagnostic, fix });
        }
        Self { inputs: compilation.paths.iter().map(|path| identity(path)).collect(), findings }
    }
}

/// A title, a range and what to put there.
fn fix(diagnostic: &Diagnostic, sources: &Sources) -> Option<(String, Range<usize>, String)> {
    let span = diagnostic.span?;
    if span.start == span.end && diagnostic.message.starts_with("expected `;`") {
        return Some(("Add `;`".into(), span.start..span.end, ";".into()));
    }
    let meant = diagnostic.help.as_ref()?.strip_prefix("did you mean `")?.strip_suffix("`?")?;
    let (text, mut end) = (&sources.file(span.file).text, span.end);
    // `sbu menu` is wrong in its first word, but the suggestion is the whole phrase.
    for word in meant.split(' ').skip(1) {
        let next = word_at(text, text.len() - text[end..].trim_start().len());
        if next.start > end && text[next.clone()] == *word {
            end = next.end;
        }
    }
    let found = sources.text(span);
    // In `sub-menu` the fault is `-menu`, whose hyphen parted the words.
    let space = if text[..span.start].ends_with(is_in_word) && !found.starts_with(is_in_word) { " " } else { "" };
    // A word that is spelt with escapes is reported as its whole string, which may hold others.
    (!found.contains('\\')).then(|| (format!("Change to `{meant}`"), span.start..end, format!("{space}{meant}")))
}
