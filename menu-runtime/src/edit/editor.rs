//! The editor and its settings.

use std::fmt::{self, Display};
use std::fs::File;
use std::io::{BufRead, Write};

use super::{History, Line, Mode, Outcome};
use crate::edit::engine::LineView;
use crate::edit::input_source::Source;

pub(super) struct CustomCommand<'a> {
    pub name: String,
    pub help: String,
    pub run: Box<dyn FnMut(&mut Line) -> Outcome + 'a>,
}

type Completer<'a> = Box<dyn FnMut(&Line) -> (usize, Vec<String>) + 'a>;
type Aliases<'a> = Box<dyn FnMut(char) -> Option<String> + 'a>;

/// Reads lines, with editing. See the [module](super) for an example.
///
/// On its own it draws at the cursor, and from a menu's action in a box. If standard input is no
/// terminal, outside any menu, it reads plain lines and shows no prompt.
pub struct Editor<'a> {
    pub(super) program: String,
    pub(super) view: LineView,
    pub(super) editing: bool,
    pub(super) prompt_escape: char,
    pub(super) right_prompt: Option<Box<dyn Display + 'a>>,
    pub(super) commands: Vec<CustomCommand<'a>>,
    pub(super) completer: Option<Completer<'a>>,
    pub(super) aliases: Option<Aliases<'a>>,
    pub(super) source: Source<'a>,
    pub(super) output: Option<Box<dyn Write + 'a>>,
}

/// A prompt that is computed anew after each key.
///
/// ```no_run
/// use menu_runtime::edit::{Editor, computed};
///
/// let started = std::time::Instant::now();
/// Editor::new("demo").read_line(computed(|| format!("{}s> ", started.elapsed().as_secs())))?;
/// # Ok::<(), menu_runtime::Error>(())
/// ```
pub fn computed(prompt: impl Fn() -> String) -> impl Display {
    struct Computed<F>(F);
    impl<F: Fn() -> String> Display for Computed<F> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str(&self.0())
        }
    }
    Computed(prompt)
}

impl<'a> Editor<'a> {
    /// An editor in emacs mode. `program` is the name that lines of editrc can be restricted to.
    pub fn new(program: impl Into<String>) -> Self {
        Self {
            program: program.into(),
            view: LineView::new(),
            editing: true,
            prompt_escape: '\x01',
            right_prompt: None,
            commands: Vec::new(),
            completer: None,
            aliases: None,
            source: Source::Usual,
            output: None,
        }
    }

    /// Chooses emacs or vi keys, and discards earlier bindings.
    pub fn set_mode(&mut self, mode: Mode) {
        self.view.engine.set_mode(mode);
    }

    /// The mode, which editrc can also set.
    pub fn mode(&self) -> Mode {
        self.view.engine.mode()
    }

    /// With `false`, only Backspace and Ctrl-U edit, as on a plain terminal. A box over a menu always edits.
    pub fn set_editing(&mut self, on: bool) {
        self.editing = on;
    }

    /// Whether editing is on, which editrc can also set.
    pub fn is_editing(&self) -> bool {
        self.editing
    }

    /// The lines that the user can recall.
    pub fn history(&self) -> &History {
        &self.view.engine.history
    }

    /// The same, to add to, load or replace.
    pub fn history_mut(&mut self) -> &mut History {
        &mut self.view.engine.history
    }

    /// Shows `prompt` at the right edge, while the line leaves room. It may be [`computed`].
    pub fn set_right_prompt(&mut self, prompt: impl Display + 'a) {
        self.right_prompt = Some(Box::new(prompt));
    }

    /// The character that starts and ends an invisible span in a prompt, initially `\x01`.
    ///
    /// Escape sequences take effect only inside such a span: `"\x01\x1b[1m\x01bold>\x01\x1b[m\x01 "`.
    pub fn set_prompt_escape(&mut self, marker: char) {
        self.prompt_escape = marker;
    }

    /// Adds a command that keys can then be bound to by its name.
    ///
    /// ```
    /// use menu_runtime::edit::{Editor, Outcome};
    ///
    /// let mut editor = Editor::new("demo");
    /// editor.add_command("shout", "Puts the line in capitals", |line| {
    ///     line.set_text(&line.text().to_uppercase());
    ///     Outcome::Continue
    /// });
    /// editor.execute("bind ^G shout")?;
    /// # Ok::<(), menu_runtime::edit::EditrcError>(())
    /// ```
    pub fn add_command(
        &mut self,
        name: impl Into<String>,
        help: impl Into<String>,
        command: impl FnMut(&mut Line) -> Outcome + 'a,
    ) {
        self.commands.push(CustomCommand { name: name.into(), help: help.into(), run: Box::new(command) });
    }

    /// Makes Tab complete and Ctrl-D list.
    ///
    /// `completer` gives the byte offset at which the word before the cursor starts, and what may replace it.
    ///
    /// ```
    /// let mut editor = menu_runtime::edit::Editor::new("demo");
    /// editor.set_completer(|line| {
    ///     let start = line.before_cursor().rfind(' ').map_or(0, |blank| blank + 1);
    ///     let fitting = ["help ", "halt "].into_iter().filter(|word| word.starts_with(&line.before_cursor()[start..]));
    ///     (start, fitting.map(String::from).collect())
    /// });
    /// ```
    pub fn set_completer(&mut self, completer: impl FnMut(&Line) -> (usize, Vec<String>) + 'a) {
        self.completer = Some(Box::new(completer));
    }

    /// Supplies the keys that vi's `@` types for a letter.
    pub fn set_aliases(&mut self, aliases: impl FnMut(char) -> Option<String> + 'a) {
        self.aliases = Some(Box::new(aliases));
    }

    /// Queues `keys`, to be handled as if typed before anything that the user types.
    pub fn push_input(&mut self, keys: &str) {
        self.view.engine.push_input(keys);
    }

    /// Reads plain lines from `input` from now on.
    pub fn set_input(&mut self, input: impl BufRead + 'a) {
        self.source = Source::Lines(Box::new(input));
    }

    /// Edits on another terminal from now on. It must be open for reading and writing.
    pub fn set_terminal(&mut self, terminal: File) {
        self.source = Source::terminal(terminal);
    }

    /// Sends editrc's listings and complaints to `output`, rather than to standard error or the line's terminal.
    pub fn set_output(&mut self, output: impl Write + 'a) {
        self.output = Some(Box::new(output));
    }
}

impl fmt::Debug for Editor<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Editor").field("program", &self.program).field("mode", &self.mode()).finish_non_exhaustive()
    }
}
