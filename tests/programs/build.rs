//! Compiles the files in `menus/`, and every `mc` example of the manual as a module of its own.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn files(folder: &str) -> std::io::Result<Vec<PathBuf>> {
    println!("cargo::rerun-if-changed={folder}");
    fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect()
}

/// Cargo would take a rewritten file for a change.
fn update(path: &Path, text: &str) -> std::io::Result<()> {
    if fs::read_to_string(path).is_ok_and(|old| old == text) { Ok(()) } else { fs::write(path, text) }
}

fn main() -> Result<(), Box<dyn Error>> {
    for path in files("menus")? {
        menuc::Build::new(path).deny_warnings(true).run()?;
    }

    let out = PathBuf::from(env::var("OUT_DIR")?);
    let mut modules = String::new();
    println!("cargo::rerun-if-changed=../../README.md");
    let pages = files("../../docs")?.into_iter().filter(|path| path.extension().is_some_and(|kind| kind == "md"));
    // The tutorial is followed in a crate of its own, by `tests/compiler/manual.rs`.
    let pages = pages.filter(|page| !page.ends_with("tutorial.md"));
    for page in pages.chain([Path::new("../../README.md").into()]) {
        let stem = page.file_stem().unwrap_or_default().to_string_lossy().to_lowercase().replace('-', "_");
        let text = fs::read_to_string(&page)?;
        let translations = out.join(format!("{stem}-po"));
        let catalogue = text.split("```po\n").nth(1).and_then(|rest| rest.split("```").next());
        if let Some(catalogue) = catalogue {
            fs::create_dir_all(&translations)?;
            update(&translations.join("de.po"), catalogue)?;
        }
        for (number, example) in text.split("```mc\n").skip(1).enumerate() {
            let (name, example) = (format!("{stem}_{}", number + 1), example.split("```").next().unwrap_or_default());
            let source = out.join(format!("{name}.mc"));
            update(&source, example)?;
            let build = menuc::Build::new(source).deny_warnings(true);
            if catalogue.is_some() { build.translations(&translations) } else { build }.run()?;
            modules +=
                &format!("pub mod {name} {{ use super::context::*; menu_runtime::include_menus!({name:?}); }}\n");
        }
        modules += &format!("#[cfg(doctest)] #[doc = {text:?}] mod {stem} {{}}\n");
    }
    // The manual's Rust examples include "menus", which is the README's sample.
    fs::copy(out.join("readme_1.rs"), out.join("menus.rs"))?;
    Ok(fs::write(out.join("manual.rs"), modules)?)
}
