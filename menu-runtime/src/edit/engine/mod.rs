//! The editing core under the line editor, prompts and fields.
//!
//! Keys become commands (`input`), which change a buffer (`emacs`, `vi`, `recall`). Whatever needs
//! the world outside is handed to the caller as a `Signal`.

mod buffer;
mod command;
mod emacs;
mod history;
mod input;
mod keymap;
mod listing;
mod pattern;
mod recall;
mod row_view;
mod search;
mod styled;
mod vi;
mod view;
mod words;

use std::collections::VecDeque;

pub(crate) use self::buffer::{Buffer, LONGEST_LINE};
pub(crate) use self::command::{COMMANDS, Command};
pub use self::history::History;
pub(crate) use self::keymap::{Binding, Keymap};
pub(crate) use self::listing::{Listing, common_prefix};
pub(crate) use self::pattern::Pattern;
pub(crate) use self::styled::StyledText;
pub(crate) use self::view::LineView;
use crate::terminal::Key;

/// Larger counts are refused.
const LARGEST_COUNT: usize = 1_000_000;

/// Which editor's keys are used.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mode {
    /// Emacs keys, as in most shells.
    #[default]
    Emacs,
    /// Vi keys. Each line starts in insert mode.
    Vi,
}

/// What a command asks of the caller.
#[derive(Debug, PartialEq)]
pub(crate) enum Signal {
    Bell,
    Accept,
    EndOfFile,
    /// Completion, and what to insert if there is no such thing.
    Complete(Option<char>),
    List,
    ClearScreen,
    Redisplay,
    /// An editrc line to run.
    Execute(String),
    ExternalEditor,
    Alias(char),
    /// The application's command, the key that called it, and the count.
    Custom(usize, char, Option<usize>),
}

/// `None` for a command that simply did its job.
type Effect = Option<Signal>;

fn bell_unless(acted: bool) -> Effect {
    (!acted).then_some(Signal::Bell)
}

/// One thing that the user did, with the keymap already applied.
#[derive(Clone)]
enum Step {
    Run(Command, char),
    /// The key that a command was waiting for.
    Argument(String),
    Paste(String),
}

/// What a command needs the next key for.
#[derive(Clone, Copy, PartialEq)]
enum Awaited {
    Quoted,
    Find(words::Find),
    Replacement,
    Alias,
}

/// All that starts afresh with each line.
#[derive(Default)]
struct LineState {
    /// The keys of a sequence that is not complete yet.
    sequence: Vec<Key>,
    meta_next: bool,
    count: Option<usize>,
    awaited: Option<Awaited>,
    last_command: Option<Command>,
    last_key: char,
    overwrite: bool,
    vi: vi::State,
    recall: recall::State,
    search: Option<search::Search>,
}

pub(crate) struct Engine {
    pub buffer: Buffer,
    pub history: History,
    /// The map for emacs or vi's insert mode, and the one for vi's command mode.
    pub keymaps: [Keymap; 2],
    mode: Mode,
    /// Keys to handle, each with the number of macros that it came through.
    queue: VecDeque<(Key, usize)>,
    macro_keys: usize,
    cut: String,
    line: LineState,
    vi_memory: vi::Memory,
    /// The last pattern searched for, and whether towards older entries.
    last_search: Option<(String, bool)>,
}

impl Engine {
    pub fn new() -> Self {
        let (buffer, history, mode, queue, cut, line, vi_memory) = Default::default();
        let keymaps = [Keymap::emacs(), Keymap::vi_command()];
        Self { buffer, history, keymaps, mode, queue, macro_keys: 0, cut, line, vi_memory, last_search: None }
    }

    pub fn mode(&self) -> Mode {
        self.mode
    }

    /// Chooses the mode, with its initial bindings.
    pub fn set_mode(&mut self, mode: Mode) {
        self.mode = mode;
        self.keymaps = [if mode == Mode::Vi { Keymap::vi_insert() } else { Keymap::emacs() }, Keymap::vi_command()];
        self.line.vi = vi::State::default();
    }

    pub fn start_line(&mut self, text: &str) {
        (self.buffer, self.line) = (Buffer::holding(text), LineState::default());
    }

    /// Gives the next command this count.
    pub fn keep_count(&mut self, count: Option<usize>) {
        self.line.count = count;
    }

    /// The last character of the last key that ran a command.
    pub fn last_key(&self) -> char {
        self.line.last_key
    }

    /// Whether the next key is inserted whatever it is.
    pub fn is_quoting(&self) -> bool {
        self.line.awaited == Some(Awaited::Quoted)
    }

    /// Whether the next key belongs to a command that has begun.
    pub fn is_mid_command(&self) -> bool {
        self.line.awaited.is_some() || self.line.search.is_some() || !self.line.sequence.is_empty()
    }

    fn perform(&mut self, step: Step) -> Effect {
        if self.line.search.is_some()
            && let Some(effect) = self.search_step(&step)
        {
            return effect;
        }
        if let Step::Run(command, key) = step
            && let Some(effect) = self.count_step(command, key)
        {
            self.line.last_command = Some(command);
            return effect;
        }
        self.begin_change(&step);
        let count = self.line.count.take();
        let effect = match step {
            Step::Run(command, key) => {
                self.line.last_key = key;
                let effect = self.run(command, key, count);
                self.line.last_command = Some(command);
                effect
            }
            Step::Argument(key) => self.take_argument(&key, count.unwrap_or(1)),
            Step::Paste(text) => {
                (self.line.awaited, self.line.last_command, self.line.vi.operator) = (None, None, None);
                bell_unless(self.buffer.insert(&text))
            }
        };
        if self.line.awaited.is_some() {
            self.line.count = count;
        }
        self.end_change(&effect);
        effect
    }

    /// Handles a command that only adds to the count.
    fn count_step(&mut self, command: Command, key: char) -> Option<Effect> {
        let continues = self.line.count.filter(|_| self.line.last_command != Some(Command::EmUniversalArgument));
        let count = match (command, key.to_digit(10)) {
            (Command::EmUniversalArgument, _) => self.line.count.unwrap_or(1) * 4,
            (Command::EdDigit | Command::ViZero, _) if self.line.count.is_none() => return None,
            (Command::EdArgumentDigit | Command::EdDigit | Command::ViZero, Some(digit)) => {
                continues.unwrap_or(0) * 10 + digit as usize
            }
            _ => return None,
        };
        // It stays just over the limit, so that further digits cannot start a new count.
        self.line.count = Some(count.min(LARGEST_COUNT + 1));
        Some(bell_unless(count <= LARGEST_COUNT))
    }

    fn run(&mut self, command: Command, key: char, count: Option<usize>) -> Effect {
        if count.is_some_and(|count| count > LARGEST_COUNT) {
            self.line.vi.operator = None;
            return Some(Signal::Bell);
        }
        let times = count.unwrap_or(1).max(1);
        if let Some(effect) = self.motion(command, times) {
            return effect;
        }
        match command {
            _ if self.line.vi.operator.is_some() => self.repeated_operator(command),
            Command::Custom(index) => Some(Signal::Custom(index, key, count)),
            _ => match self.vi_command(command, count).or_else(|| self.history_command(command, count)) {
                Some(effect) => effect,
                None => self.text_command(command, key, times),
            },
        }
    }

    fn take_argument(&mut self, key: &str, count: usize) -> Effect {
        let (awaited, character) = (self.line.awaited.take()?, key.chars().next()?);
        match awaited {
            Awaited::Quoted => self.type_text(key, count),
            _ if character == '\x1b' => {
                self.line.vi.operator = None;
                Some(Signal::Bell)
            }
            Awaited::Find(find) => self.find_character(character, find, count.max(1)),
            Awaited::Replacement => self.replace_characters(key, count.max(1)),
            Awaited::Alias => Some(Signal::Alias(character)),
        }
    }
}
