//! What 40 languages of 1,000 texts add to a rebuild, and to a program.

use std::fmt::Write;
use std::fs;

use crate::scratch::Scratch;
use crate::{Outcome, medians, timed};

const CODES: &str = "ar bg ca cs da de el es et eu fa fi fr ga gl he hi hr hu id it ja ko lt lv nb nl pl pt pt_BR ro ru sk \
    sl sr sv tr uk vi zh_CN";
/// Letters of one, two and three bytes take turns.
const WORDS: [&str; 3] = ["Einstellung der Größe", "Настройка размера", "大きさの設定"];
const MENUS: usize = 100;

/// Each menu has a title and nine options. The first option's block is the one that gets edited.
fn texts() -> impl Iterator<Item = String> {
    (0..MENUS * 10).map(|number| format!("Setting number {number} of the system"))
}

fn menus(edit: usize) -> String {
    let mut file = String::from("default state usize;\n");
    for (number, text) in texts().enumerate() {
        _ = match number % 10 {
            0 => writeln!(file, "menu m{}, title {text:?};", number / 10),
            1 if number == 1 => writeln!(file, "    option {text:?}, action {{ *arg += {edit}; }}, sub menu m1;"),
            1 => writeln!(file, "    option {text:?}, sub menu m{};", (number / 10 + 1) % MENUS),
            _ => writeln!(file, "    option {text:?}, action {{ *arg += {number}; }};"),
        };
    }
    file
}

fn catalogue(language: usize) -> String {
    let mut file = String::from("msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n");
    for (number, text) in texts().enumerate() {
        let words = WORDS[language % WORDS.len()];
        _ = write!(file, "\n#: src/menus.mc:{number}\nmsgid {text:?}\nmsgstr \"{words} {number} ({language})\"\n");
    }
    file
}

pub fn run() -> Outcome {
    let crates @ [translated, plain] = &[Scratch::new(true, true)?, Scratch::new(true, true)?];
    let script =
        "fn main() -> Result<(), menuc::Error> { menuc::Build::new(\"src/menus.mc\").translations(\"po\").run() }";
    translated.write("build.rs", script)?;
    fs::create_dir(translated.path("po"))?;
    for (language, code) in CODES.split_whitespace().enumerate() {
        translated.write(&format!("po/{code}.po"), &catalogue(language))?;
    }
    let main = "menu_runtime::include_menus!(\"menus\");
        fn main() -> Result<(), menu_runtime::Error> { menu_runtime::process_menu(MENU_m0, &mut 0) }";
    for scratch in crates {
        scratch.write("src/main.rs", main)?;
        scratch.write("src/menus.mc", &menus(0))?;
        scratch.build(&[])?;
    }

    let mut edit = 0;
    let [with, without] = medians(11, |contender| {
        edit += 1;
        crates[contender].write("src/menus.mc", &menus(edit))?;
        timed(|| crates[contender].build(&[]))
    })?;
    println!(
        "rebuild after editing a block: {with:.2} s, without translations {without:.2} s: ratio {:.1}",
        with / without
    );
    let [after_po] = medians(3, |_| {
        edit += 1;
        translated.write("po/de.po", &catalogue(edit))?;
        timed(|| translated.build(&[]))
    })?;
    println!("rebuild after editing a PO file: {after_po:.2} s");

    let size = |scratch: &Scratch| Outcome::Ok(fs::metadata(scratch.path("target/release/scratch"))?.len() / 1024);
    plain.build(&["--release"])?;
    translated.build(&["--release"])?;
    println!("the program has {} KiB, without translations {} KiB", size(translated)?, size(plain)?);
    Ok(())
}
