//! The three names of a file: its URI, its path, and the identity that all its spellings share.

use std::path::{self, Component, Path, PathBuf};

use crate::output::destination;

/// A text that is not in a file gets a path that no file has.
pub fn from_uri(uri: &str) -> PathBuf {
    let Some(rest) = uri.strip_prefix("file:") else {
        return path::absolute(".").unwrap_or_default().join(format!("<{}>", uri.replace('/', "%2F")));
    };
    let after_host = rest.strip_prefix("//").and_then(|rest| Some(&rest[rest.find('/')?..]));
    let mut parts = after_host.unwrap_or(rest).split('%');
    let mut bytes = parts.next().unwrap_or_default().as_bytes().to_vec();
    for part in parts {
        match part.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok()) {
            Some(byte) => bytes.extend([&[byte], &part.as_bytes()[2..]].concat()),
            None => bytes.extend([b"%", part.as_bytes()].concat()),
        }
    }
    #[cfg(unix)]
    return <std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(bytes).into();
    #[cfg(not(unix))]
    String::from_utf8_lossy(&bytes).trim_start_matches('/').into()
}

/// Links stay unresolved where they can, since the editor knows the file by the name that the user chose.
pub fn to_uri(path: &Path) -> String {
    let tidy = without_dots(path);
    let path = if identity(&tidy) == identity(path) { tidy } else { identity(path) };
    let mut uri = String::from(if cfg!(windows) { "file:///" } else { "file://" });
    for &byte in path.as_os_str().as_encoded_bytes() {
        match byte {
            b'\\' if cfg!(windows) => uri.push('/'),
            _ if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) => uri.push(byte.into()),
            _ => uri += &format!("%{byte:02X}"),
        }
    }
    uri
}

/// Neither the file nor its folder need exist yet.
pub fn identity(path: &Path) -> PathBuf {
    destination(path).unwrap_or_else(|_| without_dots(path))
}

fn without_dots(path: &Path) -> PathBuf {
    let mut tidy = PathBuf::new();
    for component in path.components() {
        if component != Component::ParentDir || !tidy.pop() {
            tidy.push(component);
        }
    }
    tidy
}
