//! What the author of a fresh crate sees from plain `cargo build`.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::{Folder, project, run};

#[test]
fn cargo_shows_warnings_faults_and_the_line_of_a_type_error() {
    let folder = Folder::with("include \"part.mc\";");
    let manifest = format!(
        "[package]\nname = 'fresh'\nedition = '2021'\n[workspace]\n[profile.dev]\ndebug = false\n\
         [dependencies]\nmenu-runtime.path = {:?}\n\
         [build-dependencies]\nmenuc = {{ path = {:?}, default-features = false }}\n",
        project().join("menu-runtime"),
        project()
    );
    folder.write("Cargo.toml", manifest);
    folder.write("Cargo.lock", fs::read(project().join("Cargo.lock")).unwrap());
    folder.write("build.rs", "fn main() -> Result<(), menuc::Error> { menuc::build(\"in.mc\") }");
    folder.write("src/main.rs", "menu_runtime::include_menus!(\"in\"); fn main() {}");
    let cargo = || {
        let mut command = Command::new(env!("CARGO"));
        command.args(["check", "--offline", "--color=never", "--target-dir"]);
        run(command.arg(Path::new(env!("CARGO_TARGET_TMPDIR")).join("fresh")).current_dir(folder.path("")))
    };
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
    assert!(cargo().stderr.contains("needs menu-runtime of the same version"));
}
