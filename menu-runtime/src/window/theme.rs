//! The colours of each part of the screen.

use crate::terminal::{Color, Style};

/// Colours for [`set_theme`](crate::set_theme), each as text colour and background.
///
/// The choice under the cursor is always in reverse video, so it also shows without colour.
///
/// ```
/// use menu_runtime::{Color, Theme, set_theme};
///
/// set_theme(Theme::default().window(Color::Black, Color::Cyan));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Theme {
    pub(crate) window: Style,
    pub(crate) backdrop: Style,
    pub(crate) danger: Style,
    disabled: Option<Color>,
}

impl Default for Theme {
    fn default() -> Self {
        Self {
            window: Style::colored(Color::White, Color::Blue),
            backdrop: Style::PLAIN,
            danger: Style::colored(Color::White, Color::Red),
            disabled: None,
        }
    }
}

impl Theme {
    /// Menus, help and dialogs: white on blue unless set.
    pub fn window(self, text: Color, background: Color) -> Self {
        Self { window: Style::colored(text, background), ..self }
    }

    /// The message area behind the windows: the terminal's own colours unless set.
    pub fn backdrop(self, text: Color, background: Color) -> Self {
        Self { backdrop: Style::colored(text, background), ..self }
    }

    /// The text of entries that cannot be chosen. Unless set, it is cyan on the usual window, and otherwise faint.
    pub fn disabled(self, text: Color) -> Self {
        Self { disabled: Some(text), ..self }
    }

    pub(crate) fn disabled_style(&self, has_colors: bool) -> Style {
        match self.disabled.or((self.window == Self::default().window).then_some(Color::Cyan)) {
            Some(foreground) if has_colors => Style { foreground, ..self.window },
            _ => Style { attributes: Style::DIM, ..self.window },
        }
    }

    /// Dangerous questions: white on red unless set.
    pub fn danger(self, text: Color, background: Color) -> Self {
        Self { danger: Style::colored(text, background), ..self }
    }
}
