//! The image in QEMU: it installs on a disk file, and the result starts. `.ci/boot` runs these tests.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::process::Command;

use pty::Terminal;
use tempfile::TempDir;

const IMAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/image");
const SAMPLE: &str = include_str!("../image/answers.toml");
const DOWN: &str = "\x1b[B";
const STOPPED: &str = "The installation has stopped";

fn make(answers: Option<&str>) -> TempDir {
    let out = tempfile::tempdir().unwrap();
    let file = out.path().join("answers.toml");
    let file = answers.inspect(|text| fs::write(&file, text).unwrap()).map(|_| file);
    assert!(Command::new(format!("{IMAGE}/make")).arg(out.path()).args(file).status().unwrap().success());
    out
}

/// QEMU's options for one more disk, which is blank.
fn disk(out: &TempDir, name: &str, mib: u64, options: &str) -> [String; 2] {
    let file = out.path().join(name);
    File::create(&file).unwrap().set_len(mib << 20).unwrap();
    ["-drive".into(), format!("file={},format=raw,{options}", file.display())]
}

fn is_blank(out: &TempDir, name: &str) -> bool {
    let mut start = vec![0; 2 << 20];
    File::open(out.path().join(name)).unwrap().read_exact(&mut start).unwrap();
    start.iter().all(|byte| *byte == 0)
}

fn start_installer(out: &TempDir, options: &[[String; 2]]) -> Terminal {
    let mut run = pty::command(format!("{IMAGE}/run"));
    Terminal::start(run.arg(out.path()).args(options.concat()).env("APPEND", "splash --unknown=1 -h"))
}

/// All that was sent, also what has left the screen.
fn transcript(terminal: &Terminal) -> String {
    String::from_utf8_lossy(&terminal.output).into()
}

fn ends_by(terminal: &mut Terminal, last_words: &str) -> String {
    assert!(terminal.wait().success());
    let transcript = transcript(terminal);
    assert!(transcript.contains(last_words) && !transcript.contains("Kernel panic"), "{transcript}");
    transcript
}

fn log_in(out: &TempDir, host: &str, user: &str, password: &str) -> Terminal {
    let mut terminal = Terminal::start(pty::command(format!("{IMAGE}/run")).arg("--installed").arg(out.path()));
    let prompt = format!("{host} login:");
    terminal.shows(&prompt).send(format!("{user}\r")).shows("Password:").send(format!("{password}\r")).shows("~ $");
    terminal
}

fn go_on<'a>(terminal: &'a mut Terminal, next_screen: &str) -> &'a mut Terminal {
    terminal.send(format!("{}\r", DOWN.repeat(6))).shows(next_screen)
}

/// From the page for the disk, on which it takes the one with this `name`.
fn choose_disk<'a>(terminal: &'a mut Terminal, name: &str) -> &'a mut Terminal {
    terminal.send("\r").shows("Model").send(format!("/{name}\r")).shows(&format!("/dev/{name} ("))
}

fn erase(terminal: &mut Terminal) -> &mut Terminal {
    terminal.send("\t").highlights("Install").send("\r").shows("Erase everything on");
    terminal.send("e").highlights("Erase").send("\r")
}

/// From the menu after a failure, with all answers still there.
fn try_again_on<'a>(terminal: &'a mut Terminal, disk: &str) -> &'a mut Terminal {
    terminal.shows("Power off").send("c\r").shows("Step 1 of 7");
    for step in 2..=7 {
        go_on(terminal, &format!("Step {step} of 7"));
        if step == 3 {
            choose_disk(terminal, disk);
        }
    }
    erase(terminal)
}

fn open_shell(terminal: &mut Terminal) -> &mut Terminal {
    terminal.shows(STOPPED).shows("Power off").send("b\r").shows("/ #")
}

#[test]
#[ignore = "it needs QEMU"]
fn by_hand_it_survives_failures_and_installs_a_system_that_starts() {
    let out = make(None);
    let others = [
        disk(&out, "b", 4096, "if=virtio,readonly=on"),
        disk(&out, "c", 100, "if=virtio"),
        disk(&out, "d", 200, "if=virtio"),
    ];
    let mut terminal = start_installer(&out, &others);

    // An abort, a full file system, and a crash that leaves a disk mounted.
    terminal.shows("I agree").send("\x03").shows("Really abort?").send("y\r").shows("nothing was installed");
    open_shell(&mut terminal).send("mkdir /mnt /small; mkfs.ext4 -q /dev/vdc; mount /dev/vdc /mnt; clear\r");
    terminal.send("sh -c 'echo nap $((1 + 1)); sleep 600'\r").shows("nap 2").send("\x03").shows("^C");
    let answers = "version = 2\\nlicence.agreed = true\\ntarget.sets = ['base']\\nnetwork.hostname = 'a'\\n\
        accounts.users = [{ name = 'a', administrator = true, password = 'secret' }]";
    terminal.send(format!("printf \"{answers}\" >/a; mount -t tmpfs -o size=1m tmpfs /small; clear; "));
    terminal.send("wizard --answers /a --sets /sets --target /small\r").shows("base: No space left on device");
    terminal.send("kill -KILL $PPID\r").shows("ended unexpectedly (signal: 9");
    open_shell(&mut terminal).send("mkfs.ext4 -q /dev/vdd; mount /dev/vdd /mnt; exit\r").shows(STOPPED);

    // A disk that is too small.
    terminal.shows("Power off").send("c\r").shows("I agree").send(" ");
    go_on(&mut terminal, "Step 2 of 7");
    go_on(&mut terminal, "Step 3 of 7").shows("/dev/vdb is read-only.").shows("/dev/vdd is in use.");
    go_on(&mut terminal, "Choose the disk").send("\x1b[H\r").shows("2.0 GiB  VirtIO disk").shows("/dev/vdc");
    assert!(!terminal.text().contains("vdb") && !terminal.text().contains("vdd"), "{}", terminal.text());
    terminal.send("/vdc\r").shows("/dev/vdc (");
    go_on(&mut terminal, "Step 4 of 7");
    go_on(&mut terminal, "Step 5 of 7").send("web1\r");
    go_on(&mut terminal, "Step 6 of 7").send("\r").shows("Add").send(format!("\rada\r{DOWN} {DOWN}secret\rsecret\r"));
    go_on(&mut terminal, "administrator");
    go_on(&mut terminal, "Users *");
    erase(go_on(&mut terminal, "Step 7 of 7")).shows(STOPPED).shows("No space left on device").shows("Power off");
    assert!(is_blank(&out, "disk.img"));

    // A step that outlasts Ctrl-C, and fails once we write to the read-only disk's file.
    let fake = "#!/bin/sh\\necho busy\\nuntil head -c2 /dev/vdb | grep -q go; do sleep 1; done\\n\
        mv /sfdisk /sbin; echo bad block; exit 3";
    open_shell(&mut terminal).send(format!("mv /sbin/sfdisk /; printf '{fake}' >/sbin/sfdisk; "));
    terminal.send("chmod +x /sbin/sfdisk; exit\r").shows(STOPPED);
    try_again_on(&mut terminal, "vda").shows("busy").send("\x03").shows("cannot be interrupted");
    File::options().write(true).open(out.path().join("b")).unwrap().write_all(b"go").unwrap();
    terminal.shows(STOPPED).shows("status: 3").shows("bad block").shows("Power off");
    terminal.send("a\r").shows("$ sfdisk --wipe").send("\r");

    try_again_on(&mut terminal, "vda").shows("The installation is complete.").highlights("Restart").send("\r");
    ends_by(&mut terminal, "Restarting system");

    let mut terminal = log_in(&out, "web1", "ada", "secret");
    terminal.send("cat /proc/cmdline; stat -c owner=%U .; doas id\r").shows("root=UUID=").shows("owner=ada");
    terminal.shows("password:").send("secret\r").shows("uid=0(root)");
}

#[test]
#[ignore = "it needs QEMU"]
fn unattended_it_takes_the_largest_free_disk_and_powers_off() {
    // Hashing a password needs random bytes, on a machine that has had no time to gather any.
    let out = make(Some(&format!("{SAMPLE}\n[[accounts.users]]\nname = 'ada'\npassword = 'secret'\n")));
    let others = [
        disk(&out, "b", 8192, "if=virtio,readonly=on"),
        disk(&out, "c", 1024, "if=ide"),
        disk(&out, "d", 4096, "if=none,id=d"),
        ["-device".into(), "nvme,drive=d,serial=1".into()],
    ];
    let transcript = ends_by(&mut start_installer(&out, &others), "Power down");
    assert!(transcript.contains("Installed in /dev/nvme0n1"), "{transcript}");
    assert!(!["$6$", "secret", "Cannot"].iter().any(|text| transcript.contains(text)), "{transcript}");
    assert!(is_blank(&out, "c") && is_blank(&out, "disk.img"));

    // It now starts as a VirtIO disk, under another name.
    fs::rename(out.path().join("d"), out.path().join("disk.img")).unwrap();
    let mut terminal = log_in(&out, "example", "admin", "example");
    terminal.send("id\r").shows("wheel").send("clear; exit\r");
    terminal.until("a new login", |terminal| !terminal.text().contains("wheel")).shows("login:");
    terminal.send("ada\r").shows("Password:").send("secret\r").shows("~ $");
}

#[test]
#[ignore = "it needs QEMU"]
fn unattended_a_fault_is_printed_and_nothing_is_erased() {
    let out = make(Some(&SAMPLE.replace("hostname", "hostnme")));
    // Without a screen the firmware uses the serial line, and switches its wrapping off.
    let transcript = ends_by(&mut start_installer(&out, &[["-machine".into(), "graphics=off".into()]]), "Power down");
    assert!(
        transcript.contains("\x1b[?7l") && transcript.rfind("\x1b[?7h") > transcript.rfind("\x1b[?7l"),
        "{transcript:?}"
    );
    assert!(transcript.contains("/answers.toml:13") && is_blank(&out, "disk.img"), "{transcript}");
}
