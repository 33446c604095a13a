//! Comments that are meant for translators.

const MARK: &str = "translators";

/// The comment that starts with `Translators:` in `gap`, which has only blanks and comments, and those that follow it.
pub fn note_in(gap: &str) -> Option<String> {
    let mut lines = Vec::new();
    for line in gap.lines().flat_map(|line| line.split("*/")) {
        let line = line.trim().trim_start_matches(['/', '*', '!']).trim();
        let is_start = line.get(..MARK.len()).is_some_and(|start| start.eq_ignore_ascii_case(MARK));
        if is_start || !lines.is_empty() && !line.is_empty() {
            lines.push(line);
        }
    }
    (!lines.is_empty()).then(|| lines.join("\n"))
}
