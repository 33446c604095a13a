//! An archive, read by GNU tar, which knows every format and compression.

use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf, absolute};
use std::process::{Command, Stdio};
use std::thread;

use menu_runtime::{ActionError, ActionResult, Meter, init};

use crate::target::Target;
use crate::tools;

const BLOCK: u64 = 512;
const MOST_COMPLAINTS: usize = 3;

/// One that has been read to its end, and is whole.
pub struct Archive {
    path: PathBuf,
    /// Uncompressed.
    pub bytes: u64,
    /// As tar quotes them.
    members: Vec<String>,
    devices: Vec<String>,
}

impl Archive {
    /// By itself, tar takes an archive that is cut between two files, or has a zeroed header, for a shorter one.
    pub fn inspect(path: &Path, meter: &Meter) -> Result<Self, ActionError> {
        let mut archive = Self { path: absolute(path)?, bytes: 0, members: Vec::new(), devices: Vec::new() };
        let mut has_ended = false;
        follow(archive.tar("--list").arg("--ignore-zeros"), |offset, entry| {
            match entry.split('"').nth(1) {
                None => has_ended |= entry.contains("NULs"),
                Some(_) if has_ended => return Err("it is damaged: a header is zeroed".into()),
                Some(name) if entry.starts_with(['b', 'c']) => archive.devices.push(name.into()),
                Some(name) => archive.members.push(name.trim_start_matches(['.', '/']).into()),
            }
            archive.bytes = offset;
            Ok(meter.advance(0)?)
        })?;
        if has_ended { Ok(archive) } else { Err("it is cut off".into()) }
    }

    pub fn has(&self, member: &str) -> bool {
        self.members.iter().any(|name| name == member)
    }

    pub fn unpack(&self, target: &Target, meter: &Meter) -> ActionResult {
        let mut tar = self.tar("--extract");
        tar.args(["--same-permissions", "--keep-directory-symlink", "--directory"]).arg(&target.root);
        if !target.has_owners {
            tar.args(["--no-same-owner", "--anchored", "--no-wildcards"]);
            tar.args(self.devices.iter().map(|device| format!("--exclude={device}")));
        }
        let mut done = 0;
        target.guarding(|| {
            follow(&mut tar, |offset, _| {
                meter.advance(offset.saturating_sub(done))?;
                done = done.max(offset);
                Ok(())
            })
        })?;
        Ok(meter.advance(self.bytes.saturating_sub(done))?)
    }

    fn tar(&self, mode: &str) -> Command {
        let mut tar = tools::command("tar");
        tar.args([mode, "--verbose", "--block-number", "--numeric-owner", "--quoting-style=c", "--file"]);
        tar.arg(&self.path);
        tar
    }
}

/// Runs `tar`, and tells `note` the offset and the text of each entry that it prints.
fn follow(tar: &mut Command, mut note: impl FnMut(u64, &str) -> ActionResult) -> ActionResult {
    init::log(format!("$ tar {}", tar.get_args().map(|word| word.to_string_lossy()).collect::<Vec<_>>().join(" ")));
    let spawned = tar.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
    let mut child = spawned.map_err(|error| format!("cannot run tar: {error}"))?;
    let (entries, mut errors) = child.stdout.take().zip(child.stderr.take()).ok_or("tar has no pipes")?;
    let complaints = thread::spawn(move || -> io::Result<String> {
        let mut bytes = Vec::new();
        errors.read_to_end(&mut bytes)?;
        Ok(String::from_utf8_lossy(&bytes).into())
    });
    let noted = BufReader::new(entries).lines().try_for_each(|line| {
        let line = line?;
        match line.strip_prefix("block ").and_then(|rest| rest.split_once(": ")) {
            Some((number, entry)) => note(number.parse::<u64>()? * BLOCK, entry),
            None => Ok(()),
        }
    });
    if noted.is_err() {
        _ = child.kill();
    }
    let status = child.wait()?;
    noted?;
    let complaints = complaints.join().map_err(|_| "tar's errors were lost")??;
    init::log(&complaints);
    if status.success() {
        return Ok(());
    }
    let first: Vec<&str> = complaints.lines().filter(|line| !line.is_empty()).take(MOST_COMPLAINTS).collect();
    Err(format!("tar failed ({status}):\n{}", first.join("\n")).into())
}
