//! rustc's diagnostics in the `.mc` files, from a run of `menuc cargo` after each save.
//!
//! rust-analyzer cannot show them: it drops what falls in a file that is not Rust.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::mpsc::Sender;
use std::thread;

use lsp_server::Notification;
use serde_json::{Value, json};

use crate::json::{list, text};
use crate::lsp::diagnostics::Finding;
use crate::lsp::document::Document;
use crate::lsp::transport::Incoming;
use crate::lsp::workspace::Workspace;
use crate::output::folder_of;

/// The notification by which a run reports to the server.
pub const ENDED: &str = "menuc/cargoEnded";

pub struct Rustc {
    /// Such as `check`. Without any, Cargo is not run.
    arguments: Vec<String>,
    inbox: Sender<Incoming>,
    /// The folders of packages.
    running: Option<PathBuf>,
    waiting: BTreeSet<PathBuf>,
    /// For each package, its workspace's folder and the diagnostics.
    results: BTreeMap<PathBuf, (PathBuf, Vec<Value>)>,
}

impl Rustc {
    pub fn new(arguments: &Value, inbox: Sender<Incoming>) -> Self {
        let arguments = list(arguments).iter().filter_map(Value::as_str).map(String::from).collect();
        Self { arguments, inbox, running: None, waiting: BTreeSet::new(), results: BTreeMap::new() }
    }

    pub fn note_save(&mut self, file: &Path) {
        let package = file.ancestors().find(|folder| folder.join("Cargo.toml").is_file());
        self.waiting.extend(package.filter(|_| !self.arguments.is_empty()).map(PathBuf::from));
        self.start_next();
    }

    pub fn note_end(&mut self, report: &Value) {
        if let Some(package) = self.running.take() {
            self.results.insert(package, (text(&report["workspace"]).into(), list(&report["diagnostics"]).into()));
        }
        self.start_next();
    }

    fn start_next(&mut self) {
        if self.running.is_none()
            && let Some(package) = self.waiting.pop_first()
        {
            let (folder, arguments, inbox) = (package.clone(), self.arguments.clone(), self.inbox.clone());
            let work = move || _ = inbox.send(Ok(Notification::new(ENDED.into(), run(&folder, &arguments)).into()));
            self.running = thread::Builder::new().spawn(work).ok().map(|_| package);
        }
    }

    /// Those whose lines are still as rustc saw them.
    pub fn findings(&self, workspace: &Workspace) -> Vec<Finding> {
        let mut findings = Vec::new();
        for (root, diagnostics) in self.results.values() {
            findings.extend(diagnostics.iter().filter_map(|diagnostic| finding(diagnostic, root, workspace)));
        }
        findings
    }
}

fn run(package: &Path, arguments: &[String]) -> Value {
    let cargo = |arguments: &[&str]| {
        let mut command = Command::new(std::env::current_exe().unwrap_or("menuc".into()));
        command.args(["cargo", "--quiet"]).args(arguments).current_dir(package);
        let output = command.stdin(Stdio::null()).stderr(Stdio::inherit()).output();
        output.map(|output| String::from_utf8_lossy(&output.stdout).into_owned()).unwrap_or_default()
    };
    let mut arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    arguments
        .insert(arguments.iter().position(|&word| word == "--").unwrap_or(arguments.len()), "--message-format=json");
    let mut diagnostics = Vec::new();
    for line in cargo(&arguments).lines() {
        let message: Value = serde_json::from_str(line).unwrap_or_default();
        let is_ours = primary(&message["message"]).is_some_and(|span| !text(&span["file_name"]).ends_with(".rs"));
        diagnostics.extend(is_ours.then(|| message["message"].clone()));
    }
    let manifest = cargo(&["locate-project", "--workspace", "--message-format=plain"]);
    json!({"workspace": folder_of(Path::new(manifest.trim_end())).to_string_lossy(), "diagnostics": diagnostics})
}

/// For a fault inside a macro, it is the call in the `.mc` file.
fn primary(diagnostic: &Value) -> Option<&Value> {
    let span = list(&diagnostic["spans"]).iter().find(|span| span["is_primary"] == true)?;
    std::iter::successors(Some(span), |span| span.pointer("/expansion/span")).last()
}

fn finding(found: &Value, root: &Path, workspace: &Workspace) -> Option<Finding> {
    let span = primary(found)?;
    let document = workspace.document(&root.join(span["file_name"].as_str()?))?;
    let mut lines = vec![text(&found["message"]).to_string()];
    lines.extend(
        list(&found["spans"]).iter().filter(|span| span["is_primary"] == true).map(|span| text(&span["label"]).into()),
    );
    lines.extend(
        list(&found["children"]).iter().map(|note| format!("{}: {}", text(&note["level"]), text(&note["message"]))),
    );
    lines.retain(|line| !line.is_empty());
    let mut diagnostic = json!({
        "range": document.range(range(span, &document)?),
        "severity": if found["level"] == "warning" { 2 } else { 1 },
        "source": "rustc",
        "message": lines.join("\n"),
    });
    if let Some(code) = found["code"]["code"].as_str() {
        diagnostic["code"] = code.into();
    }
    let fix = list(&found["children"]).iter().find_map(|suggestion| {
        let [part] = list(&suggestion["spans"]) else { return None };
        let new = part["suggested_replacement"].as_str().filter(|_| part["file_name"] == span["file_name"])?;
        let edit = json!({"range": document.range(range(part, &document)?), "newText": new});
        Some((format!("{}: `{new}`", text(&suggestion["message"])), edit))
    });
    Some(Finding { uri: document.uri.clone(), diagnostic, fix })
}

/// None if one of its lines has been edited or moved.
fn range(span: &Value, document: &Document) -> Option<Range<usize>> {
    let earlier = document.text().split_inclusive('\n').take((span["line_start"].as_u64()? as usize).saturating_sub(1));
    let (mut line_start, mut range) = (earlier.map(str::len).sum::<usize>(), None::<Range<usize>>);
    for seen in list(&span["text"]) {
        let line = document.text().get(line_start..)?.split('\n').next().filter(|line| seen["text"] == *line)?;
        let offset = |column: &Value| {
            let before = line.chars().take((column.as_u64().unwrap_or(0) as usize).saturating_sub(1));
            line_start + before.map(char::len_utf8).sum::<usize>()
        };
        range =
            Some(range.map_or(offset(&seen["highlight_start"]), |range| range.start)..offset(&seen["highlight_end"]));
        line_start += line.len() + 1;
    }
    range
}
