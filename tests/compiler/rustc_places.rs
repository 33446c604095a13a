//! `menuc cargo`: rustc's diagnostics at their places in the `.mc` files, and all else as Cargo gives it.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

use crate::cargo::fresh_crate;
use crate::{Folder, MENUC, Outcome, run};

fn command(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(MENUC);
    command.args(["cargo", "--offline"]).args(arguments.split(' ')).current_dir(folder);
    command.env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("fresh"));
    command.env("CARGO", env!("CARGO")).env_remove("CARGO_TERM_COLOR");
    command
}

fn menuc_cargo(folder: &Path, arguments: &str) -> Outcome {
    run(&mut command(folder, arguments))
}

fn crate_with(name: &str, menus: &str, main: &str) -> Folder {
    let folder = fresh_crate(name, "menuc::build(\"src/menus.mc\")?;");
    folder.write("src/menus.mc", menus);
    folder.write("src/main.rs", format!("menu_runtime::include_menus!(\"menus\");\n{main}"));
    folder
}

fn diagnostics(outcome: &Outcome) -> Vec<Value> {
    let messages = outcome.stdout.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    messages.map(|message| message["message"].clone()).filter(|diagnostic| diagnostic["spans"][0].is_object()).collect()
}

/// `file:line:column` and the text of each primary span, which the bytes of the saved file must agree with.
fn places(root: &Path, outcome: &Outcome) -> Vec<String> {
    let mut places = Vec::new();
    for diagnostic in diagnostics(outcome) {
        let span = diagnostic["spans"].as_array().unwrap().iter().find(|span| span["is_primary"] == true).unwrap();
        let (file, number) = (span["file_name"].as_str().unwrap(), |key: &str| span[key].as_u64().unwrap() as usize);
        let place = format!("{file}:{}:{}", number("line_start"), number("column_start"));
        assert!(diagnostic["rendered"].as_str().unwrap().contains(&format!("--> {place}\n")), "{diagnostic:#}");
        let saved = fs::read_to_string(root.join(file)).unwrap();
        places.push(format!("{place} {}", &saved[number("byte_start")..number("byte_end")]));
    }
    places.sort();
    places
}

#[test]
fn an_error_is_shown_on_the_authors_line_with_its_notes_and_suggestions() {
    let menus =
        "menu main, state Plan;\n    option \"A\", action { take(arg.name); let _ = HashMap::<u8, u8>::new(); };\n";
    let folder = crate_with("shown", menus, "struct Plan { name: String }\nfn take(_: &str) {}\nfn main() {}");
    let Outcome { status, stdout, stderr } = menuc_cargo(&folder.path(""), "check --all-targets");
    assert_eq!((status, &*stdout), (Some(101), ""));
    let expected = [
        "error[E0308]: mismatched types\n --> src/menus.mc:2:31\n",
        "2 |     option \"A\", action { take(arg.name); let _",
        "  |                          ---- ^^^^^^^^ expected `&str`, found `String`\n",
        "note: function defined here\n --> src/main.rs:3:4\n",
        "help: consider borrowing here\n  |\n2 |     option \"A\", action { take(&arg.name);",
        "use std::collections::HashMap;",
    ];
    for text in expected {
        assert!(stderr.contains(text), "{text}\n{stderr}");
    }
    assert_eq!(stderr.matches("mismatched types").count(), 1, "{stderr}");
    assert!(!stderr.contains("menus.rs") && stderr.rfind("could not compile") > stderr.find("E0308"), "{stderr}");

    let short = menuc_cargo(&folder.path(""), "check --message-format short").stderr;
    assert!(short.contains("\nsrc/menus.mc:2:31: error[E0308]: mismatched types"), "{short}");
    let colored = menuc_cargo(&folder.path(""), "check --color=always").stderr;
    assert!(colored.contains("\x1b[0msrc/menus.mc:2:31"), "{colored}");
}

#[test]
fn a_long_line_is_shown_whole_in_a_log() {
    let line = format!("option \"{}\", action {{ let _: u8 = true; }};", "long ".repeat(60));
    let folder = crate_with("long", &format!("menu main, w=40;\n{line}"), "fn main() {}");
    let stderr = menuc_cargo(&folder.path(""), "check").stderr;
    assert!(stderr.contains(&format!("--> src/menus.mc:2:333\n  |\n2 | {line}\n")), "{stderr}");
}

#[test]
fn a_fault_inside_a_generated_macro_is_shown_at_its_call() {
    let menus = "{ fn first() {} }\nmenu main; option \"A\", action { first(); let _: u8 = tr!(\"a\"); };";
    let folder = crate_with("calling", menus, "fn main() { tr!(\"{list}\", list = [1]); }");
    folder.write("po/de.po", "");
    folder.write("build.rs", r#"fn main() { menuc::Build::new("src/menus.mc").translations("po").run().unwrap() }"#);
    let stderr = menuc_cargo(&folder.path(""), "check").stderr;
    for place in ["mismatched types\n --> src/menus.mc:2:54\n", "Display`\n  --> src/main.rs:2:13\n"] {
        assert!(stderr.contains(place) && !stderr.contains("menus.mc:1:"), "{stderr}");
    }
}

#[test]
fn json_spans_have_the_exact_column_and_bytes() {
    let menus = "\u{feff}default state Plan;\r\nmenu main;\r\n\
        \toption \"Größe 🦀\", action { arg.size }, when { arg.size };\r\n\
        option \"B\", action { let _ = (missing, \"one\r\n\r\ntwo\"); let _: u8 = (\r\n\r\n1, 2); };\r\n\
        option { arg.bytes }, toggle { arg.size }, describe UNKNOWN;\r\n\
        option \"C\", action { let _ = arg.sise; };";
    let folder = crate_with("exact", menus, "struct Plan { size: u32, bytes: Vec<u8> }\nfn main() {}");
    let outcome = menuc_cargo(&folder.path(""), "check --message-format=json");
    let expected = [
        "src/menus.mc:10:34 sise",
        "src/menus.mc:3:29 arg.size",
        "src/menus.mc:3:48 arg.size",
        "src/menus.mc:4:31 missing",
        "src/menus.mc:6:20 (\r\n\r\n1, 2)",
        "src/menus.mc:9:10 arg.bytes",
        "src/menus.mc:9:32 arg.size",
        "src/menus.mc:9:53 UNKNOWN",
    ];
    assert_eq!(places(&folder.path(""), &outcome), expected);
    assert!(outcome.stdout.contains("\"build-finished\"") && !outcome.stdout.contains("/menus.rs"));

    let misspelt = diagnostics(&outcome).into_iter().find(|diagnostic| diagnostic["code"]["code"] == "E0609").unwrap();
    let fix = &misspelt["children"][0]["spans"][0];
    assert_eq!((&fix["suggested_replacement"], &fix["byte_start"]), (&"size".into(), &menus.find("sise").into()));
}

#[test]
fn files_of_one_name_are_told_apart_across_modules_includes_and_a_workspace() {
    let script = r#"
        let out = std::path::PathBuf::from(std::env::var("OUT_DIR")?);
        menuc::Build::new("a/in.mc").output(out.join("first.rs")).run()?;
        menuc::Build::new("b/in.mc").output("src/second.rs").run()?;
        menuc::build("../shared/in.mc")?;"#;
    let member = fresh_crate("member", script);
    let workspace = Folder::with("menu decoy; option \"A\", action { nope(); };");
    let read = |file| fs::read_to_string(member.path(file)).unwrap();
    workspace.write("Cargo.toml", "[workspace]\nmembers = ['member']\nresolver = '2'\n[profile.dev]\ndebug = false\n");
    workspace.write("Cargo.lock", read("Cargo.lock"));
    workspace.write("member/Cargo.toml", read("Cargo.toml").replace("[workspace]\n[profile.dev]\ndebug = false\n", ""));
    workspace.write("member/build.rs", read("build.rs"));
    let main =
        "menu_runtime::include_menus!(\"first\"); mod second; menu_runtime::include_menus!(\"in\"); fn main() {}";
    workspace.write("member/src/main.rs", main);
    workspace.write("member/a/in.mc", "menu a; option \"A\", action { nope(); }; include \"part/in.mc\";");
    workspace.write("member/a/part/in.mc", "menu part; option \"A\", action { nope(); };");
    workspace.write("member/b/in.mc", "menu bb; option \"A\", action { nope(); };");
    workspace.write("shared/in.mc", "menu shared; option \"A\", action { nope(); };");
    let expected = [
        "member/a/in.mc:1:30 nope",
        "member/a/part/in.mc:1:33 nope",
        "member/b/in.mc:1:31 nope",
        "shared/in.mc:1:35 nope",
    ];
    for (folder, more) in [("", ""), ("member/src", ""), ("shared", " --manifest-path ../member/Cargo.toml")] {
        let outcome = menuc_cargo(&workspace.path(folder), &format!("check --message-format json{more}"));
        assert_eq!(places(&workspace.path(""), &outcome), expected, "{}", outcome.stderr);
    }
}

#[test]
fn programs_tests_and_other_subcommands_keep_their_output_and_status() {
    let main = r#"
        fn main() {
            let arguments: Vec<String> = std::env::args().skip(1).collect();
            print!("{{\"reason\":\"x\"}}\n{arguments:?} {}", std::env::var("CARGO_PKG_NAME").unwrap());
            if std::io::IsTerminal::is_terminal(&std::io::stdout()) {
                print!(" on a terminal");
            }
            std::io::Write::flush(&mut std::io::stdout()).unwrap();
            std::process::exit(7);
        }
        #[test] fn passes() {}"#;
    let folder = crate_with("running", "menu main;\noption \"A\", action { let idle = 1; };", main);
    let here = folder.path("");
    let runs = || {
        let outcome = menuc_cargo(&here, "run -- --message-format=json  last");
        let expected = "{\"reason\":\"x\"}\n[\"--message-format=json\", \"\", \"last\"] running";
        assert_eq!((outcome.status, &*outcome.stdout), (Some(7), expected), "{}", outcome.stderr);
        assert!(outcome.stderr.contains("--> src/menus.mc:2:26") && !outcome.stderr.contains("menus.rs"));
    };
    runs();
    let stderr = menuc_cargo(&here, "run word --help").stderr;
    let running = format!("Running `{}", env!("CARGO_TARGET_TMPDIR"));
    assert!(stderr.contains(&running) && stderr.contains("--> src/menus.mc:2:26"), "{stderr}");
    assert!(menuc_cargo(&here, "run --help").stdout.contains("Usage: cargo run"));
    let tested = menuc_cargo(&here, "test");
    assert!(tested.status == Some(0) && tested.stdout.contains("test passes ... ok"), "{}", tested.stderr);
    assert!(tested.stderr.contains("--> src/menus.mc:2:26") && !tested.stdout.contains("reason"));
    assert!(menuc_cargo(&here, "tree --depth 0").stdout.starts_with("running v0.0.0"));
    let refused = menuc_cargo(&here, "check --no-such-flag");
    assert!(refused.status == Some(1) && refused.stderr.contains("--no-such-flag"));
    #[cfg(unix)]
    {
        let mut terminal = pty::Terminal::start(&mut command(&here, "run"));
        // Other tests may hold the lock on the target folder for longer than a terminal waits.
        let started = std::time::Instant::now();
        while !terminal.settle(std::time::Duration::from_millis(200)).text().contains("[] running") {
            assert!(started.elapsed().as_secs() < 600, "{}", terminal.text());
        }
        assert_eq!(terminal.shows("running on a terminal").wait().code(), Some(7));
        folder.write(".cargo/config.toml", "[target.'cfg(unix)']\nrunner = 'env'");
        runs();
    }
}
