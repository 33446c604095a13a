//! Running either program in a folder of its own, and reading what it installed.

use std::collections::BTreeMap;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use sha_crypt::{PasswordVerifier, ShaCrypt};

pub const PASSWORD: &str = "correct horse";

pub fn command(program: &str, folder: &Path, arguments: &[&str]) -> Command {
    let mut command = pty::command(program);
    command.current_dir(folder).args(arguments).env("USER_PASSWORD", PASSWORD).env("TMPDIR", folder);
    command
}

/// The log, or the error.
pub fn without_terminal(command: &mut Command) -> Result<String, String> {
    let output = pty::in_new_session(command, None).stdin(Stdio::null()).output().unwrap();
    let [log, error] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    if output.status.success() { Ok(log) } else { Err(error) }
}

/// Each file's mode and content. A hash of the password stands as `HASH`.
pub fn tree(root: &Path) -> BTreeMap<PathBuf, (u32, String)> {
    let (mut files, mut folders) = (BTreeMap::new(), vec![root.to_owned()]);
    while let Some(folder) = folders.pop() {
        for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            let mut text = String::from_utf8_lossy(&fs::read(&path).unwrap_or_default()).into_owned();
            if let Some(hash) = text.split(':').find(|field| field.starts_with("$6$")) {
                ShaCrypt::default().verify_password(PASSWORD.as_bytes(), hash).unwrap();
                assert_eq!(hash.rsplit('$').nth(1).unwrap().len(), 16, "crypt(3) takes no longer salt");
                text = text.replace(hash, "HASH");
            }
            let mode = fs::symlink_metadata(&path).unwrap().permissions().mode() & 0o777;
            files.insert(path.strip_prefix(root).unwrap().into(), (mode, text));
            folders.extend(path.is_dir().then_some(path));
        }
    }
    files
}
