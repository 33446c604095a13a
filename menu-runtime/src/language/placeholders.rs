//! `{name}`, `{}` and `{0}` in a text: checking them as the program is compiled, and filling them in.

/// `text` with its placeholders filled in, and `{{` and `}}` halved. A value without a name is known by its place.
pub(super) fn fill(text: &str, values: &[(&str, String)]) -> String {
    let (mut filled, mut rest, mut next) = (String::new(), text, 0);
    while let Some(start) = rest.find(['{', '}']) {
        filled.push_str(&rest[..start]);
        let (brace, after) = rest[start..].split_at(1);
        let placeholder = after.split_once('}').filter(|_| brace == "{");
        let value = placeholder.and_then(|(name, _)| match name.parse::<usize>() {
            _ if name.is_empty() => values.get(next).inspect(|_| next += 1),
            Ok(index) => values.get(index),
            Err(_) => values.iter().find(|(known, _)| known.trim_start_matches("r#") == name),
        });
        let (piece, after) = match value.zip(placeholder) {
            Some(((_, value), (_, after))) => (value.as_str(), after),
            None => (brace, after.strip_prefix(brace).unwrap_or(after)),
        };
        filled.push_str(piece);
        rest = after;
    }
    filled + rest
}

/// Whether one of the placeholders in `text` holds more than a name, as `{size:.1}` does.
pub const fn has_format(text: &str) -> bool {
    let (mut rest, mut is_inside) = (text.as_bytes(), false);
    loop {
        (rest, is_inside) = match rest {
            [] => return false,
            [b':' | b' ', ..] if is_inside => return true,
            [b'{', b'{', after @ ..] => (after, false),
            [b'{', after @ ..] => (after, true),
            [b'}', after @ ..] => (after, false),
            [_, after @ ..] => (after, is_inside),
        };
    }
}
