//! The builder methods of a menu: one for each setting of the language.

use std::cell::RefCell;
use std::fmt::Display;
use std::rc::Rc;

use super::label::Label;
use super::model::Menu;
use crate::error::ActionResult;

/// # Settings
impl<'a, S> Menu<'a, S> {
    /// The left column. A negative one centres, as it does initially.
    #[must_use]
    pub fn x(mut self, column: i32) -> Self {
        self.settings.x = column;
        self
    }

    /// The top row. 0 centres, as it does initially; `-n` means below the message, and at least row `n`.
    #[must_use]
    pub fn y(mut self, row: i32) -> Self {
        self.settings.y = row;
        self
    }

    /// The width of the labels' column (`w`). 0 measures the texts.
    #[must_use]
    pub fn width(mut self, cells: usize) -> Self {
        self.settings.width = cells;
        self
    }

    /// The number of entry rows (`h`). 0 shows as many as there are.
    #[must_use]
    pub fn height(mut self, rows: usize) -> Self {
        self.settings.height = rows;
        self
    }

    /// Whether it has a frame (`box`). Initially on.
    #[must_use]
    pub fn boxed(mut self, on: bool) -> Self {
        self.settings.boxed = on;
        self
    }

    /// Whether entries have letters (`shortcut`). Initially on.
    #[must_use]
    pub fn shortcuts(mut self, on: bool) -> Self {
        self.settings.shortcuts = on;
        self
    }

    /// Whether it shrinks in place when it is short of rows, rather than moving up.
    #[must_use]
    pub fn scrollable(mut self, on: bool) -> Self {
        self.settings.scrollable = on;
        self
    }

    /// As [`scrollable`](Self::scrollable), and keeps room for the page hint even if all entries fit.
    #[must_use]
    pub fn always_scroll(mut self, on: bool) -> Self {
        self.settings.always_scroll = on;
        self
    }

    /// Whether the blank row under the title is left out.
    #[must_use]
    pub fn continuous_title(mut self, on: bool) -> Self {
        self.settings.continuous_title = on;
        self
    }

    /// Whether it leaves the screen while a chosen entry is carried out. Initially on.
    #[must_use]
    pub fn clear(self, on: bool) -> Self {
        Self { clear: on, ..self }
    }

    /// Whether an exit line follows the entries (`exit`). Initially on.
    #[must_use]
    pub fn exit_line(self, on: bool) -> Self {
        Self { exit_line: on, ..self }
    }

    /// The label of the exit line (`exitstring`), which it also switches on.
    #[must_use]
    pub fn exit_label(self, label: impl Display) -> Self {
        Self { exit_line: true, exit_label: Some(Label::from(label.to_string())), ..self }
    }

    /// As [`exit_label`](Self::exit_label), computed whenever the entries' labels are.
    #[must_use]
    pub fn computed_exit_label(self, label: impl Fn(&S) -> String + 'a) -> Self {
        Self { exit_line: true, exit_label: Some(Label::computed(label)), ..self }
    }

    /// Whether the cursor starts on the exit line.
    #[must_use]
    pub fn default_exit(self, on: bool) -> Self {
        Self { default_exit: on, ..self }
    }

    /// Whether Esc leaves the menu, rather than moving to the exit line.
    ///
    /// Unless set, it does so only where the exit line has its usual label: another often means "go ahead".
    #[must_use]
    pub fn escape(self, on: bool) -> Self {
        Self { escape: Some(on), ..self }
    }

    /// The heading. `\n` splits it into lines, and an empty one takes no room.
    #[must_use]
    pub fn title(mut self, title: impl Display) -> Self {
        self.set_title(title);
        self
    }

    /// A title that is computed whenever the entries' labels are.
    #[must_use]
    pub fn computed_title(self, title: impl Fn(&S) -> String + 'a) -> Self {
        Self { title: Label::computed(title), ..self }
    }

    /// The text that `?` shows.
    #[must_use]
    pub fn help(self, text: impl Display) -> Self {
        Self { help: Some(Label::from(text.to_string())), ..self }
    }

    /// As [`help`](Self::help), computed each time it is shown.
    #[must_use]
    pub fn computed_help(self, text: impl Fn(&S) -> String + 'a) -> Self {
        Self { help: Some(Label::computed(text)), ..self }
    }

    /// For generated code, whose title is translated.
    #[doc(hidden)]
    #[must_use]
    pub fn translated_title(self, title: Label<'a, S>) -> Self {
        Self { title, ..self }
    }

    /// The same for the exit line.
    #[doc(hidden)]
    #[must_use]
    pub fn translated_exit_label(self, label: Label<'a, S>) -> Self {
        Self { exit_line: true, exit_label: Some(label), ..self }
    }

    /// The same for the help.
    #[doc(hidden)]
    #[must_use]
    pub fn translated_help(self, text: Label<'a, S>) -> Self {
        Self { help: Some(text), ..self }
    }

    /// Runs once each time the menu opens (`expand action`).
    #[must_use]
    pub fn on_expand(self, action: impl FnMut(&mut Self, &mut S) -> ActionResult + 'a) -> Self {
        Self { on_expand: Some(Rc::new(RefCell::new(action))), ..self }
    }

    /// Runs before the menu is shown, and again after each choice that stays in it (`display action`).
    #[must_use]
    pub fn on_display(self, action: impl FnMut(&mut Self, &mut S) -> ActionResult + 'a) -> Self {
        Self { on_display: Some(Rc::new(RefCell::new(action))), ..self }
    }

    /// Runs when the menu is left, unless by a next menu or an error (`exit action`).
    #[must_use]
    pub fn on_exit(self, action: impl FnMut(&mut Self, &mut S) -> ActionResult + 'a) -> Self {
        Self { on_exit: Some(Rc::new(RefCell::new(action))), ..self }
    }

    /// Its name in answer files, which is otherwise its title. A static menu keeps its own.
    #[must_use]
    pub fn key(self, key: impl Into<String>) -> Self {
        Self { key: Some(key.into()), ..self }
    }
}
