//! Messages on the standard streams.
//!
//! lsp-server's own reader ends at the first malformed message, and allocates whatever length a header claims.

use std::io::{self, BufRead, Read, Write};
use std::sync::mpsc::Sender;
use std::thread;

use lsp_server::{ErrorCode, Message, Notification};
use serde_json::{Value, json};

/// Several times the largest input of the compiler.
const LONGEST_MESSAGE: u64 = 128 << 20;
const LONGEST_HEADER: u64 = 1 << 16;

pub type Incoming = Result<Message, Malformed>;

pub struct Malformed {
    id: Value,
    code: ErrorCode,
    cause: String,
}

/// Passes the editor's messages on. The end of the input counts as `exit`.
pub fn listen(inbox: Sender<Incoming>) -> io::Result<()> {
    let pass_on = move || {
        while let Some(body) = read_body(&mut io::stdin().lock()) {
            _ = inbox.send(parse(&String::from_utf8_lossy(&body)));
        }
        _ = inbox.send(Ok(Notification::new("exit".into(), ()).into()));
    };
    thread::Builder::new().spawn(pass_on).map(drop)
}

pub fn send(message: impl Into<Message>) -> io::Result<()> {
    message.into().write(&mut io::stdout().lock())
}

pub fn refuse(Malformed { id, code, cause }: Malformed) -> io::Result<()> {
    let body = json!({"jsonrpc": "2.0", "id": id, "error": {"code": code as i32, "message": cause}}).to_string();
    write!(io::stdout(), "Content-Length: {}\r\n\r\n{body}", body.len())?;
    io::stdout().flush()
}

/// Whatever stands before a length is passed over, so that the stream recovers from a wrong one.
fn read_body(input: &mut impl BufRead) -> Option<Vec<u8>> {
    let mut length = None;
    let length = loop {
        let mut line = Vec::new();
        input.take(LONGEST_HEADER).read_until(b'\n', &mut line).ok().filter(|&count| count > 0)?;
        let line = String::from_utf8_lossy(&line).to_lowercase();
        match (line.rsplit_once("content-length:"), length) {
            (Some((_, digits)), _) => length = digits.trim().parse().ok().filter(|&length| length <= LONGEST_MESSAGE),
            (None, Some(length)) if line.trim().is_empty() => break length,
            (None, _) => {}
        }
    };
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body).ok()?;
    Some(body)
}

fn parse(body: &str) -> Incoming {
    let value: Value = serde_json::from_str(body)
        .or_else(|_| serde_json::from_str(&without_lone_surrogates(body)))
        .map_err(|error| Malformed { id: Value::Null, code: ErrorCode::ParseError, cause: error.to_string() })?;
    let (id, has_method) = (value["id"].clone(), value.get("method").is_some());
    let is_object = value.is_object();
    match serde_json::from_value(value) {
        Ok(message @ Message::Request(_)) if is_object => Ok(message),
        Ok(message) if is_object && (id.is_null() || !has_method) => Ok(message),
        _ => Err(Malformed { id, code: ErrorCode::InvalidRequest, cause: "this is not a message of JSON-RPC".into() }),
    }
}

/// An editor's text may hold half a pair, which Rust's cannot. U+FFFD keeps the columns after it right.
fn without_lone_surrogates(json: &str) -> String {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let (mut mended, mut rest) = (String::new(), json);
    while let Some(backslash) = rest.find('\\') {
        mended += &rest[..backslash];
        rest = &rest[backslash..];
        let (length, replacement) = match (unit(rest), rest.get(6..).and_then(unit)) {
            (Some(0xd800..0xdc00), Some(0xdc00..0xe000)) => (12, None),
            (Some(0xd800..0xe000), _) => (6, Some("\\ufffd")),
            _ => (if rest.starts_with("\\\\") { 2 } else { 1 }, None),
        };
        mended += replacement.unwrap_or(&rest[..length]);
        rest = &rest[length..];
    }
    mended + rest
}
