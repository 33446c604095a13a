//! Measures the project beside its peers, in one run. docs/performance.md explains each figure.
//!
//! `cargo run --release -p benchmarks [GROUP...]`

mod answers;
mod compiler;
mod editor;
mod first_build;
mod language_server;
mod menus;
mod picker;
mod scratch;
mod translations;

use std::time::{Duration, Instant};

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;
type Group = (&'static str, fn() -> Outcome);

const GROUPS: [Group; 10] = [
    ("bytes", menus::bytes),
    ("keys", menus::time_per_key),
    ("size", menus::size),
    ("answers", answers::run),
    ("compiler", compiler::run),
    ("translations", translations::run),
    ("lsp", language_server::run),
    ("first-build", first_build::run),
    ("editor", editor::run),
    ("picker", picker::run),
];

fn main() -> Outcome {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    // The benchmark starts itself as the program under measurement.
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["menu", entries] => return menus::host(entries.parse()?),
        ["table", rows] => return menus::table_host(rows.parse()?),
        ["paste"] => return editor::paste_host(),
        ["load", path] => return editor::load_host(path),
        _ => {}
    }
    if let Some(unknown) = arguments.iter().find(|name| GROUPS.iter().all(|(known, _)| known != name)) {
        return Err(format!("no group `{unknown}`; there are {:?}", GROUPS.map(|(name, _)| name)).into());
    }
    for (name, run) in
        GROUPS.iter().filter(|(name, _)| arguments.is_empty() || arguments.iter().any(|wanted| wanted == name))
    {
        println!("\n## {name}");
        run()?;
    }
    Ok(())
}

fn timed<T>(work: impl FnOnce() -> Outcome<T>) -> Outcome<Duration> {
    let started = Instant::now();
    work()?;
    Ok(started.elapsed())
}

/// The median of each contender's times in seconds. They take turns, so that a busy moment hits all.
fn medians<const N: usize>(rounds: usize, mut measure: impl FnMut(usize) -> Outcome<Duration>) -> Outcome<[f64; N]> {
    let mut times = [const { Vec::new() }; N];
    for _ in 0..rounds {
        for (contender, times) in times.iter_mut().enumerate() {
            times.push(measure(contender)?);
        }
    }
    Ok(times.map(|mut times| {
        times.sort();
        times[rounds / 2].as_secs_f64()
    }))
}

fn is_installed(program: &str) -> bool {
    let found = std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default())
        .any(|folder| folder.join(program).is_file());
    if !found {
        println!("{program} is not installed");
    }
    found
}
