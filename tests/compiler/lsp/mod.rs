//! `menuc lsp`, through a small client.

mod checking;
mod menus;
mod protocol;
mod words;

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};
use tempfile::NamedTempFile;

use crate::{Folder, MENUC};

struct Editor {
    folder: Folder,
    server: Child,
    output: BufReader<ChildStdout>,
    /// Its standard error.
    log: NamedTempFile,
    texts: HashMap<String, String>,
    /// By URI.
    diagnostics: HashMap<String, Value>,
}

impl Editor {
    fn unstarted() -> Self {
        let mut command = Command::new(MENUC);
        command.env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("fresh"));
        let log = NamedTempFile::new().unwrap();
        command.stderr(log.reopen().unwrap());
        let mut server = command.arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let output = BufReader::new(server.stdout.take().unwrap());
        Self { folder: Folder::with(""), server, output, log, texts: HashMap::new(), diagnostics: HashMap::new() }
    }

    fn start() -> Self {
        let mut editor = Self::unstarted();
        let symbols = json!({"documentSymbol": {"hierarchicalDocumentSymbolSupport": true}});
        editor.request("initialize", json!({"rootUri": editor.uri(""), "capabilities": {"textDocument": symbols}}));
        editor.notify("initialized", json!({}));
        editor
    }

    fn uri(&self, file: &str) -> String {
        format!("file://{}", self.folder.path(file).display()).replace(' ', "%20").replace('é', "%C3%A9")
    }

    fn send_bytes(&mut self, bytes: &[u8]) {
        self.server.stdin.as_mut().unwrap().write_all(bytes).unwrap();
    }

    fn send(&mut self, body: impl AsRef<[u8]>) {
        self.send_bytes(
            &[format!("Content-Length: {}\r\n\r\n", body.as_ref().len()).as_bytes(), body.as_ref()].concat(),
        );
    }

    fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({"jsonrpc": "2.0", "method": method, "params": params}).to_string());
    }

    fn response(&mut self) -> Value {
        loop {
            let mut header = String::new();
            while !header.ends_with("\r\n\r\n") {
                assert!(self.output.read_line(&mut header).unwrap() > 0, "the server has ended");
            }
            let mut body = vec![0; header["Content-Length:".len()..].trim().parse().unwrap()];
            self.output.read_exact(&mut body).unwrap();
            let message: Value = serde_json::from_slice(&body).unwrap();
            let Some(uri) = message["params"]["uri"].as_str() else { return message };
            self.diagnostics.insert(uri.into(), message["params"]["diagnostics"].clone());
        }
    }

    fn try_request(&mut self, method: &str, params: Value) -> Value {
        self.send(json!({"jsonrpc": "2.0", "id": 1, "method": method, "params": params}).to_string());
        self.response()
    }

    #[track_caller]
    fn request(&mut self, method: &str, params: Value) -> Value {
        let response = self.try_request(method, params.clone());
        assert!(response.get("error").is_none(), "{method} {params} {response}");
        response["result"].clone()
    }

    /// Opens or changes a file, and gives the parameters for the place of a `^` in `marked`, which is left out.
    fn write(&mut self, file: &str, marked: &str) -> Value {
        let (uri, text) = (self.uri(file), marked.replace('^', ""));
        if self.texts.insert(uri.clone(), text.clone()).is_some() {
            let params = json!({"textDocument": {"uri": uri, "version": 2}, "contentChanges": [{"text": text}]});
            self.notify("textDocument/didChange", params);
        } else {
            self.notify("textDocument/didOpen", json!({"textDocument": {"uri": uri, "version": 1, "text": text}}));
        }
        let before = marked.split('^').next().unwrap();
        let character = before.rsplit('\n').next().unwrap().encode_utf16().count();
        let position = json!({"line": before.matches('\n').count(), "character": character});
        json!({"textDocument": {"uri": uri}, "position": position, "range": {"start": position, "end": position}})
    }

    /// Writes `in.mc`, and asks about the place of the `^`.
    #[track_caller]
    fn ask(&mut self, method: &str, marked: &str) -> Value {
        let params = self.write("in.mc", marked);
        self.request(&format!("textDocument/{method}"), params)
    }

    /// The range and first line of each diagnostic that now shows in the file.
    fn problems(&mut self, file: &str) -> Vec<String> {
        self.try_request("catch up", Value::Null);
        let shown = self.diagnostics.get(&self.uri(file)).into_iter().flat_map(|list| list.as_array().unwrap());
        shown.map(|it| format!("{} {}", range(it), it["message"].as_str().unwrap().lines().next().unwrap())).collect()
    }

    /// The text of an open file after the edits.
    fn apply(&self, file: &str, edits: &Value) -> String {
        let mut units: Vec<u16> = self.texts[&self.uri(file)].encode_utf16().collect();
        for edit in edits.as_array().unwrap().iter().rev() {
            let [start, end] = ["start", "end"].map(|end| {
                let number = |key: &str| edit["range"][end][key].as_u64().unwrap() as usize;
                let lines = units.split_inclusive(|&unit| unit == 10).take(number("line"));
                lines.map(<[u16]>::len).sum::<usize>() + number("character")
            });
            units.splice(start..end, edit["newText"].as_str().unwrap().encode_utf16());
        }
        String::from_utf16(&units).unwrap()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
        // The server survives a panic, so only its log tells of one.
        let log = std::fs::read_to_string(self.log.path()).unwrap_or_default();
        eprint!("{log}");
        assert!(std::thread::panicking() || !log.contains("panicked"));
    }
}

fn range(holder: &Value) -> String {
    let (start, end) = (&holder["range"]["start"], &holder["range"]["end"]);
    format!("{}:{}-{}:{}", start["line"], start["character"], end["line"], end["character"])
}

fn each(list: &Value, describe: impl Fn(&Value) -> String) -> Vec<String> {
    list.as_array().unwrap().iter().map(describe).collect()
}
