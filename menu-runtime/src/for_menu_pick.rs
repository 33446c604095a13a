//! What `menu-pick` calls. It is no part of the API, so that command pins this crate's exact version.

pub use crate::files::{read_text, text_of};
pub use crate::picker::pick;
pub use crate::picker::view::{Ending, Label, Part, Settings, Tagging, Timeout, Timers, Traits, Words};
use crate::session::{self, Session};
pub use crate::terminal::Style;
use crate::terminal::{Abilities, Tty};
use crate::text::Charset;
pub use crate::text::{EscapeReader, Piece, split_at_colors};

/// Whether the terminal takes UTF-8.
pub fn is_unicode() -> bool {
    Abilities::of_usual_terminal().charset != Charset::Ascii
}

/// Keeps line mode on pipes away from standard output, which is for the result.
pub fn spare_standard_output() {
    session::with(|session| *session = Session::new(Box::new(Tty::sparing_stdout()), session.look.clone()));
}
