//! How soon the language server answers an edit, beside `menuc check` on the same file.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::compiler::menus;
use crate::scratch::{project, succeed};
use crate::{Outcome, medians, timed};

const MENUS: usize = 500;

pub fn run() -> Outcome {
    succeed(Command::new("cargo").args(["build", "-q", "--release", "-p", "menuc"]).current_dir(project()))?;
    let (menuc, folder) = (std::env::current_exe()?.with_file_name("menuc"), tempfile::tempdir()?);
    let file = folder.path().join("in.mc");
    std::fs::write(&file, menus(MENUS, 1))?;
    let uri = format!("file://{}", file.display());

    let mut server = Command::new(&menuc).arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let (mut input, output) = server.stdin.take().zip(server.stdout.take()).ok_or("the server has no pipes")?;
    let mut output = BufReader::new(output);
    let mut exchange = |message: Value| send(&mut input, &message).and_then(|()| receive(&mut output));
    exchange(json!({"id": 1, "method": "initialize", "params": {}}))?;
    let document = json!({"uri": uri, "version": 1, "text": menus(MENUS, 1)});
    exchange(json!({"method": "textDocument/didOpen", "params": {"textDocument": document}}))?;

    let mut version = 1;
    let [sound, faulty, check] = medians(11, |contender| {
        if contender == 2 {
            return timed(|| succeed(Command::new(&menuc).arg("check").arg(&file)));
        }
        version += 1;
        let text = menus(MENUS, version) + ["", "option \"Half typed\", sub me"][contender];
        let params = json!({"textDocument": {"uri": uri, "version": version}, "contentChanges": [{"text": text}]});
        timed(|| {
            let answer = exchange(json!({"method": "textDocument/didChange", "params": params}))?;
            let count = answer["params"]["diagnostics"].as_array().map(Vec::len);
            if count == Some(contender) { Ok(()) } else { Err(format!("wrong diagnostics: {answer}").into()) }
        })
    })?;
    exchange(json!({"id": 2, "method": "shutdown"}))?;
    send(&mut input, &json!({"method": "exit"}))?;
    server.wait()?;
    println!(
        "from an edit in {MENUS} menus to its diagnostics: {sound:.3} s, with a fault {faulty:.3} s (the aim is 0.250 s); \
         menuc check {check:.3} s: ratio {:.1}",
        sound / check
    );
    Ok(())
}

fn send(input: &mut impl Write, message: &Value) -> Outcome {
    let body = message.to_string();
    Ok(write!(input, "Content-Length: {}\r\n\r\n{body}", body.len())?)
}

fn receive(output: &mut impl BufRead) -> Outcome<Value> {
    let mut header = String::new();
    output.read_line(&mut header)?;
    output.read_line(&mut header)?;
    Ok(serde_json::from_reader(output.take(header.trim_start_matches("Content-Length:").trim().parse()?))?)
}
