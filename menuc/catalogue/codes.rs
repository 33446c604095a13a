//! The language codes that PO files are named by.

/// The form of `code` that is compared, unless it is none: `pt-BR` is `pt_br`, `zh_Hans` is `zh_cn`, `sr_Latn` is `sr@latin`.
///
/// The runtime's `language/codes.rs` makes the same of what a user asks for.
pub fn key(code: &str) -> Option<String> {
    let code = code.to_ascii_lowercase();
    if code.len() > 40 || !code.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-.@".contains(&byte)) {
        return None;
    }
    let (locale, mut modifier) = code.split_once('@').unwrap_or((&code, ""));
    let mut parts = locale.split('.').next()?.split(['_', '-']);
    let language = parts.next().filter(|it| matches!(it.len(), 2 | 3) && it.bytes().all(|it| it.is_ascii_alphabetic()));
    let (mut key, mut region) = (String::from(language?), "");
    for part in parts {
        match part {
            "" => return None,
            "hans" | "hant" if !region.is_empty() => {}
            "hans" => region = "cn",
            "hant" => region = "tw",
            "latn" => modifier = "latin",
            "cyrl" => modifier = "cyrillic",
            _ if part.len() > 3 => modifier = part,
            _ => region = part,
        }
    }
    for (mark, part) in [("_", region), ("@", modifier)] {
        if !part.is_empty() {
            key.extend([mark, part]);
        }
    }
    Some(key)
}

/// A key without its region and variant.
pub fn language_of(key: &str) -> &str {
    key.split(['_', '@']).next().unwrap_or(key)
}
