//! From keys to steps: sequences, macros and pushed input.

use super::{Binding, Command, Effect, Engine, Keymap, Mode, Signal, Step};
use crate::terminal::{Code, Decoder, Key};

const DEEPEST_MACRO: usize = 10;
/// How many keys the macros of one typed key may give in all.
const MOST_MACRO_KEYS: usize = 100_000;

impl Engine {
    /// Queues a key that the user typed.
    pub fn press(&mut self, key: Key) {
        self.macro_keys = 0;
        self.queue.push_back((key, 0));
    }

    /// Queues `text` as keys, after those that wait.
    pub fn push_input(&mut self, text: &str) {
        self.queue.extend(Decoder::keys_of(text.as_bytes()).into_iter().map(|key| (key, 0)));
    }

    /// Queues `text` before the waiting keys, within the limits on macros. Tells whether it fitted.
    pub fn expand(&mut self, text: &str, depth: usize) -> bool {
        let keys = Decoder::keys_of(text.as_bytes());
        self.macro_keys += keys.len();
        if depth > DEEPEST_MACRO || self.macro_keys > MOST_MACRO_KEYS {
            self.queue.retain(|(_, depth)| *depth == 0);
            return false;
        }
        keys.into_iter().rev().for_each(|key| self.queue.push_front((key, depth)));
        true
    }

    pub fn take_queued(&mut self) -> Option<Key> {
        self.queue.pop_front().map(|(key, _)| key)
    }

    pub fn discard_queued(&mut self) {
        self.queue.clear();
    }

    /// Handles the queued keys, up to one that needs the caller.
    pub fn advance(&mut self) -> Option<Signal> {
        while let Some((key, depth)) = self.queue.pop_front() {
            if let Some(signal) = self.handle(key, depth) {
                return Some(signal);
            }
        }
        None
    }

    /// The map for typing text, which a search uses in either of vi's modes.
    fn keymap(&self) -> &Keymap {
        &self.keymaps[usize::from(self.line.vi.commanding && self.line.search.is_none())]
    }

    fn handle(&mut self, mut key: Key, depth: usize) -> Effect {
        let text = |key: &Key| String::from_utf8_lossy(&key.bytes).into_owned();
        match key.code {
            Code::EnterTail | Code::Position { .. } | Code::Garbled => return None,
            Code::Paste => {
                self.line.sequence.clear();
                return self.perform(Step::Paste(text(&key).replace("\r\n", "\n").replace('\r', "\n")));
            }
            _ if self.line.awaited.is_some() => return self.perform(Step::Argument(text(&key))),
            Code::Escape if self.line.search.is_some() => return self.perform(Step::Run(Command::EdIgnore, '\x1b')),
            _ if std::mem::take(&mut self.line.meta_next) => key.bytes.insert(0, 0x1b),
            _ => {}
        }
        self.line.sequence.push(key);
        let spelt: Vec<u8> = self.line.sequence.iter().flat_map(Key::usual_bytes).copied().collect();
        let binding = self.keymap().get(&spelt).cloned();
        if binding.is_none() && self.keymap().continues(&spelt) {
            return None;
        }
        let mut keys = std::mem::take(&mut self.line.sequence);
        let last = keys.last().and_then(|key| text(key).chars().next_back()).unwrap_or_default();
        match binding {
            Some(Binding::Command(command)) => return self.perform(Step::Run(command, last)),
            Some(Binding::Macro(text)) => return super::bell_unless(self.expand(&text, depth + 1)),
            None => {}
        }

        let first = keys.remove(0);
        let inserts = !self.line.vi.commanding || self.line.search.is_some();
        let escape_is_bound = self.keymap().get(b"\x1b").is_some();
        let (command, character) = match (first.code, &first.bytes[..]) {
            // Esc and a quick next key arrive as one.
            (code, [0x1b, rest @ ..])
                if escape_is_bound && (matches!(code, Code::Alt(_)) || rest.starts_with(b"\x1b")) =>
            {
                keys.splice(0..0, [Decoder::keys_of(b"\x1b"), Decoder::keys_of(rest)].concat());
                (None, '\x1b')
            }
            (Code::Unknown, _) => (None, '\x1b'),
            (Code::Char(character), [0x20..=0xff, ..]) if inserts => (Some(Command::EdInsert), character),
            (Code::Ctrl(_), &[control]) if inserts && self.mode == Mode::Vi && keys.is_empty() => {
                (Some(Command::EdInsert), control.into())
            }
            _ => {
                keys.clear();
                (Some(Command::EdUnassigned), last)
            }
        };
        keys.into_iter().rev().for_each(|key| self.queue.push_front((key, depth)));
        self.perform(Step::Run(command?, character))
    }
}
