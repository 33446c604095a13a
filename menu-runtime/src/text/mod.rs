//! Text as a terminal shows it: split into glyphs, measured in cells, with controls spelt out.

mod case;
mod charset;
mod escapes;
mod fold;
mod wrap;

use std::borrow::Cow;

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

pub(crate) use case::without_case;
#[cfg(feature = "answers")]
pub(crate) use case::{in_capitals, in_small_letters};
pub(crate) use charset::Charset;
pub use escapes::{EscapeReader, Piece, split_at_colors};
pub(crate) use fold::{base_letters, fold};
pub(crate) use wrap::wrap;

const TAB_STOP: usize = 8;
const TAB_BLANKS: &str = "        ";

/// One grapheme of a text, and what stands for it on the screen.
pub(crate) struct Glyph<'a> {
    /// Its byte offset in the text.
    pub start: usize,
    pub source: &'a str,
    /// For a control character or a tab, the ASCII that is shown in its place.
    pub stand_in: Option<Cow<'static, str>>,
    pub width: usize,
}

impl Glyph<'_> {
    pub fn shown(&self) -> &str {
        self.stand_in.as_deref().unwrap_or(self.source)
    }
}

/// Whether `character` would act on a terminal, or reorder the text around it.
fn is_control(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Whether each byte is one cell.
#[inline]
pub(crate) fn is_plain(text: &str) -> bool {
    text.bytes().all(|byte| matches!(byte, b' '..=b'~'))
}

/// The width of the commonest letters, which never join their neighbours into one grapheme.
fn lone_width(letter: char) -> Option<usize> {
    match letter {
        ' '..='~' | '\u{c0}'..='\u{24f}' | '\u{391}'..='\u{481}' => Some(1),
        '\u{3041}'..='\u{3096}' | '\u{30a1}'..='\u{30fa}' | '\u{4e00}'..='\u{9fff}' => Some(2),
        _ => None,
    }
}

fn spell(control: char, column: usize) -> Cow<'static, str> {
    match control {
        '\t' => TAB_BLANKS[column % TAB_STOP..].into(),
        '\0'..='\x7f' => String::from_iter(['^', char::from(control as u8 ^ 0x40)]).into(),
        _ => format!("<{:X}>", u32::from(control)).into(),
    }
}

/// The glyphs of `text`. Everything that is measured or drawn passes through here.
pub(crate) fn glyphs(text: &str) -> impl Iterator<Item = Glyph<'_>> {
    let (mut start, mut column) = (0, 0);
    std::iter::from_fn(move || {
        let rest = &text[start..];
        let first = rest.chars().next()?;
        let (source, stand_in, width) = if is_control(first) {
            let spelt = spell(first, column);
            let width = spelt.len();
            (&rest[..first.len_utf8()], Some(spelt), width)
        } else if first.is_ascii() && rest.as_bytes().get(1).is_none_or(u8::is_ascii) {
            (&rest[..1], None, 1)
        } else {
            let cluster = rest.graphemes(true).next()?;
            (cluster, None, cluster.width())
        };
        let glyph = Glyph { start, source, stand_in, width };
        start += source.len();
        column += width;
        Some(glyph)
    })
}

/// How many cells `text` takes on one row.
pub(crate) fn width(text: &str) -> usize {
    if is_plain(text) {
        return text.len();
    }
    let quick: Option<usize> = text.chars().map(lone_width).sum();
    quick.unwrap_or_else(|| glyphs(text).map(|glyph| glyph.width).sum())
}

/// Where the last grapheme of `text` starts.
pub(crate) fn last_grapheme(text: &str) -> usize {
    text.grapheme_indices(true).next_back().map_or(0, |(start, _)| start)
}

/// The width of the widest line.
pub(crate) fn widest_line(text: &str) -> usize {
    text.lines().map(width).max().unwrap_or(0)
}

/// `text` in at most `cells`, less its middle, since long names tend to differ at either end.
pub(crate) fn without_middle(text: &str, cells: usize) -> Cow<'_, str> {
    let whole = width(text);
    if whole <= cells || cells < 8 {
        return text.into();
    }
    let (mut kept, mut used) = (String::new(), 0);
    let (head_end, tail_start) = (cells / 2, whole - (cells - 1 - cells / 2));
    for glyph in glyphs(text) {
        if used + glyph.width <= head_end || used >= tail_start {
            kept.push_str(glyph.shown());
        } else if used <= head_end {
            kept.push('…');
        }
        used += glyph.width;
    }
    kept.into()
}

/// One line of `text` that is safe to print as it is.
pub(crate) fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for glyph in glyphs(text) {
        shown.push_str(glyph.shown());
    }
    shown
}

#[test]
fn the_quick_widths_are_those_that_are_drawn() {
    for letter in (' '..='\u{ffff}').filter(|&letter| lone_width(letter).is_some()) {
        let text = format!("é{letter}{letter}語");
        assert_eq!(width(&text), glyphs(&text).map(|glyph| glyph.width).sum(), "{letter:?}");
    }
}
