//! Process 1: it starts the program, reaps orphans, and alone ends the machine.

use std::ffi::c_int;
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::PathBuf;
use std::process::{Command, ExitStatus};
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use libc::{SIGCHLD, SIGINT, SIGTERM, SIGUSR1, SIGUSR2};
use rustix::process::{self, Pid, Signal, WaitOptions};
use rustix::system::{RebootCommand, reboot};

use super::signals::{self, Signals};
use super::{Ending, Machine, console, log, mounts};

/// Marks the program's process. It says how the one before died, and is empty for the first.
pub(super) const MARK: &str = "MENU_INIT";
/// The inode of the PID namespace that the kernel starts with.
const FIRST_NAMESPACE: u64 = 0xEFFF_FFFC;
/// busybox's `reboot`, `halt` and `poweroff` send the last three, so they work in the shell.
const AWAITED: [c_int; 4] = [SIGCHLD, SIGTERM, SIGUSR1, SIGUSR2];
/// How long processes have to end by themselves.
const GRACE: Duration = Duration::from_secs(2);
/// A program that dies this soon, so many times in a row, will never get as far as its menu.
const EARLY: Duration = Duration::from_secs(1);
const MOST_EARLY_DEATHS: usize = 5;

pub(super) fn take_over() -> Option<Machine> {
    if process::getpid().is_init() && has_the_machine() {
        supervise();
    }
    let crash = env::var(MARK).ok()?;
    if !process::getppid().is_some_and(Pid::is_init) || !is_in_first_namespace()? {
        return None;
    }
    Signals::of(&AWAITED).set_blocked(false);
    // A held Ctrl-C also falls between two windows.
    signals::survive(SIGINT);
    console::attach();
    console::wrap_long_lines();
    log::IS_KEPT.store(true, Relaxed);
    Some(Machine { is_unattended: false, crash: Some(crash).filter(|cause| !cause.is_empty()) })
}

fn has_the_machine() -> bool {
    mounts::mount_proc();
    is_in_first_namespace() == Some(true)
}

fn is_in_first_namespace() -> Option<bool> {
    match fs::metadata("/proc/self/ns/pid") {
        Ok(namespace) => Some(namespace.ino() == FIRST_NAMESPACE),
        // A kernel without namespaces has no containers.
        Err(_) => fs::metadata("/proc/self").ok().map(|_| true),
    }
}

/// Has process 1 end the machine.
pub(super) fn request(ending: Ending) -> ! {
    console::drain();
    _ = process::kill_process(Pid::INIT, if ending == Ending::Restart { Signal::TERM } else { Signal::USR2 });
    loop {
        thread::park();
    }
}

fn supervise() -> ! {
    mounts::prepare();
    // Only emergencies may print across the menus. `dmesg` has the rest.
    _ = fs::write("/proc/sys/kernel/printk", "1");
    // Ctrl-Alt-Del would restart at once, in the middle of any write.
    _ = reboot(RebootCommand::CadOff);
    let awaited = Signals::of(&AWAITED);
    awaited.set_blocked(true);
    let (first_mounts, first_modes) = (mounts::list(), console::modes());

    let (mut crash, mut early_deaths) = (String::new(), 0);
    while early_deaths < MOST_EARLY_DEATHS {
        let started = Instant::now();
        crash = match start(&crash).map(|program| wait_for(program, &awaited)) {
            Ok(Ok(status)) => format!("the program ended unexpectedly ({status})"),
            Ok(Err(ending)) => end(ending, &first_mounts),
            Err(error) => format!("the program cannot be started: {error}"),
        };
        early_deaths = if started.elapsed() < EARLY { early_deaths + 1 } else { 0 };
        // Another try must find the disks free.
        clean_up(&first_mounts);
        console::set_modes(first_modes.as_ref());
    }
    console::print(&crash);
    end(Ending::PowerOff, &first_mounts)
}

fn start(crash: &str) -> std::io::Result<Pid> {
    let (mut command, mut arguments) = (Command::new("/proc/self/exe"), env::args_os());
    command.arg0(arguments.next().unwrap_or_default()).args(arguments).env(MARK, crash);
    if env::var_os("PATH").is_none() {
        command.env("PATH", "/usr/sbin:/usr/bin:/sbin:/bin");
    }
    command.spawn().map(|child| Pid::from_child(&child))
}

/// How `program` ended, unless the end of the machine is asked for first.
fn wait_for(program: Pid, awaited: &Signals) -> Result<ExitStatus, Ending> {
    loop {
        match awaited.wait() {
            SIGTERM => return Err(Ending::Restart),
            SIGUSR1 | SIGUSR2 => return Err(Ending::PowerOff),
            _ => {}
        }
        while let Ok(Some((child, status))) = process::wait(WaitOptions::NOHANG) {
            if child == program {
                return Ok(ExitStatus::from_raw(status.as_raw()));
            }
        }
    }
}

/// Ends all other processes, and unmounts what they mounted.
fn clean_up(first_mounts: &[PathBuf]) {
    for signal in [Signal::TERM, Signal::KILL] {
        // As a group, 1 stands for every process but ourselves.
        _ = process::kill_process_group(Pid::INIT, signal);
        let sent = Instant::now();
        while process::wait(WaitOptions::NOHANG).is_ok() && sent.elapsed() < GRACE {
            thread::sleep(Duration::from_millis(10));
        }
    }
    rustix::fs::sync();
    mounts::unmount_all_but(first_mounts);
}

fn end(ending: Ending, first_mounts: &[PathBuf]) -> ! {
    clean_up(first_mounts);
    first_mounts.iter().rev().for_each(|place| mounts::make_read_only(place));
    if let Err(error) = reboot(if ending == Ending::Restart { RebootCommand::Restart } else { RebootCommand::PowerOff })
    {
        console::print(&format!("the kernel does not stop ({error}); all is synced, so you can cut the power"));
    }
    loop {
        thread::park();
    }
}
