//! What the compiler costs: how it scales, and what it adds to a build.

use std::fmt::Write;
use std::path::Path;
use std::process::Command;

use crate::scratch::{Scratch, project, succeed};
use crate::{Outcome, is_installed, medians, timed};

const STATE: &str = "#[derive(Default)] pub struct Plan { count: usize, log: Vec<String> }\n";

/// Block 0 is the one that gets edited.
fn block(number: usize, edit: usize) -> String {
    format!(
        "arg.count += {}; arg.log.push(format!(\"step {number}: {{}}\", arg.count));",
        if number == 0 { edit } else { 1 }
    )
}

pub fn menus(count: usize, edit: usize) -> String {
    let mut text = String::from("default state Plan;\n");
    for menu in 0..count {
        _ = writeln!(text, "menu m{menu}, title \"Menu {menu}\";");
        for option in 0..10 {
            let target = if option == 0 { format!(", sub menu m{}", (menu + 1) % count) } else { String::new() };
            _ = writeln!(
                text,
                "    option \"Option {option}\", action {{ {} }}{target};",
                block(menu * 10 + option, edit)
            );
        }
    }
    text
}

fn bare_functions(count: usize, edit: usize) -> String {
    let mut text = String::from(STATE);
    for number in 0..count {
        _ = writeln!(text, "fn f{number}(arg: &mut Plan) {{ {} }}", block(number, edit));
    }
    let names: String = (0..count).map(|number| format!("f{number},")).collect();
    text + &format!(
        "fn main() {{ let all: &[fn(&mut Plan)] = &[{names}]; all[std::env::args().len()](&mut Plan::default()) }}"
    )
}

pub fn run() -> Outcome {
    succeed(Command::new("cargo").args(["build", "-q", "--release", "-p", "menuc"]).current_dir(project()))?;
    let menuc = std::env::current_exe()?.with_file_name("menuc");
    scaling(&menuc)?;
    memory_for_faults(&menuc)?;
    let (ours, bare, runtime_only) =
        (Scratch::new(true, true)?, Scratch::new(false, false)?, Scratch::new(true, false)?);
    let main = "menu_runtime::include_menus!(\"menus\");
        fn main() -> Result<(), menu_runtime::Error> { menu_runtime::process_menu(MENU_m0, &mut Plan::default()) }";
    ours.write("src/main.rs", &format!("{STATE}{main}"))?;
    ours.write("src/menus.mc", &menus(1, 1))?;
    runtime_only.write("src/main.rs", "fn main() {}")?;
    let (with, without) = (timed(|| ours.build(&[]))?.as_secs_f64(), timed(|| runtime_only.build(&[]))?.as_secs_f64());
    println!(
        "clean build: {with:.1} s with menuc::build, {without:.1} s with the runtime alone: it adds {:.1} s",
        with - without
    );

    let mut edit = 10;
    let [generated, plain] = medians(11, |contender| {
        edit += 1;
        match contender {
            0 => ours.write("src/menus.mc", &menus(100, edit))?,
            _ => bare.write("src/main.rs", &bare_functions(1000, edit))?,
        }
        timed(|| [&ours, &bare][contender].build(&[]))
    })?;
    println!(
        "rebuild after one edit: {generated:.2} s, as bare functions {plain:.2} s: ratio {:.1}",
        generated / plain
    );
    Ok(())
}

fn scaling(menuc: &Path) -> Outcome {
    let folder = tempfile::tempdir()?;
    let [few, many] = medians(7, |contender| {
        std::fs::write(folder.path().join("in.mc"), menus([500, 5000][contender], 1))?;
        timed(|| succeed(Command::new(menuc).arg("in.mc").current_dir(folder.path())))
    })?;
    println!("500 menus {few:.3} s, 5,000 menus {many:.3} s: ratio {:.1}", many / few);
    Ok(())
}

/// The peak for as many faulty menus as the limit on the input lets in.
fn memory_for_faults(menuc: &Path) -> Outcome {
    const FAULTY: &str = "menu a;";
    if !is_installed("time") {
        return Ok(());
    }
    let (folder, count) = (tempfile::tempdir()?, (16 << 20) / FAULTY.len());
    std::fs::write(folder.path().join("in.mc"), FAULTY.repeat(count))?;
    let output = Command::new("time").args(["-f", "%M"]).arg(menuc).arg("in.mc").current_dir(folder.path()).output()?;
    let report = String::from_utf8_lossy(&output.stderr);
    if output.status.code() != Some(1) || !report.contains("has no options") {
        return Err(format!("the faulty menus were not refused: {report}").into());
    }
    let kibibytes: usize = report.lines().last().unwrap_or_default().parse()?;
    println!("{count} faulty menus are refused in {} MiB", kibibytes / 1024);
    Ok(())
}
