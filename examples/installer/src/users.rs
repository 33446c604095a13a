//! The accounts to make, and what makes one valid. No reason quotes a password or a hash.

use std::collections::HashSet;

/// The schemes of crypt(3) that are still sound, and the length of the last part of their hashes.
const SCHEMES: [(&str, usize); 7] =
    [("$6$", 86), ("$5$", 43), ("$y$", 43), ("$7$", 43), ("$2a$", 53), ("$2b$", 53), ("$2y$", 53)];
/// How other hashes start, which are no more meant as a password.
const OTHER_SCHEMES: [&str; 4] = ["$1$", "$gy$", "$apr1$", "$argon2"];

#[derive(Clone, Default, PartialEq)]
pub struct User {
    pub name: String,
    pub full_name: String,
    /// A member of `wheel`.
    pub administrator: bool,
    pub password: String,
    /// Goes into `etc/shadow` as it is.
    pub password_hash: String,
    pub ssh_keys: Vec<SshKey>,
}

/// A line of `authorized_keys`.
#[derive(Clone, Default, PartialEq)]
pub struct SshKey {
    pub public_key: String,
}

impl SshKey {
    pub fn kind(&self) -> &str {
        self.public_key.split_whitespace().next().unwrap_or_default()
    }

    pub fn comment(&self) -> String {
        self.public_key.split_whitespace().skip(2).collect::<Vec<_>>().join(" ")
    }
}

impl User {
    pub fn check_login(&self) -> Result<(), String> {
        let has_password = !(self.password.is_empty() && self.password_hash.is_empty());
        holds(has_password || !self.ssh_keys.is_empty(), tr!("Give a password, a password hash or an SSH key."))
    }
}

pub fn check_all(users: &[User]) -> Result<(), String> {
    let mut names = HashSet::new();
    if let Some(second) = users.iter().find(|user| !names.insert(&user.name)) {
        return Err(tr!("Two users are called {name}.", name = second.name));
    }
    holds(users.iter().any(|user| user.administrator), tr!("Make one user an administrator, since root is locked."))
}

pub fn check_name(name: &str) -> Result<(), String> {
    let is_plain = name.chars().all(|letter| matches!(letter, 'a'..='z' | '0'..='9' | '_' | '-'));
    let is_name = is_plain && name.starts_with(|first: char| first.is_ascii_lowercase());
    holds(is_name, tr!("Start with a-z, and go on with a-z, 0-9, _ or -."))?;
    holds(name.len() <= 32, tr!("Use at most 32 characters."))?;
    holds(!["root", "wheel"].contains(&name), tr!("The system needs that name for itself."))
}

/// A colon would end the field in `etc/passwd`.
pub fn check_full_name(name: &str) -> Result<(), String> {
    holds(!name.contains(':'), tr!("It cannot have a colon."))
}

pub fn looks_like_a_hash(text: &str) -> bool {
    SCHEMES.map(|(start, _)| start).iter().chain(&OTHER_SCHEMES).any(|start| text.trim_start().starts_with(start))
}

pub fn check_password(password: &str) -> Result<(), String> {
    holds(!looks_like_a_hash(password), tr!("That looks like a hash. Give it as the password hash instead."))?;
    holds(password.len() <= 256, tr!("Use at most 256 bytes."))
}

/// An empty text is no hash, which is fine.
pub fn check_hash(hash: &str) -> Result<(), String> {
    let is_plain = hash.chars().all(|letter| letter.is_ascii_alphanumeric() || "./$=".contains(letter));
    let is_whole = |(start, length): &(&str, usize)| {
        let parts = hash.strip_prefix(start).and_then(|rest| rest.rsplit_once('$'));
        parts.is_some_and(|(_, digest)| digest.len() == *length)
    };
    let is_hash = is_plain && SCHEMES.iter().any(is_whole);
    holds(is_hash || hash.is_empty(), tr!("Give a whole hash, as `openssl passwd -6` prints it."))
}

pub fn check_ssh_key(line: &str) -> Result<(), String> {
    let mut words = line.split_whitespace();
    let (kind, key) = (words.next().unwrap_or_default(), words.next().unwrap_or_default());
    let is_base64 =
        key.trim_end_matches('=').chars().all(|digit| digit.is_ascii_alphanumeric() || "+/".contains(digit));
    // Ed25519's keys are the shortest.
    let is_key = is_base64 && key.starts_with("AAAA") && key.len() >= 68 && key.len() % 4 == 0;
    let is_kind = ["ssh-", "ecdsa-", "sk-"].iter().any(|start| kind.starts_with(start));
    holds(is_kind && is_key, tr!("Give the whole line of a .pub file, like ssh-ed25519 AAAA..."))
}

fn holds(condition: bool, reason: String) -> Result<(), String> {
    if condition { Ok(()) } else { Err(reason) }
}

#[test]
fn a_hash_must_be_whole_and_is_no_password() {
    let hash = format!("$6$rounds=9000$salt${}", "a".repeat(86));
    assert!(check_hash(&hash).is_ok() && check_password(&hash).is_err());
    for broken in [&hash[..hash.len() - 1], &hash.replace("salt", "sa:t"), "$6$", "$1$salt$weak", "secret"] {
        assert!(check_hash(broken).is_err(), "{broken}");
    }
    assert!(check_password("$1$salt$weak").is_err() && check_password("$5 a month").is_ok());
}
