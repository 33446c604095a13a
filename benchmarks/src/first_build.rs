//! The processor time of a user's first `cargo build`, beside that of an empty program on ratatui.

use std::fs;
use std::time::Duration;

use crate::scratch::{Scratch, project};
use crate::{Outcome, medians};

pub fn run() -> Outcome {
    let ours = Scratch::new(true, true)?;
    for file in ["src/main.rs", "src/menus.mc"] {
        fs::copy(project().join("examples/minimal").join(file), ours.path(file))?;
    }
    let peer = Scratch::new(false, false)?;
    let manifest = fs::read_to_string(peer.path("Cargo.toml"))?;
    peer.write("Cargo.toml", &format!("{manifest}[dependencies]\nratatui = '0.30'\n"))?;
    peer.write("src/main.rs", "fn main() {}")?;
    ours.fetch()?;
    peer.fetch()?;

    let [menuc, ratatui] = medians(3, |contender| {
        let scratch = [&ours, &peer][contender];
        let before = time_of_children()?;
        scratch.build(&[])?;
        fs::remove_dir_all(scratch.path("target"))?;
        Ok(time_of_children()? - before)
    })?;
    println!(
        "processor time: menuc and its runtime {menuc:.1} s, ratatui {ratatui:.1} s: ratio {:.2}",
        menuc / ratatui
    );
    Ok(())
}

/// The user and system time of all the processes that this one has waited for.
fn time_of_children() -> Outcome<Duration> {
    const TICK: Duration = Duration::from_millis(10);
    let stat = fs::read_to_string("/proc/self/stat")?;
    let (_, after_name) = stat.rsplit_once(')').ok_or("/proc tells no times")?;
    let mut ticks = 0;
    // These are `cutime` and `cstime`.
    for field in after_name.split_whitespace().skip(13).take(2) {
        ticks += field.parse::<u32>()?;
    }
    Ok(TICK * ticks)
}
