//! What a menu costs: bytes on the line, time for a key, and size in the binary.

use std::process::Command;
use std::time::Duration;

use menu_runtime::{Choose, Column, Entry, new_menu, process_menu};
use pty::Terminal;

use crate::scratch::Scratch;
use crate::{Outcome, is_installed, medians, timed};

const TITLE: &str = "Configure the system";
const LABELS: [&str; 10] = [
    "Keyboard layout",
    "Network",
    "Time zone",
    "Root password",
    "Add a user",
    "Partition the disk",
    "Choose the sets",
    "Package mirror",
    "Enable sshd",
    "Boot loader",
];
const QUIET: Duration = Duration::from_millis(150);

pub fn host(entries: usize) -> Outcome {
    let mut menu = new_menu(TITLE);
    menu.extend(LABELS.iter().cycle().take(entries).map(Entry::new));
    Ok(process_menu(&mut menu, &mut ())?)
}

/// A form whose one field opens a table.
pub fn table_host(rows: usize) -> Outcome {
    let table = Choose::one(|row: &mut usize| row, move |_| Ok((0..rows).collect()))
        .column(Column::new("Number", |_, row: &usize| row.to_string()).right())
        .column(Column::new("Label", |_, row: &usize| LABELS[row % LABELS.len()].into()))
        .detail(|_, row| format!("All about row {row}."));
    let mut menu = new_menu(TITLE).form(true);
    menu.push(Entry::new("Row").choose_with(table));
    Ok(process_menu(&mut menu, &mut 0)?)
}

fn ours(host: &str, entries: usize) -> Outcome<Command> {
    let mut command = pty::command(std::env::current_exe()?);
    command.args([host, &entries.to_string()]);
    Ok(command)
}

fn peer(program: &str) -> Command {
    let mut command = pty::command(program);
    command.args(["--menu", TITLE, "18", "40", "10"]);
    for (letter, label) in ('a'..).zip(LABELS) {
        command.args([&letter.to_string(), label]);
    }
    command
}

pub fn bytes() -> Outcome {
    for term in ["vt100", "xterm"] {
        let peers = ["whiptail", "dialog"].into_iter().filter(|name| is_installed(name)).map(|name| (name, peer(name)));
        for (name, mut command) in [("menu-runtime", ours("menu", LABELS.len())?)].into_iter().chain(peers) {
            let mut terminal = Terminal::start(command.env("TERM", term));
            let first = terminal.shows("Boot loader").settle(QUIET).output.len();
            for _ in 1..LABELS.len() {
                let down = if terminal.screen().application_cursor() { "\x1bOB" } else { "\x1b[B" };
                terminal.send(down).settle(QUIET);
            }
            let per_down = (terminal.output.len() - first) as f64 / (LABELS.len() - 1) as f64;
            println!("{term} {name}: first screen {first} bytes, Down {per_down:.0} bytes");
        }
    }
    Ok(())
}

pub fn time_per_key() -> Outcome {
    time_keys("menu", 1_000_000, "", "page down")?;
    time_keys("table", 10_000, "\r", "/: filter")
}

/// Compares `entries` with 100, once the keys `opening` have brought up the text `sign`.
fn time_keys(host: &str, entries: usize, opening: &str, sign: &str) -> Outcome {
    const KEYS: [&str; 6] = ["\x1b[B", "\x1b[6~", "\x1b[F", "\x1b[5~", "\x1b[A", "\x1b[H"];
    const PRESSES: u32 = 3000;
    let mut terminals = [Terminal::start(&mut ours(host, 100)?), Terminal::start(&mut ours(host, entries)?)];
    for terminal in &mut terminals {
        terminal.shows(TITLE).send(opening).shows(sign).settle(QUIET).emulates = false;
    }
    let [few, many] = medians(7, |contender| {
        let terminal = &mut terminals[contender];
        let all = timed(|| {
            for key in KEYS.iter().cycle().take(PRESSES as usize) {
                terminal.output.clear();
                terminal.send(key).until("a frame", |terminal| !terminal.output.is_empty());
            }
            Ok(())
        });
        Ok(all? / PRESSES)
    })?;
    println!(
        "{host}: 100 entries {:.0} µs, {entries} entries {:.0} µs: ratio {:.2}",
        few * 1e6,
        many * 1e6,
        many / few
    );
    Ok(())
}

pub fn size() -> Outcome {
    let scratch = Scratch::new(true, true)?;
    let options: String =
        LABELS.iter().map(|label| format!("option {label:?}, action {{ println!({label:?}); }};\n")).collect();
    scratch.write("src/menus.mc", &format!("menu main, title {TITLE:?};\n{options}"))?;
    let size_of = |main: &str| -> Outcome<u64> {
        scratch.write("src/main.rs", main)?;
        scratch.build(&["--release"])?;
        Ok(scratch.path("target/release/scratch").metadata()?.len())
    };
    let empty = size_of("fn main() {}")?;
    let main = "menu_runtime::include_menus!(\"menus\");
        fn main() -> Result<(), menu_runtime::Error> { menu_runtime::process_menu(MENU_main, &mut ()) }";
    println!("empty program {} KiB, a menu adds {} KiB", empty / 1024, (size_of(main)? - empty) / 1024);

    let manifest = std::fs::read_to_string(scratch.path("Cargo.toml"))?;
    scratch.write(
        "Cargo.toml",
        &manifest.replace("[dependencies]\n", "[dependencies]\nmenu-runtime.features = ['answers']\n"),
    )?;
    let answers = "menu_runtime::Answers::for_menus(MENU_main).replay(\"in\").record(\"out\")";
    let using =
        main.replace("{ menu_runtime", &format!("{{ {answers}.run(|| menu_runtime")).replace("&mut ())", "&mut ()))");
    let (unused, used) = ((size_of(main)? - empty) / 1024, (size_of(&using)? - empty) / 1024);
    println!("with the feature `answers`: {unused} KiB unused, {used} KiB recording and replaying");

    scratch.write("src/menus.mc", &format!("menu main, title {TITLE:?};\n{options}option \"Install\", finish;"))?;
    let (by_hand, unattended) = (size_of(main)? - empty, size_of(&using.replace(".record(", ".save("))? - empty);
    println!("with a `finish`: {} KiB by hand, {} KiB saving and replaying", by_hand / 1024, unattended / 1024);
    Ok(())
}
