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
}

impl Default for Theme {
    fn default() -> Self {
        Self {
            window: Style::colored(Color::White, Color::Blue),
            backdrop: Style::PLAIN,
            danger: Style::colored(Color::White, Color::Red),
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

    /// Dangerous questions: white on red unless set.
    pub fn danger(self, text: Color, background: Color) -> Self {
        Self { danger: Style::colored(text, background), ..self }
    }
}
