//! Runs real menus and dialogs without a terminal, from a script.
//!
//! Each thread has its own screen, so tests run in parallel.
//!
//! ```
//! use menu_runtime::testing::Script;
//! use menu_runtime::{Entry, Question, new_menu, process_menu};
//!
//! let mut menu = new_menu("Disk");
//! menu.push(Entry::new("Erase").action(|_, erased| Ok(*erased = Question::new("Really?").ask()?)));
//! let mut erased = false;
//!
//! let run = Script::new()
//!     .choose("Erase")
//!     .expect("Really?")
//!     .press("<Left><Enter>")
//!     .choose("Exit")
//!     .run(|| process_menu(&mut menu, &mut erased));
//!
//! assert!(run.result().is_ok() && erased);
//! assert_eq!(run.screens()[0].highlighted(), ["a: Erase"]);
//! ```

mod headless;
mod key_names;
mod record;

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use std::time::Duration;

use self::headless::{Headless, State};
pub use self::record::{Run, Screen};
use crate::session::{self, Session};
use crate::terminal::Size;

#[derive(Clone, Debug)]
enum Step {
    Choose(String),
    Tick(String),
    /// Keys as the bytes of each.
    Press(String, Vec<Vec<u8>>),
    /// Hidden in messages, since it may be a password.
    Type(Typed),
    Expect(String),
    Resize(Size),
    Wait(Duration),
    Interrupt,
    HangUp,
}

#[derive(Clone)]
struct Typed(String);

impl std::fmt::Debug for Typed {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("..")
    }
}

/// What a user does, step by step. A step is taken when the program waits for a key.
///
/// ```
/// use menu_runtime::{Prompt, testing::Script};
///
/// let run = Script::new().expect("Name:").type_text("web1").press("<Enter>").run(|| Prompt::new("Name: ").ask());
/// assert_eq!(run.into_result()?, "web1");
/// # Ok::<(), menu_runtime::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "call `run` to play it"]
pub struct Script {
    steps: VecDeque<Step>,
    size: Size,
    line_mode: bool,
}

impl Default for Script {
    fn default() -> Self {
        Self::new()
    }
}

impl Script {
    /// An empty script, for a screen of 80 by 24.
    pub fn new() -> Self {
        Self { steps: VecDeque::new(), size: Size::bounded(80, 24), line_mode: false }
    }

    /// The size that the screen starts with.
    pub fn size(self, columns: usize, rows: usize) -> Self {
        Self { size: Size::bounded(columns, rows), ..self }
    }

    /// Runs in line mode. A screen is then what was printed since the last answer.
    pub fn line_mode(self) -> Self {
        Self { line_mode: true, ..self }
    }

    /// Moves to the entry or button with this label, in view or not, and presses Enter.
    pub fn choose(self, label: impl Into<String>) -> Self {
        self.then(Step::Choose(label.into()))
    }

    /// Ticks or unticks the choice with this label, in a `choose many` field or a picker. Enter then accepts.
    pub fn tick(self, label: impl Into<String>) -> Self {
        self.then(Step::Tick(label.into()))
    }

    /// Presses keys, as in `"b<Down><C-n><M-v><Enter>"`.
    ///
    /// The names are `Enter`, `Esc`, `Tab`, `BackTab`, `Space`, `BS`, `Del`, `Ins`, `Up`, `Down`,
    /// `Left`, `Right`, `Home`, `End`, `PgUp`, `PgDn`, `F1`, and `lt` for `<`. `C-` is Ctrl and `M-` is Alt.
    ///
    /// # Panics
    ///
    /// If a name is unknown.
    #[track_caller]
    pub fn press(self, keys: &str) -> Self {
        match key_names::parse(keys) {
            Ok(bytes) => self.then(Step::Press(keys.into(), bytes)),
            Err(name) => panic!("there is no key named <{name}>; write <lt> for a plain <"),
        }
    }

    /// Types `text` as it stands, without Enter.
    pub fn type_text(self, text: impl Into<String>) -> Self {
        self.then(Step::Type(Typed(text.into())))
    }

    /// Pastes `text`, as a terminal that marks pastes does.
    pub fn paste(self, text: impl AsRef<str>) -> Self {
        self.type_text(format!("\x1b[200~{}\x1b[201~", text.as_ref().replace('\n', "\r")))
    }

    /// Fails unless the screen contains `text` when the program next waits, or before that in a progress or command window.
    pub fn expect(self, text: impl Into<String>) -> Self {
        self.then(Step::Expect(text.into()))
    }

    /// Changes the size of the screen.
    pub fn resize(self, columns: usize, rows: usize) -> Self {
        self.then(Step::Resize(Size::bounded(columns, rows)))
    }

    /// Lets `time` pass for the timeout of a [`Picker`](crate::Picker) or the countdown of a question. The test does not sleep.
    pub fn wait(self, time: Duration) -> Self {
        self.then(Step::Wait(time))
    }

    /// Presses Ctrl-C without waiting, so that the next call into the runtime meets it.
    pub fn interrupt(self) -> Self {
        self.then(Step::Interrupt)
    }

    /// Drops the connection for good, when the program next waits or shows work.
    pub fn hang_up(self) -> Self {
        self.then(Step::HangUp)
    }

    fn then(mut self, step: Step) -> Self {
        self.steps.push_back(step);
        self
    }

    /// Runs `program` against the script, as if the process had just started.
    ///
    /// # Panics
    ///
    /// With the screen in the message: if a label or an expected text is missing, if the program
    /// still waits when the script has run out, or if it ends with steps left.
    #[track_caller]
    pub fn run<T>(self, program: impl FnOnce() -> T) -> Run<T> {
        let state = Rc::new(RefCell::new(State::new(self, std::panic::Location::caller())));
        let result = session::within(&mut Session::new(Box::new(Headless(state.clone())), session::look()), program);
        state.borrow_mut().finish(result)
    }
}
