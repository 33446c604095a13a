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
    pub(crate) const REVERSE: u16 = 1 << 7;
    pub(crate) const PLAIN: Self = Self::colored(Color::Default, Color::Default);

    pub(crate) const fn colored(foreground: Color, background: Color) -> Self {
        Self { foreground, background, attributes: 0 }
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
        Self { attributes: self.attributes | Self::REVERSE, ..self }
    }
}
