//! How a cell looks.

/// A colour of the terminal's palette.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Color {
    /// Whatever the terminal uses by itself.
    #[default]
    Default,
    Black,
    Red,
    Green,
    Yellow,
    Blue,
    Magenta,
    Cyan,
    White,
    /// One of 256. A terminal with eight colours gets the nearest of those.
    Indexed(u8),
}

impl Color {
    /// Its place in the palette of a terminal with `colors` colours.
    pub(super) fn index(self, colors: u16) -> Option<u8> {
        let index = match self {
            _ if colors == 0 => return None,
            Self::Default => return None,
            Self::Black => 0,
            Self::Red => 1,
            Self::Green => 2,
            Self::Yellow => 3,
            Self::Blue => 4,
            Self::Magenta => 5,
            Self::Cyan => 6,
            Self::White => 7,
            Self::Indexed(index) => index,
        };
        Some(match index {
            _ if u16::from(index) < colors => index,
            0..16 => index % 8,
            16..232 => {
                let lit = |step: u8| u8::from((index - 16) / step % 6 >= 2);
                lit(36) | lit(6) << 1 | lit(1) << 2
            }
            232..244 => 0,
            244.. => 7,
        })
    }
}

/// Colours and attributes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    /// Of the text.
    pub foreground: Color,
    /// Behind it.
    pub background: Color,
    /// Bit n stands for the attribute that `ESC [ n m` turns on.
    pub attributes: u16,
}

impl Style {
    pub(crate) const BOLD: u16 = 1 << 1;
    pub(crate) const DIM: u16 = 1 << 2;
    pub(crate) const UNDERLINE: u16 = 1 << 4;
    pub(crate) const REVERSE: u16 = 1 << 7;
    pub(crate) const PLAIN: Self = Self::colored(Color::Default, Color::Default);

    pub(crate) const fn colored(foreground: Color, background: Color) -> Self {
        Self { foreground, background, attributes: 0 }
    }

    /// Does what `ESC [ parameters m` would.
    pub fn apply(&mut self, parameters: &str) {
        let mut codes = parameters.split(';').map(|code| code.parse::<u8>().unwrap_or(0));
        while let Some(code) = codes.next() {
            let color = match code {
                30..38 | 40..48 => Color::Indexed(code % 10),
                90..98 | 100..108 => Color::Indexed(8 + code % 10),
                39 | 49 => Color::Default,
                38 | 48 if codes.next() == Some(5) => Color::Indexed(codes.next().unwrap_or(0)),
                38 | 48 => Color::Indexed(16 + codes.by_ref().take(3).fold(0, |cube, level| cube * 6 + level / 43)),
                _ => {
                    match code {
                        0 => *self = Self::PLAIN,
                        1..10 => self.attributes |= 1 << code,
                        22 => self.attributes &= !0b110,
                        23..30 => self.attributes &= !(1 << (code - 20)),
                        _ => {}
                    }
                    continue;
                }
            };
            *(if matches!(code, 30..40 | 90..98) { &mut self.foreground } else { &mut self.background }) = color;
        }
    }

    /// With the attributes of both, and the colours that `top` has.
    pub(crate) fn overlaid(self, top: Self) -> Self {
        let pick = |top, under| if top == Color::Default { under } else { top };
        Self {
            foreground: pick(top.foreground, self.foreground),
            background: pick(top.background, self.background),
            attributes: self.attributes | top.attributes,
        }
    }

    pub(crate) fn reversed(self) -> Self {
        self.with(Self::REVERSE)
    }

    pub(crate) fn with(self, attribute: u16) -> Self {
        Self { attributes: self.attributes | attribute, ..self }
    }
}
