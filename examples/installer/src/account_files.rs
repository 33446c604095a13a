//! The files that make the accounts: `passwd`, `group`, `shadow` and each user's SSH keys.

use std::collections::HashSet;
use std::fs::{self, File, Permissions};
use std::io::{self, Read};
use std::os::unix::fs::PermissionsExt;

use menu_runtime::{ActionError, ActionResult};
use sha_crypt::{PasswordHasher, ShaCrypt};

use crate::target::{PRIVATE, PUBLIC, Target};
use crate::users::User;

/// Root stays locked, and the administrators are in `wheel`.
pub fn write(users: &[User], target: &Target) -> ActionResult {
    // The sets may have brought accounts of their own.
    let read = |path| Table::read(path, target);
    let (mut passwd, mut group, mut shadow) = (read("etc/passwd")?, read("etc/group")?, read("etc/shadow")?);
    let taken: HashSet<&str> = passwd.column(0).chain(group.column(0)).collect();
    if let Some(user) = users.iter().find(|user| taken.contains(user.name.as_str())) {
        return Err(format!("the sets already have a user or group `{}`", user.name).into());
    }
    passwd.row_or("root:x:0:0::/root:/bin/sh");
    // An empty field asks for no password at all, and a hash in `passwd` would count in place of root's lock.
    passwd.replace_passwords("x", |name, password| name == "root" || password.is_empty());
    shadow.replace_passwords("!", |_, password| password.is_empty());
    group.row_or("root:x:0:");
    let wheel_id = group.free_ids(10).next().ok_or("no group number is free")?;
    let wheel = group.row_or(&format!("wheel:x:{wheel_id}:"));
    if wheel.matches(':').count() < 3 {
        wheel.push(':');
    }
    for user in users.iter().filter(|user| user.administrator) {
        wheel.extend([if wheel.ends_with(':') { "" } else { "," }, &user.name]);
    }
    let replaced: HashSet<&str> = users.iter().map(|user| user.name.as_str()).chain(["root"]).collect();
    shadow.rows.retain(|row| !replaced.contains(name_of(row)));
    shadow.rows.push("root:!:::::::".into());
    for (user, (uid, gid)) in users.iter().zip(passwd.free_ids(1000).zip(group.free_ids(1000))) {
        let User { name, full_name, .. } = user;
        passwd.rows.push(from_bytes(format!("{name}:x:{uid}:{gid}:{full_name}:/home/{name}:/bin/sh").as_bytes()));
        group.rows.push(format!("{name}:x:{gid}:"));
        shadow.rows.push(format!("{name}:{}:::::::", hash(user)?));
        make_home(user, (uid, gid), target)?;
    }
    for (table, mode) in [(passwd, PUBLIC), (group, PUBLIC), (shadow, PRIVATE)] {
        target.write(table.path, mode, to_bytes(&(table.rows.join("\n") + "\n")))?;
    }
    Ok(())
}

fn hash(user: &User) -> Result<String, ActionError> {
    if !user.password_hash.is_empty() {
        return Ok(user.password_hash.clone());
    } else if user.password.is_empty() {
        // No password fits this. sshd would take a `!` to lock out the keys too.
        return Ok("*".into());
    }
    let salt = salt().map_err(|error| format!("cannot get a salt: {error}"))?;
    let hash = ShaCrypt::default().hash_password_with_salt(user.password.as_bytes(), &salt);
    Ok(hash.map_err(|error| format!("cannot hash the password: {error}"))?.to_string())
}

/// As much as makes the 16 characters that crypt(3) keeps.
///
/// In a static program the `getrandom` crate waits for `/dev/random`, which on a machine that has just started may be for ever.
fn salt() -> io::Result<[u8; 12]> {
    let mut salt = [0; 12];
    File::open("/dev/urandom")?.read_exact(&mut salt)?;
    Ok(salt)
}

fn make_home(user: &User, owner: (u32, u32), target: &Target) -> io::Result<()> {
    let home = format!("home/{}", user.name);
    target.give(&target.folder(home.as_ref())?, owner)?;
    if user.ssh_keys.is_empty() {
        return Ok(());
    }
    let folder = target.folder(format!("{home}/.ssh").as_ref())?;
    fs::set_permissions(&folder, Permissions::from_mode(0o700))?;
    let lines: String = user.ssh_keys.iter().flat_map(|key| [key.public_key.as_str(), "\n"]).collect();
    target.write(&format!("{home}/.ssh/authorized_keys"), PRIVATE, lines)?;
    target.give(&folder, owner)?;
    target.give(&folder.join("authorized_keys"), owner)
}

/// One character for each byte, so that a set's rows come back unchanged whatever their encoding.
fn from_bytes(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

fn to_bytes(text: &str) -> Vec<u8> {
    text.chars().map(|byte| byte as u8).collect()
}

/// A file whose rows have a name, and in their third field a number.
struct Table {
    path: &'static str,
    rows: Vec<String>,
}

impl Table {
    fn read(path: &'static str, target: &Target) -> io::Result<Self> {
        Ok(Self { path, rows: from_bytes(&target.read(path)?).lines().map(String::from).collect() })
    }

    fn column(&self, index: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().filter_map(move |row| row.split(':').nth(index))
    }

    /// The row with the name of `fresh`, which is added if there is none.
    fn row_or(&mut self, fresh: &str) -> &mut String {
        let index = self.rows.iter().position(|row| name_of(row) == name_of(fresh)).unwrap_or_else(|| {
            self.rows.push(fresh.into());
            self.rows.len() - 1
        });
        &mut self.rows[index]
    }

    fn replace_passwords(&mut self, new: &str, applies: impl Fn(&str, &str) -> bool) {
        for row in &mut self.rows {
            if let [name, password, rest] = row.splitn(3, ':').collect::<Vec<_>>()[..]
                && applies(name, password)
            {
                *row = format!("{name}:{new}:{rest}");
            }
        }
    }

    fn free_ids(&self, from: u32) -> impl Iterator<Item = u32> + use<> {
        let used: HashSet<u32> = self.column(2).filter_map(|id| id.parse().ok()).collect();
        (from..u32::MAX).filter(move |id| !used.contains(id))
    }
}

fn name_of(row: &str) -> &str {
    row.split(':').next().unwrap_or(row)
}
