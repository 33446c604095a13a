//! Breaking text into rows.

use std::ops::Range;

use super::glyphs;

/// The rows of `text` within `width` cells, as byte ranges.
///
/// Lines break at blanks, or inside a word that is wider than a row. A final newline adds no row.
pub(crate) fn wrap(text: &str, width: usize) -> Vec<Range<usize>> {
    let mut rows = Vec::new();
    let mut offset = 0;
    for terminated in text.split_inclusive('\n') {
        let line = terminated.trim_end_matches(['\n', '\r', ' ']);
        let mut rest = line;
        loop {
            let start = offset + line.len() - rest.len();
            let (row, after) = rest.split_at(row_length(rest, width));
            rows.push(start..start + row.trim_end_matches(' ').len());
            rest = after.trim_start_matches(' ');
            if rest.is_empty() {
                break;
            }
        }
        offset += terminated.len();
    }
    rows
}

/// How many bytes of `line` go on its first row: at least one glyph.
fn row_length(line: &str, width: usize) -> usize {
    let (mut used, mut last_break, mut in_text) = (0, None, false);
    for glyph in glyphs(line) {
        let blank = matches!(glyph.source, " " | "\t");
        // Scripts with wide characters put no blanks between words.
        if in_text && (blank || glyph.width == 2 && glyph.stand_in.is_none()) {
            last_break = Some(glyph.start);
        }
        in_text |= !blank;
        used += glyph.width;
        if used > width && glyph.start > 0 {
            return last_break.unwrap_or(glyph.start);
        }
    }
    line.len()
}
