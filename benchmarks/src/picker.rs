//! menu-pick beside fzf and smenu, on a million paths. It reads peak memory from /proc, so it needs Linux.

use std::cell::Cell;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use pty::Terminal;

use crate::scratch::{project, succeed};
use crate::{Outcome, is_installed, medians};

const LINES: usize = 1_000_000;
const FIRST_LINE: &str = "opt/lib/";
/// No other line has its z.
const LAST_LINE: &str = "usr/share/doc/kernel/needle.gz";

/// What is typed, and what shows that it has been dealt with, in menu-pick and in fzf.
struct Job {
    name: &'static str,
    query: &'static str,
    shown: [&'static str; 2],
}

const JOBS: [Job; 4] = [
    // Most lines match its first letters, so that no program is spared the early work.
    Job { name: "12 letters, one match", query: "usrreneedlez", shown: ["needle.gz", " 1/1000000"] },
    // The last line has one gap and the others more, so that every match must be weighed.
    Job { name: "6 letters, the best match has a gap", query: "usrdoc", shown: ["needle.gz", " 107794/1000000"] },
    Job { name: "4 letters, most lines match", query: "usr/", shown: ["usr/share/", " 900000/1000000"] },
    Job { name: "the first screen", query: "", shown: [FIRST_LINE, " 1000000/1000000"] },
];

fn write_paths(path: &Path, count: usize) -> Outcome {
    const FOLDERS: [&str; 7] = ["lib", "share", "include", "local", "libexec", "games", "bin"];
    const PACKAGES: [&str; 11] =
        ["perl", "kernel", "python", "openldap", "gnome", "node", "xml", "ocaml", "icon", "editline", "debug"];
    const FILES: [&str; 5] = ["module", "index", "table", "needed", "handle"];
    let mut out = BufWriter::new(File::create(path)?);
    for line in 0..count - 1 {
        let root = if line % 10 == 0 { "opt" } else { "usr" };
        writeln!(out, "{root}/{}/{}/{}-{}.c", FOLDERS[line % 7], PACKAGES[line % 11], FILES[line % 5], line % LINES)?;
    }
    Ok(writeln!(out, "{LAST_LINE}")?)
}

/// The time from the start to the finished screen. `peak` gets the most memory used, in MiB.
fn measure(command: &mut Command, input: &Path, query: &str, shown: &str, peak: &Cell<f64>) -> Outcome<Duration> {
    let started = Instant::now();
    let mut terminal = Terminal::start_with(command, (80, 24), Some(File::open(input)?.into()), None);
    terminal.reports_cursor = true;
    terminal.shows(FIRST_LINE).send(query).shows(shown);
    if query.starts_with('/') {
        // The cursor is in reverse video again only once Enter has ended the search.
        terminal.highlights(shown);
    }
    let time = started.elapsed();
    let status = fs::read_to_string(format!("/proc/{}/status", terminal.pid()))?;
    let kibibytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.trim().strip_suffix(" kB"));
    peak.set(peak.get().max(kibibytes.ok_or("/proc tells no peak memory")?.parse::<f64>()? / 1024.0));
    Ok(time)
}

pub fn run() -> Outcome {
    succeed(Command::new("cargo").args(["build", "-q", "--release", "-p", "menu-pick"]).current_dir(project()))?;
    let ours = std::env::current_exe()?.with_file_name("menu-pick");
    let folder = tempfile::tempdir()?;
    let (paths, tenfold) = (folder.path().join("paths"), folder.path().join("tenfold"));
    write_paths(&paths, LINES)?;
    write_paths(&tenfold, 10 * LINES)?;
    println!("{LINES} lines, {:.1} MB", fs::metadata(&paths)?.len() as f64 / 1e6);
    let pick = |input: &Path, job: &Job, peak: &Cell<f64>| {
        let keys = if job.query.is_empty() { String::new() } else { format!("/{}\r", job.query) };
        measure(pty::command(&ours).arg("-l"), input, &keys, job.shown[0], peak)
    };

    for job in JOBS.iter().filter(|_| is_installed("fzf")) {
        let peaks: [Cell<f64>; 2] = Default::default();
        let [time, peer] = medians(9, |contender| match contender {
            0 => pick(&paths, job, &peaks[0]),
            _ => measure(&mut pty::command("fzf"), &paths, job.query, job.shown[1], &peaks[1]),
        })?;
        let [peak, peer_peak] = peaks.map(Cell::into_inner);
        println!(
            "{}: {time:.3} s, fzf {peer:.3} s: ratio {:.2}; {peak:.0} MiB, fzf {peer_peak:.0} MiB: ratio {:.2}",
            job.name,
            time / peer,
            peak / peer_peak
        );
    }

    let peaks: [Cell<f64>; 2] = Default::default();
    let [once, ten] = medians(5, |contender| pick([&paths, &tenfold][contender], &JOBS[0], &peaks[contender]))?;
    println!(
        "ten times the lines: {:.1} times as long, {:.1} times the memory",
        ten / once,
        peaks[1].get() / peaks[0].get()
    );

    if is_installed("smenu") {
        let peak = Cell::default();
        let time = measure(pty::command("smenu").args(["-l", "-lim", "w:2000000"]), &paths, "", FIRST_LINE, &peak)?;
        println!("smenu's first screen: {:.1} s, {:.0} MiB", time.as_secs_f64(), peak.get());
    }
    Ok(())
}
