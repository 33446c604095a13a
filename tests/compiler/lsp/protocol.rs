//! The life of the server, and that nothing ends it early.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use super::Editor;
use crate::formatting::EVERYTHING;

const METHODS: [&str; 10] = [
    "codeAction",
    "completion",
    "definition",
    "documentHighlight",
    "documentSymbol",
    "formatting",
    "hover",
    "prepareRename",
    "references",
    "rename",
];

#[test]
fn it_starts_and_ends_as_the_protocol_says() {
    let mut editor = Editor::unstarted();
    let code = |editor: &mut Editor, method| editor.try_request(method, json!({}))["error"]["code"].clone();
    assert_eq!(code(&mut editor, "textDocument/hover"), -32002);
    assert_eq!(editor.request("initialize", Value::Null)["capabilities"]["positionEncoding"], "utf-16");
    assert_eq!(code(&mut editor, "unknown"), -32601);
    assert_eq!(code(&mut editor, "textDocument/hover"), -32602);
    assert_eq!(editor.ask("documentSymbol", "menu a; option B, exit;")[1]["containerName"], "a");
    editor.request("shutdown", Value::Null);
    assert_eq!(code(&mut editor, "textDocument/hover"), -32600);
    editor.notify("exit", Value::Null);
    assert_eq!(editor.server.wait().unwrap().code(), Some(0));

    let mut abandoned = Editor::start();
    assert_eq!(abandoned.server.wait().unwrap().code(), Some(1));
}

#[test]
fn malformed_messages_are_refused_and_the_server_goes_on() {
    let mut editor = Editor::start();
    let deep = "[".repeat(100_000);
    let bodies: [(&[u8], i32); 7] = [
        (b"{", -32700),
        (b"", -32700),
        (b"\xff\xfe", -32700),
        (deep.as_bytes(), -32700),
        (b"[1, \"shutdown\"]", -32600),
        (b"{\"id\": 1.5, \"method\": \"shutdown\"}", -32600),
        (b"{\"id\": 2, \"method\": 3}", -32600),
    ];
    for (body, code) in bodies {
        editor.send(body);
        assert_eq!(editor.response()["error"]["code"], code);
    }
    editor.send_bytes(b"noise\r\n\r\nContent-Length: 99999999999999999\r\n\r\nContent-Length: x\r\n\r\n{}");
    for params in [json!(7), json!({"textDocument": []}), json!({"textDocument": {"uri": "%"}, "contentChanges": [1]})]
    {
        for method in ["didOpen", "didChange", "didClose", "unknown"] {
            editor.notify(&format!("textDocument/{method}"), params.clone());
        }
    }
    let document = r#"{"uri": "untitled:1", "text": "menu a, title \"\ud83e \ud83e\udd80\"; page b;"}"#;
    editor.send(format!(r#"{{"method": "textDocument/didOpen", "params": {{"textDocument": {document}}}}}"#));
    let far = json!({"textDocument": {"uri": "untitled:1"}, "position": {"line": u64::MAX, "character": u64::MAX}});
    assert_eq!(editor.request("textDocument/completion", far)[0]["label"], "page");
    assert_eq!(super::range(&editor.diagnostics["untitled:1"][0]), "0:22-0:26");
}

#[test]
fn endless_nesting_and_unclosed_blocks_do_not_stall_it() {
    let mut editor = Editor::start();
    for text in ["{".repeat(100_000), "/*".repeat(100_000), "option \"A\", action {\n".repeat(3000), "a\0".into()] {
        assert_eq!(super::range(&editor.ask("definition", &format!("menu ^a;\n{text}"))), "0:5-0:6");
        assert!(!editor.problems("in.mc").is_empty());
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 60, rng_seed: RngSeed::Fixed(16), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn every_request_is_answered_in_a_half_typed_file(
        start in 0..280usize,
        slips in prop::collection::vec((0..40usize, "[\"{}/*;,\\\\'\r\n\x0c\x1a\u{feff}🦀é a]{0,3}|MENU_|menu "), 0..8),
        cursors in prop::collection::vec((0..3u32, 0..120u32), 4),
    ) {
        let mut tokens: Vec<&str> = EVERYTHING.split('~').cycle().skip(start).take(40).collect();
        for (index, slip) in &slips {
            tokens[*index] = slip;
        }
        let mut editor = Editor::start();
        let mut params = editor.write("in.mc", &tokens.join(" "));
        params["newName"] = "unused".into();
        for (line, character) in cursors {
            params["position"] = json!({"line": line, "character": character});
            for method in METHODS {
                editor.request(&format!("textDocument/{method}"), params.clone());
            }
        }
        prop_assert!(editor.diagnostics.contains_key(&editor.uri("in.mc")));
    }
}
