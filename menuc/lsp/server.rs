//! The methods of the protocol, each passed to the file that knows its subject.

use std::path::PathBuf;
use std::rc::Rc;
use std::sync::mpsc::Sender;

use lsp_server::{ErrorCode, Notification, Request};
use serde_json::{Value, json};

use crate::format::format;
use crate::json::list;
use crate::lsp::diagnostics::Checker;
use crate::lsp::document::Document;
use crate::lsp::names::Subject;
use crate::lsp::programs::Programs;
use crate::lsp::rustc::{self, Rustc};
use crate::lsp::transport::Incoming;
use crate::lsp::workspace::Workspace;
use crate::lsp::{completion, hover, paths, symbols};

pub struct Refusal(pub ErrorCode, pub String);

pub struct Server {
    workspace: Workspace,
    checker: Checker,
    rustc: Rustc,
    /// What the client can do.
    capabilities: Value,
}

impl Server {
    pub fn new(params: &Value, inbox: Sender<Incoming>) -> Self {
        let mut workspace = Workspace::default();
        workspace.folders = folders(&params["workspaceFolders"]);
        workspace.folders.extend(params["rootUri"].as_str().map(paths::from_uri));
        let rustc = Rustc::new(&params["initializationOptions"]["cargo"], inbox);
        Self { workspace, checker: Checker::default(), rustc, capabilities: params["capabilities"].clone() }
    }

    pub fn description() -> Value {
        json!({
            "serverInfo": {"name": "menuc", "version": env!("CARGO_PKG_VERSION")},
            "capabilities": {
                "positionEncoding": "utf-16",
                "textDocumentSync": {"openClose": true, "change": 1, "save": true},
                "codeActionProvider": {"codeActionKinds": ["quickfix"]},
                "completionProvider": {"triggerCharacters": ["\""]},
                "definitionProvider": true,
                "documentFormattingProvider": true,
                "documentHighlightProvider": true,
                "documentSymbolProvider": true,
                "hoverProvider": true,
                "referencesProvider": true,
                "renameProvider": {"prepareProvider": true},
                "workspaceSymbolProvider": true,
                "workspace": {"workspaceFolders": {"supported": true, "changeNotifications": true}},
            },
        })
    }

    pub fn check(&mut self) -> Vec<Notification> {
        self.checker.check(&self.workspace, || self.rustc.findings(&self.workspace))
    }

    /// Acts on a notification, which may call for a request of ours. One that makes no sense is ignored.
    pub fn take_note(&mut self, method: &str, params: &Value) -> Option<Request> {
        let (uri, version) = (params["textDocument"]["uri"].as_str(), params["textDocument"]["version"].as_i64());
        match method {
            "initialized" => return self.request_to_watch(),
            "textDocument/didChange" => {
                let mut document = self.workspace.open.get(uri?)?.clone();
                for change in params["contentChanges"].as_array()? {
                    document = document.changed(change, version).map_or(document, Rc::new);
                }
                self.open(document);
                return None;
            }
            "textDocument/didOpen" => {
                self.open(Rc::new(Document::new(
                    uri?.into(),
                    version,
                    params["textDocument"]["text"].as_str()?.into(),
                )));
            }
            "textDocument/didClose" => _ = self.workspace.open.remove(uri?),
            "workspace/didChangeWorkspaceFolders" => {
                let removed = folders(&params["event"]["removed"]);
                self.workspace.folders.retain(|folder| !removed.contains(folder));
                self.workspace.folders.extend(folders(&params["event"]["added"]));
            }
            "textDocument/didSave" => self.rustc.note_save(&paths::from_uri(uri?)),
            rustc::ENDED => self.rustc.note_end(params),
            "workspace/didChangeWatchedFiles" => {}
            _ => return None,
        }
        self.workspace.forget_disk();
        self.checker.forget_all();
        None
    }

    pub fn answer(&self, method: &str, params: &Value) -> Result<Value, Refusal> {
        let answer = match method.strip_prefix("textDocument/").unwrap_or_default() {
            "completion" | "definition" | "documentHighlight" | "hover" | "prepareRename" | "references" | "rename" => {
                self.document(params)?.map(|document| self.at_cursor(method, params, &document)).transpose()?.flatten()
            }
            "codeAction" => self.document(params)?.map(|document| {
                let kinds = params["context"]["only"].as_array();
                let wants_fixes = kinds.is_none_or(|kinds| kinds.iter().any(|kind| kind == "quickfix" || kind == ""));
                if wants_fixes { self.checker.fixes(&document.uri, &params["range"]) } else { json!([]) }
            }),
            "documentSymbol" => {
                let may_nest = self.can("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport");
                self.document(params)?.map(|document| symbols::of_document(&document, may_nest))
            }
            "formatting" => {
                self.document(params)?.and_then(|document| Some(document.edits_to(&format(&document.saved).ok()?)))
            }
            _ if method == "workspace/symbol" => {
                let query = params["query"].as_str().unwrap_or_default();
                Some(symbols::of_workspace(&Programs::new(&self.workspace, None), query))
            }
            _ => return Err(Refusal(ErrorCode::MethodNotFound, format!("there is no method {method:?}"))),
        };
        Ok(answer.unwrap_or_default())
    }

    fn at_cursor(&self, method: &str, params: &Value, document: &Rc<Document>) -> Result<Option<Value>, Refusal> {
        let offset = document.offset(&params["position"]).ok_or_else(|| lacks("position"))?;
        let programs = Programs::new(&self.workspace, Some(document));
        if method == "textDocument/completion" {
            return Ok(Some(completion::complete(document, offset, &programs)));
        }
        Ok(match (method.trim_start_matches("textDocument/"), Subject::at(document, offset, &programs)) {
            ("hover", None) => hover::of_word(document, offset),
            ("hover", Some(menu)) => hover::of_menu(&menu, &programs, &self.workspace),
            ("definition", None) => {
                let include = document.includes().iter().find(|include| include.range.contains(&offset));
                include.and_then(|include| self.workspace.document(&include.path)).map(|file| file.location(0..0))
            }
            ("definition", Some(menu)) => menu.definition().map(|definition| definition.location()),
            ("references", Some(menu)) => Some(menu.references(params["context"]["includeDeclaration"] != false)),
            ("documentHighlight", Some(menu)) => Some(menu.highlights()),
            ("prepareRename", Some(Subject { here, .. })) => {
                Some(json!({"range": document.range(here.range), "placeholder": here.name}))
            }
            ("rename", Some(menu)) => {
                let name = params["newName"].as_str().ok_or_else(|| lacks("newName"))?;
                Some(menu.rename(name).map_err(|reason| Refusal(ErrorCode::RequestFailed, reason))?)
            }
            _ => None,
        })
    }

    fn open(&mut self, document: Rc<Document>) {
        self.checker.note_edit(&document);
        self.workspace.open.insert(document.uri.clone(), document);
    }

    fn document(&self, params: &Value) -> Result<Option<Rc<Document>>, Refusal> {
        let uri = params["textDocument"]["uri"].as_str().ok_or_else(|| lacks("textDocument"))?;
        Ok(self.workspace.open.get(uri).cloned().or_else(|| self.workspace.document(&paths::from_uri(uri))))
    }

    fn can(&self, capability: &str) -> bool {
        self.capabilities.pointer(capability) == Some(&Value::Bool(true))
    }

    /// An included file may be changed by something other than the editor.
    fn request_to_watch(&self) -> Option<Request> {
        let options = json!({"watchers": [{"globPattern": "**/*.mc"}]});
        let registration =
            json!({"id": "files", "method": "workspace/didChangeWatchedFiles", "registerOptions": options});
        self.can("/workspace/didChangeWatchedFiles/dynamicRegistration").then(|| {
            Request::new(1.into(), "client/registerCapability".into(), json!({"registrations": [registration]}))
        })
    }
}

fn folders(described: &Value) -> Vec<PathBuf> {
    list(described).iter().filter_map(|folder| folder["uri"].as_str()).map(paths::from_uri).collect()
}

fn lacks(parameter: &str) -> Refusal {
    Refusal(ErrorCode::InvalidParams, format!("`{parameter}` is missing or malformed"))
}
