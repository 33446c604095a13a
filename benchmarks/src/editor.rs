//! The line editor beside libedit: a long paste, and a long history.

use std::path::Path;
use std::process::Command;

use menu_runtime::edit::{Editor, History};
use pty::Terminal;

use crate::scratch::succeed;
use crate::{Outcome, medians, timed};

pub fn paste_host() -> Outcome {
    println!("length {}.", Editor::new("benchmark").read_line("> ")?.unwrap_or_default().len());
    Ok(())
}

pub fn load_host(path: &str) -> Outcome {
    Ok(History::new().load(path)?)
}

pub fn run() -> Outcome {
    let folder = tempfile::tempdir()?;
    let (ours, peer) = (std::env::current_exe()?, folder.path().join("libedit_host"));
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/src/libedit_host.c");
    if let Err(error) = succeed(Command::new("cc").args(["-O2", source, "-ledit", "-o"]).arg(&peer)) {
        println!("libedit is not installed: {error}");
        return Ok(());
    }
    let report = |what: &str, [ours, peer, tenfold]: [f64; 3]| {
        println!(
            "{what}: {ours:.3} s, libedit {peer:.3} s: ratio {:.2}; ten times as much takes {:.1} times as long",
            ours / peer,
            tenfold / ours
        );
    };

    // libedit knows no bracketed paste, so both get plain typing, which is the slower way here.
    let pastes = [(&ours, 100_000), (&peer, 100_000), (&ours, 1_000_000)];
    report("a paste of 100 KB", medians(3, |contender| paste(pastes[contender].0, pastes[contender].1))?);

    for count in [100_000, 1_000_000] {
        let mut history = History::new();
        (0..count).for_each(|number| _ = history.add(format!("git commit -m 'change number {number}'")));
        history.save(folder.path().join(count.to_string()))?;
    }
    let loads = [(&ours, "100000"), (&peer, "100000"), (&ours, "1000000")];
    let load = |(program, file)| timed(|| succeed(pty::command(program).arg("load").arg(folder.path().join(file))));
    report("loading 100,000 entries", medians(7, |contender| load(loads[contender]))?);
    Ok(())
}

fn paste(program: &Path, length: usize) -> Outcome<std::time::Duration> {
    let text: String = "some words to paste ".chars().cycle().take(length).collect();
    let mut terminal = Terminal::start(pty::command(program).arg("paste"));
    terminal.shows(">").settle(std::time::Duration::from_millis(100)).emulates = false;
    let expected = format!("length {length}.\r\n");
    timed(|| {
        Ok(_ =
            terminal.send(text + "\r").until("the length", |terminal| terminal.output.ends_with(expected.as_bytes())))
    })
}
