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
//! | Forms and wizards | [`Menu::form`], [`Menu::wizard`], [`Choose`], [`List`] |
//! | Long lists | [`Picker`] |
//! | The terminal | [`hold_screen`], [`endwin`] |
//! | Colours and language | [`set_theme`], [`set_language`], [`set_phrases`] |
//! | Unattended runs | `Answers`, with the feature `answers` |
//! | Being a machine's first program | `init`, with the feature `init` |
//! | Tests | [`testing`] |

#[cfg(not(unix))]
compile_error!("menu-runtime needs a Unix system");

// docs/architecture.md gives the order in which these may use each other.
#[cfg(feature = "answers")]
mod answers;
mod dialogs;
pub mod edit;
mod error;
mod files;
#[doc(hidden)]
pub mod for_menu_pick;
#[doc(hidden)]
pub mod generated;
#[cfg(feature = "init")]
pub mod init;
mod language;
mod menu;
mod picker;
mod prompt;
mod session;
mod terminal;
pub mod testing;
mod text;
mod window;

#[cfg(feature = "answers")]
pub use answers::Answers;
#[cfg(feature = "answers")]
#[doc(hidden)]
pub use answers::for_menuc;
pub use dialogs::{CommandOutput, CommandWindow, Meter, Progress, Question, notice, show_text};
pub use error::{ActionError, ActionResult, Error};
pub use language::{Language, set_language};
pub use menu::{
    Choose, Column, Entry, Fact, Input, Label, List, Menu, MenuRef, MenuTarget, StaticMenu, free_menu, new_menu,
    process_menu,
};
pub use picker::view::{Layout, Search};
pub use picker::{OnTimeout, Picker};
pub use prompt::{Prompt, PromptKey, UnknownValidation, Validation};
pub use session::OnInterrupt;
pub use session::screen::{
    ScreenGuard, endwin, hold_screen, message, message_add, message_table, set_phrases, set_theme,
};
pub use terminal::Color;
pub use window::{Phrase, Phrases, Theme};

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

/// Takes in `tr!`, `tr_n!` and the list of languages, for a crate that has no menus of its own.
///
/// They are those of the first `menuc::Build::translations` in the package's build script.
///
/// ```ignore (it needs the build script of an application)
/// #[macro_use]
/// pub mod translations {
///     menu_runtime::include_translations!();
/// }
/// ```
#[macro_export]
macro_rules! include_translations {
    () => {
        $crate::include_menus!("menuc-translations");
    };
}
