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
use crate::syntax::saved::Saved;

/// The notification by which a run reports to the server.
pub const ENDED: &str = "menuc/cargoEnded";

pub struct Rustc {
    /// Such as `check`. Without any, Cargo is not run.
    arguments: Vec<String>,
    inbox: Sender<Incoming>,
    /// The folders of packages.
    running: Option<PathBuf>,
    waiting: BTreeSet<PathBuf>,
    /// For each package, what `run` gave.
    results: BTreeMap<PathBuf, Value>,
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
            self.results.insert(package, report.clone());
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
        for report in self.results.values() {
            findings.extend(list(&report["diagnostics"]).iter().filter_map(|found| finding(found, report, workspace)));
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
    let root = folder_of(Path::new(manifest.trim_end()));
    let files: BTreeSet<&str> = diagnostics.iter().filter_map(primary).map(|span| text(&span["file_name"])).collect();
    let count_lines = |file| Some((file, Saved::open(&root.join(file)).ok()?.text.lines().count()));
    let line_counts: BTreeMap<&str, usize> = files.into_iter().filter_map(count_lines).collect();
    json!({"workspace": root.to_string_lossy(), "line_counts": line_counts, "diagnostics": diagnostics})
}

/// For a fault inside a macro, it is the call in the `.mc` file.
fn primary(diagnostic: &Value) -> Option<&Value> {
    let span = list(&diagnostic["spans"]).iter().find(|span| span["is_primary"] == true)?;
    std::iter::successors(Some(span), |span| span.pointer("/expansion/span")).last()
}

fn finding(found: &Value, report: &Value, workspace: &Workspace) -> Option<Finding> {
    let span = primary(found)?;
    let file = span["file_name"].as_str()?;
    let document = workspace.document(&Path::new(text(&report["workspace"])).join(file))?;
    // An edit below leaves the lines where they were, and one above moves them by as many as it adds.
    let added = document.text().lines().count() as i64 - report["line_counts"][file].as_i64()?;
    let (shift, place) = [0, added].into_iter().find_map(|shift| Some((shift, range(span, shift, &document)?)))?;
    let mut lines = vec![text(&found["message"]).to_string()];
    lines.extend(
        list(&found["spans"]).iter().filter(|span| span["is_primary"] == true).map(|span| text(&span["label"]).into()),
    );
    lines.extend(
        list(&found["children"]).iter().map(|note| format!("{}: {}", text(&note["level"]), text(&note["message"]))),
    );
    lines.retain(|line| !line.is_empty());
    let mut diagnostic = json!({
        "range": document.range(place),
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
        let edit = json!({"range": document.range(range(part, shift, &document)?), "newText": new});
        Some((format!("{}: `{new}`", text(&suggestion["message"])), edit))
    });
    Some(Finding { uri: document.uri.clone(), diagnostic, fix })
}

/// None unless its lines stand unchanged, `shift` lines further down.
fn range(span: &Value, shift: i64, document: &Document) -> Option<Range<usize>> {
    let lines_above = usize::try_from(span["line_start"].as_i64()? - 1 + shift).ok()?;
    let earlier = document.text().split_inclusive('\n').take(lines_above);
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
