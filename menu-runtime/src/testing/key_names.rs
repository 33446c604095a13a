//! The names of keys in a script, and the bytes that an xterm sends for them.

const NAMED: [(&str, &str); 18] = [
    ("Enter", "\r"),
    ("Esc", "\x1b"),
    ("Tab", "\t"),
    ("BackTab", "\x1b[Z"),
    ("Space", " "),
    ("BS", "\x7f"),
    ("Del", "\x1b[3~"),
    ("Ins", "\x1b[2~"),
    ("Up", "\x1b[A"),
    ("Down", "\x1b[B"),
    ("Right", "\x1b[C"),
    ("Left", "\x1b[D"),
    ("Home", "\x1b[H"),
    ("End", "\x1b[F"),
    ("PgUp", "\x1b[5~"),
    ("PgDn", "\x1b[6~"),
    ("F1", "\x1bOP"),
    ("lt", "<"),
];

/// The bytes of each key, or the name that is unknown.
pub(super) fn parse(keys: &str) -> Result<Vec<Vec<u8>>, &str> {
    let (mut parsed, mut rest) = (Vec::new(), keys);
    while let Some(first) = rest.chars().next() {
        let bracketed = rest.strip_prefix('<').and_then(|inside| inside.split_once('>'));
        let (key, after) = match bracketed.filter(|(name, _)| !name.is_empty() && !name.contains(['<', ' '])) {
            Some((name, after)) => (named(name).ok_or(name)?, after),
            None => (first.to_string(), &rest[first.len_utf8()..]),
        };
        parsed.push(key.into_bytes());
        rest = after;
    }
    Ok(parsed)
}

fn named(name: &str) -> Option<String> {
    if let Some(key) = name.strip_prefix("M-") {
        let key = if key.chars().count() == 1 { key.into() } else { named(key)? };
        return Some(format!("\x1b{key}"));
    }
    match name.strip_prefix("C-").map(|key| (key, key.as_bytes())) {
        Some((_, [key @ b'@'..=b'z'])) => Some(char::from(key & 0x1f).into()),
        Some((key @ ("Up" | "Down" | "Left" | "Right" | "Home" | "End"), _)) => Some(named(key)?.replace('[', "[1;5")),
        _ => NAMED.iter().find(|(known, _)| *known == name).map(|(_, bytes)| bytes.to_string()),
    }
}
