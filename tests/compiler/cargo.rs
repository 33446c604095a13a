//! What the author of a fresh crate sees from plain `cargo build`.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::{Folder, Outcome, project, run};

/// A crate whose build script has this body. Each needs its own name, since they share a target folder.
pub fn fresh_crate(name: &str, script: &str) -> Folder {
    let folder = Folder::with("include \"part.mc\";");
    let manifest = format!(
        "[package]\nname = '{name}'\nedition = '2021'\n[workspace]\n[profile.dev]\ndebug = false\n\
         [dependencies]\nmenu-runtime.path = {:?}\n\
         [build-dependencies]\nmenuc = {{ path = {:?}, default-features = false }}\n",
        project().join("menu-runtime"),
        project()
    );
    folder.write("Cargo.toml", manifest);
    folder.write("Cargo.lock", fs::read(project().join("Cargo.lock")).unwrap());
    folder.write("src/main.rs", "menu_runtime::include_menus!(\"in\"); fn main() {}");
    write_script(&folder, script);
    folder
}

fn write_script(folder: &Folder, body: &str) {
    folder.write("build.rs", format!("fn main() -> Result<(), Box<dyn std::error::Error>> {{ {body} Ok(()) }}"));
}

pub fn cargo(folder: &Folder, arguments: &str) -> Outcome {
    let mut command = Command::new(env!("CARGO"));
    command.args(arguments.split(' ')).args(["--offline", "--color=never"]);
    command.env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("fresh"));
    run(command.current_dir(folder.path("")))
}

#[test]
fn a_deleted_output_is_written_again_and_nothing_else_reruns_the_script() {
    let script = r#"
        menuc::build("in.mc")?;
        menuc::Build::new("in.mc").output("named.rs").run()?;
        let log = std::fs::read_to_string("runs").unwrap_or_default();
        std::fs::write("runs", log + &std::env::var("OUT_DIR")? + "\n")?;"#;
    let folder = fresh_crate("deleting", script);
    let runs_after_two_builds = || {
        for _ in 0..2 {
            let outcome = cargo(&folder, "check");
            assert_eq!(outcome.status, Some(0), "{}", outcome.stderr);
        }
        fs::read_to_string(folder.path("runs")).unwrap().lines().map(String::from).collect::<Vec<_>>()
    };
    folder.write("part.mc", "menu main; option \"A\", exit;");
    let runs = runs_after_two_builds();
    assert_eq!(runs.len(), 1);
    for (output, expected) in [(Path::new(&runs[0]).join("in.rs"), 2), (folder.path("named.rs"), 3)] {
        fs::remove_file(&output).unwrap();
        assert_eq!(runs_after_two_builds().len(), expected);
        assert!(output.is_file());
    }
    folder.write("part.mc", "menu main; option \"B\", exit;");
    assert_eq!(runs_after_two_builds().len(), 4);
}

#[test]
fn two_inputs_for_one_output_are_an_error_if_a_module_would_be_lost() {
    let folder = fresh_crate("clashing", "");
    folder.write("src/main.rs", "fn main() {}");
    for (file, label) in [("a/in.mc", "A"), ("b/in.mc", "B"), ("twin/in.mc", "A")] {
        folder.write(file, format!("menu main; option {label:?}, exit;"));
    }
    let start = r#"
        let out = std::path::PathBuf::from(std::env::var("OUT_DIR")?);
        let _ = std::fs::remove_file(out.join("a.rs"));
        menuc::build("a/in.mc")?;"#;
    let sequels = [
        (r#"menuc::build("b/in.mc")?;"#, true),
        (r#"menuc::Build::new("b/in.mc").output(out.join("../out/in.rs")).run()?;"#, true),
        (r#"menuc::build("b/../a/in.mc")?; menuc::build("twin/in.mc")?;"#, false),
        (r#"std::fs::rename(out.join("in.rs"), out.join("a.rs"))?; menuc::build("b/in.mc")?;"#, false),
        (r#"std::fs::copy(out.join("in.rs"), out.join("a.rs"))?; menuc::build("b/in.mc")?;"#, false),
    ];
    for (sequel, clashes) in sequels {
        write_script(&folder, &format!("{start}{sequel}"));
        let Outcome { status, stderr, .. } = cargo(&folder, "check");
        let is_explained = stderr.contains("`a/in.mc` and `b/in.mc` would both") && stderr.contains("Build::output");
        assert_eq!((status != Some(0), is_explained), (clashes, clashes), "{sequel}\n{stderr}");
    }
}

#[test]
fn cargo_shows_warnings_faults_and_the_line_of_a_type_error() {
    let folder = fresh_crate("fresh", "menuc::build(\"in.mc\")?;");
    let cargo = || cargo(&folder, "check");
    let steps = [
        ("menu main; option \"A\", exit; option \"A\", exit;", 0, "part.mc:1:37: duplicate label"),
        ("menu main; option \"A\", sub menu mian;", 101, "did you mean `main`?"),
        ("menu main; option \"A\", action {\n  let _: u8 = \"text\";\n};", 101, "let _: u8 = \"text\"; // part.mc:2"),
        ("menu main;\noption { vec![1] }, exit;", 101, "// part.mc:2"),
        ("menu main, state Vec<u8>;\n\noption \"A\", input { *arg };", 101, "// part.mc:3"),
        ("menu main, state u8;\noption \"A\", choose { *arg } from { [true] };", 101, "// part.mc:2"),
        ("menu main,\nstate Missing; option \"A\", exit;", 101, "Missing // part.mc:2"),
    ];
    for (part, status, expected) in steps {
        folder.write("part.mc", part);
        let outcome = cargo();
        assert!(outcome.status == Some(status) && outcome.stderr.contains(expected), "{}", outcome.stderr);
    }

    let module = Folder::with("{ fn main() {} } menu main; option \"A\", exit;").module();
    folder.write("src/main.rs", &module);
    let outcome = cargo();
    assert!(outcome.status == Some(0) && !outcome.stderr.contains("warning"), "{}", outcome.stderr);
    folder.write("src/main.rs", module.replace("supports(", "supports(7 + "));
    assert!(cargo().stderr.contains("needs menu-runtime of that version or later"));
}

#[test]
fn a_users_build_needs_no_c_compiler_and_no_parser_generator() {
    let tree = cargo(&fresh_crate("light", ""), "tree --prefix=none").stdout;
    let crates: Vec<&str> = tree.lines().filter_map(|line| line.split(' ').next()).collect();
    assert!(crates.contains(&"pest") && !crates.contains(&"cc") && !crates.contains(&"pest_generator"), "{tree}");
}
