//! What counts as the same letter, for a search and on a terminal that lacks accents.

use super::case::without_case;

/// The plain letter under each of U+00C0 to U+024F, or `?`.
const LATIN: &[u8; 400] = b"\
    AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypyAaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGg\
    HhHhIiIiIiIiIiIiJjKkkLlLlLlLlLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzsbBBb???C\
    c?DDd????FfG???IKkl??NnOOo??Pp?????tTtTUu?VYyZz??????????????????????AaIiOoUuUuUuUuUu?AaAa??GgGgKkOo\
    Oo??j???Gg??NnAa??OoAaAaEeEeIiIiOoOoRrRrUuUuSsTt??HhNd??ZzAaEeOoOoOoOoYylnt???ACcLTsz??B??EeJj?qRrYy";
/// The same for U+1E00 to U+1EFF.
const LATIN_ADDITIONAL: &[u8; 256] = b"\
    AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMmMmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSs\
    SsSsSsTtTtTtTtUuUuUuUuUuVvVvWwWwWwWwWwXxXxYyZzZzZzhtwya?????AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEeEeEeEeEe\
    IiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy????Yy";

/// The ASCII character that a Latin letter is written with.
pub(super) fn plain_letter(letter: char) -> Option<char> {
    let plain = match letter as usize {
        code @ 0xc0..0x250 => LATIN[code - 0xc0],
        code @ 0x1e00..0x1f00 => LATIN_ADDITIONAL[code - 0x1e00],
        _ => b'?',
    };
    (plain != b'?').then_some(plain.into())
}

/// Makes `folded` what a filter compares: `text` without case and accents, and with one kind of gap.
pub(crate) fn fold(text: &str, folded: &mut String) {
    folded.clear();
    for letter in text.chars() {
        match letter {
            '_' | '-' | '\u{a0}' | '\u{2010}'..='\u{2014}' | '\u{3000}' => folded.push(' '),
            _ => folded.extend(base_letters(letter).into_iter().flatten()),
        }
    }
}

/// `letter` without case and accent. That is nothing for a combining accent, and two letters for a ligature.
pub(crate) fn base_letters(letter: char) -> [Option<char>; 2] {
    let pair = |first, second| [Some(first), Some(second)];
    match without_case(letter) {
        same @ ('\0'..='\x7f' | '×' | '÷') => [Some(same), None],
        '\u{300}'..='\u{36f}' => [None, None],
        'ß' | 'ẞ' => pair('s', 's'),
        'æ' => pair('a', 'e'),
        'œ' => pair('o', 'e'),
        'þ' => pair('t', 'h'),
        lower => [Some(without_accent(lower)), None],
    }
}

fn without_accent(lower: char) -> char {
    match lower {
        '’' => '\'',
        'ά' => 'α',
        'έ' => 'ε',
        'ή' => 'η',
        'ί' | 'ϊ' | 'ΐ' => 'ι',
        'ό' => 'ο',
        'ύ' | 'ϋ' | 'ΰ' => 'υ',
        'ώ' => 'ω',
        'ё' => 'е',
        'й' => 'и',
        'ї' => 'і',
        'ў' => 'у',
        _ => plain_letter(lower).map_or(lower, |plain| plain.to_ascii_lowercase()),
    }
}
