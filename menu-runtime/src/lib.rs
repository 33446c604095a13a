//! Menus and dialogs for programs that must work on any console.
//!
//! The `menuc` crate compiles a `.mc` file into a module that calls this one. Take the module in
//! with [`include_menus!`] and run a menu with [`process_menu`], or build one with [`new_menu`].
//!
//! | For | Use |
//! | --- | --- |
//! | Text behind the menus | [`message`], [`message_add`], [`message_table`] |
//! | Dialogs | [`notice`], [`Question`], [`show_text`], [`Progress`], [`CommandWindow`] |
//! | Typed answers | [`Prompt`], [`Input`] and the other fields of [`Entry`], [`edit`] |
//! | Long lists | [`Picker`] |
//! | The terminal | [`hold_screen`], [`endwin`] |
//! | Colours and language | [`set_theme`], [`set_phrases`] |
//! | Unattended runs | `Answers`, with the feature `answers` |
//! | Tests | [`testing`] |

#[cfg(not(unix))]
compile_error!("menu-runtime needs a Unix system");

// Each layer uses only those before it: text, terminal, widgets, ui, front.
mod error;
#[doc(hidden)]
pub mod filter;
mod front;
#[doc(hidden)]
pub mod generated;
mod terminal;
mod text;
mod ui;
mod widgets;

pub use error::{ActionError, ActionResult, Error};
#[cfg(feature = "answers")]
pub use front::answers::Answers;
pub use front::dialogs::{CommandOutput, CommandWindow, Meter, OnInterrupt, Progress, Question, notice, show_text};
pub use front::menu::{Entry, Input, Menu, MenuRef, MenuTarget, StaticMenu, free_menu, new_menu, process_menu};
pub use front::picker::{OnTimeout, Picker};
pub use front::prompt::{Prompt, PromptKey, UnknownValidation, Validation};
pub use front::screen::{
    ScreenGuard, endwin, hold_screen, message, message_add, message_table, set_phrases, set_theme,
};
pub use front::{edit, testing};
pub use terminal::Color;
pub use widgets::picker::{Layout, Search};
pub use widgets::{Phrase, Phrases, Theme};

/// Takes in the module that `menuc::build` made from `NAME.mc`, as in `include_menus!("menus")`.
///
/// It is a plain `include!`, so the file's blocks see whatever is in scope here, and each menu
/// becomes a constant `MENU_name`.
///
/// ```ignore (it needs the build script of an application)
/// mod menus {
///     menu_runtime::include_menus!("menus");
/// }
///
/// menu_runtime::process_menu(menus::MENU_main, &mut ())?;
/// ```
#[macro_export]
macro_rules! include_menus {
    ($name:literal) => {
        ::core::include!(::core::concat!(
            ::core::env!("OUT_DIR", "`include_menus!` needs a build.rs that calls `menuc::build`"),
            "/",
            $name,
            ".rs"
        ));
    };
}
