//! A line editor in the manner of editline: emacs and vi keys, editrc, history and a tokenizer.
//!
//! ```no_run
//! use menu_runtime::edit::{Editor, Tokenizer};
//!
//! let mut editor = Editor::new("demo");
//! editor.source_user_file()?;
//! while let Some(text) = editor.read_line("> ")? {
//!     // A paste can hold several lines.
//!     for line in text.lines() {
//!         editor.history_mut().add(line);
//!         if let Ok(tokens) = Tokenizer::new().feed(line, None) {
//!             println!("{:?}", tokens.words());
//!         }
//!     }
//! }
//! # Ok::<(), menu_runtime::Error>(())
//! ```

mod editor;
mod editrc;
pub(crate) mod engine;
mod external_editor;
mod file_lock;
mod history_file;
mod history_import;
pub(crate) mod input_source;
pub(crate) mod key_loop;
pub(crate) mod key_notation;
mod line;
mod read_line;
mod tokenizer;

pub use self::editor::{Editor, computed};
pub use self::editrc::EditrcError;
pub use self::line::{Line, Outcome};
pub use self::tokenizer::{Tokenizer, Tokens, Unfinished};
pub use crate::edit::engine::{History, Mode};
