//! Which characters a terminal can show, and what stands in for the others.

use super::fold::plain_letter;

/// What the VGA font has beyond Latin-1.
const VGA_SYMBOLS: &str = "─│┌┐└┘├┤┬┴┼═║╔╗╚╝╠╣╦╩╬░▒▓█▀▄▌▐■←↑→↓▲▼►◄•√≤≥";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Charset {
    #[default]
    Ascii,
    /// The Linux console as it boots. It takes UTF-8, as the next two do.
    Vga,
    /// The Linux console once a locale is set, and so perhaps a font with that locale's letters.
    VgaAndLetters,
    Unicode,
}

/// From Latin to extended Greek, less the accents. A table of all letters would add 2 KiB.
fn is_in_alphabet(character: char) -> bool {
    matches!(character, '\u{100}'..'\u{2b0}' | '\u{370}'..'\u{2000}')
}

impl Charset {
    /// Whether `symbol`, a grapheme of `width` cells, shows as itself.
    pub fn has(self, symbol: &str, width: usize) -> bool {
        let in_font = |character: char| character <= 'ÿ' || VGA_SYMBOLS.chars().any(|known| known == character);
        match self {
            Self::Ascii => symbol.is_ascii(),
            Self::Vga => symbol.chars().all(in_font),
            Self::VgaAndLetters => width < 2 && symbol.chars().all(|it| in_font(it) || is_in_alphabet(it)),
            Self::Unicode => true,
        }
    }

    /// Appends `symbol`, or `width` ASCII characters that resemble it.
    pub fn push(self, out: &mut String, symbol: &str, width: usize) {
        if self.has(symbol, width) {
            return out.push_str(symbol);
        }
        let likeness = match symbol.chars().next().unwrap_or(' ') {
            plain @ ' '..='~' => plain,
            '─' | '–' | '—' => '-',
            '│' => '|',
            '┌' | '┐' | '└' | '┘' | '├' | '┤' => '+',
            '…' => '~',
            '█' => '#',
            '░' => '.',
            '↑' => '^',
            '↓' => 'v',
            '‘' | '’' | '‚' => '\'',
            '“' | '”' | '„' | '«' | '»' => '"',
            '\u{a0}' | '\u{202f}' | '\u{3000}' => ' ',
            other => plain_letter(other).unwrap_or('?'),
        };
        out.extend(std::iter::repeat_n(likeness, width));
    }
}
