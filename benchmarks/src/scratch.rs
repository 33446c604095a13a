//! A user's crate in a temporary folder.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

use crate::Outcome;

pub fn project() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))
}

pub struct Scratch(TempDir);

impl Scratch {
    /// A crate that may depend on the runtime, and may compile `src/menus.mc`.
    pub fn new(runtime: bool, compiler: bool) -> Outcome<Self> {
        let (scratch, root) = (Self(tempfile::tempdir()?), project());
        let mut manifest = String::from("[package]\nname = 'scratch'\nedition = '2024'\n[workspace]\n");
        manifest +=
            "[profile.release]\nopt-level = 'z'\nlto = true\ncodegen-units = 1\npanic = 'abort'\nstrip = true\n";
        if runtime {
            manifest += &format!("[dependencies]\nmenu-runtime.path = {:?}\n", root.join("menu-runtime"));
        }
        if compiler {
            manifest += &format!("[build-dependencies]\nmenuc = {{ path = {root:?}, default-features = false }}\n");
            scratch.write("build.rs", "fn main() -> Result<(), menuc::Error> { menuc::build(\"src/menus.mc\") }")?;
        }
        fs::create_dir(scratch.path("src"))?;
        fs::copy(root.join("Cargo.lock"), scratch.path("Cargo.lock"))?;
        scratch.write("Cargo.toml", &manifest)?;
        Ok(scratch)
    }

    pub fn path(&self, file: &str) -> PathBuf {
        self.0.path().join(file)
    }

    pub fn write(&self, file: &str, text: &str) -> Outcome {
        Ok(fs::write(self.path(file), text)?)
    }

    /// Downloads the dependencies, so that no build is charged for that.
    pub fn fetch(&self) -> Outcome {
        succeed(Command::new("cargo").args(["fetch", "-q"]).current_dir(self.0.path()))
    }

    pub fn build(&self, flags: &[&str]) -> Outcome {
        succeed(
            Command::new("cargo")
                .args(["build", "-q", "--target-dir", "target"])
                .args(flags)
                .current_dir(self.0.path()),
        )
    }
}

pub fn succeed(command: &mut Command) -> Outcome {
    let output = command.output()?;
    if output.status.success() { Ok(()) } else { Err(String::from_utf8_lossy(&output.stderr).into()) }
}
